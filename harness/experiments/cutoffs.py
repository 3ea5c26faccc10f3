"""The rules in force, and the tuner's validation of its own on sizes that it did not use."""

import statistics
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from harness.experiments.experiment import Claim
from harness.experiments.quantity import Quantity, show
from harness.experiments.verdicts import NOT_RUN, TARGET_WORDS, Finding, judge
from harness.scripts.files import read_json, reading, require_format
from plots.document import Block, Cell, Heading, Paragraph, Table
from plots.units import digits

RULES_FILE, TUNING_FILE = "cutoffs.json", "tuning.json"


def rules_in_force(listing: Any) -> dict[str, Any]:
    """What the report needs of `trikern cutoffs --json`, which leaves out the path of any file."""
    kept = [
        {key: cutoff[key] for key in ("name", "summary")}
        | {"rules": {rule["kind"]: rule["rule"] for rule in cutoff["rules"]}}
        for cutoff in listing["cutoffs"]
    ]
    return {"format": 1, "cutoffs": kept}


def rule_blocks(listing: Any) -> list[Block]:
    require_format(listing["format"])
    rows = []
    for cutoff in listing["cutoffs"]:
        kinds: dict[str, list[str]] = {}
        for kind, rule in cutoff["rules"].items():
            kinds.setdefault(rule, []).append(kind)
        for rule, names in kinds.items():
            primes = ", ".join(names) if len(kinds) > 1 else "all"
            rows.append([Cell(cutoff["name"], cutoff["summary"]), Cell(primes), Cell(rule)])
    return [
        Heading(3, "The rules in force"),
        Paragraph(
            'These are what auto follows. "plain 48 tft" chooses plain below 48, and tft from '
            "there on; [64] starts a band in a second size."
        ),
        Table("rules", ["cut-off", "kinds of prime", "rule"], rows),
    ]


@dataclass(frozen=True)
class Tuned:
    """One rule that the tuner found, with auto / best at each size of its validation."""

    name: str
    kind: str
    rule: str
    verdict: str
    ratios: list[float]


def read_tuning(path: Path, cpu: str) -> list[Tuned]:
    """The rules found for this CPU and its instruction set, if the file has any."""
    if not path.exists():
        return []
    data = read_json(path)
    with reading(path):
        require_format(data["format"])
        return [
            Tuned(
                rule["cutoff"],
                rule["kind"],
                rule["rule"],
                rule["verdict"],
                ratios=[float(size["ratio"]) for size in rule["validation"]["sizes"]],
            )
            for rule in data["rules"]
            if f"{data['cpu']}-{rule['isa']}" == cpu
        ]


def tuning_findings(tuning: list[Tuned], targets: list[Claim]) -> list[Finding]:
    ratios = [ratio for tuned in tuning for ratio in tuned.ratios]
    findings = []
    for target in targets:
        if not ratios:
            findings.append(Finding(target, Cell("none", "run the tuner", "absent"), NOT_RUN))
            continue
        summary = statistics.geometric_mean if target.measure == "geomean" else max
        value = Quantity((summary(ratios),))
        measured = Cell(show(value, target.unit), f"over {len(ratios)} sizes")
        findings.append(Finding(target, measured, judge(target, [value], TARGET_WORDS, "")))
    return findings


def tuning_blocks(tuning: list[Tuned]) -> list[Block]:
    heading = Heading(3, "Auto at sizes not tuned on")
    if not tuning:
        hint = "make tune runs it, or trikern tune with --report FOLDER/tuning.json"
        return [heading, Paragraph(f"The tuner was not run on this CPU: {hint}.")]
    rows = []
    for tuned in tuning:
        losses = [NOT_RUN.text] * 2
        if tuned.ratios:
            losses = [digits(statistics.geometric_mean(tuned.ratios)), digits(max(tuned.ratios))]
        texts = (tuned.name, tuned.kind, tuned.verdict, str(len(tuned.ratios)), *losses, tuned.rule)
        rows.append([Cell(text) for text in texts])
    header = ["cut-off", "primes", "status", "sizes", "geometric mean", "worst", "rule"]
    return [
        heading,
        Paragraph(
            "The time of auto over that of our best variant, under the rules that the tuner found "
            "and at sizes that it did not use to find them. The targets are among the verdicts."
        ),
        Table("tuning", header, rows, f"The tuner's validation: {len(rows)} rules"),
    ]
