"""From the panels of an experiment and its times to the charts that plots/ draws."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress

from harness.experiments.experiment import Experiment, Panel, Sweep
from harness.experiments.quantity import NoValueError, Quantity
from harness.experiments.rows import Row, Times, groups_of
from plots.charts import Chart, HeatMap, Line, LineChart, Point
from plots.palette import Palette, palette_for

Groups = dict[str, list[Row]]


def variant_of(sweep: Sweep, formula: str) -> str:
    """The variant whose time the formula is, if need be over a constant; or nothing."""
    series = re.sub(r"\s*[*/]\s*[\d.]+$", "", formula)
    parts = sweep.series().get(series, "").split("/")
    return parts[1] if len(parts) > 1 else ""


def lines_in(panel: Panel, groups: Groups) -> Iterator[tuple[str, str, str, list[Row]]]:
    """The label, the subject, the formula and the rows of each line."""
    for group, rows in groups.items():
        sweep = rows[0].sweep
        formulas = sweep.labelled(panel.lines)
        for name, formula in formulas.items():
            name = sweep.published.get(formula, name)
            label = group if group and len(formulas) == 1 else f"{name}, {group}".strip(", ")
            yield label, variant_of(sweep, formula) or label, formula, rows


def palette_of(experiments: Iterable[Experiment]) -> Palette:
    """It follows from the files alone, so colours stay as they are whatever was run."""
    return palette_for(
        [subject for _, subject, _, _ in lines_in(panel, groups_of(experiment, panel, {}))]
        for experiment in experiments
        for panel in experiment.panels
    )


def line_chart(sweep: Sweep, panel: Panel, groups: Groups) -> LineChart:
    lines: list[Line] = []
    times = False
    for label, subject, formula, rows in lines_in(panel, groups):
        values: list[tuple[float, Quantity]] = []
        for row in rows:
            with suppress(NoValueError):
                values.append((row.quantity(panel.x).median, row.quantity(formula)))
        if values:
            times = times if lines else values[0][1].seconds == 1
            points = sorted(Point(x, y.median, y.bound) for x, y in values)
            lines.append(Line(label, subject, points, formula in sweep.published))
    names = list(sweep.labelled(panel.lines))
    return LineChart(
        title=panel.title,
        x_label=panel.x_label or panel.x,
        y_label=panel.y_label or ("time" if times else names[0] if len(names) == 1 else "ratio"),
        lines=lines,
        times=times,
        linear=panel.linear,
        scatter=panel.scatter,
    )


def heat_map(panel: Panel, groups: Groups) -> HeatMap:
    cells = {}
    for row in (row for rows in groups.values() for row in rows):
        with suppress(NoValueError):
            place = row.quantity(panel.x).median, row.quantity(panel.y).median
            ratio = row.quantity(panel.heat)
            cells[place] = ratio.median, ratio.bound
    x_label, y_label = panel.x_label or panel.x, panel.y_label or panel.y
    return HeatMap(title=panel.title, x_label=x_label, y_label=y_label, cells=cells)


def chart_of(experiment: Experiment, panel: Panel, times: Times) -> Chart:
    sweep, groups = experiment.sweeps[panel.sweep], groups_of(experiment, panel, times)
    return heat_map(panel, groups) if panel.heat else line_chart(sweep, panel, groups)
