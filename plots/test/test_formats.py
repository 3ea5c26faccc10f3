"""Text stays text in each format, numbers can be read back, and colours tell lines apart."""

import csv
import io
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

sys.path.insert(0, str(Path(__file__).resolve().parents[2]))

from plots import charts, document, gnuplot, latex, palette, panels, spreadsheet  # noqa: E402

Cell, Number, Table = document.Cell, document.Number, document.Table
AWKWARD = '[*\'<b>é&amp; "q" `echo ran` @at a_b^{c} 5%d $x ~ #1 \\n \\101 \\U+221E &#x41; 0 7 \\'
STYLES = palette.palette_for([["mine"]])


def panels_with(text):
    line = charts.Line(text, "mine", [charts.Point(0, 1), charts.Point(1, 2)])
    axes = {"title": text, "x_label": text, "y_label": text}
    yield charts.LineChart(**axes, lines=[line, line], times=True)
    yield charts.HeatMap(**axes, cells={(1, 1): (2, 0)})
    yield charts.Timeline(**axes, moments=["5%d `a`", "@b_1"], line=line, times=True, steps={1: 2})


class Figures(unittest.TestCase):
    def test_text_in_svg(self):
        for chart, count in zip(panels_with(AWKWARD), (5, 3, 3), strict=True):
            picture = ElementTree.fromstring(gnuplot.draw_svg(panels.commands_of(chart, STYLES)))
            texts = ["".join(text.itertext()) for text in picture.iterfind(".//{*}text")]
            self.assertEqual(texts.count(AWKWARD), count)
        self.assertLessEqual({"5%d `a`", "@b_1", "+100%"}, set(texts))

    @unittest.skipUnless(shutil.which("pdftotext"), "it needs pdftotext")
    def test_text_in_pdf(self):
        text = "<b>`echo` a_b 5%d \\U+221E"
        pdf = gnuplot.draw_pdf(panels.commands_of(chart, STYLES) for chart in panels_with(text))
        read = subprocess.run(["pdftotext", "-raw", "-", "-"], input=pdf, capture_output=True)
        pages = read.stdout.decode().replace(gnuplot.JOINER, "").replace(" ", "").split("\f")[:-1]
        self.assertEqual([text.replace(" ", "") in page for page in pages], [True] * 3)

    def test_neighbours_differ_in_colour(self):
        figures = [["auto", "a", "b"], ["c", "d"], ["a", "c", "d", "flint"], list("abcdefgh")]
        styles = palette.palette_for(figures)
        for subjects in figures:
            self.assertEqual(len({styles[subject].colour for subject in subjects}), len(subjects))
        self.assertEqual(styles["flint"], palette.palette_for([])["flint"])


class Tables(unittest.TestCase):
    def test_csv(self):
        rows = [
            [Cell("=1+1"), Cell("2.50 µs", number=Number(2.5e-6, "s"))],
            [Cell(AWKWARD), Cell("at least 2 s", number=Number(2.0, "s", 1))],
            [Cell("-3.5%", "a, b"), Cell("not run", mood="absent")],
        ]
        text = spreadsheet.to_csv(Table("name", ["n", "auto"], rows, "title"))
        self.assertEqual(
            list(csv.reader(io.StringIO(text))),
            [
                ["n", "note on n", "auto (s)"],
                ["'=1+1", "", "2.5e-06"],
                [AWKWARD, "", ">=2"],
                ["-3.5%", "a, b", ""],
            ],
        )

    def test_latex_escapes(self):
        self.assertEqual(
            latex.latex_text("\\input{a_1} 5% d₂ 2ᵏ 3 µs τ"),
            r"\textbackslash{}input\{a\_1\} 5\% d\textsubscript{2} 2\textsuperscript{k} "
            r"3 $\mu$s $\tau$",
        )

    @unittest.skipUnless(shutil.which("pdflatex"), "it needs pdflatex")
    def test_latex_compiles(self):
        rows = [[Cell(AWKWARD, AWKWARD), Cell("≥ 2× ω")]] * 2
        tables = (latex.to_latex(Table("name", [AWKWARD, ""], rows, title)) for title in ("", "a"))
        with tempfile.TemporaryDirectory() as folder:
            body = "\n".join(tables)
            text = rf"\documentclass{{article}}\begin{{document}}{body}\end{{document}}"
            Path(folder, "a.tex").write_text(text)
            command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "-draftmode", "a"]
            done = subprocess.run(command, cwd=folder, capture_output=True, errors="replace")
        self.assertEqual(done.returncode, 0, done.stdout)


if __name__ == "__main__":
    unittest.main()
