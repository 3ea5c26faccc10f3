"""The two kinds of panel: lines, and the heat map of a ratio."""

import math
from contextlib import suppress
from dataclasses import dataclass

from plots.axes import axis
from plots.experiment import Experiment, Panel, labelled
from plots.gnuplot import data_block, string, tics
from plots.quantity import NoValueError, Quantity
from plots.rows import Row, Times, groups_of

# Colours and marks that stay apart for colour-blind readers, and in grey.
STYLES = [
    ("#0072b2", 7),
    ("#d55e00", 5),
    ("#009e73", 9),
    ("#7b3294", 13),
    ("#e69f00", 11),
    ("#333333", 15),
]
WIN, LOSS, EVEN, ABSENT = (33, 102, 172), (190, 60, 20), (247, 247, 247), 0xFFFFFF
DEEPEST_RATIO = 32
KEY_CHARACTERS = 60


@dataclass(frozen=True)
class Line:
    label: str
    points: list[tuple[float, Quantity]]
    published: bool


def lines_of(panel: Panel, groups: dict[str, list[Row]]) -> list[Line]:
    lines = []
    formulas = labelled(panel.lines)
    for group, rows in groups.items():
        published = rows[0].sweep.published
        for name, formula in formulas.items():
            points = []
            for row in rows:
                with suppress(NoValueError):
                    points.append((row.quantity(panel.x).median, row.quantity(formula)))
            name = published.get(formula, name)
            label = group if group and len(formulas) == 1 else f"{name}, {group}".strip(", ")
            if points:
                lines.append(Line(label, sorted(points, key=lambda p: p[0]), formula in published))
    return lines


def y_title(text: str) -> str:
    """At a fixed place: gnuplot's own would follow the marks off the picture."""
    return f"set label {string(text)} at screen 0.035, graph 0.5 center rotate by 90"


def key_commands(lines: list[Line]) -> list[str]:
    """The key lies under the picture, where it hides no point. A lone line needs none."""
    if len(lines) == 1:
        return ["unset key"]
    columns = max(1, KEY_CHARACTERS // (max(len(line.label) for line in lines) + 6))
    rows = math.ceil(len(lines) / columns)
    return [
        f"set bmargin at screen {0.16 + 0.05 * rows}",
        f"set key at screen 0.54,0.01 center bottom vertical maxrows {rows} Left reverse "
        "samplen 2 font ',12'",
    ]


def line_commands(panel: Panel, groups: dict[str, list[Row]]) -> list[str]:
    """Ratios are drawn with the level 1, and the time of a stopped peer with a hollow mark."""
    lines = lines_of(panel, groups)
    if not lines:
        return nothing_to_draw()
    times = lines[0].points[0][1].seconds == 1
    xs = [x for line in lines for x, _ in line.points]
    ys = [y.median for line in lines for _, y in line.points] + ([] if times else [1])
    names = list(labelled(panel.lines))
    y_label = panel.y_label or ("time" if times else names[0] if len(names) == 1 else "ratio")
    commands = [
        *axis("x", xs, linear="x" in panel.linear),
        *axis("y", ys, linear="y" in panel.linear, times=times),
        y_title(y_label),
        "set grid linetype 1 linecolor '#e6e9ec'",
        *key_commands(lines),
    ]
    plots = [] if times else ["1 with lines linecolor '#59636e' dashtype 2 notitle"]
    for i, line in enumerate(lines):
        colour, mark = STYLES[i % len(STYLES)]
        rows = [(x, y.median, mark - bool(y.bound)) for x, y in line.points]
        commands.append(data_block(f"line{i}", rows))
        pen = f"linecolor '{colour}' linewidth 1.6 dashtype {2 if line.published else 1}"
        if i or not panel.scatter:
            plots.append(f"$line{i} using 1:2 with lines {pen} notitle")
        plots += [
            f"$line{i} using 1:2:3 with points pointtype variable pointsize 0.55 "
            f"linecolor '{colour}' notitle",
            f"keyentry with linespoints {pen} pointtype {mark} pointsize 0.55 "
            f"title {string(line.label)}",
        ]
    return [*commands, "set samples 2", f"plot {', '.join(plots)}"]


def depth(ratio: float) -> float:
    """From 0 for a tie to 1, by the logarithm; the power lets small differences show."""
    return math.pow(min(abs(math.log(ratio, DEEPEST_RATIO)), 1), 0.7)


def heat_colour(ratio: float) -> int:
    ends = zip(EVEN, WIN if ratio >= 1 else LOSS, strict=True)
    return int.from_bytes(bytes(round(a + (b - a) * depth(ratio)) for a, b in ends))


def heat_label(ratio: Quantity | None) -> tuple[str, str]:
    """The text of a cell, and its colour."""
    if ratio is None:
        return "not run", "#6b7580"
    value = ratio.median
    text = {1: "≥", 0: "", -1: "≤"}[ratio.bound] + f"{value:.{(value < 99.95) + (value < 9.995)}f}"
    return text, "#ffffff" if depth(value) > 0.75 else "#1d2329"


def heat_commands(panel: Panel, groups: dict[str, list[Row]]) -> list[str]:
    """A cell for each size, evenly spaced. Lines and columns with no measurement are left out."""
    cells = {}
    for row in (row for rows in groups.values() for row in rows):
        with suppress(NoValueError):
            place = row.quantity(panel.x).median, row.quantity(panel.y).median
            cells[place] = row.quantity(panel.heat)
    if not cells:
        return nothing_to_draw()
    xs, ys = (sorted({place[i] for place in cells}) for i in (0, 1))
    commands = [y_title(panel.y_label or panel.y), "unset border"]
    for name, sizes in (("x", xs), ("y", ys)):
        marks = [(i, f"{size:g}") for i, size in enumerate(sizes)]
        commands += [f"set {name}range [-0.5:{len(sizes) - 0.5}]", tics(name, marks)]
    boxes = []
    for i, x in enumerate(xs):
        for j, y in enumerate(ys):
            ratio = cells.get((x, y))
            text, ink = heat_label(ratio)
            boxes.append((i, j, heat_colour(ratio.median) if ratio else ABSENT))
            commands.append(
                f"set label {string(text)} at {i},{j} center front font ',12' textcolor '{ink}'"
            )
    return [
        *commands,
        "set tics scale 0",
        data_block("cells", boxes),
        "plot $cells using 1:2:(0.485):(0.48):3 with boxxyerror fillstyle solid noborder "
        "linecolor rgb variable notitle",
    ]


def nothing_to_draw() -> list[str]:
    return [
        "unset tics; unset xlabel; set label 'not run' at graph 0.5,0.5 center",
        "plot [0:1] [0:1] 2 notitle",
    ]


def panel_commands(experiment: Experiment, panel: Panel, times: Times) -> list[str]:
    body = heat_commands if panel.heat else line_commands
    return [
        f"set title {string(panel.title)} font ',14' offset 0,-0.7",
        f"set xlabel {string(panel.x_label or panel.x)} offset 0,0.8",
        *body(panel, groups_of(experiment, panel, times)),
    ]
