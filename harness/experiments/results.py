"""Measurements on disk: Google Benchmark's JSON, with a line for each case and few keys."""

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from harness.experiments.experiment import Experiment
from harness.experiments.quantity import Quantity
from harness.experiments.rows import Times, at_level
from harness.scripts.files import read_json, reading, require_format

Entry = dict[str, Any]

SECONDS = {"ns": 1e-9, "us": 1e-6, "ms": 1e-3, "s": 1.0}
IMPLIED = {"run_name", "run_type", "repetitions", "repetition_index", "threads"}
TIMING = {"name", "iterations", "real_time", "cpu_time", "time_unit"}
MACHINE = ("cpu", "cpu_brand", "isa", "compiler", "commit", "flint_version", "ntl_version")


def compact(value: object) -> str:
    return json.dumps(value, separators=(",", ":"))


def rounded(time: float) -> float:
    """Four significant digits: far below the noise."""
    short = float(f"{time:.4g}")
    return int(short) if short.is_integer() else short


def split_threads(case: str) -> tuple[str, int]:
    """A last key `threads` is an option of `trikern bench`, and no part of its pattern."""
    pattern, _, threads = case.partition("@")[0].partition("/threads:")
    return pattern, int(threads or 1)


def time_of(rounds: Sequence[Entry]) -> Quantity | str:
    first = rounds[0]
    stopped = bool(first.get("stopped"))
    if first.get("error_occurred") and not stopped:
        return str(first["error_message"])
    samples = tuple(entry["real_time"] * SECONDS[entry["time_unit"]] for entry in rounds)
    if not all(sample > 0 for sample in samples):
        raise ValueError(f"{first['name']} has a time that is not positive")
    counters = {key: value for key, value in first.items() if key not in TIMING}
    return Quantity(samples, seconds=1, bound=int(stopped), counters=counters)


@dataclass
class Results:
    context: dict[str, Any] = field(default_factory=dict)
    cases: dict[str, list[Entry]] = field(default_factory=dict)

    def add(self, case: str, entry: Entry) -> None:
        """Appends a round. Counters are kept with the first round alone."""
        rounds = self.cases.setdefault(case, [])
        keys = [key for key in entry if (key in TIMING if rounds else key not in IMPLIED)]
        times = {key: rounded(entry[key]) for key in ("real_time", "cpu_time")}
        if not (rounds and entry.get("error_occurred")):
            rounds.append({key: entry[key] for key in keys} | times | {"name": case})

    def add_untimed(self, case: str, reason: str, stopped_after: float = 0) -> None:
        """As `trikern bench` writes a skipped variant, or a stopped one."""
        entry: Entry = {"name": case, "iterations": 0, "time_unit": "s"}
        entry |= {"real_time": stopped_after, "cpu_time": stopped_after, "error_occurred": True}
        entry |= {"error_message": reason, "stopped" if stopped_after else "skipped": True}
        self.cases[case] = [entry]

    def is_untimed(self, case: str) -> bool:
        return case in self.cases and "error_occurred" in self.cases[case][0]

    def times(self) -> Times:
        """What ran on the machine's own instruction set also serves a sweep that names it."""
        times = {case: time_of(rounds) for case, rounds in self.cases.items()}
        return {at_level(case, self.context["isa"]): time for case, time in times.items()} | times

    def disturbed(self) -> bool:
        """Whether a tenth of the rounds of our own kernels had to wait for the processor."""
        alone = (rounds for case, rounds in self.cases.items() if split_threads(case)[1] == 1)
        ours = (rounds for rounds in alone if "scratch_bytes" in rounds[0])
        waited = [one["real_time"] > 1.1 * one["cpu_time"] for rounds in ours for one in rounds]
        return 10 * sum(waited) > len(waited)

    def text(self) -> str:
        lines = ",\n".join(compact(rounds)[1:-1] for rounds in self.cases.values())
        return f'{{"context":{compact(self.context)},\n"benchmarks":[\n{lines}\n]}}\n'


def read_results(path: Path) -> Results:
    data = read_json(path)
    with reading(path):
        results = Results(data["context"])
        require_format(results.context["format"])
        for key in (*MACHINE, "date", "mode"):
            if not isinstance(results.context[key], str):
                raise ValueError(f"{key} is not a string")
        for entry in data["benchmarks"]:
            results.cases.setdefault(entry["name"], []).append(entry)
        results.times()
        return results


def read_folder(folder: Path, experiments: Iterable[Experiment]) -> dict[str, Results]:
    paths = (folder / f"{experiment.name}.json" for experiment in experiments)
    return {path.stem: read_results(path) for path in paths if path.exists()}


def read_published(folder: Path, experiments: Sequence[Experiment]) -> list[dict[str, Results]]:
    """A set of results for each CPU."""
    sets = (read_folder(cpu, experiments) for cpu in sorted(folder.glob("*/")))
    return [results for results in sets if results]


def newest_context(results: Mapping[str, Results]) -> dict[str, Any]:
    return max((one.context for one in results.values()), key=lambda context: context["date"])
