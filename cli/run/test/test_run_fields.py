"""`run` over number fields, and modulo sets that are too large for a tower."""

import os
import subprocess
import unittest


def run(operation, text, *options):
    command = [os.environ["TRIKERN"], "run", operation, "-", *options]
    return subprocess.run(command, input=text, capture_output=True, text=True, check=False)


class NumberFields(unittest.TestCase):
    def test_gcds(self):
        for text, gcd in [
            ("x,y\n0\nx^2-2, y^2-2, y^2+x*y-4", "y-x"),
            ("x,y\n0\nx^2-1/2, (3*y-x^5)*(y+1), (3*y-x^5)*y", "y-1/12*x"),
            ("x,z,y\n0\nx-3, z^2-3, y^2-x, y^3-z^3", "y-z"),
            ("y\n0\ny^2-1, 2*y+2", "y+1"),
            ("x,y\n0\nx^2-2, 0, x^2-2", "0"),
        ]:
            for variant in ("auto", "euclid"):
                done = run("tower-gcd", text, "--variant", variant)
                self.assertEqual(done.stdout, gcd + "\n", (text, done.stderr))

    def test_a_tower_that_is_no_field(self):
        done = run("tower-gcd", "x,y\n0\nx^2-1, y^2, (x-1)*y+1")
        self.assertEqual(done.returncode, 1)
        self.assertRegex(done.stderr, "not a field.*zero divisor x-1")


class SplitSets(unittest.TestCase):
    def test_past_the_limit_of_a_tower(self):
        names = [f"x{i}" for i in range(1, 19)]
        squares = [f"x{i}^2-{i}" for i in range(1, 19)]
        text = f"{','.join(names)}\n101\n{','.join(squares)}, x2^3*x18+1, x18*x3"
        self.assertEqual(run("tower-mul", text).stdout, "x3*x18+36*x2*x3\n")
        self.assertEqual(run("tower-mul", text, "--variant", "fast").returncode, 3)

    def test_a_field_with_too_few_points(self):
        text = "x,y\n2\nx^3+x+1, y^2+y+1, x^2*y, x*y"
        done = run("tower-mul", text, "--variant", "deform")
        self.assertEqual(done.returncode, 3)
        self.assertIn("too few elements", done.stderr)
        self.assertEqual(run("tower-mul", text, "--variant", "hybrid").stdout, "x*y+y+x+1\n")
