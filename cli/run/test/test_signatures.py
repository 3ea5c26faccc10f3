"""`trikern run signatures`, as people call it."""

import json
import os
import subprocess
import unittest

TRIKERN = os.path.abspath(os.environ.get("TRIKERN", "build/trikern"))


def signatures(p, curves):
    command = [TRIKERN, "run", "signatures", "-", "--json"]
    text = f"x,y\n{p}\n{curves}\n"
    return subprocess.run(command, input=text, capture_output=True, text=True, check=False)


class Signatures(unittest.TestCase):
    def test_a_tangency_and_a_cusp_of_one_multiplicity(self):
        found = json.loads(signatures(101, "(y-x^3)*(y^2-(x-1)^3), y").stdout)
        point = {"multiplicity": 3, "y": "0"}
        tangency = point | {"signature": [1, "F", 3, 0, "G"], "polynomial": "t"}
        cusp = point | {"signature": [1, "G", 3, 0, "F"], "polynomial": "t+100"}
        self.assertEqual(found, {"form": [1, 0], "classes": [tangency, cusp]})

    def test_no_solution(self):
        for curves in ("x*y-1, x*y-2", "x, 1"):
            self.assertEqual(json.loads(signatures(7, curves).stdout)["classes"], [])

    def test_refusals(self):
        for p, curves, status, cause in (
            (7, "x*y, x", 2, "common factor"),
            (0, "x, y", 2, "needs a prime"),
            (7, "y-x^7, y", 3, "multiplicity 7"),
            (2, "x^2+x, y^2+y", 3, "too small"),
        ):
            run = signatures(p, curves)
            self.assertEqual((run.returncode, run.stdout), (status, ""))
            self.assertIn(cause, run.stderr)


if __name__ == "__main__":
    unittest.main()
