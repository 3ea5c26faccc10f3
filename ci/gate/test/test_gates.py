"""The decisions of both gates. Counts and times are made up; prove.py tries the real ones."""

import json
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

GATE = Path(__file__).resolve().parents[1]
TRIKERN = os.environ["TRIKERN"]

# The count of a case is its name's last part, scaled.
VALGRIND = """[ $1 = --version ] && echo {version} && exit
for case; do :; done
echo "totals: $((${{case#*:}} * {scale}))" >profile; echo $case"""

BENCH = """[ $1 = compare ] && exec {trikern} "$@"
echo "${{0##*/}} $2" >>{log}
case $2 in {lacks}) echo "no such case" >&2; exit {status};; esac
row() {{ echo '{{"name": "'$1'", "cpu_time": '$2'}}'; }}
echo '{{"context": {{}}, "benchmarks": ['"$(row $2 {time}), $(row $2 9999)"']}}'"""


class Scripts(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def mock(self, name, script):
        (self.folder / name).write_text(f"#!/bin/sh\n{script}\n")
        (self.folder / name).chmod(0o755)

    def script(self, name, *arguments, status):
        environment = os.environ | {"PATH": f"{self.folder}:{os.environ['PATH']}"}
        command = [sys.executable, "-B", GATE / name, *arguments]
        done = subprocess.run(
            command, cwd=self.folder, env=environment, capture_output=True, text=True
        )
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        return done.stdout + done.stderr


class Counts(Scripts):
    def gate(self, *options, status=0, cases="a:10 # note\n", scale=100, version="v1"):
        self.mock("valgrind", VALGRIND.format(version=version, scale=scale))
        (self.folder / "cases").write_text(cases)
        files = ["--cases=cases", "--baseline=baseline"]
        return self.script("counts.py", TRIKERN, *files, *options, status=status)

    def test_a_change_fails_until_it_is_accepted(self):
        self.assertIn("no baseline", self.gate(status=1))
        self.gate("--accept")
        self.assertIn("1 passed, 0 failed", self.gate(scale=101))
        self.assertIn("faster", self.gate(scale=90))
        self.assertRegex(self.gate(scale=103, status=1), r"a:10 +1000 +1030 +\+3.00%  SLOWER")
        self.gate("--accept", scale=103)
        self.gate(scale=103)

    def test_a_case_needs_its_baseline(self):
        self.gate("--accept")
        text = self.gate(cases="b:7", status=1)
        self.assertRegex(text, r"b:7 .* NO BASELINE\na:10 is in the baseline")

    def test_other_tools_are_named_and_not_pinned(self):
        self.gate("--accept", "--flags=-O2 -g")
        self.assertNotIn("differ", self.gate("--flags=-O2"))
        self.assertIn("valgrind is v2, not v1", self.gate("--flags=-O2", version="v2"))
        self.assertIn("flags is -O3", self.gate("--accept", "--flags=-O3", scale=50, status=2))
        self.assertEqual(json.loads((self.folder / "baseline").read_text())["cases"]["a:10"], 1000)

    def test_nothing_counted_is_no_pass(self):
        self.gate("--accept")
        self.assertIn("saw no call", self.gate(scale=0, status=1))
        self.assertIn("no case", self.gate(cases="# none", status=2))

    def test_a_damaged_baseline(self):
        for text, status, cause in [
            ('{"format": 1,', 2, "baseline:1:14"),
            ("[]", 2, "not a baseline"),
            ('{"format": 2}', 3, "format"),
            ('{"format": 1, "tools": {}, "cases": {"a:10": "7"}}', 2, "a:10"),
        ]:
            (self.folder / "baseline").write_text(text)
            self.assertIn(cause, self.gate(status=status))


class Regress(Scripts):
    def build(self, name, time, lacks="none", status=2):
        log = self.folder / "log"
        self.mock(
            name, BENCH.format(trikern=TRIKERN, log=log, time=time, lacks=lacks, status=status)
        )

    def regress(self, cases, status):
        options = ["--rounds=3", f"--cases={cases}"]
        return self.script("regress.py", "old", "new", "out", *options, status=status)

    def test_the_builds_take_turns(self):
        self.build("old", 100)
        self.build("new", 120)
        self.assertRegex(self.regress("a b", status=1), r"a +100 ns +120 ns .* slower")
        forth, back = "new a old a new b old b ", "old a new a old b new b "
        self.assertEqual((self.folder / "log").read_text().split(), (forth + back + forth).split())

    def test_only_the_base_may_lack_a_case(self):
        self.build("old", 100, lacks="b")
        self.build("new", 100, lacks="c")
        self.assertIn("1 new, 1 unchanged", self.regress("a b", status=0))
        self.assertIn("no such case", self.regress("a c", status=2))
        self.build("old", 100, lacks="b", status=1)
        self.regress("a b", status=1)

    def test_a_pattern_narrows_the_list(self):
        self.build("old", 100)
        self.build("new", 100)
        text = self.regress("mul/tft", status=0)
        self.assertIn("mul/tft/p:", text)
        self.assertNotIn("mul/auto", text)
