"""The gnuplot commands that draw each kind of chart."""

import math
from collections import Counter
from collections.abc import Sequence

from plots.axes import axis
from plots.charts import Chart, HeatMap, Line, LineChart, Timeline
from plots.gnuplot import data_block, string, tics
from plots.palette import MARKS, Palette

GRID = "set grid linetype 1 linecolor '#e6e9ec'"
SOLID, DASHED = "1", "2"
DASHES = (SOLID, "(1,4)", "(8,4,1,4)", "(14,4)")  # for several lines of one subject in a panel
KEY_CHARACTERS = 66  # across the picture
TITLE_CHARACTERS = 54  # a longer title is set smaller

WIN, LOSS, EVEN, ABSENT = (33, 102, 172), (190, 60, 20), (247, 247, 247), 0xFFFFFF
DEEPEST_RATIO = 32

MOST_MOMENTS, LONGEST_MOMENT = 16, 12  # the labels under a timeline, and their characters
STEP_COLOURS = {True: "#9c1c12", False: "#125c2c"}  # by whether the step goes up


def y_title(text: str) -> str:
    """At a fixed place: gnuplot's own would follow the marks off the picture."""
    return f"set label {string(text)} at screen 0.03, graph 0.5 center rotate by 90"


def key_commands(lines: Sequence[Line]) -> list[str]:
    """The key lies under the picture, where it hides no point. A lone line needs none."""
    if len(lines) == 1:
        return ["unset key"]
    width = max(len(line.label) for line in lines) + 7  # with the sample of the line
    columns = max(1, KEY_CHARACTERS // width)
    size = max(4, min(12, 11 * KEY_CHARACTERS // width))  # gnuplot drops a key that is too wide
    rows = math.ceil(len(lines) / columns)
    return [
        f"set bmargin at screen {min(0.16 + 0.05 * rows, 0.6)}",
        f"set key at screen 0.54,0.01 center bottom vertical maxrows {rows} Left reverse "
        f"samplen 3 font ',{size}'",
    ]


def line_commands(chart: LineChart, palette: Palette) -> list[str]:
    """Ratios are drawn with the level 1, and the time of a stopped call with a hollow mark."""
    if not chart.lines:
        return nothing_to_draw()
    points = [point for line in chart.lines for point in line.points]
    ys = [point.y for point in points] + ([] if chart.times else [1])
    commands = [
        *axis("x", [point.x for point in points], linear="x" in chart.linear),
        *axis("y", ys, linear="y" in chart.linear, times=chart.times),
        y_title(chart.y_label),
        GRID,
        *key_commands(chart.lines),
    ]
    plots = [] if chart.times else ["1 with lines linecolor '#59636e' dashtype 2 notitle"]
    drawn: Counter[str] = Counter()
    for i, line in enumerate(chart.lines):
        colour, mark = palette[line.subject]
        earlier = drawn[line.subject]
        drawn[line.subject] += 1
        mark = MARKS[(MARKS.index(mark) + earlier) % len(MARKS)]
        dash = DASHED if line.published else DASHES[earlier % len(DASHES)]
        rows = [(x, y, mark - bool(bound)) for x, y, bound in line.points]
        commands.append(data_block(f"line{i}", rows))
        pen = f"linecolor '{colour}' linewidth 1.6 dashtype {dash}"
        if i or not chart.scatter:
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
    return math.pow(min(abs(math.log(ratio, DEEPEST_RATIO)), 1), 0.7) if ratio > 0 else 1


def heat_colour(ratio: float) -> int:
    ends = zip(EVEN, WIN if ratio >= 1 else LOSS, strict=True)
    return int.from_bytes(bytes(round(a + (b - a) * depth(ratio)) for a, b in ends))


def heat_label(cell: tuple[float, int] | None) -> tuple[str, str]:
    """The text of a cell, and its colour."""
    if cell is None:
        return "not run", "#6b7580"
    ratio, bound = cell
    text = {1: "≥", 0: "", -1: "≤"}[bound] + f"{ratio:.{(ratio < 99.95) + (ratio < 9.995)}f}"
    return text, "#ffffff" if depth(ratio) > 0.75 else "#1d2329"


def heat_commands(chart: HeatMap) -> list[str]:
    """A cell for each size, evenly spaced. Lines and columns with no measurement are left out."""
    if not chart.cells:
        return nothing_to_draw()
    xs, ys = (sorted({place[i] for place in chart.cells}) for i in (0, 1))
    commands = [y_title(chart.y_label), "unset border"]
    for name, sizes in (("x", xs), ("y", ys)):
        marks = [(i, f"{size:g}") for i, size in enumerate(sizes)]
        commands += [f"set {name}range [-0.5:{len(sizes) - 0.5}]", tics(name, marks)]
    boxes = []
    for i, x in enumerate(xs):
        for j, y in enumerate(ys):
            cell = chart.cells.get((x, y))
            text, ink = heat_label(cell)
            boxes.append((i, j, heat_colour(cell[0]) if cell else ABSENT))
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


def moment_marks(chart: Timeline) -> list[tuple[float, str]]:
    """As many moments as fit side by side, and those of the steps before any other."""
    room = math.ceil(len(chart.moments) / MOST_MOMENTS)
    shown: list[int] = []
    for i in (*chart.steps, *range(len(chart.moments))):
        if all(abs(i - other) >= room for other in shown):
            shown.append(i)
    return [(i, chart.moments[i][:LONGEST_MOMENT]) for i in sorted(shown)]


def timeline_commands(chart: Timeline, palette: Palette) -> list[str]:
    """The axis starts from zero, so that noise looks as small as it is."""
    highest = max(point.y for point in chart.line.points)
    commands = [
        f"set xrange [-0.5:{len(chart.moments) - 0.5}]",
        tics("x", moment_marks(chart)),
        "set xtics rotate by 45 right font ',11'; set bmargin at screen 0.24",
        *axis("y", [0, 1.25 * highest], linear=True, times=chart.times),
        y_title(chart.y_label),
        GRID,
    ]
    for number, (i, ratio) in enumerate(chart.steps.items()):
        ink, side = STEP_COLOURS[ratio > 1], "right" if 2 * i > len(chart.moments) else "left"
        commands += [
            f"set arrow from {i},graph 0 to {i},graph 1 nohead linecolor '{ink}' dashtype 2",
            f"set label {string(f'{ratio - 1:+.0%}')} at {i},graph {0.95 - number % 3 * 0.06} "
            f"{side} offset {0.5 if side == 'left' else -0.5},0 font ',12' textcolor '{ink}'",
        ]
    colour, mark = palette[chart.line.subject]
    return [
        *commands,
        data_block("line", chart.line.points),
        f"plot $line using 1:2 with linespoints linecolor '{colour}' linewidth 1.6 "
        f"pointtype {mark} pointsize 0.55 notitle",
    ]


def nothing_to_draw() -> list[str]:
    return [
        "unset tics; unset xlabel; set label 'not run' at graph 0.5,0.5 center",
        "plot [0:1] [0:1] 2 notitle",
    ]


def commands_of(chart: Chart, palette: Palette) -> list[str]:
    size = max(8, min(14, 14 * TITLE_CHARACTERS // max(len(chart.title), 1)))
    titles = [
        f"set title {string(chart.title)} font ',{size}' offset 0,-0.7",
        f"set xlabel {string(chart.x_label)} offset 0,0.8",
    ]
    match chart:
        case LineChart():
            return titles + line_commands(chart, palette)
        case HeatMap():
            return titles + heat_commands(chart)
        case Timeline():
            return titles + timeline_commands(chart, palette)
