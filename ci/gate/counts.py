"""Holds the instruction counts of the cases against the baseline, or accepts them as the new one.

A count is that of one warm call under callgrind, with the AVX2 kernels.
"""

import argparse
import json
import os
import platform
import re
import shutil
import sys
import tempfile
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from cases import CASES, HERE, Stop, exit_with, output_of, read_cases

BASELINE = HERE / "baseline.json"
FORMAT = 1
TOLERANCE = 0.02
ACCEPT = "`make gate-accept`"

# The whole environment of a counted run. Valgrind shows the same made-up CPU on every host with
# AVX2, so glibc picks the same memcpy. Its `rep` forms, which count once a byte, are off.
ENVIRONMENT = {
    "TRIKERN_ISA": "avx2",
    "GLIBC_TUNABLES": ":".join(
        f"glibc.cpu.x86_{name}_threshold=0x40000000"
        for name in ("rep_movsb", "rep_stosb", "non_temporal")
    ),
}


@dataclass(frozen=True)
class Counts:
    tools: dict[str, str]
    cases: dict[str, int]


def read_baseline(path: Path) -> Counts:
    if not path.exists():
        raise Stop(f"{path}: there is no baseline; {ACCEPT} makes one", 1)
    try:
        stored = json.loads(path.read_text())
        if stored["format"] != FORMAT:
            raise Stop(f"{path}: its format is {stored['format']}, and only {FORMAT} is known", 3)
        baseline = Counts(dict(stored["tools"]), dict(stored["cases"]))
    except json.JSONDecodeError as error:
        raise Stop(f"{path}:{error.lineno}:{error.colno}: {error.msg}") from error
    except (KeyError, TypeError, ValueError) as error:
        raise Stop(f"{path}: not a baseline: it needs format, tools and cases") from error
    for case, count in baseline.cases.items():
        if not isinstance(count, int) or count <= 0:
            raise Stop(f"{path}: the count of {case} is not a positive integer")
    return baseline


def write_baseline(path: Path, counts: Counts) -> None:
    stored = {"format": FORMAT, "tools": counts.tools, "cases": counts.cases}
    draft = path.with_suffix(".new")
    draft.write_text(json.dumps(stored, indent=1) + "\n")
    draft.replace(path)


def describe_tools(trikern: Path, flags: str) -> dict[str, str]:
    machine = json.loads(output_of(trikern, "machine", "--json"))
    return {
        "compiler": machine["compiler"],
        "flags": " ".join(flag for flag in flags.split() if not flag.startswith("-g")),
        "flint": machine["flint_version"],
        "libc": " ".join(platform.libc_ver()),
        "valgrind": output_of("valgrind", "--version").strip(),
    }


def tool_changes(old: Mapping[str, str], new: Mapping[str, str]) -> str:
    return "; ".join(
        f"{name} is {version}, not {old.get(name)}"
        for name, version in new.items()
        if version != old.get(name)
    )


def count_cases(
    trikern: Path, cases: list[str], extra: Mapping[str, str] | None = None
) -> dict[str, int]:
    """The path that memcpy takes depends on addresses, so none of those may vary: each case has
    a process of its own, run from a folder whose name is always as long."""
    valgrind = shutil.which("valgrind") or "valgrind"
    environment = {**ENVIRONMENT, **(extra or {})}

    def count(case: str) -> int:
        with tempfile.TemporaryDirectory(dir="/tmp") as name:
            folder = Path(name)
            output_of("strip", "--strip-debug", "-o", folder / "trikern", trikern)
            callgrind = [valgrind, "--quiet", "--tool=callgrind", "--callgrind-out-file=profile"]
            callgrind += ["--toggle-collect=bench_counted_call", "--vgdb=no"]
            called = output_of(
                *callgrind, "./trikern", "bench", "--once", case, env=environment, cwd=folder
            )
            total = re.search(r"^totals: ([1-9]\d*)", (folder / "profile").read_text(), re.M)
        if len(called.split()) != 1:
            raise Stop(f"{case}: it names {len(called.split())} cases that can run, not one")
        if not total:
            raise Stop(f"{case}: callgrind saw no call of bench_counted_call", 1)
        return int(total[1])

    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        return dict(zip(cases, pool.map(count, cases), strict=True))


def complaint(count: int, allowed: int | None) -> str | None:
    if allowed is None:
        return "NO BASELINE"
    return "SLOWER" if count > allowed * (1 + TOLERANCE) else None


def report(counts: Mapping[str, int], baseline: Mapping[str, int]) -> int:
    """Prints the table, and returns the number of cases that fail."""
    width = max(map(len, counts))
    print(f"{'case':{width}} {'baseline':>12} {'now':>12} {'change':>8}")
    for case, count in counts.items():
        allowed = baseline.get(case)
        change = f"{count / allowed - 1:+.2%}" if allowed else "-"
        gained = allowed and count < allowed * (1 - TOLERANCE)
        remark = complaint(count, allowed) or (f"faster: {ACCEPT} keeps it so" if gained else "")
        print(f"{case:{width}} {allowed or '-':>12} {count:12} {change:>8}  {remark}".rstrip())
    for case in sorted(baseline.keys() - counts.keys()):
        print(f"{case} is in the baseline, but not among the cases")
    return sum(complaint(count, baseline.get(case)) is not None for case, count in counts.items())


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("trikern", type=Path)
    parser.add_argument("--flags", default="", help="the compiler's flags, to be recorded")
    parser.add_argument("--cases", type=Path, default=CASES)
    parser.add_argument("--baseline", type=Path, default=BASELINE)
    parser.add_argument("--accept", action="store_true", help="write the baseline")
    arguments = parser.parse_args()
    trikern, path = arguments.trikern.resolve(), arguments.baseline

    first = arguments.accept and not path.exists()
    tools = describe_tools(trikern, arguments.flags)
    baseline = Counts(tools, {}) if first else read_baseline(path)
    changes = tool_changes(baseline.tools, tools)
    if changes and arguments.accept:
        raise Stop(f"the tools differ from the baseline's: {changes}. To pin these, delete {path}")

    counts = count_cases(trikern, read_cases(arguments.cases))
    failed = report(counts, baseline.cases)
    if arguments.accept:
        write_baseline(path, Counts(tools, counts))
        print(f"Wrote {os.path.relpath(path)}; commit it with the change.")
        return 0
    if changes:
        print(f"warning: the tools differ from the baseline's: {changes}", file=sys.stderr)
    elif failed:
        print(f"If the change is intended, run {ACCEPT} and commit the baseline.")
    print(f"{len(counts) - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    exit_with(main)
