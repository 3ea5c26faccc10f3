"""The decisions of `make regress`. Its times are made up; prove.py tries the real ones."""

import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

GATE = Path(__file__).resolve().parents[1]
TRIKERN = os.environ["TRIKERN"]

BENCH = """[ $1 = compare ] && exec {trikern} "$@"
echo "${{0##*/}} $2" >>{log}
case $2 in {lacks}) echo "no such case" >&2; exit {status};; esac
row() {{ echo '{{"name": "'$1'", "cpu_time": '$2'}}'; }}
echo '{{"context": {{}}, "benchmarks": ['"$(row $2 {time}), $(row $2 9999)"']}}'"""


class Regress(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def mock(self, name, script):
        (self.folder / name).write_text(f"#!/bin/sh\n{script}\n")
        (self.folder / name).chmod(0o755)

    def script(self, name, *arguments, status):
        environment = os.environ | {"PYTHONPATH": str(GATE.parents[1])}
        command = [sys.executable, "-B", GATE / name, *arguments]
        done = subprocess.run(
            command, cwd=self.folder, env=environment, capture_output=True, text=True
        )
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        return done.stdout + done.stderr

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
