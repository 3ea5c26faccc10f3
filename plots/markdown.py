"""A document as Markdown, with links to its figures."""

import re
from collections.abc import Sequence
from html import escape
from urllib.parse import quote

from plots.document import Block, Cell, Figure, Heading, Paragraph, Table


def markdown_text(text: str) -> str:
    text = escape(" ".join(text.split()), quote=False).replace("@", "&#64;")
    return re.sub(r"[\\`*_\[\]|~$]", r"\\\g<0>", text)


def markdown_cell(cell: Cell) -> str:
    text = markdown_text(cell.text)
    if cell.mood == "bad":
        text = f"**{text}**"
    return f"{text} ({markdown_text(cell.note)})" if cell.note else text


def markdown_block(block: Block, figures: str) -> str:
    match block:
        case Heading(level, text):
            return f"{'#' * level} {markdown_text(text)}"
        case Paragraph(text, warning):
            return ("> **Warning.** " if warning else "") + markdown_text(text)
        case Figure(name, title):
            return f"![{markdown_text(title)}]({quote(f'{figures}{name}.svg')})"
        case Table(_, header, rows, folded):
            lines = [
                [markdown_text(name) for name in header],
                ["--:" if folded else "---"] * len(header),
                *([markdown_cell(cell) for cell in row] for row in rows),
            ]
            table = "\n".join(f"| {' | '.join(line)} |" for line in lines)
            summary = f"<details><summary>{escape(folded)}</summary>"
            return f"{summary}\n\n{table}\n\n</details>" if folded else table


def to_markdown(blocks: Sequence[Block], figures: str) -> str:
    """`figures` leads from the folder of this text to that of the figures."""
    return "\n\n".join(markdown_block(block, figures) for block in blocks) + "\n"
