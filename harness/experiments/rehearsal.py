"""Finding the mistakes of an experiment before anything is timed."""

import re
from collections.abc import Iterator

from harness.experiments.experiment import Experiment, Sweep
from harness.experiments.figures import chart_of
from harness.experiments.places import Mistake, at, blaming
from harness.experiments.quantity import NoValueError, Quantity
from harness.experiments.results import split_threads
from harness.experiments.rows import Times, rows_of
from harness.experiments.tables import tabulate
from harness.experiments.verdicts import CLAIM_WORDS, examine
from harness.scripts.command import CommandError, Trikern


def cases_of(sweep: Sweep) -> Iterator[tuple[str, str]]:
    """The series and the case of all that a full run times."""
    try:
        for row in rows_of(sweep, {}):
            for series in sweep.series():
                row.runs(series, full=False)
                if row.runs(series, full=True):
                    yield series, row.case(series)
    except NoValueError as error:
        raise Mistake("which cases are timed cannot depend on a time, or be undefined") from error


def rehearse(experiment: Experiment) -> None:
    """Evaluates every formula on made-up times."""
    with blaming(experiment.path):
        times: Times = {}
        for name, sweep in experiment.sweeps.items():
            with at("sweeps", name):
                times = {**times, **{case: Quantity((1.0,), 1) for _, case in cases_of(sweep)}}
                tabulate(name, sweep, times)
        for i, panel in enumerate(experiment.panels):
            with at("panels", i):
                chart_of(experiment, panel, times)
        for kind, claims in (("claims", experiment.claims), ("targets", experiment.targets)):
            for i, claim in enumerate(claims):
                with at(kind, i):
                    examine(experiment, claim, times, CLAIM_WORDS, "")


def require_case(trikern: Trikern, sweep: Sweep, series: str, case: str) -> None:
    place = ("cases", series) if series in sweep.cases else ("case",)
    pattern = split_threads(case)[0]
    if not re.fullmatch(r"[\w.+-]+/[\w.+-]+(/[^/:,*]+:((?!\.\.)[^/,*])+)*", pattern):
        raise Mistake(f"{pattern!r} is not one case, such as mul/auto/n:100", place)
    try:
        trikern.run("list", "--", pattern)
    except CommandError as error:
        blames_variant = series not in sweep.cases and "no variant" in error.cause
        raise Mistake(error.cause, ("variants",) if blames_variant else place) from error


def require_cases(experiment: Experiment, trikern: Trikern, *, every: bool) -> None:
    """Asks the command about every case, or about the first of each series."""
    with blaming(experiment.path):
        for name, sweep in experiment.sweeps.items():
            with at("sweeps", name):
                try:
                    trikern.has_level(sweep.isa)
                except CommandError as error:
                    raise Mistake(error.cause, ("isa",)) from error
                asked = set()
                for series, case in cases_of(sweep):
                    if every or series not in asked:
                        require_case(trikern, sweep, series, case)
                        asked.add(series)
