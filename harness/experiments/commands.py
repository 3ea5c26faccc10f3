"""Running the experiments, and publishing them. Files are written only once all are ready."""

import re
import shutil
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import Any

from harness.experiments import cutoffs
from harness.experiments.cutoffs import RULES_FILE, TUNING_FILE
from harness.experiments.experiment import Experiment
from harness.experiments.loading import load, load_all, load_targets
from harness.experiments.measure import Mode, measure
from harness.experiments.rehearsal import rehearse, require_cases
from harness.experiments.report import Project, Report
from harness.experiments.results import (
    Results,
    compact,
    newest_context,
    read_folder,
    read_published,
)
from harness.experiments.rows import jobs_of
from harness.scripts.command import Trikern
from harness.scripts.files import (
    UNSUPPORTED,
    RunError,
    read_json,
    reading,
    require_unprotected,
    require_writable,
    suggestion,
    write_all,
)
from plots.render import Files


@dataclass(frozen=True)
class Folders:
    datasets: Path
    bench: Path
    tune: Path
    results: Path
    plots: Path


class Study:
    """The experiments that share a report: the user's own files, or else the project's."""

    def __init__(self, folders: Folders, files: Sequence[Path]) -> None:
        self.folders, self.own = folders, bool(files)
        self.experiments = [] if files else load_all(folders.datasets / "experiments")
        taken = {Path(name).stem for name in (RULES_FILE, TUNING_FILE)}
        for file in files:
            if not file.suffix and not file.exists():
                raise RunError(f"{file}: no such file; --only NAME picks one of our experiments")
            if file.stem in taken:
                raise RunError(f"{file}: other results are named {file.stem}.json; rename it")
            taken.add(file.stem)
            self.experiments.append(load(file))

    def choose(self, only: str) -> list[Experiment]:
        names = [experiment.name for experiment in self.experiments]
        wanted = only.replace(",", " ").split() or names
        for name in wanted:
            if name not in names:
                named = f"{name!r}{suggestion(name, names)}"
                raise RunError(f"no experiment is named {named}; there are {', '.join(names)}")
        return [experiment for experiment in self.experiments if experiment.name in wanted]

    def rehearse(self) -> None:
        for experiment in self.experiments:
            rehearse(experiment)
        if not shutil.which("gnuplot"):
            raise RunError("the report needs gnuplot, which is not on the PATH", UNSUPPORTED)

    def project(self, cpu: str, rules: Any, *, replaced: bool = False) -> Project | None:
        """The published results of this CPU are left out if they are about to be `replaced`."""
        if self.own:
            return None
        folders = self.folders
        published = read_published(folders.results, self.experiments)
        others = [one for one in published if not replaced or newest_context(one)["cpu"] != cpu]
        tuning = cutoffs.read_tuning(folders.tune / TUNING_FILE, cpu)
        tuning = tuning or cutoffs.read_tuning(folders.results / cpu / TUNING_FILE, cpu)
        with reading(folders.bench / RULES_FILE):
            blocks = cutoffs.rule_blocks(rules) if rules else []
        return Project(blocks, tuning, load_targets(folders.datasets / "tuning.toml"), others)


def list_experiments(study: Study) -> None:
    for experiment in study.experiments:
        print(f"{experiment.name:24} {experiment.title}")


def result_files(results: Mapping[str, Results], rules: Any, folder: Path) -> Files:
    files: Files = {folder / f"{name}.json": one.text() for name, one in results.items()}
    return files | {folder / RULES_FILE: compact(rules) + "\n"}


def conclude(report: Report, files: Files, folder: Path) -> None:
    write_all(files)
    print(report.summary())
    print(f"The report: {folder / 'report.html'}, and {folder / 'report.md'}")


def require_replaceable(path: Path) -> None:
    """Results replace only results, be they damaged: a baseline may have the same name."""
    try:
        stored = read_json(path)
    except RunError:
        return
    if not isinstance(stored, dict) or "benchmarks" not in stored:
        raise RunError(f"{path}: the results would replace this file; choose another --out")


def verify(trikern: Trikern, chosen: Sequence[Experiment], mode: Mode, words: list[str]) -> None:
    """Verifies the operations that are to be timed, unless the words hold patterns of their own."""
    jobs = (job for one in chosen for job in jobs_of(one, full=mode.name == "full"))
    operations = list(dict.fromkeys(case.split("/")[0] for cases, _ in jobs for case in cases))
    for before, word in pairwise(["", *words]):
        is_value = before.startswith("--") and "=" not in before and before != "--verbose"
        if not word.startswith("-") and not is_value:
            operations = []
    print(f"Verifying {', '.join(operations) or 'the kernels'}")
    trikern.run("verify", *words, *operations, shown=True)


def bench(study: Study, trikern: Trikern, mode: Mode, only: str, verify_words: list[str]) -> None:
    folder, experiments, chosen = study.folders.bench, study.experiments, study.choose(only)
    study.rehearse()
    trikern.require_plugins()
    for experiment in chosen:
        require_cases(experiment, trikern, every=study.own)
        require_replaceable(folder / f"{experiment.name}.json")
    names = [one.name + suffix for one in experiments for suffix in (".json", ".svg")]
    require_unprotected(
        *(folder / name for name in (*names, RULES_FILE, "report.html", "report.md"))
    )
    require_writable(folder)
    results = read_folder(folder, (one for one in experiments if one not in chosen))
    rules = cutoffs.rules_in_force(trikern.json("cutoffs", "--json"))
    project = study.project(trikern.json("machine", "--json")["cpu"], rules)

    verify(trikern, chosen, mode, verify_words)
    print(f"Running {len(chosen)} of {len(experiments)} experiments ({mode.name})")
    suffix = ".json" if mode.name == "full" else f".{mode.name}.json"
    journals = {one.name: folder / "unfinished" / (one.name + suffix) for one in chosen}
    try:
        for experiment in chosen:
            results[experiment.name] = measure(trikern, experiment, mode, journals[experiment.name])
        report = Report(experiments, results, project)
        conclude(report, report.files(folder) | result_files(results, rules, folder), folder)
    except BaseException as error:
        if any(journal.exists() for journal in journals.values()):
            error.add_note("the finished rows are kept, and the same command resumes from them")
        raise
    for journal in journals.values():
        journal.unlink()
    with suppress(OSError):  # another run may have rows there
        (folder / "unfinished").rmdir()


def redraw(study: Study) -> None:
    """The report, from stored results, which stay as they are."""
    folder = study.folders.bench
    study.rehearse()
    results = read_folder(folder, study.experiments)
    if not results:
        raise RunError(f"{folder}: it holds no results of these experiments")
    rules = read_json(folder / RULES_FILE) if (folder / RULES_FILE).exists() else None
    report = Report(
        study.experiments, results, study.project(newest_context(results)["cpu"], rules)
    )
    conclude(report, report.files(folder), folder)


def sole_cpu(results: Mapping[str, Results], folder: Path) -> str:
    cpus: list[str] = sorted({one.context["cpu"] for one in results.values()})
    if not cpus:
        raise RunError(f"{folder}: it holds no results; run make bench first")
    if len(cpus) > 1:
        raise RunError(f"{folder}: it mixes results of {' and '.join(cpus)}; run make bench again")
    if not re.fullmatch(r"\w[\w.+-]*", cpus[0]):
        raise RunError(f"{folder}: the CPU {cpus[0]!r} cannot name a folder")
    return cpus[0]


def publish(study: Study) -> None:
    """Published experiments that were not run again stay, and so does all else in the folder."""
    folders, experiments = study.folders, study.experiments
    study.rehearse()
    fresh = read_folder(folders.bench, experiments)
    cpu = sole_cpu(fresh, folders.bench)
    folder = folders.results / cpu
    results = read_folder(folder, (one for one in experiments if one.name not in fresh)) | fresh
    rules = read_json(folders.bench / RULES_FILE)

    report = Report(experiments, results, study.project(cpu, rules, replaced=True))
    files = report.rendering().pages(folder / "report", folders.plots / cpu)
    files |= result_files(results, rules, folder)
    if cutoffs.read_tuning(folders.tune / TUNING_FILE, cpu):
        files[folder / TUNING_FILE] = compact(read_json(folders.tune / TUNING_FILE)) + "\n"
        with reading(folders.tune / "cutoffs.txt"):
            files[folder / "cutoffs.txt"] = (folders.tune / "cutoffs.txt").read_text("utf-8")
    conclude(report, files, folder)
