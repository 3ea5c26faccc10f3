"""A document as one HTML page, with its style and its figures inside."""

import re
from collections.abc import Mapping, Sequence
from html import escape
from pathlib import Path
from urllib.parse import quote

from plots.document import Block, Cell, Figure, Heading, Paragraph, Table

Drawn = Mapping[str, Sequence[str]]  # the SVG of each panel, by the name of the figure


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


def html_block(block: Block, drawn: Drawn) -> str:
    match block:
        case Heading(level, text):
            name = f' id="{anchor(text)}"' if level == 2 else ""
            return f"<h{level}{name}>{escape(text)}</h{level}>"
        case Paragraph(text, warning):
            start = '<p class="warning"><b>Warning.</b> ' if warning else "<p>"
            return f"{start}{escape(text)}</p>"
        case Figure(name, _, charts):
            panels = zip((chart.title for chart in charts), drawn[name], strict=True)
            return f"<figure>{''.join(html_image(*panel) for panel in panels)}</figure>"
        case Table():
            return html_table(block)


def to_html(title: str, blocks: Sequence[Block], drawn: Drawn) -> str:
    style = Path(__file__).with_name("report.css").read_text(encoding="utf-8")
    sections = [block.text for block in blocks if isinstance(block, Heading) and block.level == 2]
    links = "".join(f'<a href="#{anchor(text)}">{escape(text)}</a>' for text in sections)
    body = "\n".join(html_block(block, drawn) for block in blocks)
    return (
        '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(title)}</title>\n<style>\n{style}</style></head>\n"
        f"<body><nav>{links}</nav>\n<main>\n{body}\n</main></body></html>\n"
    )
