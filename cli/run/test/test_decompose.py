"""`trikern run decompose`, `change-order` and `quasi-inverse`: known answers, and refusals."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

COMMAND = [os.path.abspath(os.environ.get("TRIKERN", "build/trikern")), "run", "--json"]
EXAMPLES = Path(__file__).resolve().parents[3] / "datasets" / "examples"
SQUARE = "x,y\n101\nx^2-x, y^2-y"


def run(operation, text, *options, minus=None):
    with tempfile.NamedTemporaryFile("w") as file:
        if minus:
            print(minus, file=file, flush=True)
            options += ("--minus", file.name)
        command = [*COMMAND, operation, "-", *options]
        return subprocess.run(command, input=text, text=True, capture_output=True, check=False)


class Answers(unittest.TestCase):
    def answer(self, *arguments, **options):
        done = run(*arguments, **options)
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        return json.loads(done.stdout)

    def test_a_union_in_both_orders(self):
        text = (EXAMPLES / "decompose.ms").read_text()
        self.assertEqual(
            self.answer("decompose", text), {"sets": [["x+99", "y"], ["x^2+100*x", "y^2+100*y"]]}
        )
        self.assertEqual(
            self.answer("decompose", text, "--order", "y,x"),
            {"sets": [["y+100", "x^2+100*x"], ["y", "x^3+98*x^2+2*x"]]},
        )

    def test_differences(self):
        self.assertEqual(
            self.answer("decompose", SQUARE, minus="x,y\n101\nx^2-x, y-x, x-7, y"),
            {"sets": [["x^2+100*x", "y+x+100"]]},
        )
        self.assertEqual(self.answer("decompose", SQUARE, minus=SQUARE), {"sets": []})

    def test_a_change_of_order(self):
        self.assertEqual(
            self.answer("change-order", "x,y\n7\nx^2-3, y^2-x"), {"sets": [["y^4+4", "x+6*y^2"]]}
        )

    def test_quasi_inverses(self):
        self.assertEqual(
            self.answer("quasi-inverse", (EXAMPLES / "quasi-inverse.ms").read_text()),
            {"zero": [["x^2+99", "y+x"]], "sets": [["x^2+99", "y+100*x"]], "inverses": ["76*x"]},
        )
        self.assertEqual(
            self.answer("quasi-inverse", "x\n7\nx^2-1, x^4-1"),
            {"zero": [["x^2+6"]], "sets": [], "inverses": []},
        )

    def test_a_grid_that_no_linear_form_separates(self):
        """The 100 points of roots of unity modulo 101; then their diagonal is removed."""
        grid = "x,y\n101\nx^10-1, y^10-1"
        self.assertEqual(self.answer("change-order", grid), {"sets": [["y^10+100", "x^10+100"]]})
        answer = self.answer("quasi-inverse", grid + ", x-y")
        self.assertEqual(answer["zero"], [["x^10+100", "y+100*x"]])
        self.assertEqual([member[:4] for member in answer["sets"][0]], ["x^10", "y^9+"])


class Refusals(unittest.TestCase):
    def test_each_is_one_line_with_its_cause(self):
        for status, cause, done in (
            (3, "set 2 is not radical", run("decompose", SQUARE + ", x^2-1, y^2-x+1")),
            (3, "to remove is not radical", run("decompose", SQUARE, minus="x,y\n101\nx^2, y")),
            (3, "not radical", run("quasi-inverse", "x,y\n7\nx^2, y^2+1, x*y+1")),
            (3, "characteristic 3 is too small", run("change-order", "x\n3\nx^3-x")),
            (2, "T2 is missing", run("decompose", SQUARE + ", x")),
            (2, "'z' is not a variable", run("decompose", SQUARE, "--order", "z,x")),
            (2, "'x' is named twice", run("decompose", SQUARE, "--order", "x,x")),
            (2, "'x' is missing", run("decompose", SQUARE, "--order", "y")),
            (2, ":2:1: the characteristic", run("decompose", SQUARE, minus="x,y\n7\nx, y")),
            (2, ":1:1: the variables", run("decompose", SQUARE, minus="y,x\n101\ny, x")),
            (2, "takes no --minus", run("quasi-inverse", SQUARE + ", x", minus=SQUARE)),
            (2, "takes no --order", run("tower-inv", SQUARE + ", 1", "--order", "y,x")),
        ):
            with self.subTest(cause):
                self.assertEqual((done.returncode, done.stdout), (status, ""))
                self.assertRegex(done.stderr, f"^[^\n]*{cause}[^\n]*\n$")
