"""The commands `solve`, `run` and `list` that the manual shows print what it says they do.

A command follows "$ " in a block of code. In its output, "..." stands for any text, and the end may
be left off.
"""

import os
import re
import subprocess
import unittest
from pathlib import Path

TRIKERN = Path(os.environ.get("TRIKERN", "build/trikern")).resolve()
ROOT = Path(__file__).resolve().parents[2]
QUICK = re.compile(r"(^|\| )(build/)?trikern (solve|run|list) |^cat datasets/")


def examples():
    for page in sorted((ROOT / "docs").rglob("*.md")):
        for block in re.findall(r"(?ms)^```\w*\n(.*?)^```", page.read_text()):
            for command, shown in re.findall(r"(?m)^\$ (.*)\n((?:(?!\$ ).*\n)*)", block):
                if shown and QUICK.search(command):
                    yield page.name, command, shown


def output_of(command):
    script = 'trikern() { "$0" "$@"; }; ' + command.replace("build/trikern", "trikern")
    words = ["sh", "-c", f"exec 2>&1; {script}", TRIKERN]
    run = subprocess.run(words, cwd=ROOT, input="", capture_output=True, text=True, check=False)
    return run.stdout


class Examples(unittest.TestCase):
    def test_each_prints_what_is_shown(self):
        found = list(examples())
        self.assertGreater(len(found), 20)
        for page, command, shown in found:
            with self.subTest(page=page, command=command):
                parts = (re.escape(part.strip()) for part in shown.split("..."))
                self.assertRegex(output_of(command), r"(?s)\A\s*" + ".*".join(parts))


if __name__ == "__main__":
    unittest.main()
