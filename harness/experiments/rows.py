"""The rows of a sweep, each with its sizes, its published times and our measurements."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass

from harness.experiments.experiment import Experiment, Key, Selection, Sweep
from harness.experiments.formula import Interpreter, Value, evaluate, fill
from harness.experiments.places import Mistake
from harness.experiments.quantity import NoValueError, Quantity
from harness.scripts.files import suggestion

# By case: its time, or the reason why the variant does not apply.
Times = Mapping[str, Quantity | str]

PEERS = ("flint", "ntl")


def at_level(case: str, isa: str) -> str:
    """The name of a case that is timed under TRIKERN_ISA=isa."""
    return f"{case}@{isa}" if isa else case


@dataclass(frozen=True)
class Row:
    sweep: Sweep
    point: Mapping[str, Key]
    times: Times

    def sizes(self) -> dict[str, Key]:
        return {name: key for name, key in self.point.items() if name not in self.sweep.published}

    def place(self) -> str:
        return ", ".join(f"{name} = {key}" for name, key in self.sizes().items())

    def case(self, series: str) -> str:
        return at_level(fill(self.sweep.series()[series], self), self.sweep.isa)

    def runs(self, series: str, *, full: bool) -> bool:
        quick = self.sweep.quick
        conditions = [self.sweep.limits.get(series, "True")]
        if not full:
            conditions.append(quick if isinstance(quick, str) else quick.get(series, "True"))
        return all(evaluate(condition, self) for condition in conditions)

    def time(self, series: str) -> Quantity:
        if not self.runs(series, full=True):
            raise NoValueError("too slow to run")
        time = self.times.get(self.case(series))
        if time is None:
            raise NoValueError("not run", pending=True)
        if isinstance(time, str):
            raise NoValueError("skipped")
        return time

    def lookup(self, name: str) -> Value:
        if name in self.sweep.published:
            printed = self.point[name]
            if isinstance(printed, str):
                raise NoValueError(printed)
            return Quantity((printed,), seconds=1)
        if name in self.point:
            return self.point[name]
        if name in self.sweep.series():
            return self.time(name)
        formula = self.sweep.let.get(name)
        peers = [peer for peer in PEERS if peer in self.sweep.series()]
        if formula is None and name == "peer" and peers:
            formula = f"best({', '.join(peers)})"
        if formula is None:
            known = [*self.point, *self.sweep.series(), *self.sweep.let]
            named = f"{name!r}{suggestion(name, known)}"
            raise ValueError(f"the sweep {self.sweep.title!r} has nothing named {named}")
        return evaluate(formula, self)

    def raised_flags(self) -> list[str]:
        raised = []
        for label, condition in self.sweep.flags.items():
            with suppress(NoValueError):
                if evaluate(condition, self):
                    raised.append(label)
        return raised

    def quantity(self, formula: str) -> Quantity:
        if formula in self.sweep.series():  # its name need not be one that a formula can hold
            return self.time(formula)
        return Interpreter([self]).quantity(formula)


def rows_of(sweep: Sweep, times: Times) -> list[Row]:
    rows = (Row(sweep, point, times) for point in sweep.points())
    return [row for row in rows if evaluate(sweep.where, row)]


def groups_of(experiment: Experiment, selection: Selection, times: Times) -> dict[str, list[Row]]:
    """The selected rows, under labels such as "d1 = 4"; without `by`, under the empty label."""
    groups: dict[str, list[Row]] = {}
    try:
        for row in rows_of(experiment.sweeps[selection.sweep], times):
            untimed = Row(row.sweep, row.point, {})
            if evaluate(selection.where, untimed):
                by = selection.by
                label = f"{by} = {evaluate(by, untimed)}" if by else ""
                groups.setdefault(label, []).append(row)
    except NoValueError as error:
        raise Mistake("where and by cannot depend on a time; when(...) can") from error
    if not groups:
        raise Mistake(f"no row of {selection.sweep!r} has {selection.where}", ("where",))
    return groups


def jobs_of(experiment: Experiment, *, full: bool, isa: str = "") -> list[tuple[list[str], int]]:
    """The cases to time together, with their rounds: a row, and the rows that share its cases.

    `isa` is the machine's own instruction set, for which no case is timed a second time.
    """
    jobs: list[tuple[list[str], int]] = []
    for sweep in experiment.sweeps.values():
        for row in rows_of(sweep, {}):
            cases = [row.case(name) for name in sweep.series() if row.runs(name, full=full)]
            cases = [case.removesuffix(f"@{isa}") for case in cases]
            rounds = sweep.rounds
            for job in [job for job in jobs if not set(cases).isdisjoint(job[0])]:
                jobs.remove(job)
                cases, rounds = job[0] + cases, max(job[1], rounds)
            if cases:
                jobs.append((list(dict.fromkeys(cases)), rounds))
    return jobs
