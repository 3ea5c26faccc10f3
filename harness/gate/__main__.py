"""The command line behind `trikern gate`."""

import argparse
import os
import platform
import sys
from datetime import datetime
from pathlib import Path

from harness.gate.baseline import Baseline, Count, differences, foreign, read_baseline
from harness.gate.cases import checked_cases, read_patterns
from harness.gate.counts import Counter, valgrind_version
from harness.gate.table import THRESHOLD, complaint, print_table
from harness.scripts.command import Trikern
from harness.scripts.ending import conduct
from harness.scripts.files import (
    CHECK_FAILED,
    UNSUPPORTED,
    RunError,
    percentage,
    protect,
    require_apart,
    require_unprotected,
    require_writable,
    write_all,
)

ADVICE = "name another --baseline, or replace this one with --accept --force"


def read_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="trikern gate", description=__doc__)
    parser.add_argument("patterns", nargs="*")
    parser.add_argument("--baseline", type=Path, default=Path("trikern-gate.json"))
    parser.add_argument("--plugin", type=Path, action="append", default=[])
    for name in ("accept", "force"):
        parser.add_argument(f"--{name}", action="store_true")
    for name in ("root", "trikern", "cases", "out"):
        parser.add_argument(f"--{name}", type=Path)
    parser.add_argument("--threshold", default=str(100 * THRESHOLD))
    parser.add_argument("--flags", default="")
    return parser.parse_args()


def stored_baseline(arguments: argparse.Namespace) -> Baseline | None:
    """None if a first one is to be made. Refuses at once what could not be written at the end."""
    path = arguments.baseline
    if arguments.force and not arguments.accept:
        raise RunError("--force goes with --accept")
    protect(*arguments.plugin, *filter(None, [arguments.cases]))
    if arguments.accept:
        require_unprotected(path)
    if arguments.out:
        require_unprotected(arguments.out)
        require_apart(arguments.out, [path])
        require_writable(arguments.out.parent)
    if path.exists():
        return read_baseline(path)
    if not arguments.accept or not (arguments.patterns or arguments.cases):
        raise RunError(f"{path}: there is no baseline; --accept with a pattern makes one")
    require_writable(path.parent)
    return None


def setting(trikern: Trikern, pinned_isa: str, flags: str) -> Baseline:
    """This machine and its tools. The instruction set is the one that TRIKERN_ISA names; or the
    baseline's; or AVX2, which valgrind can run and every host of a CI has."""
    wishes = [] if os.environ.get("TRIKERN_ISA") else [pinned_isa, "avx2"]
    isa = next((isa for isa in wishes if isa and has_level(trikern, isa)), "")
    facts = trikern.json("machine", "--json", isa=isa)
    machine = {
        "architecture": platform.machine(),
        "isa": facts["isa"],
        "cpu": facts["cpu"].removesuffix(f"-{facts['isa']}"),
    }
    tools = {
        "compiler": facts["compiler"],
        "flags": " ".join(flag for flag in flags.split() if not flag.startswith("-g")),
        "flint": facts["flint_version"],
        "libc": " ".join(platform.libc_ver()),
        "valgrind": valgrind_version(),
    }
    return Baseline(machine, {name: version for name, version in tools.items() if version})


def has_level(trikern: Trikern, isa: str) -> bool:
    """A baseline may name a level that this build does not know."""
    try:
        return trikern.has_level(isa)
    except RunError:
        return False


def require_comparable(old: Baseline, here: Baseline, arguments: argparse.Namespace) -> None:
    path = arguments.baseline
    if cause := foreign(old, here.machine):
        raise RunError(f"{path}: it is from another machine: {cause}; {ADVICE}", UNSUPPORTED)
    if "valgrind" not in here.tools and not all(count.stepped for count in old.cases.values()):
        raise RunError(f"{path}: its counts need valgrind, which is not on the PATH", UNSUPPORTED)
    if changes := differences(old.tools, here.tools):
        if arguments.accept:
            raise RunError(f"{path}: the tools differ from its own: {changes}; {ADVICE}")
        print(f"warning: {path}: the tools differ from its own: {changes}", file=sys.stderr)


def wanted_patterns(old: Baseline, arguments: argparse.Namespace) -> dict[str, str]:
    """Each with the place to blame for it."""
    places = dict.fromkeys(arguments.patterns, "")
    if arguments.cases:
        return read_patterns(arguments.cases) | places
    if arguments.force or not places:
        places = dict.fromkeys(old.cases, f"{arguments.baseline}: ") | places
    if not places:
        raise RunError(f"{arguments.baseline}: it holds no case; --accept with a pattern adds one")
    return places


def under_full_names(old: Baseline, cases: dict[str, list[str]]) -> dict[str, Count]:
    """A baseline of format 1 holds a case as it was typed, with its keys in any order."""
    full = {pattern: names[0] for pattern, names in cases.items() if len(names) == 1}
    return {full.get(case, case): count for case, count in old.cases.items()}


def gate(arguments: argparse.Namespace) -> int:
    path, threshold = arguments.baseline, percentage("--threshold", arguments.threshold)
    stored = stored_baseline(arguments)
    trikern = Trikern(arguments.trikern, arguments.plugin)
    trikern.require_plugins()
    pinned_isa = stored.machine["isa"] if stored and not arguments.force else ""
    here = setting(trikern, pinned_isa, arguments.flags)
    old, isa = stored or here, here.machine["isa"]
    if not arguments.force:
        require_comparable(old, here, arguments)

    cases = checked_cases(trikern, isa, wanted_patterns(old, arguments))
    allowed = under_full_names(old, cases)
    # A case is counted in the way that its baseline was, since the two ways differ slightly.
    stepped = {name for name, count in allowed.items() if count.stepped and not arguments.force}
    names = (name for names in cases.values() for name in names)
    counts = Counter(trikern, isa).count_all({name: name in stepped for name in names})

    print_table(counts, allowed, threshold, accepting=arguments.accept)
    if direct := sum(count.stepped for count in counts.values()):
        print(f"{direct} of these ran without valgrind, so their counts hold for this CPU alone.")
    if arguments.cases:
        for case in sorted(allowed.keys() - counts.keys()):
            print(f"{case} is in the baseline, but not among the cases")
    if arguments.out:
        date = datetime.now().astimezone().isoformat(timespec="seconds")
        write_all({arguments.out: Baseline(here.machine, here.tools, counts).text(date=date)})
    if arguments.accept:
        kept = {} if arguments.cases else allowed
        tools = here.tools if arguments.force else {**old.tools, **here.tools}
        write_all({path: Baseline(here.machine, tools, kept | counts).text()})
        print(f"Wrote {path}; commit it with the change.")
        return 0
    failed = sum(bool(complaint(counts[name], allowed.get(name), threshold)) for name in counts)
    if failed:
        print("If the change is intended, run this again with --accept, and commit the baseline.")
    print(f"{len(counts) - failed} passed, {failed} failed")
    return CHECK_FAILED if failed else 0


sys.exit(conduct(lambda: gate(read_arguments()), "trikern"))
