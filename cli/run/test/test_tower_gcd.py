"""`trikern run tower-inv` and `tower-gcd`, on files whose answers are known."""

import json
import os
import subprocess
import unittest

OURS = ("auto", "euclid", "half-gcd")


def run(operation, names, p, polys, variant="auto"):
    command = [os.environ.get("TRIKERN", "build/trikern"), "run", operation, "-", "--json"]
    text = f"{names}\n{p}\n{','.join(polys)}\n"
    return subprocess.run(
        [*command, "--variant", variant], input=text, text=True, capture_output=True, check=False
    )


class Towers(unittest.TestCase):
    def result(self, *arguments):
        done = run(*arguments)
        self.assertEqual(done.returncode, 0, done.stderr)
        return json.loads(done.stdout)["result"][0]

    def assert_refused(self, done, status, cause):
        self.assertEqual((done.returncode, done.stdout), (status, ""))
        self.assertIn(cause, done.stderr)

    def test_units_are_inverted_past_zero_divisors(self):
        for names, p, tower, a in (
            ("x,y", 7, ["x^2", "y^2+1"], "x*y+1"),
            ("x,y", 2, ["x^64", "y^16+x"], "x*y^15+x^3*y^2+y+1"),
            ("x,y", 31, ["x^31-x", "y^20"], "(x^2-1)*y^19+(x+y)^18*y+1"),
            ("x,y,z", 3, ["x^3-x", "y^9-x", "(z-y)^8"], "(z-y)*(x*z^6+y*z+1)+x^2+1"),
        ):
            for variant in OURS:
                with self.subTest(tower=tower, variant=variant):
                    inverse = self.result("tower-inv", names, p, [*tower, a], variant)
                    self.assertEqual(self.result("tower-mul", names, p, [*tower, a, inverse]), "1")

    def test_non_units_are_refused(self):
        for a in ("0", "x-1", "y-x", "x*y-1"):
            self.assert_refused(run("tower-inv", "x,y", 7, ["x^2-1", "y^2-1", a]), 1, "not a unit")

    def test_gcds(self):
        for names, polys, gcd in (
            ("x,y", ["x^2+1", "y^2+1", "y^2+(x+1)*y+x"], "y+x"),
            ("x,y", ["x^2+1", "0", "x*y+1"], "y+6*x"),
            ("x,y", ["x^2+1", "0", "0"], "0"),
            ("x,y", ["x^2+1", "y", "x"], "1"),
            ("x", ["x^2-1", "2*x+2"], "x+1"),
        ):
            for variant in OURS:
                self.assertEqual(self.result("tower-gcd", names, 7, polys, variant), gcd)

    def test_the_zero_divisor_is_named(self):
        polys = ["x^2-1", "y^2+1", "(x-1)*y+1"]
        for variant in OURS:
            self.assert_refused(run("tower-gcd", "x,y", 7, polys, variant), 1, "divisor x+6\n")
        for peer in ("flint", "ntl"):
            self.assert_refused(run("tower-gcd", "x,y", 7, polys, peer), 3, "needs a field")

    def test_a_huge_degree_is_refused(self):
        done = run("tower-gcd", "x,y", 7, ["x^2+1", "y^(2^40)", "y"])
        self.assert_refused(done, 3, "limit")
