"""Finding the steps in a row of positive values."""

import math
import statistics
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

# For normal noise, the median change between neighbours is 0.95 standard deviations. So noise
# alone rarely moves a value by this many such changes.
NOISE_MARGIN = 3
FEWEST_FOR_NOISE = 6  # values; with fewer, most of the changes may be steps


class Step(NamedTuple):
    at: int  # the first value of the new level
    before: float
    after: float


def least_change(values: Sequence[float], threshold: float) -> float:
    """The threshold, or the noise where that is more; as a difference of logarithms."""
    changes = [abs(math.log(b / a)) for a, b in pairwise(values)]
    noise = statistics.median(changes) if len(values) >= FEWEST_FOR_NOISE else 0
    return max(math.log1p(threshold), NOISE_MARGIN * noise)


def find_steps(values: Sequence[float], threshold: float, *, exact: bool) -> list[Step]:
    """A level is the median of the values since the last step, and a step is a value that leaves
    it. Unless values are exact, the next must stay away on the same side: a lone one is noise."""
    least = math.log1p(threshold) if exact else least_change(values, threshold)
    starts = [0]
    for i in range(1, len(values)):
        level = statistics.median(values[starts[-1] : i])
        changes = [math.log(value / level) for value in values[i : i + (1 if exact else 2)]]
        if min(changes) > least or max(changes) < -least:
            starts.append(i)
    levels = [statistics.median(values[a:b]) for a, b in pairwise([*starts, len(values)])]
    steps = (Step(at, *pair) for at, pair in zip(starts[1:], pairwise(levels), strict=True))
    return [step for step in steps if abs(math.log(step.after / step.before)) > least]
