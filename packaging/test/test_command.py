"""What an installation takes from the command: its manual page, completion and experiments."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

TRIKERN = Path(os.environ.get("TRIKERN", "build/trikern")).absolute()
ROOT = Path(__file__).resolve().parents[2]


def output(*command):
    return subprocess.check_output(command, text=True)


def commands():
    return re.findall(r"^  (\S+)", output(TRIKERN, "--help").split("\n\n")[1], re.MULTILINE)


def options(command):
    return re.findall(r"^  (?:-\w, )?(--?[\w-]+)", output(TRIKERN, command, "--help"), re.MULTILINE)


def completions(line):
    script = """source "$1"; shift; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
        _trikern "$1" "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[@]}" """
    words = [ROOT / "packaging/completion.bash", TRIKERN, *line.split(" ")]
    return output("bash", "-c", script, "bash", *words).split()


class Help(unittest.TestCase):
    def test_the_manual_page_has_each_option_under_its_command(self):
        page = output(sys.executable, ROOT / "packaging/manual.py", TRIKERN, "/docs", "/data")
        parts = page.replace("\\-", "-").replace("\\&", "").split('.SS "trikern ')[1:]
        sections = {re.match(r"[\w-]+", part)[0]: part for part in parts}
        self.assertEqual(list(sections), commands())
        self.assertIn("--certify", options("solve"))
        for command, section in sections.items():
            for option in options(command):
                self.assertRegex(section, rf"\.TP\n\\fB(-\w, )?{option}\b", command)

    def test_completion(self):
        self.assertEqual(completions(""), [*commands(), "--help", "--version"])
        self.assertLessEqual({"--help", *options("solve")}, set(completions("solve -")))
        for line, words in {
            "verify --verb": ["--verbose"],
            "verify matm": ["matmul/"],
            "bench --rounds 3 mul/t": ["mul/tft"],
            "bench --out ": [],
            "list -v matm": ["matmul/"],
            "compare --o": [],
            "run charp": ["charpoly"],
            "run mul ": [],
            "run mul --variant t": ["tft"],
            "tune inv-s": ["inv-series", "inv-series-short"],
            "experiments --only reduction,fft": ["reduction,fft-vs-tft"],
            "nonsense ": [],
        }.items():
            self.assertEqual(completions(line), words, line)


class Experiments(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def call(self, *arguments, status=0, trikern=TRIKERN, **environment):
        command, environment = [trikern, "experiments", *arguments], os.environ | environment
        done = subprocess.run(
            command, cwd=self.folder, env=environment, capture_output=True, text=True
        )
        self.assertEqual(done.returncode, status, done.stderr)
        self.assertRegex(done.stderr, r"\Atrikern: .*\n\Z" if status else r"\A\Z")
        return done.stderr or done.stdout

    def test_they_are_found_from_any_folder_and_no_module_is_taken_from_it(self):
        (self.folder / "argparse.py").write_text("raise SystemExit(9)")
        names = [line.split()[0] for line in self.call("--list").splitlines()]
        self.assertCountEqual(names, [one.stem for one in ROOT.glob("datasets/experiments/*")])

    def test_bad_usage_writes_nothing(self):
        self.assertIn("named 'none'", self.call("--only", "none", status=2))
        for arguments in ["--full", "--trial"], ["--cap=0"], ["--out="], ["--only="], ["stray"]:
            self.call(*arguments, status=2)
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_a_closed_pipe_is_told_in_one_line(self):
        reader, writer = os.pipe()
        os.close(reader)
        with open(writer) as pipe:
            command = [TRIKERN, "experiments", "--list"]
            done = subprocess.run(command, stdout=pipe, stderr=subprocess.PIPE, text=True)
        self.assertEqual(done.stderr, "trikern: standard output: cannot be written: Broken pipe\n")
        self.assertEqual(done.returncode, 2)

    def test_what_is_missing_is_named(self):
        self.assertIn("need no-python", self.call(status=3, PYTHON="no-python"))
        self.assertIn("gnuplot", self.call(status=3, PYTHON=sys.executable, PATH=self.folder))
        (self.folder / "bin").mkdir()
        alone = shutil.copy(TRIKERN, self.folder / "bin")
        self.assertIn("are not there", self.call(status=3, trikern=alone))
