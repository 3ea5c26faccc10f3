"""Running gnuplot 5.4 or 6 for SVG and PDF, and making its SVG small."""

import math
import re
import subprocess
from collections.abc import Iterable, Sequence
from string import ascii_lowercase
from xml.etree import ElementTree

WIDTH, HEIGHT = 520, 370
JOINER = "\N{WORD JOINER}"
SVG = "http://www.w3.org/2000/svg"
XLINK = "http://www.w3.org/1999/xlink"
TEXT = "noenhanced font 'Helvetica,13' background '#ffffff'"
SVG_TERMINAL = f"svg size {WIDTH},{HEIGHT} {TEXT} round"
PDF_TERMINAL = f"pdfcairo size {WIDTH / 100}in,{HEIGHT / 100}in {TEXT} fontscale 0.48 rounded"
PREAMBLE = """reset
set border linecolor '#59636e'
set tics out nomirror scale 0.5 textcolor '#1d2329'
set xtics offset 0,0.35
set ytics offset 0.5,0
set lmargin at screen 0.16
set rmargin at screen 0.96
set tmargin at screen 0.9
set bmargin at screen 0.15
"""
# gnuplot repeats these on every group; they are said once, for the whole picture.
INHERITED = {
    "font-family": "Helvetica,Arial,sans-serif",
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
}

ElementTree.register_namespace("", SVG)
ElementTree.register_namespace("xlink", XLINK)


class DrawingError(Exception):
    """gnuplot is missing, or cannot draw."""


def string(text: str) -> str:
    """A literal. Letters aside, each byte is an octal escape, which gnuplot reads after it has
    looked for backticks, macros and quotes. No digit follows an escape, so versions that read
    three digits and versions that read four agree.

    Later gnuplot takes "&#x" and "\\U+" for the start of a character's number. An invisible joiner
    breaks them up, and leaves the SVG again. XML takes no control character.
    """
    words = re.sub(r"[\x00-\x1f\ud800-\udfff\ufffe\uffff]", " ", text).split()
    data = re.sub(r"&(?=#x)|\\(?=U\+)", rf"\g<0>{JOINER}", " ".join(words)).encode()
    escapes = (chr(c) if chr(c) in ascii_lowercase else f"\\{c:03o}" for c in data)
    return f'"{"".join(escapes)}"'


def tics(axis: str, marks: Iterable[tuple[float, str]]) -> str:
    """Each label is read as a format, hence the doubled percent signs."""
    labels = (f"{string(label.replace('%', '%%'))} {place!r}" for place, label in marks)
    return f"set {axis}tics ({', '.join(labels)})"


def data_block(name: str, rows: Iterable[Iterable[object]]) -> str:
    return "\n".join([f"${name} << END", *(" ".join(map(str, row)) for row in rows), "END"])


def used_marks(root: ElementTree.Element) -> set[str]:
    """Those that the picture refers to, and those that they refer to in turn."""
    links = {use: use.get(f"{{{XLINK}}}href", "")[1:] for use in root.iter(f"{{{SVG}}}use")}
    used = {link for use, link in links.items() if "id" not in use.attrib}
    while more := {link for use, link in links.items() if use.get("id") in used} - used:
        used |= more
    return used


def prune(element: ElementTree.Element, used: set[str]) -> None:
    """Drops empty groups, repeated attributes and the marks that are not used."""
    for name in INHERITED:
        element.attrib.pop(name, None)
    for child in list(element):
        prune(child, used)
        empty = child.tag in (f"{{{SVG}}}g", f"{{{SVG}}}desc") and not len(child)
        if empty or (element.tag == f"{{{SVG}}}defs" and child.get("id") not in used):
            element.remove(child)


def run(terminal: str, panels: Iterable[Iterable[str]]) -> bytes:
    pages = (PREAMBLE + "\n".join(commands) + "\n" for commands in panels)
    script = f"set encoding utf8\nset terminal {terminal}\n{''.join(pages)}"
    try:
        done = subprocess.run(
            ["gnuplot", "--default-settings"], input=script.encode(), capture_output=True
        )
    except OSError as error:
        raise DrawingError(f"cannot run gnuplot: {error.strerror}") from error
    if done.returncode:
        cause = done.stderr.decode(errors="replace").strip().rpartition("\n")[2].strip()
        raise DrawingError(f"gnuplot cannot draw with {terminal.split()[0]}: {cause}")
    return done.stdout


def draw_pdf(panels: Iterable[Iterable[str]]) -> bytes:
    """A page for each panel."""
    return run(PDF_TERMINAL, panels)


def draw_svg(commands: Iterable[str]) -> str:
    svg = run(SVG_TERMINAL, [commands]).decode().replace(JOINER, "")
    svg = re.sub(r"<title>.*?</title>", "", svg)
    root = ElementTree.fromstring(svg)
    prune(root, used_marks(root))
    root.attrib |= INHERITED
    svg = ElementTree.tostring(root, encoding="unicode")
    return re.sub(r"\s+", " ", re.sub(r">\s+<", "><", svg))


def side_by_side(panels: Sequence[str]) -> str:
    """One picture, two panels wide."""
    width, height = WIDTH * min(len(panels), 2), HEIGHT * math.ceil(len(panels) / 2)
    placed = "".join(
        f'<g transform="translate({i % 2 * WIDTH} {i // 2 * HEIGHT})">'
        + re.sub(r'( id="|href="#)', rf"\g<1>panel{i}-", panel)
        + "</g>\n"
        for i, panel in enumerate(panels)
    )
    return (
        f'<svg xmlns="{SVG}" width="{width}" height="{height}" viewBox="0 0 {width} {height}">\n'
        f'<rect width="100%" height="100%" fill="#fff"/>\n{placed}</svg>\n'
    )
