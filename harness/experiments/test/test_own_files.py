"""`trikern experiments` on a user's own file and plug-in, and on stored results."""

import csv
import os
import re
import shlex
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
EXAMPLE = re.search(r"```toml\n(.*?)```", (ROOT / "docs/guide/experiments.md").read_text(), re.S)[1]


class OwnFiles(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.out = self.folder / "out"

    def call(self, *words, status=0):
        command = [os.environ["TRIKERN"], "experiments", "--out=out", *words]
        done = subprocess.run(command, cwd=self.folder, capture_output=True, text=True)
        self.assertEqual(done.returncode, status, done.stderr)
        self.assertEqual(len(done.stderr.splitlines()), bool(status), done.stderr)
        return done.stderr or done.stdout

    def test_the_manuals_example_with_a_plug_in(self):
        compiler = [*shlex.split(os.environ.get("CC", "cc")), "-shared", "-fPIC", "-O1"]
        source = ["-DWASTE=0", "-DWRONG=0", "-x", "c", ROOT / "harness/gate/test/product.c.in"]
        subprocess.run(
            [*compiler, f"-I{ROOT}/kernels", *source, "-o", self.folder / "a.so"], check=True
        )
        (self.folder / "own.toml").write_text(EXAMPLE.replace("plain", "mine"))
        self.assertRegex(self.call("own.toml", status=2), "own.toml:5: .*no variant 'mine'")
        said = self.call("own.toml", "--plugin=a.so", "--trial", "--verify=--effort 0.01")
        self.assertIn("Verifying mul\n", said)
        self.assertIn("tft beats mine", said)

        with open(self.out / "tables/own.lengths.csv") as file:
            rows = list(csv.DictReader(file))
        self.assertEqual([row["n"] for row in rows], ["16", "64", "256", "1024"])
        self.assertTrue(all(0 < float(row["mine (s)"]) < 10 for row in rows))
        report = (self.out / "report.md").read_text()
        self.assertEqual(len(list(self.out.glob("tables/*.tex"))), report.count("\n| --"))
        self.assertTrue((self.out / "own.pdf").read_bytes().startswith(b"%PDF"))
        self.assertNotIn("paper", report)

    def test_a_mistake_is_told_with_its_line(self):
        for old, new, line, cause in (
            ("format = 1", "", 1, "lacks the line 'format = 1'"),
            ("1024]", "1024", 7, "unclosed array"),
            ("variants", "varaints", 5, "no key 'varaints' (did you mean 'variants'?)"),
            ('["plain", "tft", "flint"]', '"plain"', 5, "'plain' stands where a list is needed"),
            ("[16, 64,", "[\n16,\n[64],", 6, "[64] stands where a whole number"),
            ("[16, 64, 256, 1024]", "[]", 6, "a list of values is empty"),
            ("flint / tft", "flint / tfft", 7, "nothing named 'tfft' (did you mean 'tft'?)"),
            ("flint / tft", "flint /", 7, "cannot read the formula"),
            ("{n}", "{m}", 4, "nothing named 'm'"),
            ("{n}", "{n ** 9 ** 9}", 4, "has no value"),
            ("n:{n}", "size:{n}", 4, "no key 'size'"),
            ("n:{n}", "n:{n},7", 4, "is not one case"),
            ("mul/*", "mul/auto", 4, "it needs a *"),
            ("columns = [", 'let.a = "a"\ncolumns = ["a", ', 7, "depends on itself"),
            ("columns", 'where = "tft > 1"\ncolumns', 3, "cannot depend on a time"),
            ("columns", 'isa = "avx3"\ncolumns', 7, "avx3"),
            ("n >= 256", "n >= 2560", 11, "no row of 'lengths'"),
            ("n >= 256", "n >= 'a'", 11, "has no value"),
            ("at_least = 1", 'at_least = "1"', 13, "stands where a number is needed"),
            ("at_least = 1", "", 12, "needs at_least or at_most"),
            ("says =", "#", 9, "lacks the key 'says'"),
            ("[[targets]]", "[targets]", 9, "a table stands where a list is needed"),
        ):
            with self.subTest(new):
                (self.folder / "own.toml").write_text(EXAMPLE.replace(old, new))
                said = self.call("own.toml", status=2)
                self.assertRegex(said, rf"^trikern: own.toml:{line}(:\d+)?: .*{re.escape(cause)}")
        self.assertFalse(self.out.exists())

    def test_results_replace_no_other_file(self):
        self.out.mkdir()
        (self.out / "gate.json").write_text('{"cases": {}}')
        (self.folder / "gate.toml").write_text(EXAMPLE)
        self.assertIn("would replace this file", self.call("gate.toml", status=2))

    def test_stored_results_make_a_report(self):
        self.out.mkdir()
        for name in ("lifting-vs-crt", "cutoffs"):
            shutil.copy(ROOT / f"results/amd-23-49-avx2/{name}.json", self.out)
        said = self.call("--redraw")
        self.assertRegex(said, r"holds +Lifting is faster .* 5 of 15 rows measured")
        self.assertRegex(said, r"does not hold +Our comparison: In the paper's rows")
        self.assertRegex(said, r"consistent +Over F_p\(t\)")


if __name__ == "__main__":
    unittest.main()
