"""`trikern run factor` and `run roots`, on files whose answers are known."""

import json
import os
import subprocess
import unittest


def run(operation, p, polys, *flags, names="x"):
    command = [os.environ.get("TRIKERN", "build/trikern"), "run", operation, "-", *flags]
    text = f"{names}\n{p}\n{polys}\n"
    done = subprocess.run(command, input=text, text=True, capture_output=True, check=False)
    return done.returncode, done.stdout or done.stderr


class Factors(unittest.TestCase):
    def answer(self, operation, p, poly, variant):
        status, said = run(operation, p, poly, "--json", "--variant", variant)
        self.assertEqual(status, 0, said)
        return json.loads(said)

    def test_factors(self):
        for p, poly, unit, factors in (
            (7, "3*(x^2+1)*(x+1)^2*(x-2)", "3", [["x+1", 2], ["x+5", 1], ["x^2+1", 1]]),
            (2, "x^8+x", "1", [["x", 1], ["x+1", 1], ["x^3+x+1", 1], ["x^3+x^2+1", 1]]),
            (3, "x^18+1", "1", [["x^2+1", 9]]),
            (5, "x^5-x-1", "1", [["x^5+4*x+4", 1]]),
            (5, "5*x+4", "4", []),
        ):
            for variant in "auto", "plain", "kaltofen-shoup", "flint", "ntl":
                with self.subTest(p=p, poly=poly, variant=variant):
                    answer = self.answer("factor", p, poly, variant)
                    self.assertEqual(answer, {"unit": unit, "factors": factors})

    def test_roots(self):
        for p, poly, roots in (
            (7, "3*(x^2+1)*(x+1)^2*(x-2)", [["2", 1], ["6", 2]]),
            (2, "x^4*(x+1)^6", [["0", 4], ["1", 6]]),
            (1108307720798209, "x^2-1", [["1", 1], ["1108307720798208", 1]]),
            (3, "x^2+1", []),
            (3, "2", []),
        ):
            for variant in "auto", "split", "flint", "ntl":
                with self.subTest(p=p, poly=poly, variant=variant):
                    self.assertEqual(self.answer("roots", p, poly, variant), {"roots": roots})

    def test_text(self):
        self.assertEqual(
            run("factor", 5, "2*u^3+2*u^2", names="u"),
            (0, "# unit\n2\n# factors\n[u, 2]\n[u+1, 1]\n"),
        )
        self.assertEqual(run("roots", 5, "x^2*(x+1)"), (0, "[0, 2]\n[4, 1]\n"))

    def test_refusals(self):
        for operation in "factor", "roots":
            for p, polys, names, status, cause in (
                (7, "7*x", "x", 2, ":3:1: A is zero modulo 7"),
                (15, "x", "x", 2, "15"),
                (0, "x", "x", 2, "needs a prime"),
                (7, "x*y", "x,y", 2, "1 variable"),
                (7, "x, x", "x", 2, "too many"),
                (7, "x^5000000+1", "x", 3, "4194304"),
            ):
                with self.subTest(operation=operation, p=p, polys=polys):
                    found, said = run(operation, p, polys, names=names)
                    self.assertEqual(found, status, said)
                    self.assertIn(cause, said)

    def test_a_prime_that_does_not_suit_graeffe(self):
        status, said = run("roots", 2**61 - 1, "x^2-1", "--variant", "graeffe")
        self.assertEqual(status, 3, said)


if __name__ == "__main__":
    unittest.main()
