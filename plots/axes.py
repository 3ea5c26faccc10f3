"""The range and the marks of an axis."""

import math
from collections.abc import Sequence

from plots.gnuplot import tics
from plots.units import duration

FEWEST_MARKS, MOST_MARKS = 3, 8
NARROW = 8  # a range of a lesser ratio may hold too few powers of two
SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def linear_marks(low: float, high: float, *, whole: bool) -> list[float]:
    span = high - low or abs(high) or 1
    decade = 10.0 ** math.floor(math.log10(span / MOST_MARKS))
    step = next(decade * m for m in (1, 2, 5, 10, 20) if span / (decade * m) < MOST_MARKS - 1)
    step = max(step, 1) if whole else step
    return [i * step for i in range(math.ceil(low / step), math.floor(high / step) + 1)]


def logarithmic_marks(low: float, high: float, base: int) -> list[float]:
    """The densest of a few sets of round numbers that has few enough marks."""
    exponents = range(math.floor(math.log(low, base)), math.ceil(math.log(high, base)) + 1)
    dense = [(1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8), (1, 1.5, 2, 3, 5, 7), (1, 2, 5), (1, 3)]
    choices = [[m * 10.0**e for e in exponents for m in ms] for ms in dense if base == 10]
    choices += [[float(base) ** e for e in exponents if e % k == 0] for k in range(1, 64)]
    within = ([mark for mark in marks if low <= mark <= high] for marks in choices)
    return next(marks for marks in within if len(marks) <= MOST_MARKS) or [low, high]


def label(mark: float, *, times: bool, base: int) -> str:
    if times and mark:
        return duration(mark, "{:.4g}".format)
    if base == 2 and mark > 9999 and math.log2(mark).is_integer():
        return "2" + f"{math.log2(mark):.0f}".translate(SUPERSCRIPTS)
    return f"{mark:,.0f}" if mark >= 1e5 else f"{mark:.7g}"


def axis(name: str, values: Sequence[float], *, linear: bool, times: bool = False) -> list[str]:
    """Commands for the axis "x" or "y". Sizes go by powers of two, and times start from zero."""
    low, high = min(values), max(values)
    base = 2 if name == "x" else 10
    if linear or low <= 0:
        margin = 0.04 * (high - low or abs(high) or 1)
        low, high = (0 if times else low - margin), high + margin
        marks = linear_marks(low, high, whole=name == "x" and high - low >= 1)
        scale = f"unset logscale {name}"
    else:
        margin = max((high / low) ** 0.04, 1.05)
        low, high = low / margin, high * margin
        marks = logarithmic_marks(low, high, base)
        if len(marks) < FEWEST_MARKS and high < NARROW * low:
            marks = linear_marks(low, high, whole=name == "x" and high - low >= 1)
        scale = f"set logscale {name}"
    labels = [(mark, label(mark, times=times, base=base)) for mark in marks]
    return [scale, f"set {name}range [{low!r}:{high!r}]", tics(name, labels)]
