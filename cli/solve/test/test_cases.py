"""`trikern solve` on the systems of cases/. Beside each lies what other programs found of it:
counts by Singular, multiplicities by PARI/GP, and real boxes by msolve."""

import itertools
import json
import os
import re
import subprocess
import sys
import unittest
from collections import Counter
from fractions import Fraction
from pathlib import Path

TRIKERN = os.path.abspath(os.environ.get("TRIKERN", "build/trikern"))
CASES = Path(__file__).resolve().parent / "cases"
WAYS = (["--method", "auto"], ["--method", "crt"], ["--method", "lift"], ["--certify"])
LARGE_PRIME = 2**63 - 25
SLOT_BITS = 150

if hasattr(sys, "set_int_max_str_digits"):
    sys.set_int_max_str_digits(0)


def solve(path, *flags):
    command = [TRIKERN, "solve", str(path), "--json", *flags]
    return subprocess.run(command, capture_output=True, text=True, errors="replace", check=False)


def terms(text, names, p):
    """An expanded polynomial, as a map from exponents to coefficients modulo p."""
    found = Counter()
    for sign, term in re.findall(r"([-+]?)([^-+]+)", "".join(text.split())):
        powers = dict(re.findall(r"([a-z]\w*)\^?(\d*)", term))
        c = Fraction(sign + (term.split("*")[0] if term[0].isdigit() else "1"))
        exponents = tuple(int(powers.get(name, 0) or name in powers) for name in names)
        found[exponents] += c.numerator * pow(c.denominator, -1, p)
    return {e: c % p for e, c in found.items() if c % p}


class Quotient:
    """F_p[t] modulo a polynomial. An element is a list of coefficients, lowest first."""

    def __init__(self, text, p):
        self.p = p
        self.modulus = self.read(text)
        self.degree = len(self.modulus) - 1

    def read(self, text):
        found = terms(text, "t", self.p)
        return [found.get((i,), 0) for i in range(max(found, default=(0,))[0] + 1)]

    def remainder(self, a, b):
        a, inverse = list(a), pow(b[-1], -1, self.p)
        while a and (len(a) >= len(b) or not a[-1] % self.p):
            c, shift = a.pop() * inverse % self.p, len(a) + 1 - len(b)
            if c:
                a[shift:] = [x - c * y for x, y in zip(a[shift:], b, strict=False)]
        return [c % self.p for c in a]

    def combine(self, pairs):
        """The sum of the products, by Kronecker's substitution."""
        total = sum(self.pack(a) * self.pack(b) for a, b in pairs)
        slots = range(0, total.bit_length(), SLOT_BITS)
        return self.remainder([total >> i & (2**SLOT_BITS - 1) for i in slots], self.modulus)

    def pack(self, a):
        return sum(c % self.p << i * SLOT_BITS for i, c in enumerate(a))

    def powers(self, a, degree):
        step = itertools.repeat(a, degree)
        return list(itertools.accumulate(step, lambda u, v: self.combine([(u, v)]), initial=[1]))

    def is_unit(self, a):
        b, a = self.modulus, self.remainder(a, self.modulus)
        while a:
            a, b = self.remainder(b, a), a
        return len(b) == 1

    def substitute(self, polynomial, numerators, denominator):
        """The value at numerators / denominator, times a power of the denominator."""
        degree = max(map(sum, polynomial), default=0)
        xs, *others, ds = (self.powers(a, degree) for a in (*numerators, denominator))
        layers = [[] for _ in ds]
        for (i, j, *more), c in polynomial.items():
            rest = others[0][j]
            for powers, k in zip(others[1:], more, strict=True):
                rest = self.combine([(rest, powers[k])])
            layers[degree - i - j - sum(more)].append(([c * u for u in xs[i]], rest))
        return self.combine(zip(map(self.combine, layers), ds, strict=True))


def box_of(point):
    return [tuple(map(Fraction, ends)) for ends in point["box"]]


def meet(a, b):
    return all(max(u[0], v[0]) <= min(u[1], v[1]) for u, v in zip(a, b, strict=True))


class Cases(unittest.TestCase):
    def check_points(self, answer, names, equations):
        p = answer["characteristic"] or LARGE_PRIME
        for part in answer["components"]:
            ring = Quotient(part["polynomial"], p)
            *numerators, denominator = map(ring.read, [*part["numerators"], part["denominator"]])
            self.assertTrue(ring.is_unit(denominator))
            self.assertTrue(ring.is_unit([i * c for i, c in enumerate(ring.modulus)][1:]))
            for equation in equations:
                polynomial = terms(equation, names, p)
                self.assertEqual(ring.substitute(polynomial, numerators, denominator), [])
            if answer["form"]:
                form = zip(([a] for a in answer["form"]), numerators, strict=True)
                self.assertEqual(ring.combine([*form, ([0, -1], denominator)]), [])

    def check_real(self, found, known):
        self.assertEqual(len(found), len(known))
        boxes = [box_of(point) for point in found]
        self.assertFalse(any(itertools.starmap(meet, itertools.combinations(boxes, 2))))
        for point, box in zip(found, boxes, strict=True):
            for decimal, (low, high) in zip(point["decimal"], box, strict=True):
                self.assertTrue(0 <= (high - low) * 2**64 <= abs(low))
                self.assertLessEqual(abs(Fraction(decimal) - low) * 10**16, abs(low))
        for point in (point for point in known if "box" in point):
            wanted = box_of(point)
            (hit,) = (ours for ours, box in zip(found, boxes, strict=True) if meet(box, wanted))
            self.assertEqual(hit["multiplicity"], point.get("multiplicity", hit["multiplicity"]))

    def check_answer(self, answer, path):
        known = json.loads(path.with_suffix(".json").read_text())
        p = answer["characteristic"] or LARGE_PRIME
        for key in ("dimension", "distinct"):
            self.assertEqual(answer[key], known.get(key))
        if "distinct" not in known:
            self.assertEqual((answer["degree"], answer["components"]), (None, []))
            return
        self.assertEqual(answer["degree"], known.get("degree", answer["degree"]))
        if known["dimension"] == 1:
            a, b = (terms(side["curve"], answer["variables"], p) for side in (answer, known))
            self.assertEqual(
                *({e: c * v[max(v)] % p for e, c in u.items()} for u, v in ((a, b), (b, a)))
            )
        counts = Counter()
        for part in answer["components"]:
            counts[str(part["multiplicity"])] += Quotient(part["polynomial"], p).degree
        self.assertEqual(counts.total(), known["distinct"])
        self.assertEqual(counts, known.get("multiplicities", counts))
        header, _, equations = path.read_text().split("\n", 2)
        self.check_points(answer, header.split(","), equations.split(","))
        if "real" in known:
            self.check_real(answer["real"], known["real"])

    def test_every_way_solves_the_systems(self):
        paths = sorted(p for part in ("edge", "typed", "space") for p in CASES.glob(f"{part}/*.ms"))
        self.assertTrue(paths)
        passed = []
        for path, flags in itertools.product(paths, WAYS):
            with self.subTest(path.name, flags=flags):
                run = solve(path, *flags)
                self.assertEqual((run.returncode, run.stderr), (0, ""))
                answer = json.loads(run.stdout)
                certainty, method = answer.pop("certainty"), answer.pop("method")
                self.assertIn(certainty, ["proved"] + ["probable"] * (flags != ["--certify"]))
                # From three variables on, only simple points are lifted.
                multiplicities = [part["multiplicity"] for part in answer["components"]]
                liftable = len(answer["variables"]) < 3 or 1 in multiplicities
                if flags[-1] == "crt" or (flags[-1] == "lift" and liftable):
                    self.assertIn(method, (None, flags[-1]))
                same = json.loads(path.with_suffix(".json").read_text()).get("same_as", path.name)
                clean = (path.parent / same).resolve()
                if (clean, answer) not in passed:
                    self.check_answer(answer, clean)
                    passed.append((clean, answer))

    def test_bad_input_is_refused_or_warned_of_with_its_place_and_cause(self):
        for path in sorted(CASES.glob("bad/*.ms")):
            with self.subTest(path.name):
                run, known = solve(path), json.loads(path.with_suffix(".json").read_text())
                status = known.get("exit", 0)
                self.assertEqual((run.returncode, bool(run.stdout)), (status, not status))
                self.assertRegex(run.stderr, r"\A.*\.ms:\d+:\d+: .*\n\Z")
                said = known["says" if status else "warns"]
                self.assertIn(said, run.stderr.replace(str(path), "").lower())


if __name__ == "__main__":
    unittest.main()
