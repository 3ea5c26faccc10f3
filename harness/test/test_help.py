"""The examples of --help work, and a mistyped name gets a suggestion."""

import os
import re
import subprocess
import unittest

from test_command import TRIKERN, CommandTest, trikern


class Help(CommandTest):
    def test_the_examples_work(self):
        (self.folder / "trikern").symlink_to(TRIKERN)
        environment = os.environ | {"PATH": f"{self.folder}:{os.environ['PATH']}"}
        for command in re.findall(r"^  (\w+)", self.output("--help"), re.MULTILINE):
            lines = re.findall(r"^  \$ (.*)", self.output("help", command), re.MULTILINE)
            self.assertIn(f"trikern {command}", lines[-1])
            for line in lines:
                done = subprocess.run(
                    ["sh", "-c", line], cwd=self.folder, env=environment, capture_output=True
                )
                allowed = (0, 1) if "trikern compare" in line else (0,)  # a busy machine is slower
                self.assertIn(done.returncode, allowed, (line, done.stderr))
                self.assertTrue(done.stdout, line)

    def test_a_mistyped_name_gets_a_suggestion(self):
        for meant, line in (
            ("bench", "bnech"),
            ("solve", "help slove"),
            ("--version", "--verison"),
            ("--precision", "solve --percision=80"),
            ("--json", "solve file -json"),
            ("lift", "solve --method lfit"),
            ("msolve", "solve --format MSolve"),
            ("largest", "verify --fill large"),
            ("random", "verify --cutoffs rnadom"),
            ("fft30", "tune --kinds any62,ftt30"),
            ("tower-mul", "list tower_mul"),
            ("tower-inv", "run tower-inverse file"),
            ("plain", "bench mul/plian"),
            ("brent-kung", "verify */brent-kong"),
            ("plain", "run mul file --variant plane"),
            ("bits", "bench solve/auto/bit:8"),
            ("chebyshev", "bench solve/auto/family:chebychev"),
            ("mul", "tune mull"),
            ("reduction", "experiments --only redcution"),
        ):
            self.refused(2, f"(did you mean '{meant}'?)", *line.split(), cwd=self.folder)
        self.refused(2, "(did you mean 'scalar'?)", "machine", env={"TRIKERN_ISA": "scaler"})
        self.refused(2, "--json takes no value", "solve", "--json=yes")

    def test_a_name_like_no_other_gets_none(self):
        for line in ("xyzzy", "solve --qqq", "solve -q", "list mul/auto/q:7", "list " + "m" * 400):
            self.assertNotIn("did you mean", trikern(*line.split()).stderr)


class SavedElsewhere(CommandTest):
    def test_marks_wide_characters_and_line_ends(self):
        file = self.folder / "file"
        cases = "mul/fft/p:7/n:2\n# é\nmul/tft/p:7/n:3\n"
        report = self.output("bench", "mul/auto/n:2", "--rounds=1", "--min-time=0", "--out=-")
        report = report.replace("mul/auto", "mül/€𝑥")
        cpu = self.output("cutoffs").split("\n")[0].split()[-1]
        rules = f"trikern cut-offs 1\ncpu {cpu}\nisa scalar\ncutoff mul plain tft\n"
        rules += "\xa0fft30 plain 77 tft\nend\n"
        loading = {"TRIKERN_CUTOFFS": str(file), "TRIKERN_ISA": "scalar"}
        for encoding, newline in (("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("utf-8", "\r")):
            with self.subTest(encoding):
                file.write_text(cases, encoding, newline=newline)
                self.assertEqual(len(self.output("bench", "--once", "--cases", file).split()), 2)
                file.write_text(report, encoding, newline=newline)
                self.assertIn("mül/€𝑥", self.output("compare", file, file))
                file.write_text(rules, encoding, newline=newline)
                self.assertIn("plain 77 tft", self.output("cutoffs", env=loading))


if __name__ == "__main__":
    unittest.main()
