"""`trikern solve`, as people call it."""

import json
import os
import subprocess
import unittest
from fractions import Fraction
from pathlib import Path

TRIKERN = os.path.abspath(os.environ.get("TRIKERN", "build/trikern"))
EXAMPLES = Path(__file__).resolve().parents[3] / "datasets" / "examples"


def trikern(*arguments, text=""):
    command = [TRIKERN, *map(str, arguments)]
    return subprocess.run(command, input=text, capture_output=True, text=True, check=False)


def answer(*arguments, text=""):
    return json.loads(trikern("solve", "--json", *arguments, text=text).stdout)


class Solve(unittest.TestCase):
    def test_json_of_a_tangent(self):
        found = answer("-e", "x^2+y^2=2", "-e", "x+y=2", "--certify", "--method", "crt")
        part = {"polynomial": "t-1", "denominator": "1", "numerators": ["1", "1"]}
        point = {"box": [["1", "1"], ["1", "1"]], "decimal": ["1", "1"]}
        head = {"format": 1, "variables": ["x", "y"], "characteristic": 0, "dimension": 0}
        body = {"curve": None, "distinct": 1, "form": [1, 0], "certainty": "proved"}
        lists = {"components": [part | {"multiplicity": 2}], "real": [point | {"multiplicity": 2}]}
        self.assertEqual(found, head | body | lists | {"method": "crt", "degree": 2})

    def test_timings_go_to_standard_error(self):
        system = ("-e", "x^3+y^3-3xy+1", "-e", "x^2-y^2+x-5y", "--seed", 1, "--certify")
        for method, own in (("crt", "Chinese remaindering"), ("lift", "check or proof")):
            plain = trikern("solve", *system, "--method", method)
            timed = trikern("solve", *system, "--method", method, "--timings")
            self.assertEqual((timed.stdout, plain.stderr), (plain.stdout, ""))
            stages = {line[:22].strip() for line in timed.stderr.splitlines()}
            self.assertLessEqual({"reading", "primes", own, "real solutions", "writing"}, stages)

    def test_table(self):
        lines = trikern("solve", EXAMPLES / "solve.ms").stdout.splitlines()
        self.assertEqual(lines[0], "3 distinct solutions over the complex numbers, 3 real.")
        self.assertEqual(
            [line.split() for line in lines[3:7]],
            [
                ["x", "y", "multiplicity"],
                ["-0.86602540378443865", "1/2", "1"],
                ["0", "-1", "2"],
                ["0.86602540378443865", "1/2", "1"],
            ],
        )

    def test_long_parametrisation_on_request(self):
        system = ("solve", "-e", "x^2=10^500+1", "-e", "y=x")
        self.assertNotIn("0" * 400, trikern(*system).stdout)
        self.assertIn("0" * 400, trikern(*system, "--parametrisation").stdout)

    def test_decimals_at_any_magnitude(self):
        for equation, decimal in {
            "x=0": "0",
            "x=1200": "1200",
            "8x=-1": "-0.125",
            "3x=2": "0.66666666666666667",
            "x=10^-5": "0.00001",
            "x=10^400": "1e+400",
            "x=1-10^-30": "1.0000000000000000",
            "x^3=2*10^-3000": "1.2599210498948732e-1000",
            "x^3=-2*10^48": "-12599210498948732",
        }.items():
            self.assertEqual(answer("-e", equation)["real"][0]["decimal"], [decimal])

    def test_precision(self):
        point = answer("-e", "x^2=2", "-e", "y=1", "--precision", 3000)["real"][1]
        low, high = map(Fraction, point["box"][0])
        self.assertTrue(low**2 < 2 < high**2 and (high - low) * 2**3000 <= low)
        self.assertLess(abs(Fraction(point["decimal"][0]) - low) * 10**899, 1)

    def test_one_variable_or_none(self):
        found = answer("-", text="(u-1)^3 (u^2+1)")
        self.assertEqual((found["variables"], found["distinct"]), (["u"], 3))
        self.assertEqual(
            found["real"], [{"multiplicity": 3, "box": [["1", "1"]], "decimal": ["1"]}]
        )
        self.assertEqual(trikern("solve", "-e", "1=2").stdout, "No solution.\nUnknown: x\n")
        self.assertEqual(
            trikern("solve", "-e", "2=2").stdout, "Every point is a solution.\nUnknown: x\n"
        )

    def test_a_prime_and_variables_go_with_e(self):
        found = answer("-e", "ab = 1", "-e", "a = 2", "-p", 7, "--variables", "b,a")
        self.assertEqual((found["variables"], found["characteristic"]), (["b", "a"], 7))
        self.assertEqual(found["components"][0]["numerators"], ["4", "2"])
        self.assertEqual(answer("-e", "x", "--variables", "x, y")["dimension"], 1)

    def test_the_degree_of_any_number_of_equations(self):
        for equations, p, degree in (
            ("x^2, x*y, y^2", 0, 3),
            ("x^3, y^3, x*y", 2, 5),
            ("x^2-2, y^2-2, x-y", 0, 2),
            ("(x^2-2)^2, (y-x)^3, (x^2-2)*(y-x)", 0, 8),
            ("x^2*(x-1)^3, y^2, x*y", 0, 6),  # 3 at the origin, and 3 at (1, 0)
            ("(x^2+x)^2, y^2+y, x*y*(x+1)", 2, 6),  # no form separates these
            ("y-x^2, y^4, y-x^2+x^7", 0, 7),
            ("x, y, x-1", 0, 0),
            ("x^2, x^3, x^4", 0, 2),
            ("x*y, x*y^2, x^2", 0, None),
        ):
            with self.subTest(equations):
                self.assertEqual(answer("-e", equations, "-p", p)["degree"], degree)

    def test_a_degree_that_is_less_certain_than_the_points_says_so(self):
        fat = "-e", "x^6, y^6, x^3*y^3"
        found = answer(*fat)
        self.assertEqual((found["certainty"], found["degree_certainty"]), ("proved", "probable"))
        certified = answer(*fat, "--certify")
        self.assertEqual((found["degree"], certified["degree"]), (27, 27))
        self.assertNotIn("degree_certainty", certified)

    def test_refusals(self):
        for arguments, status, cause in (
            ([], 2, "one file"),
            (["-e", "x", "y"], 2, "one file"),
            (["-e", "x", "-p", "15"], 2, "-p: 15 is not prime"),
            (["-e", "x", "-p", "7a"], 2, "-p: '7a'"),
            (["-e", "x", "-p", 2**62 + 135], 3, "2^62"),
            (["-", "-p", "7"], 2, "-p goes with -e"),
            (["-", "--variables", "x"], 2, "--variables goes with -e"),
            (["-e", "x", "--variables", "x,x"], 2, "--variables:1:3:"),
            (["-e", "x = z", "--variables", "x,y"], 2, "unknown name 'z'"),
            (["-e", " "], 2, "empty"),
            (["-e", "x #", "-e", "-y"], 2, "comment"),
            (["-e", "x", "-e", "y+)"], 2, "-e:2:3:"),
            (["-e", "x", "--method", "guess"], 2, "--method"),
            (["-e", "x", "--threads", "0"], 2, "--threads"),
            (["-e", "x", "--precision", "-1"], 2, "--precision"),
            (["-e", "x", "--precision", 10**30], 3, "limit"),
            (["-e", "(x+y)^501"], 3, "limit"),
            (["-e", "+".join(f"x{i}" for i in range(257))], 3, "variables"),
            (["-e", "(" * 20000 + "x" + ")" * 20000], 3, "limit"),
        ):
            with self.subTest(cause):
                run = trikern("solve", *arguments)
                self.assertEqual((run.returncode, run.stdout), (status, ""))
                self.assertIn(cause, run.stderr)


if __name__ == "__main__":
    unittest.main()
