"""No output of a command replaces one of its inputs, however the path is spelt."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path

from test_solve import TRIKERN

ROOT = Path(__file__).resolve().parents[3]
SYSTEM = "x^2+y^2-4, x*y-1\n"


class InputsSurvive(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def refused(self, name, *arguments, **options):
        before = (self.folder / name).read_bytes()
        done = subprocess.run(
            [TRIKERN, *arguments], cwd=self.folder, capture_output=True, text=True, **options
        )
        self.assertEqual((done.returncode, done.stdout), (2, ""), done.stderr)
        self.assertRegex(done.stderr, "input|in force")
        self.assertEqual((self.folder / name).read_bytes(), before)

    def test_a_picture(self):
        file = self.folder / "system"
        file.write_text(SYSTEM)
        (self.folder / "soft").symlink_to("system")
        (self.folder / "here").symlink_to(".")
        os.link(file, self.folder / "hard")
        for spelling in ("system", "./system", str(file), "soft", "hard", "here/system"):
            with self.subTest(spelling):
                self.refused("system", "solve", "system", "--plot", spelling)
                self.refused("system", "solve", spelling, "--plot", "system")
        with file.open() as standard_input:
            self.refused("system", "solve", "-", "--plot", "system", stdin=standard_input)

    def test_the_rows_of_bench(self):
        for name in ("out", "out.partial"):
            (self.folder / name).write_text("mul/auto/n:4 mul/auto/n:5\n")
            self.refused(name, "bench", "--cases", name, "--out", "./out")

    def test_the_report_of_experiments(self):
        experiment = (ROOT / "datasets/experiments/reduction.toml").read_text()
        (self.folder / "report.md").write_text(experiment)
        (self.folder / "mine.toml").symlink_to("report.md")
        self.refused("report.md", "experiments", "mine.toml", "--trial", "--out", ".")

    def test_the_baseline_of_the_gate(self):
        (self.folder / "cases").write_text("mul/auto/n:10\n")
        self.refused("cases", "gate", "--accept", "--cases", "cases", "--baseline", "./cases")


if __name__ == "__main__":
    unittest.main()
