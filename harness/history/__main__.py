"""The command line behind `trikern history`."""

import argparse
import sys
from collections.abc import Sequence
from fnmatch import fnmatchcase
from pathlib import Path

from harness.gate.table import THRESHOLD
from harness.history.commits import Case, Commit, in_order, read_commits
from harness.history.report import history_of, report_files, step_table
from harness.scripts.ending import conduct
from harness.scripts.files import RunError, percentage, require_writable, write_all

TIME_THRESHOLD = 0.05


def read_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="trikern history", description=__doc__)
    parser.add_argument("operands", nargs="*")
    parser.add_argument("--out", type=Path, default=Path("trikern-history"))
    for name in ("root", "trikern", "threshold", "order"):
        parser.add_argument(f"--{name}", default="")
    return parser.parse_args()


def choose(commits: Sequence[Commit], patterns: Sequence[str], folder: str) -> list[Case]:
    cases = list(dict.fromkeys(case for commit in commits for case in commit.values))
    chosen: list[Case] = []
    for pattern in patterns or ["*"]:
        matches = [case for case in cases if fnmatchcase(f"{case.name}/", f"{pattern}/*")]
        if not matches:
            raise RunError(f"{folder}: no case starts with {pattern}; the first is {cases[0].name}")
        chosen += matches
    return list(dict.fromkeys(chosen))


def history(arguments: argparse.Namespace) -> None:
    if not arguments.operands:
        raise RunError("history needs the folder of the results; see 'trikern history --help'")
    folder, *patterns = arguments.operands
    thresholds = {True: TIME_THRESHOLD, False: THRESHOLD}
    if arguments.threshold:
        thresholds = dict.fromkeys(thresholds, percentage("--threshold", arguments.threshold))
    commits, order = in_order(read_commits(Path(folder)), arguments.order)
    cases = choose(commits, patterns, folder)
    require_writable(arguments.out)

    histories = [history_of(case, commits, thresholds[case.timed]) for case in cases]
    write_all(report_files(histories, commits, order, arguments.out))
    rows = step_table(histories, commits).rows
    for case, commit, before, after, change, step in rows:
        levels = f"{before.text} to {after.text}, {change.text}"
        note = f" ({step.note})" if step.note else ""
        print(f"{case.text}: {step.text} from {commit.text} on: {levels}{note}")
    print(f"Commits: {len(commits)}, in order of {order}. Cases: {len(cases)}. Steps: {len(rows)}.")
    print(f"The report: {arguments.out / 'history.html'}")


sys.exit(conduct(lambda: history(read_arguments()), "trikern"))
