"""What a panel of a figure shows, as plain data: lines, a heat map, or a timeline."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple


class Point(NamedTuple):
    x: float
    y: float
    bound: int = 0  # 1 if the true value is at least y, -1 if it is at most y


@dataclass(frozen=True)
class Line:
    label: str
    subject: str  # lines of one subject, such as a variant, have one colour in every figure
    points: Sequence[Point]
    published: bool = False


@dataclass(frozen=True, kw_only=True)
class Axes:
    title: str
    x_label: str
    y_label: str


@dataclass(frozen=True, kw_only=True)
class LineChart(Axes):
    lines: Sequence[Line]
    times: bool  # y is in seconds; otherwise it is a ratio
    linear: str = ""  # the axes that are not logarithmic: "x", "y" or "xy"
    scatter: bool = False  # the points of the first line are not joined


@dataclass(frozen=True, kw_only=True)
class HeatMap(Axes):
    cells: Mapping[tuple[float, float], tuple[float, int]]  # a ratio and its bound at each x, y


@dataclass(frozen=True, kw_only=True)
class Timeline(Axes):
    """One line over named moments: a point's x is an index into `moments`."""

    moments: Sequence[str]
    line: Line
    times: bool
    steps: Mapping[int, float]  # the ratio of the level from that moment on to the level before


Chart = LineChart | HeatMap | Timeline
