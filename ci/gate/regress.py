"""Times two builds of trikern in turn, and compares them.

A repetition is a process of its own, since the luck of a process (its addresses, its core) lasts as
long as it does. The two builds take turns case by case, so both meet the same drift.
"""

import argparse
import json
import os
import shlex
import subprocess
import sys
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

from cases import exit_with, output_of, read_cases

from harness.scripts.files import RunError

ROUNDS = 24

# A repetition is the quickest of a few short turns: interruptions only ever add time.
TURNS = ["--rounds", "4", "--min-time", "0.002"]

Row = dict[str, Any]


@dataclass
class Side:
    """A build, and what has been measured of it."""

    trikern: Path
    environment: dict[str, str] = field(default_factory=dict)
    context: Row = field(default_factory=dict)
    rows: dict[str, list[Row]] = field(default_factory=dict)  # by the pattern that gave them

    def repeat(self, pattern: str) -> None:
        environment = os.environ | self.environment
        text = output_of(self.trikern, "bench", pattern, *TURNS, "--out", "-", env=environment)
        report = json.loads(text)
        self.context = report["context"]
        slowest_first = sorted(report["benchmarks"], key=lambda row: -row["cpu_time"])
        quickest = {row["name"]: row for row in slowest_first}
        self.rows.setdefault(pattern, []).extend(quickest.values())

    def write(self, path: Path) -> None:
        rows = [row for rows in self.rows.values() for row in rows]
        path.write_text(json.dumps({"context": self.context, "benchmarks": rows}, indent=1))


def alternate(old: Side, new: Side, patterns: list[str], rounds: int) -> None:
    """Replaces the rows of these patterns. The old build may lack some."""
    known_to_old = set(patterns)
    for side in old, new:
        side.rows.update({pattern: [] for pattern in patterns})
    for number in range(rounds):
        if sys.stderr.isatty():
            print(f"round {number + 1} of {rounds}", end="\r", file=sys.stderr)
        for pattern in patterns:
            for side in (old, new) if number % 2 else (new, old):
                try:
                    if side is new or pattern in known_to_old:
                        side.repeat(pattern)
                except RunError as stop:
                    if side is new or number or stop.status == 1:
                        raise
                    known_to_old.remove(pattern)


def compare(
    old: Side, new: Side, folder: Path, options: list[str]
) -> subprocess.CompletedProcess[str]:
    folder.mkdir(parents=True, exist_ok=True)
    old.write(folder / "old.json")
    new.write(folder / "new.json")
    command = [str(new.trikern), "compare", "--strict", "--paired", "--cpu-time", *options]
    command += [str(folder / "old.json"), str(folder / "new.json")]
    return subprocess.run(command, stdout=subprocess.PIPE, text=True)


def choose(patterns: list[str], listed: list[str]) -> list[str]:
    """The listed cases that each pattern starts. One that starts none goes to `bench` as it is."""
    chosen: list[str] = []
    for pattern in patterns:
        matches = [case for case in listed if fnmatchcase(case + "/", pattern + "/*")]
        chosen += matches or [pattern]
    return list(dict.fromkeys(chosen)) or listed


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("old", type=Path)
    parser.add_argument("new", type=Path)
    parser.add_argument("folder", type=Path, help="where old.json and new.json go")
    parser.add_argument("--cases", type=str.split, default="", help="patterns, between blanks")
    parser.add_argument("--rounds", type=int, default=ROUNDS)
    parser.add_argument("--compare-options", type=shlex.split, default="")
    arguments = parser.parse_args()

    old, new = Side(arguments.old.resolve()), Side(arguments.new.resolve())
    alternate(old, new, choose(arguments.cases, read_cases()), arguments.rounds)
    verdict = compare(old, new, arguments.folder, arguments.compare_options)
    print(verdict.stdout, end="")
    return verdict.returncode


if __name__ == "__main__":
    exit_with(main)
