"""A stand-in for the trikern command, with times that follow from the case.

`plain` takes n^2 ns, `fast` 100 n ns, `flint` is stopped from n = 400 on, and `ntl` is skipped.
The environment sets its CPU's name, its FLINT, whether it is busy, a case on which it fails or
terminates its caller, and a log of the cases.
Scalar code takes twice as long, NEON is lacking, and `plain` passes a cap
of 2 s from n = 400 on.
"""

import json
import os
import signal
import sys

ISA = os.environ.get("TRIKERN_ISA", "avx2")
MACHINE = {
    "cpu": os.environ.get("CPU", f"acme-1-2-{ISA}"),
    "cpu_brand": os.environ.get("BRAND", "Acme"),
    "isa": ISA,
    "compiler": "cc 1",
    "commit": os.environ.get("COMMIT", "abc"),
    "flint_version": os.environ.get("FLINT", "3.1.0"),
    "flint_fft_small": "NO_FFT_SMALL" not in os.environ,
    "ntl_version": "11",
}
RULE = {"kind": "fft30", "origin": __file__, "rule": "plain 40 fast"}
CUTOFFS = {"file": __file__, "cutoffs": [{"name": "mul", "summary": "products", "rules": [RULE]}]}


def rounds_of(case, count):
    if case == os.environ.get("FAIL"):
        sys.exit(f"trikern: {case} is wrong")
    if case == os.environ.get("TERMINATE"):
        os.kill(os.getppid(), signal.SIGTERM)
        signal.pause()
    with open(os.environ["LOG"], "a") as log:
        print(case, file=log)
    variant, n = case.split("/")[1], int(case.rpartition(":")[2])
    time = {"plain": n * n, "fast": 100 * n}.get(variant, 1000 * n) * (2 if ISA == "scalar" else 1)
    if variant == "plain" and n >= 400 and "--cap=2.0" in sys.argv:
        sys.exit(f"trikern: {case} passes the cap of 2 s")
    row = {"name": case, "iterations": 1, "real_time": time, "cpu_time": time, "time_unit": "ns"}
    row["cpu_time"] /= 2 if "BUSY" in os.environ else 1
    if variant == "ntl":
        return [row | {"error_occurred": True, "error_message": "p is too large", "skipped": True}]
    if variant == "flint" and n >= 400:
        return [row | {"error_occurred": True, "error_message": "stopped", "stopped": True}]
    return [row | {"scratch_bytes": 12 * n}] * count


def bench(arguments):
    count = next(int(word.split("=")[1]) for word in arguments if word.startswith("--rounds"))
    return {
        "context": MACHINE | {"format": 1, "date": "2000-01-01", "rounds": count},
        "benchmarks": [row for word in arguments if "/" in word for row in rounds_of(word, count)],
    }


if __name__ == "__main__":
    command = sys.argv[1]
    if ISA == "neon":
        sys.exit(3)
    elif command == "list":
        pass
    elif command == "verify":
        with open(os.environ["LOG"] + ".verified", "w") as log:
            print(*sys.argv[2:], file=log)
        sys.exit(int(os.environ.get("FAIL") == command))
    else:
        print(
            json.dumps({"machine": MACHINE, "cutoffs": CUTOFFS}.get(command) or bench(sys.argv[2:]))
        )
