"""`solve --format msolve` and `solve --plot`."""

import ast
import re
import unittest
from fractions import Fraction
from xml.etree import ElementTree

from test_solve import trikern

SVG = "{http://www.w3.org/2000/svg}"


def as_msolve(text):
    return trikern("solve", "-", "--format", "msolve", text=text)


def boxes(text):
    quoted = re.sub(r"(-?\d+) / 2(?:\^(\d+))?", r"'\1 \2'", as_msolve(text).stdout)

    def number(end):
        top, *power = str(end).split()
        return Fraction(int(top), 2 ** int(power[0] if power else isinstance(end, str)))

    found = ast.literal_eval(quoted.removesuffix(":\n"))[1][1]
    return [[tuple(map(number, side)) for side in box] for box in found]


class Msolve(unittest.TestCase):
    def test_texts_that_msolve_prints_too(self):
        for system, text in (
            ("x,y,z\n0\nx*y,x*z", "[1, 3, -1, []]:\n"),
            (
                "x,y,z\n65521\nx+2*y+2*z-1,x^2+2*y^2+2*z^2-x,2*x*y+2*y*z-y",
                "[0, [65521, \n3, \n4, \n['x', 'y', 'z'],\n[0, 0, 1],\n[1,\n[[4,\n"
                "[0, 64741, 64741, 31200, 1]],\n[0,\n[1]],\n[\n[[3,\n"
                "[65520, 56162, 28103, 65461]]],\n[[3,\n[0, 37441, 18709, 30]]]\n]]]]]:\n",
            ),
            ("x,y\n0\nx,x-1", "[-1]:\n"),
            ("x,y\n101\nx*y,x", "[1, 2, -1, []]:\n"),
            ("x,y\n0\nx^2+1,y", "[0, [1,\n[]\n]]:\n"),
            ("x,y\n0\nx-1,4*y-3", "[0, [1,\n[[[1, 1], [3 / 2^2, 3 / 2^2]]]\n]]:\n"),
            (
                "x,y\n65521\nx^2+y^2-4,x*y-1",
                "[0, [65521, \n2, \n4, \n['x', 'y'],\n[0, 1],\n[1,\n[[4,\n[1, 0, 65517, 0, 1]],\n"
                "[0,\n[1]],\n[\n[[3,\n[0, 65517, 0, 1]]]\n]]]]]:\n",
            ),
            (
                "x\n65521\nx^3-x^2",
                "[0, [65521, \n1, \n3, \n['x'],\n[1],\n[1,\n[[2,\n[0, 65520, 1]],\n"
                "[0,\n[1]],\n[\n]]]]]:\n",
            ),
        ):
            self.assertEqual(as_msolve(system).stdout, text)

    def test_fractions_are_rounded_outward_into_disjoint_boxes(self):
        third, gap = Fraction(1, 3), Fraction(1, 7**60)
        (left, y), (right, _) = boxes("x,y\n0\n(x-1/3)*(x-1/3-1/7^60),2*y+1")
        self.assertTrue(left[0] < third < left[1] < right[0] < third + gap < right[1])
        self.assertEqual(y, (-0.5, -0.5))

    def test_components_join_under_an_added_variable(self):
        printed = as_msolve("A,y\n101\n(A-1)^2*(A-2),(y-3)*(y-5)").stdout
        p, count, degree, names, form, (_, (w, _, v)) = ast.literal_eval(printed[:-2])[1]
        self.assertEqual((p, count, degree, names, w[0]), (101, 3, 6, ["A", "y", "B"], 4))

        def value(f, t):
            return sum(c * t**i for i, c in enumerate(f[1])) % p

        points = [[-value(f, t) % p for (f,) in v] + [t] for t in range(p) if not value(w, t)]
        self.assertEqual(sorted(point[:2] for point in points), [[1, 3], [1, 5], [2, 3], [2, 5]])
        for point in points:
            self.assertEqual(sum(a * b for a, b in zip(form, point, strict=True)) % p, 0)

    def test_what_the_format_cannot_hold(self):
        done = as_msolve("x,y\n2\nx^2+x,y^2+y")
        self.assertEqual((done.returncode, done.stdout), (3, ""))
        self.assertIn("form", done.stderr)

    def test_the_degree_of_three_equations(self):
        self.assertTrue(
            as_msolve("x,y\n101\nx^2,x*y,y^2").stdout.startswith("[0, [101, \n2, \n3, ")
        )


class Plot(unittest.TestCase):
    def draw(self, system):
        """The points of each curve, the dots, and the texts."""
        done = trikern("solve", "-", "--plot", "-", text=system)
        self.assertEqual(done.stderr, "")
        root = ElementTree.fromstring(done.stdout)
        curves = [
            [complex(float(x), float(y)) for x, y in re.findall(r"(\S+?) (\S+?)[L ]", data + " ")]
            for data in (p.get("d").replace("M", "") for p in root.iterfind(".//*[@class='curve']"))
        ]
        dots = [complex(float(c.get("cx")), float(c.get("cy"))) for c in root.iter(SVG + "circle")]
        return curves, dots, [text.text for text in root.iter(SVG + "text")]

    def test_each_dot_lies_on_each_curve_at_any_scale(self):
        for system, count in (
            ("x^2+y^2-4, x*y-1", 4),
            ("(x^2+y^2-4)^2, (y-x)*(y-x-1/10^30)", 4),
            ("x^2+y^2-2, x+y-2", 1),
            ("2x, 3y", 1),
            ("x^2+y^2-10^800, x-2*y", 2),
            ("x^2+y^2-1/10^800, x-2*y", 2),
            ("(x-10^9)^2+y^2-1, x-10^9-y", 2),
            ("x^2/10^40+y^2-1, x/10^20-y", 2),
        ):
            with self.subTest(system):
                curves, dots, _ = self.draw(system)
                self.assertEqual((len(curves), len(dots)), (2, count))
                for dot in dots:
                    self.assertTrue(50 < dot.real < 550 and 50 < dot.imag < 550)
                    for curve in curves:
                        self.assertLess(min(abs(dot - point) for point in curve), 2)
                self.assertGreater(max(abs(a - dots[0]) for a in dots), 200 if count > 1 else -1)

    def test_a_far_circle_without_solutions_is_whole_and_round(self):
        (circle, _), dots, texts = self.draw("(x-1000)^2+(y-1000)^2-1, x^2+y^2+1")
        self.assertEqual((dots, texts[0]), ([], "No real solution"))
        xs, ys = [point.real for point in circle], [point.imag for point in circle]
        centre = complex(min(xs) + max(xs), min(ys) + max(ys)) / 2
        radii = [abs(point - centre) for point in circle]
        self.assertTrue(150 < min(radii) <= max(radii) < min(radii) + 0.5)

    def test_a_common_curve_and_the_names(self):
        curves, dots, texts = self.draw("u_1,v\n0\n(u_1-v)*(u_1-1), (u_1-v)*(v-2)")
        self.assertEqual((len(curves), len(dots)), (3, 1))
        self.assertLessEqual({"u_1", "v", "common curve: v-u_1 = 0"}, set(texts))

    def test_only_real_planes_are_drawn(self):
        for system, cause in (("x,y\n7\nx,y", "over F_7"), ("x^2-2", "two variables")):
            done = trikern("solve", "-", "--plot", "-", text=system)
            self.assertEqual((done.returncode, done.stdout), (3, ""))
            self.assertIn(cause, done.stderr)


if __name__ == "__main__":
    unittest.main()
