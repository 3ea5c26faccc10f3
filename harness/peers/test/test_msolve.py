"""The adapter of msolve, on a stand-in that prints an answer in msolve's notation."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path

TRIKERN = os.path.abspath(os.environ.get("TRIKERN", "build/trikern"))

# y = 2 x^2 - 1 and x = 2 y^2 - 1 meet at (1, 1), at (-1/2, -1/2), and at these two.
IRRATIONAL = (
    "[[79 / 2^8, 5 / 2^4], [-13 / 2^4, -207 / 2^8]], [[-13 / 2^4, -207 / 2^8], [79 / 2^8, 5 / 2^4]]"
)


def judge(fourth):
    answer = f"[0, [1,\n[{IRRATIONAL}, {fourth}, [[1, 1], [1, 1]]]\n]]:"
    with tempfile.TemporaryDirectory() as folder:
        msolve = Path(folder, "msolve")
        msolve.write_text(f"#!/bin/sh\necho '{answer}' >> /dev/stdout\n")
        msolve.chmod(0o755)
        return subprocess.run(
            [TRIKERN, "bench", "--once", "solve/msolve/family:chebyshev/d:2"],
            env=os.environ | {"MSOLVE": str(msolve)},
            capture_output=True,
            text=True,
        )


class Answers(unittest.TestCase):
    def test_a_half_has_no_exponent(self):
        right = judge("[[-1 / 2, -1 / 2], [-1 / 2, -1 / 2]]")
        self.assertEqual((right.returncode, right.stderr), (0, ""))
        wrong = judge("[[1 / 2, 1 / 2], [1 / 2, 1 / 2]]")
        self.assertEqual(wrong.returncode, 1)
        self.assertIn("a box holds no solution", wrong.stderr)

    def test_verify_goes_on_where_it_breaks_down(self):
        done = subprocess.run(
            [TRIKERN, "verify", "solve/*/family:chebyshev/d:2/p:0", "--fill=random"],
            env=os.environ | {"MSOLVE": "false"},
            capture_output=True,
            text=True,
        )
        self.assertEqual(done.returncode, 0)
        self.assertRegex(done.stdout, r"skipped solve/msolve/.*: it broke down")
        self.assertRegex(done.stdout, r"\n[1-9]\d* passed, 0 failed\n$")


if __name__ == "__main__":
    unittest.main()
