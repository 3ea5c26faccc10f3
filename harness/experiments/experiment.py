"""An experiment, as its TOML file states it. docs/guide/experiments.md explains each key."""

import itertools
import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from harness.experiments.places import Mistake
from harness.scripts.files import suggestion

Key = int | float | str
Labelled = Sequence[str] | Mapping[str, str]

MOST_ROUNDS = 5000  # a full run doubles them, and `trikern bench` takes 10000


def require(condition: object, key: str, cause: str) -> None:
    if not condition:
        raise Mistake(f"{key}: {cause}", (key,))


@dataclass(frozen=True, kw_only=True)
class Sweep:
    """A table: a row for each size, and a column for each series that is timed."""

    title: str
    case: str = ""
    variants: Sequence[str] = ()
    cases: Mapping[str, str] = field(default_factory=dict)
    grid: Mapping[str, Sequence[Key]] = field(default_factory=dict)
    keys: Sequence[str] = ()
    published: Mapping[str, str] = field(default_factory=dict)
    rows: Sequence[Sequence[Key]] = ((),)
    let: Mapping[str, str] = field(default_factory=dict)
    where: str = "True"
    quick: str | Mapping[str, str] = "True"
    limits: Mapping[str, str] = field(default_factory=dict)
    rounds: int = 5
    columns: Labelled = ()
    flags: Mapping[str, str] = field(default_factory=dict)
    isa: str = ""

    def __post_init__(self) -> None:
        require(self.series(), "variants", "a sweep needs a case with its variants, or cases")
        require("*" in self.case or not self.variants, "case", "it needs a * for the variants")
        require(1 <= self.rounds <= MOST_ROUNDS, "rounds", f"they are not from 1 to {MOST_ROUNDS}")
        require(all(self.grid.values()), "grid", "a list of values is empty")
        for row in self.rows:
            fits = len(row) == len(self.keys) + len(self.published)
            require(fits, "rows", f"the row {list(row)} needs a value for each key and published")
        by_series = {
            "limits": self.limits,
            "quick": {} if isinstance(self.quick, str) else self.quick,
        }
        for key, conditions in by_series.items():
            for name in conditions.keys() - self.series().keys():
                named = f"{name!r}{suggestion(name, self.series())}"
                raise Mistake(f"{key}: the sweep {self.title!r} has no series {named}", (key, name))

    def series(self) -> dict[str, str]:
        """The name of each series in formulas, and the template of its case."""
        named = {name.replace("-", "_"): self.case.replace("*", name, 1) for name in self.variants}
        return named | dict(self.cases)

    def labelled(self, formulas: Labelled) -> Mapping[str, str]:
        """Label and formula. One without a label is its own, with variants spelt as they are."""
        if isinstance(formulas, Mapping):
            return formulas
        spelt = {name.replace("-", "_"): name for name in self.variants}
        return {re.sub(r"\w+", lambda word: spelt.get(word[0], word[0]), f): f for f in formulas}

    def points(self) -> list[dict[str, Key]]:
        names = [*self.keys, *self.published, *self.grid]
        return [
            dict(zip(names, (*row, *rest), strict=True))
            for row in self.rows
            for rest in itertools.product(*self.grid.values())
        ]


@dataclass(frozen=True, kw_only=True)
class Selection:
    """Some rows of a sweep, in groups that share the value of `by`."""

    sweep: str
    where: str = "True"
    by: str = ""


@dataclass(frozen=True, kw_only=True)
class Panel(Selection):
    x: str
    title: str = ""
    x_label: str = ""
    y_label: str = ""
    lines: Labelled = ()
    linear: str = ""  # the axes that are not logarithmic: "x", "y" or "xy"
    scatter: bool = False
    y: str = ""
    heat: str = ""

    def __post_init__(self) -> None:
        require(self.lines or self.heat, "lines", "a panel needs lines, or heat")
        require(self.y or not self.heat, "heat", "a heat map needs y")
        require(self.linear in ("", "x", "y", "xy"), "linear", 'it is none of "x", "y" and "xy"')


@dataclass(frozen=True, kw_only=True)
class Claim(Selection):
    says: str
    measure: str = ""  # without one, the claim is not judged, and its caveat says why
    measured_as: str = ""
    paper: str = ""
    at_least: float = float("-inf")
    at_most: float = float("inf")
    in_part: Sequence[float] = ()
    unit: str = ""
    set_for: str = ""
    cutoff: bool = False
    kind: str = ""  # "bound" for a bound on an exponent; "ours" for a comparison beyond the paper's
    caveat: str = ""  # what the verdict cannot show

    def __post_init__(self) -> None:
        limited = math.isfinite(self.at_least) or math.isfinite(self.at_most)
        require(self.measure or self.caveat, "measure", "it is missing, and no caveat says why")
        require(limited or not self.measure, "measure", "a verdict on it needs at_least or at_most")
        require(len(self.in_part) in (0, 2), "in_part", "it is not [low, high]")
        require(self.kind in ("", "bound", "ours"), "kind", 'it is neither "bound" nor "ours"')


@dataclass(frozen=True, kw_only=True)
class Experiment:
    name: str
    path: Path
    title: str
    order: int = 0
    source: str = ""
    about: str = ""
    sweeps: Mapping[str, Sweep]
    panels: Sequence[Panel]
    claims: Sequence[Claim]
    targets: Sequence[Claim]
