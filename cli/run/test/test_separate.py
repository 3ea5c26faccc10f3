"""`trikern run separate`, as people call it."""

import json
import os
import subprocess
import unittest
from pathlib import Path

TRIKERN = os.path.abspath(os.environ.get("TRIKERN", "build/trikern"))
GRID = Path(__file__).resolve().parents[3] / "datasets" / "examples" / "separate.ms"
VARIANTS = ("auto", "classical", "deterministic", "monte-carlo")


def separate(text, variant, *options):
    command = [TRIKERN, "run", "separate", "-", "--variant", variant, *options]
    return subprocess.run(command, input=text, capture_output=True, text=True, check=False)


class Separate(unittest.TestCase):
    def test_a_grid(self):
        for variant in VARIANTS:
            found = json.loads(separate(GRID.read_text(), variant, "--json").stdout)
            primes = 0 if variant == "classical" else 1
            right = {"form": [1, 3], "distinct": 9, "primes": primes, "certainty": "proved"}
            self.assertEqual(found, right)

    def test_unlucky_primes_are_counted(self):
        run = separate("x*(x-37*41*43), y^2-1", "deterministic")
        self.assertEqual(
            run.stdout, "# form\n1\n1\n# distinct\n4\n# primes\n4\n# certainty\nproved\n"
        )

    def test_fewer_solutions_than_bezout_are_confirmed_at_random_primes(self):
        # Xi(2, 8) = 2540, so each random prime gains 37 of the 40 bits.
        found = json.loads(separate("x^2, y^2-255", "auto", "--json", "--seed", "0").stdout)
        self.assertEqual(
            found, {"form": [1, 1], "distinct": 2, "primes": 3, "certainty": "probable"}
        )

    def test_bad_input(self):
        for variant in VARIANTS:
            for text, status in (("xy, x(y+1)", 2), ("x+y", 2), ("x,y\n7\nx, y", 3)):
                self.assertEqual(separate(text, variant).returncode, status)

    def test_a_resultant_past_the_limit(self):
        for variant in ("classical", "deterministic"):
            run = separate("x^500-y, y^500-x", variant)
            self.assertEqual((run.returncode, run.stdout), (3, ""))
            self.assertIn("2^31 bits", run.stderr)


if __name__ == "__main__":
    unittest.main()
