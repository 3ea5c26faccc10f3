"""`trikern tune` and `trikern cutoffs`. No test depends on what the timings turn out to be."""

import io
import json
import os
import sys
import unittest
from contextlib import redirect_stderr
from pathlib import Path
from unittest import mock

ROOT = Path(__file__).resolve().parents[3]
sys.path[:0] = [str(ROOT), str(ROOT / "harness" / "test")]

from test_command import TRIKERN, CommandTest, trikern  # noqa: E402

from harness.scripts.command import Trikern  # noqa: E402

BRIEFLY = ("--kinds", "fft30", "--seconds", "0.3")


class TuneTest(CommandTest):
    def setUp(self):
        super().setUp()
        self.file = self.folder / "cutoffs.txt"
        self.report = self.folder / "tuning.json"
        self.loading = {"TRIKERN_CUTOFFS": str(self.file)}
        self.listing = json.loads(self.output("cutoffs", "--json"))

    def write(self, cpu=None, end="end\n"):
        block = "cutoff mul plain tft\n any62 plain 77 tft\n"
        self.file.write_text(
            f"trikern cut-offs 1\ncpu {cpu or self.listing['cpu']}\n"
            f"isa {self.listing['isa']}\n{block}isa neon\n{block}{end}"
        )

    def in_force(self):
        listing = json.loads(self.output("cutoffs", "--json", env=self.loading))
        return {
            (cutoff["name"], rule["kind"]): (rule["origin"], rule["rule"])
            for cutoff in listing["cutoffs"]
            for rule in cutoff["rules"]
        }

    def tune(self, *arguments):
        self.output("tune", "--out", self.file, "--report", self.report, *arguments)
        return json.loads(self.report.read_text())["rules"]

    def test_the_file_holds_the_reported_rules(self):
        entries = self.tune("--kinds", "fft30", "--seconds", "1")
        self.assertEqual(
            [entry["cutoff"] for entry in entries],
            [cutoff["name"] for cutoff in self.listing["cutoffs"] if not cutoff["slow"]],
        )
        rules = self.in_force()
        for entry in entries:
            origin, rule = rules[entry["cutoff"], "fft30"]
            self.assertEqual(rule, entry["rule"])
            self.assertEqual(origin == "file", entry["verdict"] in ("measured", "cut short"))

    def test_what_is_not_tuned_is_kept(self):
        self.write()
        self.tune("divrem", *BRIEFLY)
        entries = self.tune("mu[l]", *BRIEFLY)
        self.assertEqual(entries[-1]["cutoff"], "mul")
        self.assertEqual(self.in_force()["mul", "any62"], ("file", "plain 77 tft"))
        self.assertEqual(self.file.read_text().count("any62 plain 77 tft"), 2)

    def test_the_comments_of_what_is_not_tuned_are_kept(self):
        kept = (
            f"# mine\ntrikern cut-offs 1\ncpu {self.listing['cpu']} # the big one\n\n"
            f"# vectors\nisa {self.listing['isa']}\n"
            "cutoff mul plain tft # products\n"
            "    fft30 plain 50 tft # cut short\n"
            "    # any30: inconclusive\n"
            "    # caf\xe9\n    any62 plain 77 tft # 77 for the 80 measured\n"
        ).encode("latin-1")
        stale = b"cutoff divrem plain newton\n    fft30 plain 9 newton # a guess\n"
        self.file.write_bytes(kept + stale + b"\n# that is all\nend\n")
        verdict = self.tune("divrem", *BRIEFLY)[0]["verdict"]
        text = self.file.read_bytes()
        self.assertEqual(text[: len(kept)], kept)
        self.assertTrue(text.endswith(b"\n# that is all\nend\n"))
        self.assertEqual(b"# a guess" in text, verdict not in ("measured", "cut short"))

    def test_the_file_in_force_is_the_start_of_a_new_one(self):
        self.write()
        text = self.output("tune", "mul", *BRIEFLY, env=self.loading)
        self.assertTrue(text.startswith("trikern cut-offs 1\n") and text.endswith("\nend\n"))
        self.assertIn("any62 plain 77 tft", text)

    def test_a_full_run_takes_every_instruction_set(self):
        entries = self.tune("mul", "--full", *BRIEFLY)
        self.assertLessEqual({"scalar", self.listing["isa"]}, {entry["isa"] for entry in entries})

    def test_another_cpu_is_warned_of_once(self):
        self.write(cpu="other-1-2")
        done = trikern("verify", "mul/auto/p:7/n:5", env=self.loading)
        self.assertEqual((done.returncode, done.stderr.count("another CPU")), (0, 1))

    def test_many_commands_of_one_run_warn_once_of_missing_rules(self):
        self.file.write_text(f"trikern cut-offs 1\ncpu {self.listing['cpu']}\nend\n")
        command = Trikern(Path(TRIKERN))
        with mock.patch.dict(os.environ, self.loading), redirect_stderr(io.StringIO()) as said:
            for n in 1, 2, 3:
                command.run("verify", f"mul/auto/p:7/n:{n}")
        self.assertEqual(said.getvalue().count("no rules for"), 1)

    def test_a_file_that_cannot_be_kept_is_left_alone(self):
        for fault, cause in (({"cpu": "other-1-2"}, "another CPU"), ({"end": ""}, "cut short")):
            self.write(**fault)
            before = self.file.read_text()
            self.refused(2, cause, "tune", "mul", "--out", self.file)
            self.assertEqual(self.file.read_text(), before)
        self.refused(2, f"{self.file}:9:1: ", "cutoffs", env=self.loading)
        self.file.write_text("trikern cut-offs 2\n")
        self.refused(3, "newer", "cutoffs", env=self.loading)

    def test_bad_usage_is_refused_before_the_work(self):
        absent = self.folder / "no" / "file"
        self.refused(2, "cannot be written", "tune", "--out", absent)
        self.refused(2, "cannot be written", "tune", "--report", absent)
        self.refused(2, "different files", "tune", "--out", self.file, "--report", self.file)
        self.refused(2, "no cut-off matches 'nul'", "tune", "nul")
        self.refused(2, "'' is none of", "tune", "--kinds", "fft30,")
        self.refused(2, "--seconds", "tune", "--seconds", "0")
        self.refused(2, "exclude each other", "cutoffs", "--json", "--markdown")
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_the_listing_gives_each_origin(self):
        self.write()
        self.assertRegex(self.output("cutoffs", env=self.loading), r"any62 +file +plain 77 tft\n")

    def test_the_built_in_files_load_without_loss(self):
        for path in [
            *ROOT.glob("kernels/core/defaults/*.txt"),
            *ROOT.glob("results/*/cutoffs.txt"),
        ]:
            done = trikern("cutoffs", env={"TRIKERN_CUTOFFS": str(path)})
            self.assertEqual(done.returncode, 0, done.stderr)
            if path.parent.name == "defaults":
                self.assertNotIn("skipped", done.stderr)

    def test_the_manual_is_current(self):
        page = (ROOT / "docs/guide/tuning.md").read_text()
        self.assertTrue(page.endswith(self.output("cutoffs", "--markdown")), "run `make docs`")


if __name__ == "__main__":
    unittest.main()
