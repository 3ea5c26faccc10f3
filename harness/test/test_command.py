"""The command as its users meet it: list, verify, bench and machine, and bad input to each."""

import csv
import json
import os
import pty
import resource
import signal
import subprocess
import tempfile
import unittest
from pathlib import Path

TRIKERN = os.path.abspath(os.environ.get("TRIKERN", "build/trikern"))
BRIEFLY = ("--rounds", "2", "--min-time", "0")


def trikern(*arguments, env=None, **options):
    clean = {name: value for name, value in os.environ.items() if not name.startswith("TRIKERN_")}
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
    return subprocess.run(
        [TRIKERN, *map(str, arguments)], env=clean | (env or {}), text=True, check=False, **options
    )


class CommandTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def output(self, *arguments, **options):
        done = trikern(*arguments, **options)
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        return done.stdout

    def refused(self, status, cause, *arguments, **options):
        with self.subTest(arguments):
            done = trikern(*arguments, **options)
            self.assertEqual(done.returncode, status, done.stderr)
            self.assertEqual(len(done.stderr.splitlines()), 1, done.stderr)
            self.assertIn(cause, done.stderr)

    def report(self, *arguments, **options):
        return json.loads(self.output("bench", *arguments, *BRIEFLY, "--out", "-", **options))

    def timed_cases(self, *arguments, **options):
        rows = self.report(*arguments, **options)["benchmarks"]
        return [row["name"] for row in rows if row["repetition_index"] == 0]


class Ranges(CommandTest):
    def test_lists_and_ranges(self):
        for pattern, expected in (
            ("mul/tft/p:7/n:64,100", "n:64 n:100"),
            ("mul/tft/p:7/n:64..500", "n:64 n:128 n:256"),
            ("mul/tft/p:7/n:0..4,9", "n:0 n:1 n:2 n:4 n:9"),
            ("mul/tft/p:7/n:5..5,5", "n:5"),
            ("mul/tft/p:7/n:10..30+10", "n:10 n:20 n:30"),
            ("mul/tft/p:7/n:1,2/m:3..6", "n:1/m:3 n:1/m:6 n:2/m:3 n:2/m:6"),
            ("rem/auto/p:7/d:1x2..4x9", "d:1x2 d:2x4 d:4x8"),
            ("rem/auto/p:7/d:3x1..3x2", "d:3x1 d:3x2"),
            ("rem/auto/p:7/d:2/shape:dense,split", "d:2/shape:dense d:2/shape:split"),
        ):
            cases = self.output("bench", "--once", pattern).split()
            self.assertEqual([case.partition("p:7/")[2] for case in cases], expected.split())
        self.assertEqual(self.output("list", "mul/tft/n:1..8"), "mul/tft\n")
        self.assertRegex(self.output("verify", "mul/tft/p:7,11/n:3"), r"mul/p:11/n:3 +\d+ right")

    def test_bad_ones(self):
        for status, cause, keys in (
            (2, "runs backwards", "n:9..3"),
            (2, "'3..' is not a range", "n:3.."),
            (2, "is not a range", "n:1..9+0"),
            (2, "is not a range", "n:1..2x3"),
            (2, "n must be a whole number", "n:3,,4"),
            (2, "4 is not a prime", "p:2..8/n:3"),
            (3, "past the limit", "n:1..99999999999999999999999"),
            (3, "at most 2000 sizes", "n:1..9999+1"),
        ):
            self.refused(status, cause, "bench", f"mul/tft/{keys}")

    def test_csv(self):
        file = self.folder / "times.CSV"
        patterns = "mul/tft/p:7/n:3,4", "reduce/fourier/p:2"
        self.assertIn("median", self.output("bench", *patterns, *BRIEFLY, "--out", file))
        first, second, skipped = csv.DictReader(file.read_text().splitlines())
        self.assertEqual((first["name"], first["rounds"]), ("mul/tft/p:7/n:3", "2"))
        self.assertEqual(
            [second[key] for key in ("operation", "variant", "n")], ["mul", "tft", "4"]
        )
        times = [float(first[key]) for key in ("min_ns", "median_ns", "max_ns")]
        self.assertTrue(0 < times[0] <= times[1] <= times[2])
        self.assertEqual((skipped["p"], skipped["n"], skipped["median_ns"]), ("2", "", ""))
        self.assertTrue(skipped["note"])
        self.output("bench", *patterns, *BRIEFLY, "--out", file, "--format=json")
        self.assertEqual(len(json.loads(file.read_text())["benchmarks"]), 5)


class Inputs(CommandTest):
    def test_no_output_replaces_one(self):
        file, link = self.folder / "file", self.folder / "link.svg"
        link.symlink_to(file)
        for text, *command in (
            ("x^2+y^2-4, x*y-1", "solve", file, "--plot", link),
            ("x^2+y^2-4, x*y-1", "solve", "-", "--plot", link),
            ("mul/tft/n:2", "bench", "--cases", file, "--out", link),
        ):
            file.write_text(text)
            with file.open() as stream:
                self.refused(2, "link.svg: it is also an input", *command, stdin=stream)
            self.assertEqual(file.read_text(), text)
        for command in ("bench", "mul/tft/n:2", "--out"), ("tune", "--report"):
            loading = {"TRIKERN_CUTOFFS": str(file)}
            self.refused(2, "the cut-offs in force", *command, link, env=loading)


class Usage(CommandTest):
    def test_each_command_has_help(self):
        usage = self.output("--help")
        commands = [line.split()[0] for line in usage.splitlines() if line.startswith("  ")]
        self.assertLessEqual({"list", "verify", "bench", "machine"}, set(commands))
        for command in commands:
            self.assertIn(f"usage: trikern {command}", self.output(command, "--help"))
        self.assertRegex(self.output("--version"), r"^trikern \d+\.\d+\.\d+\n$")

    def test_list(self):
        self.assertLessEqual({"mul/auto", "mul/tft"}, set(self.output("list").split()))
        self.assertEqual(self.output("list", "mul/?ft"), "mul/fft\nmul/tft\n")
        self.assertEqual(self.output("list", "mul/"), self.output("list", "mul/*/n:*"))
        self.assertIn("#   n: from 0 to", self.output("list", "mul", "-v"))

    def test_machine(self):
        machine = json.loads(self.output("machine", "--json", env={"TRIKERN_ISA": "scalar"}))
        self.assertRegex(machine["cpu"], r"^[a-z0-9]+-\w+-\w+-scalar$")
        self.assertIn(machine["flint_version"], self.output("machine"))

    def test_verify_counts_its_checks(self):
        case = ("verify", "mul/tft/p:7/n:33", "--fill", "largest", "--cutoffs", "choice:1")
        self.assertEqual(self.output(*case, env={"TRIKERN_ISA": "scalar"}), "1 passed, 0 failed\n")

    def test_progress_shows_on_a_terminal(self):
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        self.assertEqual(trikern("verify", "mul/auto/p:7/n:3", stderr=terminal).returncode, 0)
        self.assertIn(b"verifying mul/*/p:7/n:3", os.read(screen, 4096))


class Bench(CommandTest):
    def test_a_slow_variant_waits_to_be_named(self):
        def timed(*patterns):
            return trikern("bench", "--once", *patterns).stdout.count("by-decomposition")

        self.assertEqual(timed("compose/[ab][uy]*/f:2"), 0)
        self.assertEqual(timed("compose/[ab][uy]*/f:2/d:100"), 1)
        self.assertEqual(timed("compose/[ab][uy]*/f:2", "compose/by-decomposition/f:2/d:100"), 1)

    def test_rows_are_google_benchmarks(self):
        report = self.report("mul/tft/n:300")
        for key in ("cpu", "isa", "compiler", "commit", "flint_version", "ntl_version", "num_cpus"):
            self.assertTrue(report["context"][key], key)
        self.assertEqual(report["context"]["format"], 1)
        self.assertEqual([row["repetition_index"] for row in report["benchmarks"]], [0, 1])
        for row in report["benchmarks"]:
            self.assertEqual(row["run_name"], "mul/tft/p:962592769/n:300")
            self.assertEqual((row["run_type"], row["time_unit"]), ("iteration", "ns"))
            self.assertGreater(row["iterations"], 0)
            self.assertGreater(row["scratch_bytes"], 0)

    def test_patterns_on_one_input_meet(self):
        self.assertEqual(
            self.timed_cases("mul/tft/p:7/n:5", "mul/tft/p:7/n:6", "mul/?ft/n:5/p:7"),
            ["mul/fft/p:7/n:5", "mul/tft/p:7/n:5", "mul/tft/p:7/n:6"],
        )

    def test_a_pattern_without_sizes_takes_the_usual_ones(self):
        cases = self.timed_cases("mul/auto/p:65537")
        self.assertGreater(len(cases), 1)
        self.assertTrue(all(case.startswith("mul/auto/p:65537/n:") for case in cases))

    def test_cases_come_from_a_file(self):
        text = "# two\r\n mul/fft/p:7/n:2 # one\n\nmul/tft/p:7/n:3"
        expected = ["mul/fft/p:7/n:2", "mul/tft/p:7/n:3"]
        self.assertEqual(self.timed_cases("--cases", "-", input=text), expected)
        self.assertEqual(
            self.output("bench", "--once", "--cases", "-", input=text).split(), expected
        )
        self.refused(2, "-:2:3: mul/x: ", "bench", "--cases", "-", input="mul\n  mul/x\n")

    def test_the_table_compares_with_a_peer(self):
        table = self.output("bench", "mul/*/p:7/n:20", *BRIEFLY)
        self.assertRegex(table, r"mul/auto/p:7/n:20 +[\d.]+ [num]?s .* [\d.]+x (flint|ntl)\n")

    def test_out_replaces_the_file_behind_a_link(self):
        target, link = self.folder / "target.json", self.folder / "link.json"
        target.write_text("old")
        link.symlink_to(target)
        self.output("bench", "mul/auto/n:4", *BRIEFLY, "--out", link)
        self.assertEqual(len(json.loads(target.read_text())["benchmarks"]), 2)
        self.assertEqual(sorted(self.folder.iterdir()), [link, target])

    def test_a_failed_write_leaves_the_old_file(self):
        def allow_tiny_files():
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

        out = self.folder / "out.json"
        out.write_text("old")
        arguments = ("bench", "mul/auto/n:4", *BRIEFLY, "--out", out)
        self.refused(2, "out.json: cannot be written", *arguments, preexec_fn=allow_tiny_files)
        self.refused(2, "not a prime", *arguments, "mul/auto/p:9")
        self.assertEqual((out.read_text(), list(self.folder.iterdir())), ("old", [out]))

    def test_an_unwritable_out_is_refused_before_the_work(self):
        for out in (self.folder, self.folder / "missing" / "out.json", "", "x" * 5000):
            done = trikern("bench", "mul", "--out", out)
            self.assertEqual((done.returncode, done.stdout), (2, ""))


class BadInput(CommandTest):
    def test_cases(self):
        for command in ("list", "verify", "bench"):
            self.refused(2, "no operation 'mull'", command, "mull")
            self.refused(2, "no variant 'fast'; it has: auto", command, "mul/fast")
            self.refused(2, "no key 'q'", command, "mul/auto/q:7")
            self.refused(2, "561 is not a prime", command, "mul/auto/p:561/n:4")
            self.refused(2, "0 is not a prime", command, "mul/auto/p:0")
            self.refused(2, "whole number", command, "mul/auto/n:-1")
            self.refused(2, "key:value", command, "mul/auto/100")
            self.refused(2, "mul/a?b", command, "mul/a\nb")
            self.refused(2, "characters", command, "mul/auto/n:" + "0" * 10000)
            self.refused(3, "past the limit", command, "mul/auto/n:99999999999999999999999")
            self.refused(3, "below 2^62", command, f"mul/auto/p:{2**64 - 59}")

    def test_options(self):
        self.refused(2, "no command given")
        self.refused(2, "no command 'bnech'", "bnech")
        self.refused(2, "needs a pattern", "bench")
        self.refused(2, "unknown option '--fast'", "bench", "mul", "--fast")
        self.refused(2, "unknown option '-q'", "verify", "--verbose", "-qv")
        self.refused(2, "--seed needs a value", "verify", "--seed")
        self.refused(2, "--seed: '-1'", "verify", "--seed", "-1")
        self.refused(2, "--seed", "verify", "--seed", 2**64)
        self.refused(2, "--effort: 'nan'", "verify", "--effort", "nan")
        self.refused(2, "--fill", "verify", "--fill", "ones")
        self.refused(2, "--cutoffs", "verify", "--cutoffs", "choice:")
        self.refused(2, "--rounds: '0'", "bench", "mul", "--rounds", "0")
        self.refused(2, "cannot be read", "bench", "--cases", self.folder)

    def test_instruction_sets(self):
        absent = "neon" if os.uname().machine == "x86_64" else "avx2"
        for command in (("verify", "mul"), ("bench", "mul"), ("machine",)):
            self.refused(2, "TRIKERN_ISA", *command, env={"TRIKERN_ISA": "sse"})
            self.refused(3, "cannot run on this CPU", *command, env={"TRIKERN_ISA": absent})

    def test_a_full_disk_under_standard_output(self):
        with open("/dev/full", "w") as full:
            self.refused(2, "standard output", "list", stdout=full)

    def test_exhausted_memory(self):
        def allow_little_memory():
            resource.setrlimit(resource.RLIMIT_AS, (300 << 20, 300 << 20))

        if trikern("--version", preexec_fn=allow_little_memory).returncode:
            self.skipTest("a sanitizer needs all the address space")
        self.refused(
            3, "out of memory", "bench", "mul/auto/n:60000000", preexec_fn=allow_little_memory
        )


if __name__ == "__main__":
    unittest.main()
