"""`trikern run nonsingular`, on curves whose solutions are known."""

import json
import os
import subprocess
import unittest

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

    def test_refusals(self):
        for done, status, cause in (
            (run(0, "x"), 2, "G"),
            (run(0, "x, y, x+y"), 2, "3:7"),
            (run(0, "x^1001, y"), 3, "1000"),
            (run(7, "x, y", "crt"), 3, "from F_p to Q"),
            (run(0, "x, y", "flint"), 3, "the resultant alone"),
        ):
            self.assertEqual((done.returncode, done.stdout), (status, ""))
            self.assertIn(cause, done.stderr)
