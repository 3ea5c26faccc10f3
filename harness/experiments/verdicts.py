"""Whether a paper's claim holds, and whether a target is met, from the measurements."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from harness.experiments.experiment import Claim, Experiment
from harness.experiments.formula import Interpreter
from harness.experiments.quantity import NoValueError, Quantity, show
from harness.experiments.rows import Times, groups_of
from plots.document import Cell

CLAIM_WORDS = {"good": "holds", "mixed": "holds in part", "bad": "does not hold"}
TARGET_WORDS = {"good": "met", "mixed": "missed in part", "bad": "missed"}
# A bound on the worst case at large sizes is neither confirmed nor refuted by some small inputs.
BOUND_WORDS = {"good": "consistent", "mixed": "partly steeper", "bad": "steeper"}
PLURALS = {
    "holds": "hold",
    "holds in part": "hold in part",
    "does not hold": "do not hold",
    "leads": "lead",
}
NOT_RUN = Cell("not run", mood="absent")
NOT_JUDGED = Cell("not judged", mood="absent")


@dataclass(frozen=True)
class Finding:
    claim: Claim
    measured: Cell
    verdict: Cell
    coverage: str = ""  # such as "3 of 5 rows measured", unless the verdict rests on them all

    def qualified(self) -> Cell:
        """The verdict with all that limits it."""
        text = ", ".join(filter(None, (self.verdict.text, self.coverage)))
        caveat = self.claim.caveat if self.verdict != NOT_RUN else ""
        return Cell(text, "; ".join(filter(None, (self.verdict.note, caveat))), self.verdict.mood)


def level_name(isa: str) -> str:
    return {"avx512": "AVX-512 IFMA", "avx2": "AVX2 alone", "neon": "NEON"}.get(isa, f"{isa} code")


def within(value: Quantity, low: float, high: float) -> bool | None:
    """None if the value is a bound that leaves the question open."""
    least = -math.inf if value.bound < 0 else value.median
    most = math.inf if value.bound > 0 else value.median
    if low <= least and most <= high:
        return True
    return False if most < low or high < least else None


def judge(claim: Claim, values: Sequence[Quantity], words: dict[str, str], isa: str) -> Cell:
    inside = [within(value, claim.at_least, claim.at_most) for value in values]
    if all(inside):
        return Cell(words["good"], mood="good")
    if None in inside and False not in inside:
        return Cell("open", "only a bound is known", "absent")
    if claim.set_for not in ("", isa) and all(v.median > 1 and v.bound >= 0 for v in values):
        note = f"below the target, which is set for {level_name(claim.set_for)}"
        return Cell("leads", note, "mixed")
    near = claim.in_part and any(within(value, *claim.in_part) for value in values)
    mood = "mixed" if near or any(inside) else "bad"
    return Cell(words[mood], mood=mood)


def summarise(values: dict[str, Quantity], unit: str) -> Cell:
    """One value with its place, or the range of several with each in the note."""
    ordered = sorted(values.values(), key=lambda value: value.median)
    ends = dict.fromkeys(show(value, unit) for value in (ordered[0], ordered[-1]))
    notes = [f"{by}: {show(value, unit)}" if by else value.place for by, value in values.items()]
    return Cell(" to ".join(ends), "; ".join(filter(None, notes)))


def examine(
    experiment: Experiment, claim: Claim, times: Times, words: dict[str, str], isa: str
) -> Finding:
    if not claim.measure:
        return Finding(claim, Cell("none", mood="absent"), NOT_JUDGED)
    values, rows_in_all, rows_lacking = {}, 0, 0
    for group, rows in groups_of(experiment, claim, times).items():
        interpreter = Interpreter(rows)
        rows_in_all += len(rows)
        try:
            values[group] = interpreter.quantity(claim.measure)
            rows_lacking += len(interpreter.left_out)
        except NoValueError:
            rows_lacking += len(rows)
    if not values:
        return Finding(claim, Cell("none", mood="absent"), NOT_RUN)
    is_bound = claim.kind == "bound"
    verdict = judge(claim, list(values.values()), BOUND_WORDS if is_bound else words, isa)
    if is_bound and verdict.mood == "good":
        verdict = replace(verdict, mood="")
    coverage = (
        f"{rows_in_all - rows_lacking} of {rows_in_all} rows measured" if rows_lacking else ""
    )
    return Finding(claim, summarise(values, claim.unit), verdict, coverage)


def aim(target: Claim, isa: str) -> Cell:
    bounds = (("at least", target.at_least), ("at most", target.at_most))
    text = ", ".join(f"{word} {x:g}{target.unit}" for word, x in bounds if math.isfinite(x))
    if target.set_for in ("", isa):
        return Cell(text)
    return Cell(text, f"set for {level_name(target.set_for)}; with {level_name(isa)}, to lead")
