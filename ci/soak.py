"""Keeps testing with fresh seeds: `trikern verify`, and `crt` against `lift` on random systems.

The systems are sparse products with small coefficients, which have singular points, common factors
and shared fibres far more often than dense ones. Each failure is printed with its command.
"""

import argparse
import json
import random
import shlex
import subprocess
import sys
import time

SYSTEMS_A_ROUND = 500


def sparse_curve(draw: random.Random, bits: int) -> str:
    degree, density = draw.randint(1, 4), draw.choice([0.2, 0.5, 1])
    terms = [
        f"({draw.randint(-(2**bits), 2**bits)})*x^{i}*y^{j}"
        for i in range(degree + 1)
        for j in range(degree + 1 - i)
        if draw.random() < density
    ]
    return f"({'+'.join([*terms, draw.choice(['1', 'x', 'y', 'x*y', 'y^2'])])})"


def product(draw: random.Random, bits: int) -> str:
    powers = draw.choices([1, 1, 1, 2], k=draw.randint(1, 2))
    return "*".join(f"{sparse_curve(draw, bits)}^{power}" for power in powers)


def system(draw: random.Random) -> list[str]:
    """Half of the pairs are replaced by irreducible equations of the same ideal."""
    bits = draw.choice([1, 1, 2, 8, 70])
    f, g = product(draw, bits), product(draw, bits)
    if draw.random() < 0.5:
        g = f"{g}+(x+{draw.randint(1, 5)})*{f}"
        f = f"{f}+y*({g})"
    return ["-e", f, "-e", g]


def answer(command: list[str]) -> object:
    """All that does not depend on the method, or None after a failure."""
    process = subprocess.run(command, stdout=subprocess.PIPE, check=False)
    if process.returncode:
        return None
    return {**json.loads(process.stdout), "method": None, "certainty": None}


def methods_agree(trikern: str, draw: random.Random) -> bool:
    command = [trikern, "solve", "--json", f"--seed={draw.getrandbits(31)}", *system(draw)]
    by_crt = answer([*command, "--method=crt", *draw.choice([[], ["--certify"]])])
    if by_crt is not None and by_crt == answer([*command, "--method=lift"]):
        return True
    print(f"FAILED, crt against lift: {shlex.join(command)}", flush=True)
    return False


def verifies(trikern: str, seed: int) -> bool:
    command = [trikern, "verify", f"--seed={seed}"]
    process = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=False)
    lines = process.stdout.splitlines()
    print(f"{shlex.join(command)}:", *(lines if process.returncode else lines[-1:]), sep="\n  ")
    sys.stdout.flush()
    return not process.returncode


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("trikern", help="the command under test")
    parser.add_argument("--minutes", type=float, default=30, help="the last round may pass them")
    arguments = parser.parse_args()
    draw, end = random.Random(), time.monotonic() + 60 * arguments.minutes

    rounds = failures = 0
    while not rounds or time.monotonic() < end:
        failures += sum(not methods_agree(arguments.trikern, draw) for _ in range(SYSTEMS_A_ROUND))
        failures += not verifies(arguments.trikern, draw.getrandbits(31))
        rounds += 1
    print(f"{rounds} seeds of verify and {rounds * SYSTEMS_A_ROUND} systems: {failures} failures")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
