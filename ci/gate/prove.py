"""Shows that the gates work: each catches a slow-down planted in a real kernel, and raises no
alarm on clean runs. The timed half needs a quiet machine.
"""

import argparse
import os
import re
import shutil
import statistics
import subprocess
import tempfile
from pathlib import Path
from typing import NamedTuple, Protocol

import regress
from cases import HERE, ROOT, exit_with, output_of, read_cases

from harness.gate.baseline import read_baseline
from harness.gate.cases import checked_cases
from harness.gate.counts import Counter
from harness.gate.table import complaint
from harness.scripts.command import Trikern
from harness.scripts.files import RunError

KERNEL = "tri_mul_plain"
SEARCHED_SIZES = [1, 2, 3, 5, 8, 10, 11, 12, 13, 15, 20, 30]


class Trial(NamedTuple):
    alarms: list[str]  # the cases that the gate refused
    ratio: float  # as measured on the planted case


class Gate(Protocol):
    name: str
    repeats: int  # how often a size must be caught, to count as caught

    def trial(self, percent: int, cases: list[str]) -> Trial: ...


def planted_case() -> str:
    return next(case for case in read_cases() if case.startswith("mul/plain/"))


class CountedGate:
    name = "instruction counts"
    repeats = 1

    def __init__(self, planted: Path) -> None:
        self.planted = Trikern(planted)
        self.baseline = read_baseline(HERE / "baseline.json")

    def trial(self, percent: int, cases: list[str]) -> Trial:
        isa, stored = self.baseline.machine["isa"], self.baseline.cases
        names = checked_cases(self.planted, isa, dict.fromkeys(cases, ""))
        allowed = {name: stored.get(name, stored.get(case)) for case, [name] in names.items()}
        counter = Counter(self.planted, isa, {"PLANTED_PERCENT": str(percent)})
        now = counter.count_all(dict.fromkeys(allowed, False))
        alarms = [name for name in now if complaint(now[name], allowed[name])]
        if not (before := allowed[planted_case()]):
            raise RunError(f"{planted_case()} has no baseline", 1)
        return Trial(alarms, now[planted_case()].instructions / before.instructions)


class TimedGate:
    """Cases left out of a trial keep their last timings, so the correction is always for all."""

    name = "timings"
    repeats = 5

    def __init__(self, clean: Path, planted: Path, rounds: int) -> None:
        self.old, self.new, self.rounds = regress.Side(clean), regress.Side(planted), rounds

    def trial(self, percent: int, cases: list[str]) -> Trial:
        self.new.environment["PLANTED_PERCENT"] = str(percent)
        regress.alternate(self.old, self.new, cases, self.rounds)
        verdict = regress.compare(self.old, self.new, self.new.trikern.parent, [])
        alarms = re.findall(r"^(\S+) .*  slower$", verdict.stdout, re.MULTILINE)
        if verdict.returncode != bool(alarms):
            raise RunError(f"the comparison failed:\n{verdict.stdout}", 1)
        pairs = zip(self.old.rows[planted_case()], self.new.rows[planted_case()], strict=True)
        return Trial(alarms, statistics.median(b["cpu_time"] / a["cpu_time"] for a, b in pairs))


def build_planted(build: Path, copy: Path) -> Path:
    """The copy takes the objects along, so that it has little to do but link."""
    listing = output_of("git", "ls-files", "-z", "-co", "--exclude-standard", cwd=ROOT)
    for name in listing.split("\0"):
        if (ROOT / name).is_file():
            (copy / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(ROOT / name, copy / name)
    for name in "obj", "generated":
        shutil.copytree(build / name, copy / "build" / name)
    shutil.copy2(build / "flags", copy / "build")
    shutil.copy(HERE / "planted.c", copy / "harness")

    # The variables of a calling make stay in the environment; its jobs are not ours to share.
    environment = {k: v for k, v in os.environ.items() if k not in ("MAKEFLAGS", "MAKELEVEL")}
    make = ["make", "BUILD=build", f"LDFLAGS=-Wl,--wrap={KERNEL}", "build/trikern"]
    if subprocess.run(make, cwd=copy, env=environment, stdout=subprocess.DEVNULL).returncode:
        raise RunError("the copy with the planted slow-down does not build", 1)
    return copy / "build/trikern"


def smallest_caught(gate: Gate) -> int | None:
    """Goes down the sizes until one is missed."""
    smallest = None
    for percent in reversed(SEARCHED_SIZES):
        trials = [gate.trial(percent, [planted_case()]) for _ in range(gate.repeats)]
        caught = sum(planted_case() in trial.alarms for trial in trials)
        measured = statistics.median(trial.ratio for trial in trials) - 1
        print(f"  {percent}% planted, {measured:+.1%} measured: caught {caught} of {len(trials)}")
        if caught < len(trials):
            break
        smallest = percent
    return smallest


def prove(gate: Gate, percent: int, clean_runs: int, search: bool) -> bool:
    print(f"By {gate.name}:")
    alarms, ratio = gate.trial(percent, read_cases())
    caught = planted_case() in alarms
    print(f"  {percent}% planted, {ratio - 1:+.1%} measured: {'caught' if caught else 'MISSED'}")

    false_alarms = 0
    for number in range(1, clean_runs + 1):
        alarms = gate.trial(0, read_cases()).alarms
        false_alarms += bool(alarms)
        print(f"  clean run {number}:", f"ALARM on {' '.join(alarms)}" if alarms else "no alarm")
    if search:
        smallest = smallest_caught(gate)
        print("  smallest slow-down caught:", f"{smallest}%" if smallest else "none")
    return caught and not false_alarms


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the folder of a finished build")
    parser.add_argument("--only", choices=["counts", "timings"])
    parser.add_argument("--percent", type=int, choices=range(1, 101), default=20, metavar="1..100")
    parser.add_argument("--clean-runs", type=int, default=10)
    parser.add_argument("--rounds", type=int, default=regress.ROUNDS)
    parser.add_argument("--search", action="store_true", help="find the smallest size caught")
    arguments = parser.parse_args()
    build = arguments.build.resolve()

    with tempfile.TemporaryDirectory() as copy:
        planted = build_planted(build, Path(copy))
        gates: list[Gate] = []
        if arguments.only != "timings":
            gates.append(CountedGate(planted))
        if arguments.only != "counts":
            gates.append(TimedGate(build / "trikern", planted, arguments.rounds))
        held = [prove(g, arguments.percent, arguments.clean_runs, arguments.search) for g in gates]
    print(f"{held.count(True)} passed, {held.count(False)} failed")
    return 0 if all(held) else 1


if __name__ == "__main__":
    exit_with(main)
