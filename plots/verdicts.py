"""Whether a paper's claim holds, and whether a target is met, from the measurements."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from plots.document import Cell
from plots.experiment import Claim, Experiment
from plots.formula import Interpreter, as_quantity, parse
from plots.quantity import NoValueError, Quantity, show
from plots.rows import Times, groups_of

CLAIM_WORDS = {"good": "holds", "mixed": "holds in part", "bad": "does not hold"}
TARGET_WORDS = {"good": "met", "mixed": "missed in part", "bad": "missed"}
PLURALS = {
    "holds": "hold",
    "holds in part": "hold in part",
    "does not hold": "do not hold",
    "leads": "lead",
}
NOT_RUN = Cell("not run", mood="absent")


@dataclass(frozen=True)
class Finding:
    claim: Claim
    measured: Cell
    verdict: Cell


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


def summarise(values: dict[str, Quantity], unit: str, left_out: int) -> Cell:
    """One value with its place, or the range of several with each in the note."""
    ordered = sorted(values.values(), key=lambda value: value.median)
    ends = dict.fromkeys(show(value, unit) for value in (ordered[0], ordered[-1]))
    notes = [f"{by}: {show(value, unit)}" if by else value.place for by, value in values.items()]
    if left_out:
        notes.append(f"{left_out} of its rows not run")
    return Cell(" to ".join(ends), "; ".join(filter(None, notes)))


def examine(
    experiment: Experiment, claim: Claim, times: Times, words: dict[str, str], isa: str
) -> Finding:
    values, left_out = {}, 0
    for group, rows in groups_of(experiment, claim, times).items():
        interpreter = Interpreter(rows)
        try:
            values[group] = as_quantity(interpreter.value(parse(claim.measure)))
            left_out += len(interpreter.left_out)
        except NoValueError:
            left_out += len(rows)
    if not values:
        return Finding(claim, Cell("none", mood="absent"), NOT_RUN)
    verdict = judge(claim, list(values.values()), words, isa)
    return Finding(claim, summarise(values, claim.unit, left_out), verdict)


def aim(target: Claim, isa: str) -> Cell:
    bounds = (("at least", target.at_least), ("at most", target.at_most))
    text = ", ".join(f"{word} {x:g}{target.unit}" for word, x in bounds if math.isfinite(x))
    if target.set_for in ("", isa):
        return Cell(text)
    return Cell(text, f"set for {level_name(target.set_for)}; with {level_name(isa)}, to lead")
