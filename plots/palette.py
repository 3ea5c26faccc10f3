"""A colour and a mark for each subject, the same in every figure of a report."""

from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple


class Style(NamedTuple):
    colour: str
    mark: int  # a filled point type of gnuplot; the number below it is the same shape, hollow


Palette = Mapping[str, Style]

MARKS = (7, 5, 9, 13, 11, 15)

# The colours stay apart for colour-blind readers. These subjects have theirs in every report.
RESERVED = {
    "auto": Style("#0072b2", 7),
    "flint": Style("#d55e00", 5),
    "ntl": Style("#009e73", 9),
    "msolve": Style("#7b3294", 13),
    "singular": Style("#8c510a", 11),
}
FREE = [
    Style("#333333", 13),
    Style("#e69f00", 11),
    Style("#56b4e9", 5),
    Style("#cc79a7", 7),
    Style("#999933", 15),
    Style("#882255", 9),
    Style("#332288", 11),
    Style("#999999", 13),
]


def palette_for(panels: Iterable[Collection[str]]) -> Palette:
    """Given the subjects of each panel, colours them so that no two in a panel are alike.

    Each takes the style that the fewest of its neighbours have, so styles repeat within a panel
    only when they run out.
    """
    neighbours: dict[str, set[str]] = {}
    for subjects in panels:
        for subject in subjects:
            neighbours.setdefault(subject, set()).update(subjects)
    palette = dict(RESERVED)
    for subject, others in neighbours.items():
        taken = [palette[other] for other in others if other in palette]
        palette.setdefault(subject, min(FREE, key=taken.count))
    return palette
