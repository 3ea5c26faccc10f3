"""The history of each case: its steps, its figure, and its values."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from harness.history.commits import Case, Commit
from harness.history.steps import Step, find_steps
from plots.charts import Line, Point, Timeline
from plots.document import Block, Cell, Figure, Heading, Number, Paragraph, Table
from plots.palette import palette_for
from plots.render import Files, Rendering
from plots.units import duration

ORDERED = {"git": "as git has them", "date": "by the dates of the results", "name": "by name"}


@dataclass(frozen=True)
class History:
    case: Case
    points: Sequence[Point]  # x is the place of the commit
    steps: Sequence[Step]  # and so is `at`

    def title(self) -> str:
        return self.case.name if self.case.timed else f"{self.case.name} (instructions)"

    def variant(self) -> str:
        return [*self.case.name.split("/"), ""][1]

    def cell(self, value: float) -> Cell:
        if self.case.timed:
            return Cell(duration(value), number=Number(value, "s"))
        return Cell(f"{value:,.0f}", number=Number(round(value)))


def history_of(case: Case, commits: Sequence[Commit], threshold: float) -> History:
    places = [i for i, commit in enumerate(commits) if case in commit.values]
    values = [commits[i].values[case] for i in places]
    steps = find_steps(values, threshold, exact=not case.timed)
    points = list(map(Point, places, values))
    return History(case, points, [step._replace(at=places[step.at]) for step in steps])


def step_table(histories: Sequence[History], commits: Sequence[Commit]) -> Table:
    rows = []
    for history in histories:
        for at, before, after in history.steps:
            earlier = commits[max(int(point.x) for point in history.points if point.x < at)]
            doubts = {
                "on another machine": earlier.machine != commits[at].machine,
                "one result so far": history.case.timed and at == history.points[-1].x,
            }
            note = "; ".join(doubt for doubt, holds in doubts.items() if holds)
            word, mood = ("slower", "bad") if after > before else ("faster", "good")
            names = Cell(history.title()), Cell(commits[at].name)
            change = Cell(f"{after / before - 1:+.1%}"), Cell(word, note, mood)
            rows.append([*names, history.cell(before), history.cell(after), *change])
    return Table(
        "history-steps", ["case", "from commit", "before", "after", "change", "step"], rows
    )


def value_table(histories: Sequence[History], commits: Sequence[Commit]) -> Table:
    absent = Cell("not run", mood="absent")
    rows = [
        [Cell(commit.name)]
        + [h.cell(commit.values[h.case]) if h.case in commit.values else absent for h in histories]
        for commit in commits
    ]
    header = ["commit", *(history.title() for history in histories)]
    return Table("history-values", header, rows, f"Every value: {len(rows)} commits")


def timeline(history: History, commits: Sequence[Commit]) -> Timeline:
    return Timeline(
        title=history.case.name,
        x_label="",
        y_label="time" if history.case.timed else "instructions",
        moments=[commit.name for commit in commits],
        line=Line(history.case.name, history.variant(), history.points),
        times=history.case.timed,
        steps={step.at: step.after / step.before for step in history.steps},
    )


def figures(histories: Sequence[History], commits: Sequence[Commit]) -> list[Block]:
    """One for each operation, with a panel for each case."""
    charts: dict[str, list[Timeline]] = {}
    for history in histories:
        name = re.sub(r"[^\w-]", "_", history.case.name.split("/")[0])[:64]
        charts.setdefault(name, []).append(timeline(history, commits))
    blocks: list[Block] = []
    for name, panels in charts.items():
        blocks += [Heading(3, name), Figure(f"history-{name}", name, panels)]
    return blocks


def report_files(
    histories: Sequence[History], commits: Sequence[Commit], order: str, folder: Path
) -> Files:
    steps = step_table(histories, commits)
    span = f"from {commits[0].name} to {commits[-1].name}, in order {ORDERED[order]}"
    blocks = [
        Paragraph(f"{len(commits)} commits, {span}."),
        Heading(2, "Steps"),
        Paragraph(
            "A step is a lasting change of a case's level, past the threshold and past its noise."
            if steps.rows
            else "No case has a step."
        ),
        steps,
        Heading(2, "Cases"),
        *figures(histories, commits),
        value_table(histories, commits),
    ]
    palette = palette_for([[history.variant() for history in histories]])
    rendering = Rendering("History", blocks, palette)
    return rendering.pages(folder / "history", folder) | rendering.exports(folder, folder)
