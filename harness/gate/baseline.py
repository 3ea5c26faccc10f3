"""The baseline: the instruction count of each case, and what the counts depend on."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from harness.scripts.files import UNSUPPORTED, RunError, read_json

FORMAT = 2

# Format 1 names no machine, since its counts were always those of callgrind on the AVX2 kernels.
FIRST_MACHINE = {"architecture": "x86_64", "isa": "avx2", "cpu": ""}


class Count(NamedTuple):
    instructions: int
    stepped: bool = False  # counted on the processor, by steps.c, and not by callgrind


@dataclass(frozen=True)
class Baseline:
    machine: Mapping[str, str]
    tools: Mapping[str, str]
    cases: Mapping[str, Count] = field(default_factory=dict)

    def text(self, **further: str) -> str:
        stored = {
            "format": FORMAT,
            **further,
            "machine": self.machine,
            "tools": self.tools,
            "cases": {case: count.instructions for case, count in self.cases.items()},
            "stepped": [case for case, count in self.cases.items() if count.stepped],
        }
        return json.dumps(stored, indent=1) + "\n"


def is_table_of(kind: type, table: Any) -> bool:
    return isinstance(table, dict) and all(type(value) is kind for value in table.values())


def parse_baseline(stored: Any, path: Path) -> Baseline:
    if not isinstance(stored, dict) or "format" not in stored:
        raise RunError(f"{path}: it is not a baseline, which has a format, tools and cases")
    if stored["format"] not in (1, FORMAT):
        known = f"only 1 and {FORMAT} are known"
        raise RunError(f"{path}: its format is {stored['format']!r}, and {known}", UNSUPPORTED)
    stored = {"machine": FIRST_MACHINE, "stepped": []} | stored if stored["format"] == 1 else stored
    machine, tools, cases, stepped = map(stored.get, ("machine", "tools", "cases", "stepped"))
    for name, sound in (
        ("machine", is_table_of(str, machine) and machine.keys() >= FIRST_MACHINE.keys()),
        ("tools", is_table_of(str, tools)),
        ("cases", isinstance(cases, dict)),
        ("stepped", isinstance(stepped, list)),
    ):
        if not sound:
            raise RunError(f"{path}: it is not a baseline: {name!r} is missing or damaged")
    for case, count in cases.items():
        if type(count) is not int or count <= 0:
            raise RunError(f"{path}: the count of {case} is not a positive integer")
    return Baseline(machine, tools, {c: Count(count, c in stepped) for c, count in cases.items()})


def read_baseline(path: Path) -> Baseline:
    return parse_baseline(read_json(path), path)


def differences(old: Mapping[str, str], new: Mapping[str, str]) -> str:
    """Among the names that both have."""
    changed = (name for name in new if name in old and old[name] != new[name])
    return "; ".join(f"{name} is {new[name]!r}, not {old[name]!r}" for name in changed)


def foreign(baseline: Baseline, machine: Mapping[str, str]) -> str:
    """What makes the counts of this machine incomparable with the baseline's, if anything.

    Valgrind shows one made-up CPU on every host, so the real one matters to single steps alone.
    """
    stepped = any(count.stepped for count in baseline.cases.values())
    names = ("architecture", "isa", "cpu") if stepped else ("architecture", "isa")
    return differences(baseline.machine, {name: machine[name] for name in names})
