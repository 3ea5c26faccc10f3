"""`trikern run nonsingular`, on curves whose solutions are known."""

import json
import os
import subprocess
import unittest
from pathlib import Path

EXAMPLES = Path(__file__).resolve().parents[3] / "datasets" / "examples"

KNOWN = (
    (0, "x^2+y^2-5, x*y-2", [["x^4-5*x^2+4", "4*x^3*y-10*x*y-8*x^2+20"]]),
    (0, "x/2-1/3, 0.5*y^2-1", [["x-2/3", "y^2-2"]]),
    (0, "x*y-1, x*y+x-3", [["x-2", "y-1/2"]]),  # the resultant's root 0 is an asymptote
    (0, "y-x^2, y", []),  # a tangent
    (0, "(x-y)*(x-1)*(x-2), (x-y)*(y-1)", [["x-2", "y-1"]]),  # (1, 1) is on the common line
    (0, "x*(x-1), y*(x*y-1)", [["x", "y"], ["x-1", "y^2-y"]]),
    (0, "0, x", []),
    (0, "3, y", []),
    (0, "x, x+1", []),
    (2, "x^2+x+1, y^2+y+x", [["x^2+x+1", "y^2+y+x"]]),
    (2, "x, y^2*(y+1)", [["x", "y+1"]]),
    (7, "x^2+y^2-5, x*y-2", [["x^4+2*x^2+4", "y+4*x^3+x"]]),
)

# Over F_p(t); U and N are each cleared of their own denominator.
WITH_PARAMETER = (
    (101, "t*x-1, y-t^2", [["t*x+100", "y+100*t^2"]]),
    (101, "x-t, (t+1)*y-x", [["x+100*t", "t*y+y+100*t"]]),
    (101, "t*x^2-1, y-x", [["t*x^2+100", "2*t*x*y+99"]]),
    (101, "x*(t*x-1), y*(x*y-t)", [["x", "y"], ["t*x+100", "y^2+100*t^2*y"]]),
    (101, "y-(x-t)^2, y", []),  # a tangent
    (101, "x^2-2, y-1", [["x^2+99", "2*x*y+99*x"]]),
    (5, "0, x", []),
    (5, "t, y", []),
    (2, "x^2+t, y", []),  # inseparable
    (2, "x^2+x+t, y+x", [["x^2+x+t", "y+x"]]),
    (2, "(x+t*y)*(x+1), (x+t*y)*(y+t)", [["x+1", "y+t"]]),
)
NO_LUCKY_POINT = "(t^2+t)*x-1, y^2+y+t"

FORESEEN = 598866758982170746292172643450232434591690772308507470790657


def run(p, polys, variant="auto", names="x,y"):
    command = [os.environ.get("TRIKERN", "build/trikern"), "run", "nonsingular", "-", "--json"]
    return subprocess.run(
        [*command, "--variant", variant],
        input=f"{names}\n{p}\n{polys}\n",
        text=True,
        capture_output=True,
        check=False,
    )


class Nonsingular(unittest.TestCase):
    def test_known_answers(self):
        for p, polys, sets in KNOWN:
            for variant in ("auto", "direct") if p else ("auto", "crt", "lift"):
                with self.subTest(polys=polys, variant=variant):
                    done = run(p, polys, variant)
                    self.assertEqual((done.returncode, done.stderr), (0, ""))
                    self.assertEqual(json.loads(done.stdout), {"sets": sets})

    def test_parameter(self):
        for p, polys, sets in WITH_PARAMETER:
            for variant in ("auto", "crt", "lift"):
                with self.subTest(polys=polys, variant=variant):
                    done = run(p, polys, variant, "t,x,y")
                    self.assertEqual((done.returncode, done.stderr), (0, ""))
                    self.assertEqual(json.loads(done.stdout), {"sets": sets})

    def test_no_lucky_point(self):
        done = run(2, NO_LUCKY_POINT, names="t,x,y")
        self.assertEqual(json.loads(done.stdout), {"sets": [["t^2*x+t*x+1", "y^2+y+t"]]})

    def test_example_as_text(self):
        command = [os.environ.get("TRIKERN", "build/trikern"), "run", "nonsingular"]
        text = subprocess.check_output([*command, EXAMPLES / "nonsingular-parameter.ms"], text=True)
        self.assertEqual(text, "[x^4+6*t*x^2+1, 4*x^3*y+5*t*x*y+3*x^2+2*t]\n")

    def test_each_run_draws_its_primes_afresh(self):
        """The constant is a product of primes that a fixed seed would draw."""
        command = [os.environ.get("TRIKERN", "build/trikern"), "run", "nonsingular", "-"]
        system = f"x^2 - {FORESEEN}, y"
        found = subprocess.check_output(command, input=system, text=True)
        self.assertEqual(found, f"[x^2-{FORESEEN}, 2*x*y]\n")
        again = subprocess.check_output([*command, "--seed", "7"], input=system, text=True)
        self.assertEqual(again, found)

    def test_refusals(self):
        for done, status, cause in (
            (run(0, "x"), 2, "G"),
            (run(0, "x, y, x+y"), 2, "3:7"),
            (run(0, "x^1001, y"), 3, "1000"),
            (run(7, "x, y", "crt"), 3, "from F_p to Q"),
            (run(2, NO_LUCKY_POINT, "lift", "t,x,y"), 3, "no point of F_p is lucky"),
            (run(0, "x, y", names="t,x,y"), 2, "with a prime"),
            (run(7, "x, y", names="s,t,x,y"), 2, "not 4"),
            (run(7, "t^500*x^400, y", names="t,x,y"), 3, "2^24"),
            (run(0, "x, y", "flint"), 3, "the resultant alone"),
        ):
            self.assertEqual((done.returncode, done.stdout), (status, ""))
            self.assertIn(cause, done.stderr)
