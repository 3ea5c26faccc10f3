"""A table as a LaTeX tabular, which needs no package."""

import unicodedata

from plots.document import Cell, Table

# The end of a row would take a bracket or a star after it as its option, so those are wrapped.
SPECIAL = {character: f"\\{character}" for character in "#$%&_{}"} | {
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": "$<$",
    ">": "$>$",
    "|": "$|$",
    '"': r"\texttt{\char34}",
    "`": r"\texttt{\char18}",
    "[": "{[}",
    "*": "{*}",
    "µ": r"$\mu$",
    "×": r"$\times$",
    "·": r"$\cdot$",
    "≤": r"$\le$",
    "≥": r"$\ge$",
    "\N{MINUS SIGN}": "$-$",
}
GREEK = (
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi - pi rho "
    "varsigma sigma tau upsilon varphi chi psi omega"
)
SPECIAL |= {
    chr(code): f"$\\{name}$" if name != "-" else "o"
    for code, name in enumerate(GREEK.split(), ord("\N{GREEK SMALL LETTER ALPHA}"))
}
SCRIPTS = {"<sub>": "textsubscript", "<super>": "textsuperscript"}

SHORTEST_COLUMN, LONGEST_COLUMN = 18, 60  # in characters, when words share out the width


def latex_character(character: str) -> str:
    kind, _, code = unicodedata.decomposition(character).partition(" ")
    if kind in SCRIPTS and " " not in code:
        return f"\\{SCRIPTS[kind]}{{{latex_character(chr(int(code, 16)))}}}"
    return SPECIAL.get(character, character if character.isprintable() else "")


def latex_text(text: str) -> str:
    return "".join(map(latex_character, " ".join(text.split()))).replace("--", "-{}-{}")


def latex_cell(cell: Cell) -> str:
    note = rf" {{\footnotesize ({latex_text(cell.note)})}}" if cell.note else ""
    return latex_text(cell.text) + note


def column_types(table: Table) -> str:
    """Numbers are set flush right. Words wrap, in columns that fill the line between them."""
    if table.folded:
        return "r" * len(table.header)
    longest = (
        max([SHORTEST_COLUMN, *(len(row[i].text + row[i].note) for row in table.rows)])
        for i in range(len(table.header))
    )
    lengths = [min(length, LONGEST_COLUMN) for length in longest]
    shares = (length / sum(lengths) for length in lengths)
    return "".join(rf"p{{\dimexpr{share:.3f}\linewidth-2\tabcolsep}}" for share in shares)


def to_latex(table: Table) -> str:
    start = "" if table.folded else r"\raggedright "

    def line(texts: list[str]) -> str:
        return " & ".join(start + text for text in texts) + r" \tabularnewline"

    header = [line([latex_text(name) for name in table.header]), r"\hline"]
    lines = [
        rf"\begin{{tabular}}{{{column_types(table)}}}",
        r"\hline",
        *(header if any(table.header) else []),
        *(line([latex_cell(cell) for cell in row]) for row in table.rows),
        r"\hline",
        r"\end{tabular}",
    ]
    return "\n".join(lines) + "\n"
