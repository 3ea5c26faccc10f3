"""What a formula can say of many rows. Each function takes a column for each of its arguments."""

import math
import statistics
from collections.abc import Callable, Sequence
from dataclasses import replace

from harness.experiments.quantity import NoValueError, Quantity, joint_bound

Column = Sequence[Quantity]


def geomean(values: Column) -> Quantity:
    mean = statistics.geometric_mean(value.median for value in values)
    return Quantity((mean,), values[0].seconds, joint_bound(*(value.bound for value in values)))


def lowest(values: Column) -> Quantity:
    return min(values, key=lambda value: value.median)


def highest(values: Column) -> Quantity:
    return max(values, key=lambda value: value.median)


def spread(values: Column) -> Quantity:
    """The highest over the lowest."""
    if len(values) < 2:
        raise NoValueError("too few rows")
    return Quantity((highest(values).median / lowest(values).median,))


def slope(sizes: Column, values: Column) -> Quantity:
    """The exponent e of the least-squares fit value = c size^e, over the exact values."""
    points = [
        (math.log(size.median), math.log(value.median))
        for size, value in zip(sizes, values, strict=True)
        if not value.bound
    ]
    if len({x for x, _ in points}) < 2:
        raise NoValueError("too few rows")
    xs, ys = zip(*points, strict=True)
    return Quantity((statistics.linear_regression(xs, ys).slope,))


def crossover(sizes: Column, ratios: Column) -> Quantity:
    """The size from which to prefer B to A, given A / B: that of least summed relative loss."""
    points = sorted((x.median, ratio.median) for x, ratio in zip(sizes, ratios, strict=True))

    def loss(switch: int) -> float:
        too_late = sum(max(ratio - 1, 0) for _, ratio in points[:switch])
        return too_late + sum(max(1 / ratio - 1, 0) for _, ratio in points[switch:])

    switch = min(range(len(points) + 1), key=loss)
    if switch == len(points):
        return Quantity((points[-1][0],), bound=1, place="no crossing in the range")
    found = Quantity((points[switch][0],))
    return found if switch else replace(found, place="the smallest size measured")


AGGREGATES: dict[str, Callable[..., Quantity]] = {
    function.__name__: function for function in (geomean, lowest, highest, spread, slope, crossover)
}
