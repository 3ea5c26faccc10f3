"""The runner of `make check` must not let a failure through."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

RUNNER = Path(__file__).resolve().parents[1] / "run_tests.py"
TRIKERN = '[ $1 = list ] && echo a/x a/y b/x || echo "3 passed, 0 failed"'
UNIT = """import unittest
class T(unittest.TestCase):
    def test_a(self): pass
    def test_b(self): self.fail("on purpose")
"""


class Runner(unittest.TestCase):
    def closing(self, name, text, trikern=TRIKERN):
        with tempfile.TemporaryDirectory() as folder:
            paths = [Path(folder, "trikern"), Path(folder, name)]
            for path, script in zip(paths, [trikern, text], strict=True):
                path.write_text(f"#!/bin/sh\n{script}\n")
                path.chmod(0o755)
            done = subprocess.run([sys.executable, RUNNER, *paths], capture_output=True, text=True)
        return done.returncode, done.stdout.splitlines()[-1]

    def test_counts_add_up(self):
        good = "echo '[  PASSED  ] 4 test(s).'"
        self.assertEqual(self.closing("c", good), (0, "10 passed, 0 failed"))
        bad = TRIKERN.replace("0 failed", "1 failed")
        self.assertEqual(self.closing("c", good, bad), (1, "10 passed, 2 failed"))
        self.assertEqual(self.closing("test_t.py", UNIT), (1, "7 passed, 1 failed"))

    def test_a_crash_after_the_tests_fails(self):
        crash = "echo '[  PASSED  ] 4 test(s).'; exit 23"
        self.assertEqual(self.closing("c", crash), (1, "10 passed, 1 failed"))

    def test_a_suite_without_tests_fails(self):
        for name in "c", "test_t.py":
            self.assertEqual(self.closing(name, ""), (1, "6 passed, 1 failed"))
