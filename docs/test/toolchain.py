"""Reads the code in the manual, and builds it as make would (docs/rules.mk)."""

import os
import re
import shlex
import shutil
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("TRIKERN", "build/trikern")).resolve().parent
TOOLS = {
    name: words for name, *words in map(shlex.split, (BUILD / "toolchain").read_text().split(" | "))
}


def blocks(page, language):
    text = (ROOT / "docs" / page).read_text()
    return re.findall(rf"^```{language}\n(.*?)^```$", text, re.MULTILINE | re.DOTALL)


def run(*command):
    return subprocess.run(command, cwd=ROOT, input="", capture_output=True, text=True, check=False)


def output_of(*command):
    done = run(*command)
    assert done.returncode == 0, f"{shlex.join(map(str, command))}\n{done.stdout}{done.stderr}"
    return done.stdout


def link(language, program, *inputs):
    output_of(*TOOLS[language], *TOOLS["link"], *inputs, "-o", program)
    return program


def gate_obstacle():
    if any(flag.startswith("-fsanitize") for flag in TOOLS["link"]):
        return "valgrind cannot run a sanitized program"
    if not shutil.which("valgrind"):
        return "the gate needs valgrind"
    if run("env", "TRIKERN_ISA=avx2", BUILD / "trikern", "cutoffs").returncode:
        return "the gate needs AVX2"
    return None
