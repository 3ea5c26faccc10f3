"""`trikern gate`: its decisions on made-up counts, and real counts of a plug-in."""

import json
import os
import platform
import shlex
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

HERE = Path(__file__).resolve().parent
TRIKERN = os.environ["TRIKERN"]
SMALL, LARGE = (f"mul/plain/p:7/n:{n}" for n in (2, 10))

# The count of a case is its last size, scaled.
VALGRIND = """#!/bin/sh
[ $1 = --version ] && echo {version} && exit
for word; do case $word in --callgrind-out-file=*) profile=${{word#*=}};; esac; done
echo "totals: $((${{word##*:}} * {scale}))" >$profile
"""


def has_level(isa):
    environment = os.environ | {"TRIKERN_ISA": isa}
    return not subprocess.run([TRIKERN, "machine"], env=environment, capture_output=True).returncode


class Gate(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.baseline = self.folder / "gate.json"

    def gate(self, *words, status=0, **environment):
        inherited = {name: value for name, value in os.environ.items() if name != "TRIKERN_ISA"}
        done = subprocess.run(
            [TRIKERN, "gate", "--baseline=gate.json", *words],
            cwd=self.folder,
            env=inherited | {"PATH": f"{self.folder}:{os.environ['PATH']}"} | environment,
            capture_output=True,
            text=True,
        )
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        return done.stdout + done.stderr

    def stored(self):
        return json.loads(self.baseline.read_text())

    def refused(self, cause, *words, status=2):
        """With one line, and the baseline stays as it was."""
        before = self.baseline.read_bytes()
        said = self.gate(*words, status=status)
        self.assertRegex(said, rf"\Atrikern: .*{cause}.*\n\Z")
        self.assertEqual(self.baseline.read_bytes(), before)


class Decisions(Gate):
    def gate(self, *words, scale=100, version="v1", **others):
        (self.folder / "valgrind").write_text(VALGRIND.format(version=version, scale=scale))
        (self.folder / "valgrind").chmod(0o755)
        return super().gate(*words, **others)

    def test_a_change_fails_until_it_is_accepted(self):
        self.assertIn("gate.json: there is no baseline", self.gate(status=2))
        self.gate("--accept", LARGE)
        self.assertIn("1 passed, 0 failed", self.gate(scale=101))
        self.assertIn("faster", self.gate(scale=90))
        self.assertRegex(self.gate(scale=103, status=1), r"n:10 +1000 +1030 +\+3.00%  SLOWER")
        self.gate("--threshold=5", scale=103)
        self.gate("--accept", scale=103)
        self.gate(scale=103)

    def test_a_pattern_adds_its_cases_and_a_list_replaces_them(self):
        self.gate("--accept", LARGE)
        self.assertIn("NO BASELINE", self.gate(SMALL, status=1))
        self.gate("--accept", SMALL, scale=50)
        self.assertEqual(self.stored()["cases"], {LARGE: 1000, SMALL: 100})
        (self.folder / "list").write_text(f"{SMALL} # a note\n")
        self.assertIn(f"{LARGE} is in the baseline", self.gate("--accept", "--cases=list"))
        self.assertEqual(self.stored()["cases"], {SMALL: 200})
        (self.folder / "list").write_text("# a note\nmul/plian\n")
        self.refused("list:2: .*no variant 'plian'", "--accept", "--cases=list")

    def test_other_tools_are_named_and_not_mixed_in(self):
        self.gate("--accept", "--flags=-O2 -g", LARGE)
        self.assertNotIn("differ", self.gate("--flags=-O2"))
        self.assertIn("valgrind is 'v2', not 'v1'", self.gate(version="v2"))
        self.refused("flags is '-O3'", "--accept", "--flags=-O3")
        self.gate("--accept", "--force", "--flags=-O3", SMALL, scale=50)
        self.assertEqual(self.stored()["cases"], {LARGE: 500, SMALL: 100})

    def test_another_machine(self):
        self.gate("--accept", LARGE)
        ours = self.stored()
        for fact, stepped in (("architecture", []), ("isa", []), ("cpu", [LARGE])):
            theirs = ours | {"machine": ours["machine"] | {fact: "other"}, "stepped": stepped}
            self.baseline.write_text(json.dumps(theirs))
            for words in [], ["--accept"]:
                self.refused(f"gate.json: it is from another machine: {fact}", *words, status=3)
        self.baseline.write_text(json.dumps(theirs | {"stepped": []}))
        self.gate()  # callgrind counts alike on every CPU

    def test_a_damaged_baseline(self):
        for text, status, cause in [
            ('{"format": 1,', 2, ":1:14"),
            ("", 2, ":1:1"),
            ("[]", 2, "not a baseline"),
            ('{"format": 3}', 3, "format is 3"),
            ('{"format": 2, "machine": {}}', 2, "'machine' is missing or damaged"),
            ('{"format": 1, "tools": {}, "cases": {"a:10": "7"}}', 2, "count of a:10"),
        ]:
            self.baseline.write_text(text)
            self.refused(f"gate.json.*{cause}", "--accept", "--force", SMALL, status=status)

    def test_bad_usage_loses_nothing(self):
        self.gate("--accept", LARGE)
        self.refused("would replace the input", "--out=./gate.json")
        self.refused("none.so", "--accept", "--plugin=none.so")
        self.refused("--threshold: 'nan'", "--threshold=nan")
        self.refused("goes with --accept", "--force")
        self.assertIn("saw no call", self.gate(scale=0, status=3))

    @unittest.skipUnless(has_level("avx2"), "format 1 holds counts of the AVX2 kernels")
    def test_format_1_opens(self):
        stored = {"format": 1, "tools": {"valgrind": "v1"}, "cases": {"mul/plain/n:10/p:7": 1000}}
        self.baseline.write_text(json.dumps(stored))
        self.gate()
        self.gate(scale=110, status=1)
        self.gate("--accept")
        self.assertEqual((self.stored()["format"], self.stored()["cases"]), (2, {LARGE: 1000}))


class RealCounts(Gate):
    def build(self, waste=0, wrong=0, *flags):
        flags += (f"-DWASTE={waste}", f"-DWRONG={wrong}", f"-I{HERE.parents[2]}/kernels")
        compiler = [*shlex.split(os.environ.get("CC", "cc")), "-shared", "-fPIC", "-O1", *flags]
        source = ["-x", "c", HERE / "product.c.in"]
        subprocess.run([*compiler, *source, "-o", self.folder / "mine.so"], check=True)

    def catches_a_tenth(self, *flags, **environment):
        self.build(0, 0, *flags)
        self.gate("--plugin=mine.so", "--accept", "mul/mine/n:20", **environment)
        self.assertIn("+0.00%", self.gate("--plugin=mine.so", FILLER="x" * 999))
        self.build(10, 0, *flags)
        self.assertIn("SLOWER", self.gate("--plugin=mine.so", status=1))

    @unittest.skipUnless(shutil.which("valgrind"), "it needs valgrind")
    def test_by_callgrind(self):
        self.catches_a_tenth()
        self.refused("gate.json: .*is a --plugin missing")
        self.build(wrong=1)
        self.refused("is wrong", "--plugin=mine.so", "--accept", status=1)

    @unittest.skipUnless(platform.machine() == "x86_64" and has_level("avx512"), "it needs AVX-512")
    def test_by_single_steps(self):
        self.catches_a_tenth("-DWIDE")
        self.assertEqual(self.stored()["stepped"], list(self.stored()["cases"]))
        self.gate("--plugin=mine.so", "--accept", "mul/mine/n:1,2")  # as brief as a thread's start


if __name__ == "__main__":
    unittest.main()
