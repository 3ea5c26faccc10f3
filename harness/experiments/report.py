"""The report: verdicts first, then experiments, cut-offs, the machine, and the published CPUs."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from harness.experiments import cutoffs
from harness.experiments.experiment import Claim, Experiment
from harness.experiments.figures import chart_of, palette_of
from harness.experiments.machine import cautions, machine_table, manner, peers_of, warnings_of
from harness.experiments.places import at, blaming
from harness.experiments.results import Results, newest_context
from harness.experiments.tables import tabulate
from harness.experiments.verdicts import (
    CLAIM_WORDS,
    NOT_RUN,
    PLURALS,
    TARGET_WORDS,
    Finding,
    aim,
    examine,
)
from plots.document import Block, Cell, Figure, Heading, Paragraph, Table
from plots.render import Files, Rendering

ABOUT_CLAIMS = (
    "Each is judged on the paper's own comparison, or its verdict names what stands in for it. "
    'A row that starts with "Our comparison" goes beyond the paper, and is not counted.'
)
ABOUT_BOUNDS = (
    "A theorem bounds the worst case as the size grows, up to constants and logarithms. An "
    "exponent fitted to a few small inputs of one family can show that our code grows faster "
    "than that. It cannot confirm the theorem, or show that the bound is sharp: "
    '"consistent" is no reproduction.'
)
ABOUT_TARGETS = (
    "One thread unless stated; the peer is the faster of FLINT and NTL at each size. Most "
    "speed-ups are set for AVX-512 IFMA. On any other instruction set, their bar is to lead."
)


def findings_of(
    experiment: Experiment, results: Results | None, *, targets: bool = False
) -> list[Finding]:
    times, isa = (results.times(), results.context["isa"]) if results else ({}, "")
    words = TARGET_WORDS if targets else CLAIM_WORDS
    findings = []
    for i, claim in enumerate(experiment.targets if targets else experiment.claims):
        with blaming(experiment.path), at("targets" if targets else "claims", i):
            findings.append(examine(experiment, claim, times, words, isa))
    return findings


def tally(findings: Sequence[Finding]) -> str:
    counted = [finding for finding in findings if finding.claim.kind != "ours"] or findings
    counts = Counter(finding.verdict.text for finding in counted)
    text = ", ".join(
        f"{count} {PLURALS.get(verdict, verdict) if count > 1 else verdict}"
        for verdict, count in counts.most_common()
    )
    partial = sum(bool(finding.coverage) for finding in counted)
    return f"{len(counted)} in all: {text}" + (
        f"; {partial} rest on a part of their rows" * bool(partial)
    )


def statement(claim: Claim) -> str:
    return f"Our comparison: {claim.says}" if claim.kind == "ours" else claim.says


@dataclass(frozen=True)
class Verdicts:
    """A table of the report's first section."""

    name: str
    question: str
    about: str
    findings: Sequence[Finding]

    def blocks(self, isa: str, *, explained: bool) -> list[Block]:
        cites = self.name != "targets" and any(one.claim.paper for one in self.findings)
        rows = [
            [
                Cell(statement(one.claim), one.claim.measured_as or one.claim.measure),
                Cell(one.claim.paper) if cites else aim(one.claim, isa),
                one.measured,
                one.qualified(),
            ]
            for one in self.findings
        ]
        header = ["work" if self.name == "targets" else "claim", "the paper" if cites else "target"]
        return [
            Heading(3, self.question),
            Paragraph(f"{tally(self.findings)}. {self.about * explained}"),
            Table(self.name, [*header, "measured", "verdict"], rows),
        ]


@dataclass(frozen=True)
class Project:
    """What the report on the project's experiments has, and that on a user's lacks."""

    rules: Sequence[Block]
    tuning: list[cutoffs.Tuned]
    tuning_targets: list[Claim]
    published: Sequence[Mapping[str, Results]]


@dataclass(frozen=True)
class Report:
    experiments: Sequence[Experiment]
    results: Mapping[str, Results]
    project: Project | None

    @cached_property
    def context(self) -> dict[str, Any]:
        return newest_context(self.results)

    def findings(self, results: Mapping[str, Results], *, targets: bool = False) -> list[Finding]:
        return [
            finding
            for experiment in self.experiments
            for finding in findings_of(experiment, results.get(experiment.name), targets=targets)
        ]

    @cached_property
    def claims(self) -> list[Finding]:
        return self.findings(self.results)

    @cached_property
    def verdicts(self) -> list[Verdicts]:
        targets = self.findings(self.results, targets=True)
        if self.project:
            targets += cutoffs.tuning_findings(self.project.tuning, self.project.tuning_targets)
        claims = [one for one in self.claims if one.claim.kind != "bound"]
        bounds = [one for one in self.claims if one.claim.kind == "bound"]
        tables = (
            Verdicts("claims", "Do the claims hold on this CPU?", ABOUT_CLAIMS, claims),
            Verdicts("bounds", "Do the times grow within the bounds?", ABOUT_BOUNDS, bounds),
            Verdicts("targets", "Are the targets met?", ABOUT_TARGETS, targets),
        )
        return [table for table in tables if table.findings]

    def verdict_blocks(self) -> list[Block]:
        blocks: list[Block] = [Heading(2, "Verdicts")] if self.verdicts else []
        blocks += [Paragraph(text, warning=True) for text in warnings_of(self.results)]
        for table in self.verdicts:
            explained = bool(self.project) or table.name == "bounds"
            blocks += table.blocks(self.context["isa"], explained=explained)
        return blocks

    def experiment_blocks(self, experiment: Experiment) -> list[Block]:
        name, title = experiment.name, experiment.title
        blocks: list[Block] = [Heading(3, f"{name}: {title}" if title != name else name)]
        if about := ". ".join(filter(None, (experiment.source, experiment.about))):
            blocks.append(Paragraph(about))
        if name not in self.results:
            commands = f"make bench ONLY={name}, or trikern experiments --only {name},"
            return [
                *blocks,
                Paragraph(f"Not run: {commands} runs it." if self.project else "Not run."),
            ]
        blocks.append(Paragraph(manner(self.results[name].context)))
        times = self.results[name].times()
        with blaming(experiment.path):
            if charts := [chart_of(experiment, panel, times) for panel in experiment.panels]:
                blocks.append(Figure(name, title, charts))
            for key, sweep in experiment.sweeps.items():
                blocks += tabulate(f"{name}.{key}", sweep, times)
        return blocks

    def cutoff_blocks(self) -> list[Block]:
        rows = [
            [Cell(statement(one.claim), one.coverage), Cell(one.claim.paper), one.measured]
            for one in self.claims
            if one.claim.cutoff
        ]
        header = ["between the paper's strategies", "the paper", "measured"]
        blocks: list[Block] = []
        if rows:
            blocks += [Heading(3, "Ours beside the paper's"), Table("cutoffs", header, rows)]
        if self.project:
            blocks += [*self.project.rules, *cutoffs.tuning_blocks(self.project.tuning)]
        return [Heading(2, "Cut-offs"), *blocks] if blocks else []

    def published_blocks(self, published: Sequence[Mapping[str, Results]]) -> list[Block]:
        heading = Heading(2, "Published CPUs")
        if not published:
            return [heading, Paragraph("No other results are published: make publish adds these.")]
        sets = [self.results, *published]
        contexts = [newest_context(results) for results in sets]
        header = ["", f"{self.context['cpu']} (this report)", *(c["cpu"] for c in contexts[1:])]
        columns = [self.findings(one, targets=True) + self.findings(one) for one in sets]
        rows = [
            [
                Cell("CPU"),
                *(Cell(c["cpu_brand"], f"{c['date'][:10]}, {c['commit']}") for c in contexts),
            ],
            [Cell("Peers"), *(Cell(peers_of(c), " ".join(cautions(c))) for c in contexts)],
        ]
        for findings in zip(*columns, strict=True):
            cells = (replace(one.qualified(), note=one.measured.text) for one in findings)
            rows.append([Cell(statement(findings[0].claim)), *cells])
        return [heading, Table("published", header, rows)]

    def rendering(self) -> Rendering:
        context = self.context
        blocks = [
            Paragraph(f"{context['cpu']}; {peers_of(context)}; {context['date'][:10]}."),
            *self.verdict_blocks(),
            Heading(2, "Experiments"),
            *(block for one in self.experiments for block in self.experiment_blocks(one)),
            *self.cutoff_blocks(),
            Heading(2, "The machine"),
            machine_table(context),
            *(self.published_blocks(self.project.published) if self.project else []),
        ]
        return Rendering(f"trikern on {context['cpu_brand']}", blocks, palette_of(self.experiments))

    def files(self, folder: Path) -> Files:
        rendering = self.rendering()
        pages = rendering.pages(folder / "report", folder)
        return pages | rendering.exports(folder, folder / "tables")

    def summary(self) -> str:
        lines = []
        for table in self.verdicts:
            lines += ["", f"{table.name.capitalize()} ({tally(table.findings)})"]
            lines += [
                f"  {one.verdict.text:15}{statement(one.claim)}: {one.measured.text}"
                + f", {one.coverage}" * bool(one.coverage)
                for one in table.findings
                if one.verdict != NOT_RUN
            ]
        return "\n".join([*lines, "", *(f"Warning: {text}" for text in warnings_of(self.results))])
