"""`trikern history` on results whose steps are known."""

import json
import os
import random
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[3]))

from harness.history.steps import find_steps  # noqa: E402


def places(*values, exact=False):
    return [step.at for step in find_steps(values, 0.05, exact=exact)]


class Steps(unittest.TestCase):
    def test_a_lasting_change_is_a_step(self):
        self.assertEqual(places(10, 10, 10, 11, 11, 11, 5, 5), [3, 6])
        self.assertEqual(places(10, 10, 12), [2])
        self.assertEqual(places(10), [])

    def test_a_lone_time_is_noise_and_a_lone_count_is_not(self):
        self.assertEqual(places(10, 10, 15, 10, 10), [])
        self.assertEqual(places(10, 10, 15, 10, 10, exact=True), [2, 3])

    def test_noise_past_the_threshold_rarely_makes_a_step_and_hides_no_large_one(self):
        draw = random.Random(1)
        rows = [[draw.lognormvariate(0, 0.06) for _ in range(30)] for _ in range(100)]
        self.assertLessEqual(sum(bool(places(*row)) for row in rows), 10)
        for row in rows:
            self.assertIn(15, places(*row[:15], *(2 * value for value in row[15:])))


class Command(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.out = self.folder / "trikern-history"

    def write(self, name, stored):
        path = self.folder / "results" / f"{name}.json"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(stored))

    def times(self, name, time, **context):
        rows = [{"name": "mul/mine/n:5", "real_time": t * time} for t in (1, 1, 9)]
        rows.append({"name": "mul/ntl/n:5", "real_time": 0, "error_occurred": True})
        self.write(name, {"context": context, "benchmarks": rows})

    def history(self, *words, status=0):
        command = [os.environ["TRIKERN"], "history", "results", *words]
        done = subprocess.run(command, cwd=self.folder, capture_output=True, text=True)
        self.assertEqual(done.returncode, status, done.stderr)
        self.assertEqual(len(done.stderr.splitlines()), bool(status), done.stderr)
        return done.stdout + done.stderr

    def test_steps_are_listed_and_marked(self):
        for number, time in enumerate((100, 100, 120, 120), 8):
            self.times(f"v{number}", time)
        self.assertIn("mul/mine/n:5: slower from v10 on: 100 ns to 120 ns, +20.0%", self.history())
        self.assertIn("+20%", (self.out / "history-mul.svg").read_text())
        self.assertTrue((self.out / "history-mul.pdf").read_bytes().startswith(b"%PDF"))
        self.assertIn("\nv10,1.2e-07\n", (self.out / "history-values.csv").read_text())
        self.assertIn("Steps: 0", self.history("--threshold=25"))

    def test_git_orders_the_commits_and_else_the_dates_do(self):
        self.times("old/mul", 100, date="2001-01-02T00:00:00+00:00", cpu="a")
        self.times("new/mul", 200, date="2001-01-01T00:00:00+00:00", cpu="b")
        self.assertRegex(self.history(), "faster from old on.*on another machine")
        git = ["git", "-C", self.folder, "-c", "user.name=A", "-c", "user.email=a@example.org"]
        subprocess.run([*git, "init", "-q"], check=True)
        for name in ("old", "new"):
            subprocess.run([*git, "commit", "-q", "--allow-empty", "-m", name], check=True)
            subprocess.run([*git, "tag", name], check=True)
        self.assertIn("slower from new on", self.history())

    def test_counts_of_the_gate(self):
        for name, count in (("1", 1000), ("2", 1030)):
            self.write(name, {"format": 1, "tools": {}, "cases": {"mul/mine": count, "gcd/a": 5}})
        said = self.history("mul")
        self.assertIn("mul/mine (instructions): slower from 2 on: 1,000 to 1,030", said)
        self.assertIn("Cases: 1.", said)

    def test_bad_input(self):
        self.assertIn("results: No such file", self.history(status=2))
        self.write("other", {})
        self.assertIn("holds no results", self.history(status=2))
        self.times("a", 1)
        self.assertIn("no case starts with gcd", self.history("gcd", status=2))
        self.assertIn("holds no date", self.history("--order=date", status=2))
        (self.folder / "results/b.json").write_text('{"benchmarks": [')
        self.assertIn("b.json:1:17", self.history(status=2))
        self.assertFalse(self.out.exists())


if __name__ == "__main__":
    unittest.main()
