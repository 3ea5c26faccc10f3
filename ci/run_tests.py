"""Runs the cmocka programs, every test_*.py and `trikern verify`, one on each core.

Each gets a line, and its whole output if it fails. The last line is "N passed, N failed".
"""

import argparse
import os
import re
import shlex
import subprocess
import sys
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, as_completed
from dataclasses import dataclass
from pathlib import Path

# Only a test that hangs should ever meet this.
TIME_LIMIT = 900

Tally = tuple[int, int]  # passed, failed


@dataclass(frozen=True)
class Suite:
    name: str
    command: list[str]
    tally: Callable[[str], Tally]


@dataclass(frozen=True)
class Outcome:
    name: str
    passed: int
    failed: int
    seconds: float
    output: str


def total(pattern: str, text: str) -> int:
    return sum(int(number) for number in re.findall(pattern, text, re.MULTILINE))


def tally_cmocka(output: str) -> Tally:
    return (
        total(r"^\[  PASSED  \] (\d+) test", output),
        total(r"^\[  FAILED  \] (?:\S+ )?(\d+) test", output),
    )


def tally_unittest(output: str) -> Tally:
    ending = "\n".join(output.splitlines()[-3:])
    failed = total(r"(?:failures|errors)=(\d+)", ending)
    left_out = failed + total(r"skipped=(\d+)", ending)
    return max(total(r"^Ran (\d+) test", ending) - left_out, 0), failed


def tally_verify(output: str) -> Tally:
    return total(r"^(\d+) passed, \d+ failed", output), total(r"^\d+ passed, (\d+) failed", output)


def verify_suites(trikern: list[str], options: list[str]) -> list[Suite]:
    """One for each operation, so that the cores share them."""
    listing = subprocess.run([*trikern, "list"], stdout=subprocess.PIPE, text=True, check=True)
    operations = dict.fromkeys(line.split("/")[0] for line in listing.stdout.split())
    return [
        Suite(f"verify {name}", [*trikern, "verify", name, *options], tally_verify)
        for name in operations
    ]


def unit_suite(path: str, emulator: list[str]) -> Suite:
    if not path.endswith(".py"):
        return Suite(path, [*emulator, os.path.abspath(path)], tally_cmocka)
    folder, name = os.path.split(path)
    command = [sys.executable, "-B", "-m", "unittest", "discover", "-s", folder, "-p", name]
    return Suite(path, command, tally_unittest)


def run(suite: Suite) -> Outcome:
    start = time.monotonic()
    process = subprocess.run(
        ["timeout", "--foreground", "--verbose", str(TIME_LIMIT), *suite.command],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        errors="replace",
    )
    output = process.stdout
    passed, failed = suite.tally(output)
    if process.returncode:
        failed = max(failed, 1)
        output += f"exit status {process.returncode}: {shlex.join(suite.command)}\n"
    elif not (passed or failed or "skipped" in output):
        failed = 1
        output += "it ran no test\n"
    return Outcome(suite.name, passed, failed, time.monotonic() - start, output)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("trikern", type=Path, help="the command under test")
    parser.add_argument("tests", nargs="*", help="cmocka programs and test_*.py files")
    parser.add_argument("--verify-options", default="", type=shlex.split)
    parser.add_argument("--emulator", default="", type=shlex.split, help="it runs the programs")
    arguments = parser.parse_args()
    trikern = os.environ["TRIKERN"] = str(arguments.trikern.resolve())
    os.environ.setdefault("OMP_WAIT_POLICY", "passive")  # the suites already fill the cores
    suites = verify_suites([*arguments.emulator, trikern], arguments.verify_options)
    suites += (unit_suite(path, arguments.emulator) for path in arguments.tests)

    passed = failed = 0
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        for future in as_completed([pool.submit(run, suite) for suite in suites]):
            outcome = future.result()
            passed += outcome.passed
            failed += outcome.failed
            word = "FAIL" if outcome.failed else "ok"
            count = outcome.passed + outcome.failed
            print(f"  {word:4} {outcome.name:58} {count:7} in {outcome.seconds:5.1f} s", flush=True)
            if outcome.failed:
                print(outcome.output, flush=True)
    print(f"{passed} passed, {failed} failed")
    return 1 if failed or not passed else 0


if __name__ == "__main__":
    sys.exit(main())
