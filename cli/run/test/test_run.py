"""`trikern run`: its answers against schoolbook arithmetic, and its refusals."""

import itertools
import json
import math
import os
import random
import subprocess
import unittest
from pathlib import Path

TRIKERN = os.path.abspath(os.environ.get("TRIKERN", "build/trikern"))
EXAMPLES = Path(__file__).resolve().parents[3] / "datasets" / "examples"
PRIMES = (2, 7, 962592769, 2**62 - 57)
NAMES = "xyz"


def trikern(*arguments, text="", **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
    return subprocess.run([TRIKERN, *arguments], input=text, text=True, check=False, **options)


def variants(operation):
    return [line.split("/")[1] for line in trikern("list", operation).stdout.split()]


# A polynomial maps exponents, highest variable first, to coefficients.


def draw(rng, p, lengths):
    return {e: rng.randrange(p) for e in itertools.product(*map(range, reversed(lengths)))}


def written(poly):
    terms = []
    for exponents, c in sorted(poly.items(), reverse=True):
        powers = [v + f"^{e}" * (e > 1) for v, e in zip(NAMES, exponents[::-1], strict=False) if e]
        if c:
            terms.append("*".join([str(c)] * (c != 1 or not powers) + powers))
    return "+".join(terms) or "0"


def add_product(out, a, b, p):
    for (e, c), (f, d) in itertools.product(a.items(), b.items()):
        key = tuple(map(sum, zip(e, f, strict=True)))
        out[key] = (out.get(key, 0) + c * d) % p
    return out


def remainder(poly, tower, p):
    for level, t in reversed(list(enumerate(tower, 1))):
        leading = max(t)
        while high := [e for e, c in poly.items() if c and e[-level] >= leading[-level]]:
            top = max(high, key=lambda e, level=level: e[-level])
            shift = tuple(e - f for e, f in zip(top, leading, strict=True))
            add_product(poly, {shift: -poly[top]}, t, p)
    return poly


def draw_tower(rng, p, degrees):
    n = len(degrees)
    return [
        draw(rng, p, degrees[: i + 1] + (1,) * (n - i - 1))
        | {(0,) * (n - i - 1) + (d,) + (0,) * i: 1}
        for i, d in enumerate(degrees)
    ]


def file_of(variables, p, polys):
    return f"{','.join(NAMES[:variables])}\n{p}\n" + ",\n".join(map(written, polys))


class Answers(unittest.TestCase):
    def result(self, operation, text, *options):
        done = trikern("run", operation, "-", "--json", *options, text=text)
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        (result,) = json.loads(done.stdout)["result"]
        return result

    def check_variants(self, operation, text, expected):
        for variant in variants(operation):
            with self.subTest(variant=variant, text=text):
                done = trikern("run", operation, "-", "--variant", variant, text=text)
                if variant == "auto" or "does not apply" not in done.stderr:
                    self.assertEqual((done.stdout, done.stderr), (expected + "\n", ""))

    def test_examples(self):
        for operation, name, expected in [
            ("mul", "mul.ms", "2*x^5+6*x^4+9*x^3+4*x^2+16*x+35"),
            ("tower-mul", "tower-mul.ms", "3*y+5"),
            ("tower-mul", "frobenius.ms", "1"),
        ]:
            done = trikern("run", operation, str(EXAMPLES / name), "--json")
            self.assertEqual(json.loads(done.stdout), {"result": [expected]})

    def test_mul(self):
        rng = random.Random(1)
        for p, lengths in zip(
            PRIMES * 2, [(40, 9), (0, 3), (1, 1), (33, 70), (0, 0)], strict=False
        ):
            a, b = (draw(rng, p, (n,)) for n in lengths)
            self.check_variants("mul", file_of(1, p, [a, b]), written(add_product({}, a, b, p)))

    def test_tower_mul_with_unreduced_factors(self):
        rng = random.Random(2)
        for p, degrees in zip(PRIMES, [(3, 2), (2, 1, 2), (5,), (1, 4)], strict=True):
            tower = draw_tower(rng, p, degrees)
            a, b = draw(rng, p, [2 * d + 1 for d in degrees]), draw(rng, p, degrees)
            expected = written(remainder(add_product({}, a, b, p), tower, p))
            self.check_variants("tower-mul", file_of(len(degrees), p, [*tower, a, b]), expected)

    def test_zero_factor(self):
        self.assertEqual(self.result("tower-mul", "x,y\n7\nx^2, y^2, 0, y"), "0")

    def test_any_degree(self):
        e, f = 10**18 + 1, 10**17
        text = f"x,y\n1019\nx^2-2, y^3-x, x^{e}*y^{6 * f + 2}, 1"
        self.assertEqual(self.result("tower-mul", text), f"{pow(2, e // 2 + f, 1019)}*x*y^2")

    def test_long_expansions(self):
        n, p = 3000, 962592769
        binomials = {(k,): math.comb(n, k) % p for k in range(n + 1)}
        for text in (f"(x+1)^{n}", "(x+1)" * n, written(binomials)):
            self.assertEqual(self.result("mul", f"x\n{p}\n{text}, 1"), written(binomials))


class Refusals(unittest.TestCase):
    def refused(self, status, message, *arguments, **options):
        with self.subTest(message):
            done = trikern("run", *arguments, **options)
            self.assertEqual((done.returncode, done.stdout or ""), (status, ""), done.stderr)
            self.assertEqual(len(done.stderr.splitlines()), 1, done.stderr)
            self.assertIn(message, done.stderr)

    def test_sets(self):
        for status, polys, message in [
            (2, "y^2+x, x^2, 1, 1", "3:1: the set is not triangular: T1 holds y"),
            (2, "x^2,\nx+1, 1, 1", "4:1: the set is not triangular: T2 does not hold"),
            (2, "7x, y, 1, 1", "3:1: the set is not triangular: T1 does not hold"),
            (2, "2x^2, y, 1, 1", "3:1: T1 is not monic"),
            (2, "x^2, (x+1)y^2, 1, 1", "3:6: T2 is not monic"),
            (2, "x^2, y^2+x^2, 1, 1", "3:6: T2 is not reduced"),
            (2, "x^2", "3:4: T2 is missing"),
            (2, "x^2, y, 1", "3:10: B is missing"),
            (2, "x^2, y, 1, 1, 1", "3:15: too many polynomials"),
            (3, "x^5000, y^5000, 1, 1", "3:9: the product of the set's degrees passes the limit"),
        ]:
            self.refused(status, message, "tower-mul", "-", text="x,y\n7\n" + polys)

    def test_rings(self):
        for status, text, message in [
            (2, "x\n0\nx, x", "<stdin>:2:1: mul needs a prime"),
            (2, "x+1, x", "<stdin>:1:1: mul needs a prime"),
            (2, "x\n15\nx, x", "<stdin>:2:1: the characteristic 15 is not prime"),
            (3, f"x\n{2**62}\nx, x", "<stdin>:2:1: the characteristic passes the limit"),
            (2, "x,y\n7\nx, y", "<stdin>:1:1: mul takes 1 variable, not 2"),
            (3, f"x\n7\nx^{2**24}, x", "<stdin>:3:1: the degree passes the limit"),
        ]:
            self.refused(status, message, "mul", "-", text=text)

    def test_usage(self):
        self.refused(2, "an operation and a file", "mul")
        self.refused(2, "no operation 'add'", "add", "-")
        self.refused(2, "no variant 'best'", "mul", "-", "--variant", "best")
        self.refused(2, "cannot be read: No such file", "mul", str(EXAMPLES / "absent"))
        self.refused(2, "cannot be read: Is a directory", "mul", str(EXAMPLES))
        self.refused(3, "the file passes the limit", "mul", "/dev/zero")

    def test_output_that_cannot_be_written(self):
        arguments = (2, "standard output: cannot be written", "mul", str(EXAMPLES / "mul.ms"))
        with open("/dev/full", "w") as full:
            self.refused(*arguments, stdout=full)
        self.refused(*arguments, preexec_fn=lambda: os.close(1))
        reader, writer = os.pipe()
        os.close(reader)
        self.refused(*arguments, stdout=writer)
        os.close(writer)


if __name__ == "__main__":
    unittest.main()
