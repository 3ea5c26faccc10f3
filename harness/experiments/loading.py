"""Reading an experiment's TOML file. Each value is checked against the type of its field."""

import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import MISSING, fields
from pathlib import Path
from types import UnionType
from typing import Any, TypeVar, get_args, get_origin

from harness.experiments.experiment import Claim, Experiment, Panel, Sweep
from harness.experiments.places import Mistake, at, blaming
from harness.scripts.files import RunError, read_text, require_format, suggestion

Table = TypeVar("Table")

TYPE_NAMES = {
    str: "a string in quotes",
    int: "a whole number",
    float: "a number",
    bool: "true or false",
    Sequence: "a list",
    Mapping: "a table",
}
STORED_AS: dict[Any, tuple[type, ...]] = {float: (int, float), Sequence: (list,), Mapping: (dict,)}


def require_type(value: Any, expected: Any, name: str) -> None:
    choices = get_args(expected) if isinstance(expected, UnionType) else (expected,)
    for choice in choices:
        outer = get_origin(choice) or choice
        if choice is Any:
            return
        if type(value) in STORED_AS.get(outer, (outer,)):
            if isinstance(value, list | dict):
                for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
                    with at(key):
                        require_type(inner, get_args(choice)[-1], name)
            return
    wanted = " or ".join(TYPE_NAMES[get_origin(choice) or choice] for choice in choices)
    found = "a table" if isinstance(value, dict) else repr(value)
    raise Mistake(f"{name}: {found} stands where {wanted} is needed")


def check(kind: Any, table: Mapping[str, Any]) -> None:
    known = {entry.name: entry.type for entry in fields(kind)}
    for name, value in table.items():
        with at(name):
            if name not in known:
                owner = kind.__name__.lower()
                raise Mistake(f"the {owner} has no key {name!r}{suggestion(name, known)}")
            require_type(value, known[name], name)


def build(kind: type[Table], table: Mapping[str, Any]) -> Table:
    check(kind, table)
    for entry in fields(kind):  # type: ignore[arg-type]
        needed = entry.default is MISSING and entry.default_factory is MISSING
        if needed and entry.name not in table:
            raise Mistake(f"the {kind.__name__.lower()} lacks the key {entry.name!r}")
    return kind(**table)


def read_toml(path: Path) -> dict[str, Any]:
    data = tomllib.loads(read_text(path))
    with at("format"):
        if "format" not in data:
            raise Mistake("the file lacks the line 'format = 1'")
        require_format(data.pop("format"))
    return data


def load_targets(path: Path) -> list[Claim]:
    """Targets that belong to no experiment."""
    with blaming(path):
        return [build(Claim, table | {"sweep": ""}) for table in read_toml(path)["targets"]]


def build_sweeps(tables: Any) -> dict[str, Sweep]:
    """A sweep `like` an earlier one takes from it the keys and `let` names that it lacks."""
    require_type(tables, Mapping[str, Mapping[str, Any]], "sweeps")
    if not tables:
        raise Mistake("an experiment needs a table [sweeps.NAME]")
    whole: dict[str, dict[str, Any]] = {}
    sweeps = {}
    for name, table in tables.items():
        with at(name):
            if not name or set(name) & set("/\0"):
                raise Mistake(f"the name {name!r} of a sweep cannot be part of a file's name")
            if "like" in table and table["like"] not in list(whole):
                raise Mistake(f"no sweep before {name!r} is named {table['like']!r}", ("like",))
            own = {key: value for key, value in table.items() if key != "like"}
            check(Sweep, own)
            model = whole.get(table.get("like", ""), {})
            whole[name] = model | own | {"let": model.get("let", {}) | own.get("let", {})}
            sweeps[name] = build(Sweep, {"title": name} | whole[name])
    return sweeps


def build_parts(kind: Any, tables: Any, sweeps: Mapping[str, Sweep]) -> list[Any]:
    """Panels or claims. They need not name the sweep if there is only one."""
    require_type(tables, Sequence[Mapping[str, Any]], f"[[{kind.__name__.lower()}s]]")
    implied = {"sweep": next(iter(sweeps))} if len(sweeps) == 1 else {}
    parts = []
    for i, table in enumerate(tables):
        with at(i):
            parts.append(part := build(kind, implied | table))
            if part.sweep not in sweeps:
                named = f"{part.sweep!r}{suggestion(part.sweep, sweeps)}"
                raise Mistake(f"there is no sweep {named}", ("sweep",))
    return parts


def default_panels(sweeps: Mapping[str, Sweep]) -> list[Panel]:
    """The times of each sweep over its last numeric key, a line for each value of one other."""
    panels = []
    for name, sweep in sweeps.items():
        keys = [*sweep.keys, *sweep.grid]
        numeric = [k for k in keys if not any(isinstance(p[k], str) for p in sweep.points())]
        if numeric:
            x, lines = numeric[-1], list(sweep.series())
            varied = (k for k in keys if k != x and len({p[k] for p in sweep.points()}) > 1)
            panels.append(
                Panel(sweep=name, title=sweep.title, x=x, lines=lines, by=next(varied, ""))
            )
    return panels


def load(path: Path) -> Experiment:
    with blaming(path):
        data = read_toml(path)
        given = {name: data.pop(name, []) for name in ("panels", "claims", "targets")}
        tables = data.pop("sweeps", {})
        for name in data.keys() & {"name", "path"}:
            raise Mistake(f"the experiment has no key {name!r}: its file names it", (name,))
        check(Experiment, data)
        with at("sweeps"):
            sweeps = build_sweeps(tables)
        for name, kind in (("panels", Panel), ("claims", Claim), ("targets", Claim)):
            with at(name):
                data[name] = build_parts(kind, given[name], sweeps)
        data["panels"] = data["panels"] or default_panels(sweeps)
        data.setdefault("title", path.stem)
        return Experiment(**data, name=path.stem, path=path, sweeps=sweeps)


def load_all(folder: Path) -> list[Experiment]:
    experiments = [load(path) for path in sorted(folder.glob("*.toml"))]
    if not experiments:
        raise RunError(f"{folder}: it holds no experiment")
    return sorted(experiments, key=lambda experiment: experiment.order)
