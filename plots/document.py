"""A document as plain text in blocks, and its two renderings. All escaping happens here."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from pathlib import Path
from urllib.parse import quote


@dataclass(frozen=True)
class Cell:
    text: str
    note: str = ""  # in small print
    mood: str = ""  # "good", "mixed", "bad" or "absent"


@dataclass(frozen=True)
class Heading:
    level: int
    text: str


@dataclass(frozen=True)
class Paragraph:
    text: str
    warning: bool = False


@dataclass(frozen=True)
class Table:
    header: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    folded: str = ""  # the title of a table of numbers, which opens on request


@dataclass(frozen=True)
class Figure:
    title: str
    link: str  # of the whole figure, from the Markdown file
    panels: Sequence[tuple[str, str]]  # the title and the SVG of each


Block = Heading | Paragraph | Table | Figure


def markdown_text(text: str) -> str:
    text = escape(" ".join(text.split()), quote=False).replace("@", "&#64;")
    return re.sub(r"[\\`*_\[\]|~$]", r"\\\g<0>", text)


def markdown_cell(cell: Cell) -> str:
    text = markdown_text(cell.text)
    if cell.mood == "bad":
        text = f"**{text}**"
    return f"{text} ({markdown_text(cell.note)})" if cell.note else text


def markdown_block(block: Block) -> str:
    match block:
        case Heading(level, text):
            return f"{'#' * level} {markdown_text(text)}"
        case Paragraph(text, warning):
            return ("> **Warning.** " if warning else "") + markdown_text(text)
        case Figure(title, link):
            return f"![{markdown_text(title)}]({quote(link)})"
        case Table(header, rows, folded):
            lines = [
                [markdown_text(name) for name in header],
                ["--:" if folded else "---"] * len(header),
                *([markdown_cell(cell) for cell in row] for row in rows),
            ]
            table = "\n".join(f"| {' | '.join(line)} |" for line in lines)
            summary = f"<details><summary>{escape(folded)}</summary>"
            return f"{summary}\n\n{table}\n\n</details>" if folded else table


def to_markdown(blocks: Sequence[Block]) -> str:
    return "\n\n".join(map(markdown_block, blocks)) + "\n"


def anchor(text: str) -> str:
    return re.sub(r"[^a-z0-9]+", "-", text.lower())


def html_cell(cell: Cell, label: str) -> str:
    """A narrow screen stacks the cells of a row, each after its label."""
    text = escape(cell.text)
    if cell.mood:
        text = f'<span class="{cell.mood}">{text}</span>'
    if cell.note:
        text += f"<small>{escape(cell.note).replace(' = ', '&nbsp;=&nbsp;')}</small>"
    return f'<td data-label="{escape(label)}">{text}</td>' if label else f"<td>{text}</td>"


def html_table(table: Table) -> str:
    labels = ["" if table.folded or not i else name for i, name in enumerate(table.header)]
    head = "".join(f"<th>{escape(name)}</th>" for name in table.header)
    body = "".join(f"<tr>{''.join(map(html_cell, row, labels))}</tr>\n" for row in table.rows)
    kind = "numbers" if table.folded else "words"
    head = f"<thead><tr>{head}</tr></thead>\n" if any(table.header) else ""
    text = f'<div class="{kind}"><table>{head}{body}</table></div>'
    summary = f"<summary>{escape(table.folded)}</summary>"
    return f"<details>{summary}{text}</details>" if table.folded else text


def html_image(title: str, svg: str) -> str:
    source = quote(svg, safe=' =:/,;()"')
    return f"<img alt=\"{escape(title)}\" src='data:image/svg+xml,{source}'>"


def html_block(block: Block) -> str:
    match block:
        case Heading(level, text):
            name = f' id="{anchor(text)}"' if level == 2 else ""
            return f"<h{level}{name}>{escape(text)}</h{level}>"
        case Paragraph(text, warning):
            start = '<p class="warning"><b>Warning.</b> ' if warning else "<p>"
            return f"{start}{escape(text)}</p>"
        case Figure(panels=panels):
            return f"<figure>{''.join(html_image(*panel) for panel in panels)}</figure>"
        case Table():
            return html_table(block)


def to_html(title: str, blocks: Sequence[Block]) -> str:
    style = Path(__file__).with_name("report.css").read_text(encoding="utf-8")
    sections = [block.text for block in blocks if isinstance(block, Heading) and block.level == 2]
    links = "".join(f'<a href="#{anchor(text)}">{escape(text)}</a>' for text in sections)
    body = "\n".join(map(html_block, blocks))
    return (
        '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(title)}</title>\n<style>\n{style}</style></head>\n"
        f"<body><nav>{links}</nav>\n<main>\n{body}\n</main></body></html>\n"
    )
