"""Running the experiments, and publishing them. Files are written only once all are ready."""

import os
import re
import shutil
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from plots import cutoffs
from plots.cutoffs import RULES_FILE, TUNING_FILE
from plots.experiment import Experiment, load_all, load_targets
from plots.figures import panel_commands
from plots.files import (
    UNSUPPORTED,
    RunError,
    read_json,
    reading,
    require_writable,
    suggestion,
    write_all,
)
from plots.measure import Mode, Trikern, measure
from plots.quantity import Quantity
from plots.report import Report
from plots.results import Results, compact, newest_context, read_folder, read_published
from plots.rows import jobs_of
from plots.tables import tabulate
from plots.verdicts import CLAIM_WORDS, examine


@dataclass(frozen=True)
class Folders:
    datasets: Path
    bench: Path
    tune: Path
    results: Path
    plots: Path


def rehearse(experiment: Experiment) -> None:
    """Evaluates every formula on made-up times, so that a mistake costs no measurement."""
    with reading(experiment.path):
        second = Quantity((1.0,), seconds=1)
        times = {case: second for cases, _ in jobs_of(experiment, full=True) for case in cases}
        jobs_of(experiment, full=False)
        for sweep in experiment.sweeps.values():
            tabulate(sweep, times)
        for panel in experiment.panels:
            panel_commands(experiment, panel, times)
        for claim in (*experiment.claims, *experiment.targets):
            examine(experiment, claim, times, CLAIM_WORDS, "")


def choose(experiments: Sequence[Experiment], only: str) -> list[Experiment]:
    names = [experiment.name for experiment in experiments]
    wanted = only.replace(",", " ").split() or names
    for name in wanted:
        if name not in names:
            named = f"{name!r}{suggestion(name, names)}"
            raise RunError(f"no experiment is named {named}; there are {', '.join(names)}")
    return [experiment for experiment in experiments if experiment.name in wanted]


def list_experiments(folders: Folders) -> None:
    for experiment in load_all(folders.datasets / "experiments"):
        print(f"{experiment.name:24} {experiment.title}")


def tuning_of(folders: Folders, cpu: str) -> list[cutoffs.Tuned]:
    """The last run of the tuner here, or else the published one."""
    fresh = cutoffs.read_tuning(folders.tune / TUNING_FILE, cpu)
    return fresh or cutoffs.read_tuning(folders.results / cpu / TUNING_FILE, cpu)


def conclude(report: Report, files: Mapping[Path, str], folder: Path) -> None:
    write_all(files)
    print(report.summary())
    print(f"The report: {folder / 'report.html'}, and {folder / 'report.md'}")


def bench(folders: Folders, trikern: Trikern, mode: Mode, only: str, verify: Sequence[str]) -> None:
    experiments = load_all(folders.datasets / "experiments")
    chosen = choose(experiments, only)
    for experiment in experiments:
        rehearse(experiment)
    if not shutil.which("gnuplot"):
        raise RunError("the report needs gnuplot, which is not on the PATH", UNSUPPORTED)
    require_writable(folders.bench)
    results = read_folder(folders.bench, (one for one in experiments if one not in chosen))
    published = read_published(folders.results, experiments)
    tuning = tuning_of(folders, trikern.json("machine", "--json")["cpu"])
    targets = load_targets(folders.datasets / "tuning.toml")
    rules = cutoffs.rules_in_force(trikern.json("cutoffs", "--json"))

    print("Verifying the kernels")
    trikern.run("verify", *verify, shown=True)

    print(f"Running {len(chosen)} of {len(experiments)} experiments ({mode.name})")
    suffix = ".json" if mode.name == "full" else f".{mode.name}.json"
    journals = {one.name: folders.bench / "unfinished" / (one.name + suffix) for one in chosen}
    try:
        for experiment in chosen:
            results[experiment.name] = measure(trikern, experiment, mode, journals[experiment.name])
        blocks = cutoffs.rule_blocks(rules)
        report = Report(experiments, results, blocks, tuning, targets, published)
        files = report.files(folders.bench, folders.bench)
        conclude(report, files | {folders.bench / RULES_FILE: compact(rules) + "\n"}, folders.bench)
    except BaseException as error:
        if any(journal.exists() for journal in journals.values()):
            error.add_note("the finished rows are kept, and the same command resumes from them")
        raise
    for journal in journals.values():
        journal.unlink()
    with suppress(OSError):  # another run may have rows there
        (folders.bench / "unfinished").rmdir()


def sole_cpu(results: Mapping[str, Results], folder: Path) -> str:
    cpus: list[str] = sorted({one.context["cpu"] for one in results.values()})
    if not cpus:
        raise RunError(f"{folder}: it holds no results; run make bench first")
    if len(cpus) > 1:
        raise RunError(f"{folder}: it mixes results of {' and '.join(cpus)}; run make bench again")
    if not re.fullmatch(r"\w[\w.+-]*", cpus[0]):
        raise RunError(f"{folder}: the CPU {cpus[0]!r} cannot name a folder")
    return cpus[0]


def publish(folders: Folders) -> None:
    """Published experiments that were not run again stay, and so does all else in the folder."""
    experiments = load_all(folders.datasets / "experiments")
    fresh = read_folder(folders.bench, experiments)
    cpu = sole_cpu(fresh, folders.bench)
    folder, figures = folders.results / cpu, folders.plots / cpu
    results = read_folder(folder, (one for one in experiments if one.name not in fresh)) | fresh
    published = read_published(folders.results, experiments)
    others = [one for one in published if newest_context(one)["cpu"] != cpu]
    rules = read_json(folders.bench / RULES_FILE)
    with reading(folders.bench / RULES_FILE):
        blocks = cutoffs.rule_blocks(rules)
    targets = load_targets(folders.datasets / "tuning.toml")

    report = Report(experiments, results, blocks, tuning_of(folders, cpu), targets, others)
    files = report.files(folder, figures, os.path.relpath(figures, folder) + "/")
    files[folder / RULES_FILE] = compact(rules) + "\n"
    if cutoffs.read_tuning(folders.tune / TUNING_FILE, cpu):
        files[folder / TUNING_FILE] = compact(read_json(folders.tune / TUNING_FILE)) + "\n"
        with reading(folders.tune / "cutoffs.txt"):
            files[folder / "cutoffs.txt"] = (folders.tune / "cutoffs.txt").read_text("utf-8")
    conclude(report, files, folder)
