"""Carries out docs/guide/plugins.md in an empty folder: saves each file, and types each command.

Only the time is cut short, by options that a stand-in for the command adds.
"""

import csv
import os
import re
import shlex
import subprocess
import tempfile
import unittest
from pathlib import Path

from toolchain import BUILD, ROOT, blocks, gate_obstacle

PAGE = "guide/plugins.md"
FILES = {re.search(r"\w+\.c\w*", text)[0]: text for text in blocks(PAGE, "c") + blocks(PAGE, "cpp")}
FIRST, GATE, *OTHERS = blocks(PAGE, "sh")
HASTY = f"""#!/bin/sh
case $1 in
verify) set -- "$@" --effort 0.2 ;;
bench) set -- "$@" --rounds 1 --min-time 0 ;;
tune) set -- "$@" --seconds 1 --kinds fft30 ;;
esac
exec {shlex.quote(str(BUILD / "trikern"))} "$@"
"""
PACKAGE = f"Name: trikern\nDescription:\nVersion: 0\nCflags: -I{ROOT}/kernels -Wall -Wextra -Werror"


class Guide(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterClassContext(tempfile.TemporaryDirectory()))
        for name, text in (FILES | {"trikern": HASTY, "trikern.pc": PACKAGE + "\n"}).items():
            (self.folder / name).write_text(text)
        (self.folder / "trikern").chmod(0o755)

    def typed(self, lines, status=0):
        paths = {"PATH": f"{self.folder}:{os.environ['PATH']}", "PKG_CONFIG_PATH": str(self.folder)}
        done = subprocess.run(
            ["sh", "-ec", lines],
            cwd=self.folder,
            env=os.environ | paths,
            capture_output=True,
            text=True,
        )
        self.assertEqual(done.returncode, status, lines + done.stdout + done.stderr)
        return done.stdout

    def rebuild(self, old, new):
        self.assertIn(old, FILES["mine.c"])
        (self.folder / "mine.c").write_text(FILES["mine.c"].replace(old, new))
        self.typed(FIRST.splitlines()[0])

    def test_the_first_kernel(self):
        self.assertRegex(self.typed(FIRST), r"\d\d passed, 0 failed")
        with open(self.folder / "times.csv") as file:
            rows = [row for row in csv.DictReader(file) if row["variant"] == "mine"]
        self.assertEqual([int(row["n"]) for row in rows], [64 << k for k in range(7)])
        self.assertTrue(all(float(row["median_ns"]) > 0 for row in rows))

    def test_it_fails_without_the_cast(self):
        self.rebuild("(__uint128_t)", "")
        self.assertIn("shrunk to mul/mine/", self.typed(FIRST.splitlines()[1], status=1))

    def test_the_gate_stops_a_slower_one(self):
        if obstacle := gate_obstacle():
            self.skipTest(obstacle)
        self.typed(FIRST.splitlines()[0] + "\n" + GATE)
        self.rebuild("for (size_t j", "for (volatile size_t j")
        self.typed(GATE.splitlines()[1], status=1)

    def test_the_other_examples(self):
        said = ""
        for lines in OTHERS:
            said += (output := self.typed(lines))
            self.assertRegex(output, r"\d passed, 0 failed")
        self.assertRegex(said, r"reduce/my-shoup/p:65537 +[\d.]+ [num]s")
        self.assertRegex(said, r"reduce/my-shoup/p:1108307720798209 +skipped: it needs a prime")
        self.assertIn("cutoff sqr/best", (self.folder / "cutoffs.txt").read_text())
        self.assertRegex(said, r"dot/lazy/p:\d+/n:10000 +[\d.]+ [num]s")


if __name__ == "__main__":
    unittest.main()
