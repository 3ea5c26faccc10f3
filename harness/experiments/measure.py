"""Running experiments through the trikern command."""

import hashlib
import math
import platform
import re
import sys
import time
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from harness.experiments.experiment import Experiment
from harness.experiments.results import Results, compact, read_results, split_threads
from harness.experiments.rows import jobs_of
from harness.scripts.command import Trikern
from harness.scripts.files import UNSUPPORTED, RunError, write_all


@dataclass(frozen=True)
class Mode:
    name: str
    round_factor: float  # times the rounds that a sweep asks for
    round_seconds: float
    case_seconds: float  # a slow case takes only the rounds that fit in this
    cap: float = 0  # if not 0, any call is stopped after so many seconds


MODES = {
    mode.name: mode
    for mode in (Mode("trial", 0, 0.0005, 0), Mode("quick", 1, 0.005, 1), Mode("full", 2, 0.02, 10))
}

CAPPED = re.compile(r"/([^/]+)/\S* passes the cap of (\S+) s$")


def fingerprint_of(trikern: Trikern) -> str:
    """Differs between two programs or plug-ins, two machines, or two sets of cut-offs."""
    facts = [platform.node(), trikern.json("machine", "--json"), trikern.json("cutoffs", "--json")]
    code = b"".join(path.read_bytes() for path in (trikern.program, *trikern.plugins))
    return hashlib.sha256(code + compact(facts).encode()).hexdigest()[:16]


def by_input(cases: list[str]) -> list[dict[str, str]]:
    """The cases that share an input and an instruction set, by their variants."""
    inputs: dict[tuple[str, ...], dict[str, str]] = {}
    for case in cases:
        operation, variant, *keys = case.split("/")
        inputs.setdefault((operation, *keys), {})[variant] = case
    return list(inputs.values())


def time_input(trikern: Trikern, cases: Mapping[str, str], options: list[str], to: Results) -> None:
    """Adds some rounds of the variants on one input. One that was stopped is not tried again."""
    while names := [case.partition("@") for case in cases.values() if not to.is_untimed(case)]:
        isa = names[0][2]
        if not trikern.has_level(isa):
            for case in cases.values():
                to.add_untimed(case, f"this CPU lacks {isa}")
            return
        patterns, threads = zip(*(split_threads(name) for name, _, _ in names), strict=True)
        try:
            report = trikern.json("bench", *options, f"--threads={threads[0]}", *patterns, isa=isa)
        except RunError as error:
            if not (capped := CAPPED.search(str(error))):
                raise
            to.add_untimed(cases[capped[1]], f"stopped after {capped[2]} s", float(capped[2]))
            continue
        to.context = report["context"]
        for entry in report["benchmarks"]:
            to.add(cases[entry["name"].split("/")[1]], entry)
        return


def time_together(trikern: Trikern, cases: list[str], rounds: int, mode: Mode) -> Results:
    """`trikern bench` alternates the variants on one input; several inputs take turns here."""
    inputs = by_input(cases)
    passes = rounds if len(inputs) > 1 else 1
    options = [f"--rounds={rounds // passes}", f"--min-time={mode.round_seconds}"]
    options += [f"--budget={min(mode.case_seconds, mode.cap or math.inf)}", "--out=-"]
    if mode.cap:
        options += [f"--cap={mode.cap}", f"--limit={mode.cap}"]
    results = Results()
    for variants in inputs * passes:
        time_input(trikern, variants, options, results)
    return results


def show_progress(text: str) -> None:
    if sys.stderr.isatty():
        print(f"\r\033[K{text[:79]}", end="", file=sys.stderr, flush=True)


def resumed(journal: Path, fingerprint: str) -> Results:
    if journal.exists():
        earlier = read_results(journal)
        if earlier.context.get("fingerprint") == fingerprint:
            return earlier
        print(
            f"  {journal.stem}: starting again, since the build, the machine or the cap has changed"
        )
    return Results()


def measure(trikern: Trikern, experiment: Experiment, mode: Mode, journal: Path) -> Results:
    """Each row is saved in the journal as it ends, and those saved before are not run again."""
    start = time.monotonic()
    fingerprint = f"{fingerprint_of(trikern)} {mode.cap}"
    results = resumed(journal, fingerprint)
    machine = trikern.json("machine", "--json")
    facts = machine | {"mode": mode.name, "fingerprint": fingerprint}
    facts |= {"cap": mode.cap} if mode.cap else {}
    jobs = jobs_of(experiment, full=mode.name == "full", isa=machine["isa"])
    if not jobs:
        raise RunError(f"{experiment.path}: no row is to be run")
    to_do = [(cases, rounds) for cases, rounds in jobs if not results.cases.keys() >= set(cases)]
    kept = len(jobs) - len(to_do)
    try:
        for number, (cases, rounds) in enumerate(to_do, kept + 1):
            show_progress(f"  {experiment.name} {number}/{len(jobs)}  {cases[0].split('/', 2)[-1]}")
            row = time_together(trikern, cases, max(1, round(rounds * mode.round_factor)), mode)
            results.cases |= row.cases
            if not row.context:
                continue
            results.context = row.context | facts
            del results.context["rounds"]  # it differs from row to row
            write_all({journal: results.text()})
    except RunError as error:
        raise RunError(f"{experiment.name}: {error}", error.status) from error
    finally:
        show_progress("")
    if not results.context:
        raise RunError(f"{experiment.name}: no case could be timed", UNSUPPORTED)
    del results.context["fingerprint"]
    remark = f", {kept} of them resumed" if kept else ""
    print(f"  {experiment.name}: {len(jobs)} rows{remark}, {time.monotonic() - start:.0f} s")
    return results
