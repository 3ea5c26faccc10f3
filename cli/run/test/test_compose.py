"""`trikern run compose`, `project` and `charpoly`, on values that can be checked by hand."""

import unittest

from test_run import trikern, variants

EIGHTH_ROOTS = "x,y\n7\nx^2+1, y^2-x, "


class Composition(unittest.TestCase):
    def test_answers_of_every_variant(self):
        for operation, text, expected in [
            ("compose", "x\n7\nx^3-2, x^2+1, x^2", "2*x+1"),
            ("compose", "x\n7\nx^3-2, 0, x", "0"),
            ("compose", "x\n7\nx^2+1, x^1002, x+x^4-1", "6"),
            # F is not reduced modulo T: that would make x^2 into -1.
            ("compose", EIGHTH_ROOTS + "x^2+3*y, y, x", "4*x"),
            ("compose", EIGHTH_ROOTS + "x^3, y, 5", "x*y"),
            ("project", EIGHTH_ROOTS + "1+2*x+3*y+4*x*y, y", "4*t^3+2*t^2+3*t+1"),
            ("project", "x\n7\nx^3-2, x, x^2", "2*t^2"),
            ("charpoly", EIGHTH_ROOTS + "x", "t^4+2*t^2+1"),
            ("charpoly", "x\n7\nx^3-2, x^2", "t^3+3"),
            ("charpoly", "x,y,z\n2\nx^2, y^2+y, z^2+x, y+z", "t^8+t^4"),
        ]:
            for variant in variants(operation):
                with self.subTest(variant=variant, text=text):
                    done = trikern("run", operation, "-", "--variant", variant, text=text)
                    if variant == "auto" or "does not apply" not in done.stderr:
                        self.assertEqual((done.stdout, done.stderr), (expected + "\n", ""))

    def test_the_other_algorithms_apply(self):
        for variant in ["kedlaya-umans", "kedlaya-umans-twice", "by-decomposition"]:
            for operation, text, expected in [
                ("compose", "x\n7\nx^3-2, x^2+1, x^2", "2*x+1"),
                ("project", "x\n1000003\nx^3-2, x, x^2", "2*t^2"),
            ]:
                with self.subTest(variant=variant, operation=operation):
                    done = trikern("run", operation, "-", "--variant", variant, text=text)
                    self.assertEqual((done.stdout, done.stderr), (expected + "\n", ""))

    def test_refusals_of_a_variant(self):
        for variant, text, message in [
            ("kedlaya-umans", "x\n962592769\nx^100000-2, x^99999, x", "GiB of memory"),
            ("kedlaya-umans", EIGHTH_ROOTS + "x, x, y", "modulo one polynomial"),
            ("by-decomposition", "x\n7\nx^3, x, x", "not radical"),
            ("by-decomposition", "x\n3\nx^3-x, x, x", "p is no larger"),
        ]:
            with self.subTest(variant=variant, text=text):
                done = trikern("run", "compose", "-", "--variant", variant, text=text)
                self.assertEqual((done.returncode, done.stdout), (3, ""))
                self.assertIn(message, done.stderr)

    def test_refusals(self):
        for operation, text, status, message in [
            ("compose", "x,y,z\n7\nx, y, z, 1, 1, 1, 1", 3, ":1:1: compose takes one or two"),
            ("compose", EIGHTH_ROOTS + "x^5000*y^5000, x, y", 3, ":3:15: written densely"),
            ("compose", EIGHTH_ROOTS + "x, y", 2, "G2"),
            ("project", EIGHTH_ROOTS + "x^2, y", 2, ":3:15: L has degree 2 in x"),
        ]:
            with self.subTest(text=text):
                done = trikern("run", operation, "-", text=text)
                self.assertEqual((done.returncode, done.stdout), (status, ""))
                self.assertIn(message, done.stderr)
