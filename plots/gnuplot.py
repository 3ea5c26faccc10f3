"""Running gnuplot, and making its SVG small."""

import math
import re
import subprocess
from collections.abc import Iterable, Sequence
from xml.etree import ElementTree

from plots.files import UNSUPPORTED, RunError

WIDTH, HEIGHT = 520, 370
SVG = "http://www.w3.org/2000/svg"
PREAMBLE = f"""set encoding utf8
set terminal svg size {WIDTH},{HEIGHT} noenhanced font 'Helvetica,13' background '#ffffff' round
set border linecolor '#59636e'
set tics out nomirror scale 0.5 textcolor '#1d2329'
"""

ElementTree.register_namespace("", SVG)
ElementTree.register_namespace("xlink", "http://www.w3.org/1999/xlink")


def string(text: str) -> str:
    """A literal. Letters aside, each byte is an octal escape, which gnuplot reads after it has
    looked for backticks, macros and quotes; an escape that starts with 0 takes four digits."""
    data = " ".join(text.split()).encode()
    escapes = (chr(c) if 97 <= c <= 122 else f"\\{c:0{4 if c < 64 else 3}o}" for c in data)
    return f'"{"".join(escapes)}"'


def tics(axis: str, marks: Iterable[tuple[float, str]]) -> str:
    """Each label is read as a format, hence the doubled percent signs."""
    labels = (f"{string(label.replace('%', '%%'))} {place!r}" for place, label in marks)
    return f"set {axis}tics ({', '.join(labels)})"


def data_block(name: str, rows: Iterable[Iterable[object]]) -> str:
    return "\n".join([f"${name} << END", *(" ".join(map(str, row)) for row in rows), "END"])


def prune(element: ElementTree.Element) -> None:
    """Drops the empty groups, which are half of what gnuplot writes."""
    for child in list(element):
        prune(child)
        if child.tag in (f"{{{SVG}}}g", f"{{{SVG}}}desc") and not len(child):
            element.remove(child)


def draw(commands: Iterable[str]) -> str:
    script = PREAMBLE + "\n".join(commands) + "\n"
    try:
        done = subprocess.run(
            ["gnuplot", "--default-settings"], input=script.encode(), capture_output=True
        )
    except OSError as error:
        raise RunError(f"cannot run gnuplot: {error.strerror}", UNSUPPORTED) from error
    if done.returncode:
        cause = done.stderr.decode(errors="replace").strip().rpartition("\n")[2].strip()
        raise ValueError(f"gnuplot: {cause}")
    root = ElementTree.fromstring(re.sub(rb"<title>.*?</title>", b"", done.stdout))
    prune(root)
    svg = ElementTree.tostring(root, encoding="unicode")
    svg = svg.replace('font-family="Helvetica"', 'font-family="Helvetica,Arial,sans-serif"')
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
