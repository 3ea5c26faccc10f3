"""An experiment, as its file in datasets/experiments/ states it. datasets/README.md is the key."""

import itertools
import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import MISSING, dataclass, field, fields
from pathlib import Path
from typing import Any, TypeVar

from plots.files import RunError, read_text, reading, require_format, suggestion

Key = int | float | str
Labelled = Sequence[str] | Mapping[str, str]
Table = TypeVar("Table")


def labelled(formulas: Labelled) -> Mapping[str, str]:
    """Label and formula. One without a label is its own, with the hyphens of variants put back."""
    if isinstance(formulas, Mapping):
        return formulas
    return {formula.replace("_", "-"): formula for formula in formulas}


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
        by_series = {
            "limits": self.limits,
            "quick": {} if isinstance(self.quick, str) else self.quick,
        }
        for key, conditions in by_series.items():
            for name in conditions.keys() - self.series().keys():
                raise ValueError(f"{key}: the sweep {self.title!r} has no series {name!r}")

    def series(self) -> dict[str, str]:
        """The name of each series in formulas, and the template of its case."""
        named = {name.replace("-", "_"): self.case.replace("*", name, 1) for name in self.variants}
        return named | dict(self.cases)

    def points(self) -> list[dict[str, Key]]:
        names = [*self.keys, *self.published, *self.grid]
        for row in self.rows:
            if len(row) != len(self.keys) + len(self.published):
                raise ValueError(f"the row {list(row)} needs a value for each key and published")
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
    title: str
    x: str
    x_label: str = ""
    y_label: str = ""
    lines: Labelled = ()
    linear: str = ""  # the axes that are not logarithmic: "x", "y" or "xy"
    scatter: bool = False
    y: str = ""
    heat: str = ""


@dataclass(frozen=True, kw_only=True)
class Claim(Selection):
    says: str
    measure: str
    measured_as: str
    paper: str = ""
    at_least: float = float("-inf")
    at_most: float = float("inf")
    in_part: Sequence[float] = ()
    unit: str = ""
    set_for: str = ""
    cutoff: bool = False


@dataclass(frozen=True, kw_only=True)
class Experiment:
    name: str
    path: Path
    order: int
    title: str
    source: str
    about: str
    sweeps: Mapping[str, Sweep]
    panels: Sequence[Panel]
    claims: Sequence[Claim]
    targets: Sequence[Claim]


def build(kind: type[Table], table: Mapping[str, Any]) -> Table:
    known = {entry.name: entry for entry in fields(kind)}  # type: ignore[arg-type]
    for name in table.keys() - known.keys():
        raise ValueError(
            f"the {kind.__name__.lower()} has no key {name!r}{suggestion(name, known)}"
        )
    for name, entry in known.items():
        if name not in table and entry.default is MISSING and entry.default_factory is MISSING:
            raise ValueError(f"the {kind.__name__.lower()} lacks the key {name!r}")
    return kind(**table)


def read_toml(path: Path) -> dict[str, Any]:
    data = tomllib.loads(read_text(path))
    require_format(data.pop("format"))
    return data


def load_targets(path: Path) -> list[Claim]:
    """Targets that belong to no experiment."""
    with reading(path):
        return [build(Claim, table | {"sweep": ""}) for table in read_toml(path)["targets"]]


def build_sweeps(tables: Mapping[str, Mapping[str, Any]]) -> dict[str, Sweep]:
    """A sweep `like` an earlier one takes from it the keys and `let` names that it lacks."""
    whole: dict[str, dict[str, Any]] = {}
    for name, table in tables.items():
        if "like" in table and table["like"] not in whole:
            raise ValueError(f"no sweep before {name!r} is named {table['like']!r}")
        own = {key: value for key, value in table.items() if key != "like"}
        model = whole.get(table.get("like", ""), {})
        whole[name] = model | own | {"let": model.get("let", {}) | own.get("let", {})}
    return {name: build(Sweep, table) for name, table in whole.items()}


def load(path: Path) -> Experiment:
    with reading(path):
        data = read_toml(path)
        data["sweeps"] = build_sweeps(data["sweeps"])
        for name, kind in (("panels", Panel), ("claims", Claim), ("targets", Claim)):
            data[name] = [build(kind, table) for table in data.get(name, [])]
            for sweep in {part.sweep for part in data[name]} - data["sweeps"].keys():
                raise ValueError(f"there is no sweep {sweep!r}{suggestion(sweep, data['sweeps'])}")
        if not data["panels"]:
            raise ValueError("an experiment needs a panel")
        return build(Experiment, data | {"name": path.stem, "path": path})


def load_all(folder: Path) -> list[Experiment]:
    experiments = [load(path) for path in sorted(folder.glob("*.toml"))]
    if not experiments:
        raise RunError(f"{folder}: it holds no experiment")
    return sorted(experiments, key=lambda experiment: experiment.order)
