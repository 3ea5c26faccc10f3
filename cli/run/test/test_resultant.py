"""`trikern run resultant`, on files whose answers are known."""

import os
import subprocess
import unittest


def resultant(p, polys, variant="auto", names="x,y"):
    command = [os.environ.get("TRIKERN", "build/trikern"), "run", "resultant", "-", "--variant"]
    text = f"{names}\n{p}\n{polys}\n"
    done = subprocess.run(
        [*command, variant], input=text, text=True, capture_output=True, check=False
    )
    return done.returncode, done.stdout.strip() or done.stderr


class Resultants(unittest.TestCase):
    def test_known_answers(self):
        for p, polys, answer in (
            (0, "x^2+y^2-2, x+y-2", "2*x^2-4*x+2"),
            (0, "y/2-x, y^2/3-1", "1/3*x^2-1/4"),
            (0, "y-2^70*x, y+1", f"{2**70}*x+1"),
            (0, "-x/2, y^3", "-1/8*x^3"),
            (0, "0, 5", "0"),
            (0, "2, 3", "1"),
            (2, "y^2+x*y+1, x*y+1", "1"),
            (2, "y^2+y+x^3, y+x", "x^3+x^2+x"),
            (7, "x*y-1, x*y^2-x-y", "6*x^3"),
            (7, "y+x, y^3", "6*x^3"),
            (7, "y^3, y+x", "x^3"),
            (7, "(x+y)*y, (x+y)*(y+1)", "0"),
        ):
            for variant in ("auto", "lanes", "half-gcd"):
                with self.subTest(p=p, polys=polys, variant=variant):
                    self.assertEqual(resultant(p, polys, variant), (0, answer))

    def test_refusals(self):
        for arguments, status, cause in (
            ((7, "x+y"), 2, "G"),
            ((7, "x, y, x"), 2, ":3:"),
            ((7, "x, y", "auto", "x,y,z"), 2, "takes 2 variables"),
            ((7, "y^(2^40), x"), 3, "limit"),
            ((7, "x^5000+y, y^5000+x"), 3, "limit"),
            ((0, "y^9000+1, 2^9000*y+1"), 3, "limit"),
            ((0, "x, y", "flint"), 3, "modulo a prime"),
            ((3, "x^2+y, y^2+x", "ntl"), 3, "too few points"),
        ):
            with self.subTest(arguments=arguments):
                found, message = resultant(*arguments)
                self.assertEqual(found, status)
                self.assertIn(cause, message)
