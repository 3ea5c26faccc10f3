"""Prints the manual page, made from what the command says to --help."""

import argparse
import re
import subprocess
from collections.abc import Iterator
from datetime import UTC, datetime
from itertools import groupby
from pathlib import Path


def ask(trikern: Path, *arguments: str) -> str:
    return subprocess.check_output([trikern.absolute(), *arguments], text=True)


def escaped(text: str) -> str:
    """Text that roff prints as it is, so that it can be pasted into a shell."""
    glyphs = {"\\": r"\e", "-": r"\-", "'": r"\(aq", "`": r"\(ga", "^": r"\(ha", "~": r"\(ti"}
    return r"\&" + "".join(glyphs.get(c, c if c.isascii() else rf"\[u{ord(c):04X}]") for c in text)


def indented(lines: list[str]) -> Iterator[str]:
    """Options and their meanings are a list. Lines without a second column are examples."""
    rows = [re.split(r"  +", line.strip(), maxsplit=1) for line in lines]
    if len(rows[0]) == 1 and not rows[0][0].startswith("-") or rows[0][0].startswith("trikern "):
        yield from (".PP", ".EX", *map(escaped, lines), ".EE")
        return
    for line, row in zip(lines, rows, strict=True):
        if line.startswith(" " * 8):
            yield escaped(line.strip())
        else:
            yield from (".TP", rf"\fB{escaped(row[0])}\fR", *map(escaped, row[1:]))


def roff(text: str) -> Iterator[str]:
    for indent, group in groupby(text.splitlines(), key=lambda line: line and line[0] == " "):
        if indent:
            yield from indented(list(group))
        elif indent != "":
            yield from (".PP", *map(escaped, group))


def page(trikern: Path, docs: str, data: str) -> Iterator[str]:
    usage, table, rest = ask(trikern, "--help").split("\n\n", 2)
    built = datetime.fromtimestamp(trikern.stat().st_mtime, UTC)
    yield f'.TH TRIKERN 1 {built:%Y-%m-%d} "{ask(trikern, "--version").splitlines()[0]}"'
    yield from (".nr HY 0", ".nh", ".ad l", ".SH NAME")
    yield r"trikern \- solve polynomial systems, and compute modulo triangular sets"
    yield from (".SH SYNOPSIS", escaped(usage.removeprefix("usage: ")), ".SH DESCRIPTION")
    yield from list(roff(rest))[1:]

    yield ".SH COMMANDS"
    for name in re.findall(r"^  (\S+)", table, re.MULTILINE):
        synopsis, summary, details = ask(trikern, name, "--help").split("\n", 2)
        yield f'.SS "{escaped(synopsis.removeprefix("usage: ").strip())}"'
        summary = summary.strip()
        yield escaped(f"{summary[0].upper()}{summary[1:]}.")
        yield from roff(details)

    yield ".SH FILES"
    yield from roff(
        f"  {docs}  README.md, and the manual in docs/\n"
        f"  {data}  the experiments and example systems in datasets/, and published results"
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("trikern", type=Path)
    parser.add_argument("docs", help="where the manual is installed")
    parser.add_argument("data", help="where the experiments are installed")
    print(*page(**vars(parser.parse_args())), sep="\n")
