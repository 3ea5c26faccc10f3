"""A table as CSV, with numbers that a program can read."""

import csv
import io
import re
from collections.abc import Sequence

from plots.document import Cell, Table


def inert(text: str) -> str:
    """A spreadsheet would run text that starts like a formula, unless an apostrophe leads it."""
    text = " ".join(text.split())
    is_number = re.fullmatch(r"[-+][\d.,]+[%×]?", text)
    return f"'{text}" if text.startswith(("=", "+", "-", "@")) and not is_number else text


def numbers(name: str, cells: Sequence[Cell]) -> list[str]:
    """The unit goes to the heading, and a cell that was not measured stays empty."""
    unit = next((cell.number.unit for cell in cells if cell.number), "")
    column = [inert(f"{name} ({unit})" if unit else name)]
    for cell in cells:
        if cell.number:
            value, _, bound = cell.number
            figures = str(value) if isinstance(value, int) else f"{value:.6g}"
            column.append({1: ">=", 0: "", -1: "<="}[bound] + figures)
        else:
            column.append("" if cell.mood == "absent" else inert(cell.text))
    return column


def to_csv(table: Table) -> str:
    """The notes of a column, if it has any, follow it in a column of their own."""
    columns = []
    for i, name in enumerate(table.header):
        cells = [row[i] for row in table.rows]
        if table.folded:
            columns.append(numbers(name, cells))
        else:
            columns.append([inert(name), *(inert(cell.text) for cell in cells)])
        if any(cell.note for cell in cells):
            columns.append([inert(f"note on {name}"), *(inert(cell.note) for cell in cells)])
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(zip(*columns, strict=True))
    return text.getvalue()
