"""From a document to the contents of its files."""

import os
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

from plots import gnuplot
from plots.document import Block, Figure, Heading, Table
from plots.latex import to_latex
from plots.markdown import to_markdown
from plots.palette import Palette
from plots.panels import commands_of
from plots.spreadsheet import to_csv
from plots.webpage import to_html

Files = dict[Path, str | bytes]


class Rendering:
    def __init__(self, title: str, blocks: Sequence[Block], palette: Palette) -> None:
        self.title, self.palette = title, palette
        self.blocks = [Heading(1, title), *blocks]

    @cached_property
    def scripts(self) -> dict[str, list[list[str]]]:
        """The commands of each panel, by the name of the figure."""
        return {
            block.name: [commands_of(chart, self.palette) for chart in block.charts]
            for block in self.blocks
            if isinstance(block, Figure)
        }

    def pages(self, page: Path, figures: Path) -> Files:
        """What is read on a screen: `page` as HTML and as Markdown, and the figures as SVG."""
        drawn = {name: list(map(gnuplot.draw_svg, panels)) for name, panels in self.scripts.items()}
        link = "" if figures == page.parent else os.path.relpath(figures, page.parent) + "/"
        return {
            page.with_suffix(".html"): to_html(self.title, self.blocks, drawn),
            page.with_suffix(".md"): to_markdown(self.blocks, link),
            **{figures / f"{name}.svg": gnuplot.side_by_side(svgs) for name, svgs in drawn.items()},
        }

    def exports(self, figures: Path, tables: Path) -> Files:
        """What goes into a paper: each figure as PDF, and each table as CSV and as LaTeX."""
        files: Files = {
            figures / f"{name}.pdf": gnuplot.draw_pdf(panels)
            for name, panels in self.scripts.items()
        }
        for block in self.blocks:
            if isinstance(block, Table):
                files[tables / f"{block.name}.csv"] = to_csv(block)
                files[tables / f"{block.name}.tex"] = to_latex(block)
        return files
