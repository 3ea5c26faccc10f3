"""A folder of results, read as a row of commits."""

import re
import shutil
import statistics
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple

from harness.experiments.results import SECONDS
from harness.gate.baseline import parse_baseline
from harness.scripts.files import RunError, protect, read_json, reading, suggestion

ORDERS = ("git", "date", "name")


class Case(NamedTuple):
    name: str
    timed: bool  # its values are seconds, and not instructions


@dataclass
class Commit:
    name: str
    date: float | None = None  # of its measurement
    machine: str = ""
    values: dict[Case, float] = field(default_factory=dict)


def median_times(rows: Sequence[Any]) -> dict[Case, float]:
    """Over the repetitions; or the stated median or mean, in a file that holds only aggregates."""
    samples: dict[str, dict[str, list[float]]] = {}
    for row in rows:
        kind = row.get("aggregate_name", "")
        if kind in ("", "median", "mean") and not (row.get("error_occurred") or row.get("skipped")):
            time = row["real_time"] * SECONDS[row.get("time_unit", "ns")]
            name = str(row.get("run_name", row["name"]))
            if 0 < time < float("inf"):
                samples.setdefault(name, {}).setdefault(kind, []).append(time)
    return {
        Case(name, timed=True): statistics.median(by.get("") or by.get("median") or by["mean"])
        for name, by in samples.items()
    }


def add_file(commit: Commit, path: Path) -> None:
    """JSON of any other kind, such as the cut-offs beside an experiment's results, adds nothing."""
    protect(path)
    data = read_json(path)
    with reading(path):
        if "benchmarks" in data:
            facts = data.get("context", {})
            commit.values |= median_times(data["benchmarks"])
        elif "cases" in data:
            counts = parse_baseline(data, path)
            facts = {"date": data.get("date"), "cpu": counts.machine["isa"]}
            for name, count in counts.cases.items():
                commit.values[Case(name, timed=False)] = count.instructions
        else:
            return
        commit.machine = str(facts.get("cpu", commit.machine))
        if facts.get("date"):
            commit.date = datetime.fromisoformat(facts["date"]).timestamp()


def read_commits(folder: Path) -> list[Commit]:
    commits: dict[str, Commit] = {}
    with reading(folder):
        for entry in sorted(folder.iterdir()):
            name = entry.name if entry.is_dir() else entry.stem
            for path in sorted(entry.glob("*.json")) if entry.is_dir() else [entry]:
                if path.suffix == ".json":
                    add_file(commits.setdefault(name, Commit(name)), path)
    if found := [commit for commit in commits.values() if commit.values]:
        return found
    raise RunError(f"{folder}: it holds no results; 'trikern bench --out' writes some")


def git(*words: str, given: str = "") -> list[str]:
    done = subprocess.run(["git", *words], input=given, capture_output=True, errors="replace")
    return [] if done.returncode else done.stdout.splitlines()


def git_places(names: Sequence[str]) -> dict[str, int]:
    """The place of each in the history of the working folder; nothing, unless all are commits."""
    if not shutil.which("git"):
        return {}
    questions = "".join(f"{name}^{{commit}}\n" for name in names)
    hashes = git("cat-file", "--batch-check=%(objectname)", given=questions)
    if len(hashes) != len(names) or not all(re.fullmatch(r"[0-9a-f]+", one) for one in hashes):
        return {}
    listed = git("rev-list", "--topo-order", "--reverse", "--stdin", given="\n".join(hashes))
    place = {one: i for i, one in enumerate(listed)}
    return {name: place[one] for name, one in zip(names, hashes, strict=True)}


def natural(name: str) -> list[str | int]:
    """So that v9 comes before v10."""
    return [int(part) if i % 2 else part for i, part in enumerate(re.split(r"(\d+)", name))]


def in_order(commits: Sequence[Commit], order: str) -> tuple[list[Commit], str]:
    """The commits from the oldest on, and the order that was taken."""
    if order and order not in ORDERS:
        raise RunError(f"--order: {order!r} is none of git date name{suggestion(order, ORDERS)}")
    commits = sorted(commits, key=lambda commit: natural(commit.name))
    if order in ("", "git") and (places := git_places([commit.name for commit in commits])):
        return sorted(commits, key=lambda commit: places[commit.name]), "git"
    if order in ("", "date") and all(commit.date for commit in commits):
        return sorted(commits, key=lambda commit: commit.date or 0), "date"
    if order in ("", "name"):
        return commits, "name"
    lack = "is named after no commit of this repository" if order == "git" else "holds no date"
    raise RunError(f"--order {order}: some file {lack}")
