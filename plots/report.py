"""The report: verdicts first, then experiments, cut-offs, the machine, and the published CPUs."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from plots import cutoffs, gnuplot
from plots.document import Block, Cell, Figure, Heading, Paragraph, Table, to_html, to_markdown
from plots.experiment import Claim, Experiment
from plots.figures import panel_commands
from plots.files import reading
from plots.machine import cautions, machine_table, manner, peers_of, warnings_of
from plots.results import Results, newest_context
from plots.tables import tabulate
from plots.verdicts import CLAIM_WORDS, PLURALS, TARGET_WORDS, Finding, aim, examine

ABOUT_TARGETS = (
    "One thread unless stated; the peer is the faster of FLINT and NTL at each size. Most "
    "speed-ups are set for AVX-512 IFMA. On any other instruction set, their bar is to lead."
)


def findings_of(
    experiment: Experiment, results: Results | None, *, targets: bool = False
) -> list[Finding]:
    times, isa = (results.times(), results.context["isa"]) if results else ({}, "")
    claims = experiment.targets if targets else experiment.claims
    words = TARGET_WORDS if targets else CLAIM_WORDS
    with reading(experiment.path):
        return [examine(experiment, claim, times, words, isa) for claim in claims]


def tally(findings: Sequence[Finding]) -> str:
    counts = Counter(finding.verdict.text for finding in findings)
    return ", ".join(
        f"{count} {PLURALS.get(verdict, verdict) if count > 1 else verdict}"
        for verdict, count in counts.most_common()
    )


def verdict_table(findings: Sequence[Finding], *, targets_on: str = "") -> Table:
    """The papers' claims; or else the targets, for a run on that instruction set."""
    header = ["work", "target"] if targets_on else ["claim", "the paper"]
    rows = [
        [
            Cell(finding.claim.says, finding.claim.measured_as),
            aim(finding.claim, targets_on) if targets_on else Cell(finding.claim.paper),
            finding.measured,
            finding.verdict,
        ]
        for finding in findings
    ]
    return Table([*header, "measured", "verdict"], rows)


@dataclass(frozen=True)
class Report:
    experiments: Sequence[Experiment]
    results: Mapping[str, Results]
    rules: Sequence[Block]
    tuning: list[cutoffs.Tuned]
    tuning_targets: list[Claim]
    published: Sequence[Mapping[str, Results]]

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
    def targets(self) -> list[Finding]:
        tuned = cutoffs.tuning_findings(self.tuning, self.tuning_targets)
        return self.findings(self.results, targets=True) + tuned

    @cached_property
    def panels(self) -> dict[str, list[tuple[str, str]]]:
        """The title and the SVG of each panel of each experiment that was run."""
        drawn = {}
        for experiment in self.experiments:
            if experiment.name in self.results:
                times = self.results[experiment.name].times()
                with reading(experiment.path):
                    drawn[experiment.name] = [
                        (panel.title, gnuplot.draw(panel_commands(experiment, panel, times)))
                        for panel in experiment.panels
                    ]
        return drawn

    def verdict_blocks(self) -> list[Block]:
        return [
            Heading(2, "Verdicts"),
            *(Paragraph(text, warning=True) for text in warnings_of(self.results)),
            Heading(3, "Do the papers' claims hold on this CPU?"),
            Paragraph(f"Of {len(self.claims)} claims: {tally(self.claims)}."),
            verdict_table(self.claims),
            Heading(3, "Are the project's targets met?"),
            Paragraph(f"Of {len(self.targets)} targets: {tally(self.targets)}. {ABOUT_TARGETS}"),
            verdict_table(self.targets, targets_on=self.context["isa"]),
        ]

    def experiment_blocks(self, experiment: Experiment, figures: str) -> list[Block]:
        name = experiment.name
        blocks: list[Block] = [
            Heading(3, f"{name}: {experiment.title}"),
            Paragraph(f"{experiment.source}. {experiment.about}"),
        ]
        if name not in self.results:
            commands = f"make bench ONLY={name}, or trikern experiments --only {name},"
            return [*blocks, Paragraph(f"Not run: {commands} runs it.")]
        blocks.append(Paragraph(manner(self.results[name].context)))
        blocks.append(Figure(experiment.title, f"{figures}{name}.svg", self.panels[name]))
        with reading(experiment.path):
            for sweep in experiment.sweeps.values():
                blocks += tabulate(sweep, self.results[name].times())
        return blocks

    def cutoff_blocks(self) -> list[Block]:
        rows = [
            [Cell(finding.claim.says), Cell(finding.claim.paper), finding.measured]
            for finding in self.claims
            if finding.claim.cutoff
        ]
        return [
            Heading(2, "Cut-offs"),
            Heading(3, "Ours beside the paper's"),
            Table(["between the paper's strategies", "the paper", "measured"], rows),
            *self.rules,
            *cutoffs.tuning_blocks(self.tuning),
        ]

    def published_blocks(self) -> list[Block]:
        heading = Heading(2, "Published CPUs")
        if not self.published:
            return [heading, Paragraph("No other results are published: make publish adds these.")]
        sets = [self.results, *self.published]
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
            cells = (replace(one.verdict, note=one.measured.text) for one in findings)
            rows.append([Cell(findings[0].claim.says), *cells])
        return [heading, Table(header, rows)]

    def files(self, folder: Path, figures: Path, link: str = "") -> dict[Path, str]:
        """Everything to write. `link` leads from the report's folder to that of the figures."""
        title = f"trikern on {self.context['cpu_brand']}"
        blocks = [
            Heading(1, title),
            Paragraph(
                f"{self.context['cpu']}; {peers_of(self.context)}; {self.context['date'][:10]}."
            ),
            *self.verdict_blocks(),
            Heading(2, "Experiments"),
            *(block for one in self.experiments for block in self.experiment_blocks(one, link)),
            *self.cutoff_blocks(),
            Heading(2, "The machine"),
            machine_table(self.context),
            *self.published_blocks(),
        ]
        texts = {folder / f"{name}.json": one.text() for name, one in self.results.items()}
        for name, panels in self.panels.items():
            texts[figures / f"{name}.svg"] = gnuplot.side_by_side([svg for _, svg in panels])
        texts[folder / "report.md"] = to_markdown(blocks)
        texts[folder / "report.html"] = to_html(title, blocks)
        return texts

    def summary(self) -> str:
        lines = []
        for title, findings in (("The papers' claims", self.claims), ("Targets", self.targets)):
            lines += ["", f"{title} ({tally(findings)})"]
            lines += [
                f"  {one.verdict.text:14}{one.claim.says}: {one.measured.text}"
                for one in findings
                if one.verdict.text != "not run"
            ]
        return "\n".join([*lines, "", *(f"Warning: {text}" for text in warnings_of(self.results))])
