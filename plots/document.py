"""A document, as blocks of plain text and data. Each format escapes the text in its own way."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from plots.charts import Chart


class Number(NamedTuple):
    value: float
    unit: str = ""
    bound: int = 0  # 1 if the true value is at least this, -1 if it is at most this


@dataclass(frozen=True)
class Cell:
    text: str
    note: str = ""  # in small print
    mood: str = ""  # "good", "mixed", "bad" or "absent"
    number: Number | None = None  # what the text says, for a program to read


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
    name: str  # of its files
    header: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    folded: str = ""  # the title of a table of numbers, which opens on request


@dataclass(frozen=True)
class Figure:
    name: str  # of its files
    title: str
    charts: Sequence[Chart]


Block = Heading | Paragraph | Table | Figure
