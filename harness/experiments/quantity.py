"""Measured quantities: a sample for each round, so that a ratio pairs the times of one round."""

import statistics
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from plots.units import digits, duration


class NoValueError(Exception):
    """A value that was not measured. `pending` tells one that a full run would measure."""

    def __init__(self, reason: str, *, pending: bool = False) -> None:
        super().__init__(reason)
        self.pending = pending


@dataclass(frozen=True)
class Quantity:
    samples: tuple[float, ...]
    seconds: int = 0  # the power of the unit: 1 for a time, 0 for a ratio
    bound: int = 0  # 1 if the true value is at least this, -1 if it is at most this
    place: str = ""  # the row at which an extreme was found, or a remark
    counters: Mapping[str, float] = field(default_factory=dict)

    @property
    def median(self) -> float:
        return statistics.median(self.samples)


def joint_bound(*bounds: int) -> int:
    """The bound on a value that grows with each of several bounded ones."""
    if {1, -1} <= set(bounds):
        raise NoValueError("both stopped")
    return next((bound for bound in bounds if bound), 0)


def combine(
    operation: Callable[[float, float], float], a: Quantity, b: Quantity, seconds: int, sign: int
) -> Quantity:
    """Over the rounds that both have; a lone sample meets all. `sign` is -1 if it falls with b."""
    if len(a.samples) > 1 and len(b.samples) > 1:
        samples = tuple(map(operation, a.samples, b.samples))
    elif len(b.samples) == 1:
        samples = tuple(operation(sample, b.median) for sample in a.samples)
    else:
        samples = tuple(operation(a.median, sample) for sample in b.samples)
    return Quantity(samples, seconds, joint_bound(a.bound, sign * b.bound), a.place or b.place)


def show(quantity: Quantity, unit: str = "") -> str:
    value = quantity.median
    if quantity.seconds == 1:
        text = duration(value)
    else:
        text = (f"{value:,}" if isinstance(value, int) else digits(value)) + unit
    return {1: "at least ", 0: "", -1: "at most "}[quantity.bound] + text
