"""A signal, a closed pipe, a full disk or a memory cap: one line, and no finished result lost."""

import json
import os
import resource
import signal
import subprocess
import time
import unittest
from pathlib import Path

from test_command import BRIEFLY, TRIKERN, CommandTest, trikern

QUICK, ENDLESS = "mul/auto/p:7/n:4", "solve/crt/family:dense/d:100"
CIRCLES = ("solve", "-e", "x^2+y^2=4", "-e", "xy=1")
HARD = ("solve", "-e", "(x+2y+3)^90+x^89-5y", "-e", "(3x-y+7)^90+y^88-x", "--threads", 2)


def limited(kind, size):
    return {"preexec_fn": lambda: resource.setrlimit(kind, (size, size))}


def heed_signals():
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(number, signal.SIG_DFL)


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except OSError:
        return False


class Endings(CommandTest):
    def setUp(self):
        super().setUp()
        self.out = self.folder / "out"
        self.partial = self.folder / "out.partial"

    def start(self, *arguments, **options):
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        command = [TRIKERN, *map(str, arguments)]
        process = subprocess.Popen(command, text=True, preexec_fn=heed_signals, **pipes, **options)
        self.enterContext(process)
        self.addCleanup(process.kill)
        return process

    def until(self, condition):
        for _ in range(12000):
            if condition():
                return
            time.sleep(0.01)
        self.fail("it never happened")

    def stop(self, process, number):
        process.send_signal(number)
        process.wait()
        self.assertEqual(process.returncode, -number)
        return process.stdout.read(), process.stderr.read()

    def closed_pipe(self):
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        return writer

    def rows(self, text):
        report = json.loads(text)
        return {row["name"] for row in report["benchmarks"]}, "incomplete" in report["context"]

    def test_solve_is_interrupted_among_its_threads(self):
        process = self.start(*HARD, "--plot", self.out)
        self.until(lambda: len(os.listdir(f"/proc/{process.pid}/task")) > 1)
        self.assertEqual(self.stop(process, signal.SIGINT), ("", "trikern: interrupted\n"))
        self.assertEqual(os.listdir(self.folder), [])

    def test_verify_tells_its_count(self):
        process = self.start("verify", QUICK, ENDLESS)
        process.stdout.readline()
        said = self.stop(process, signal.SIGHUP)[1]
        self.assertRegex(said, r"^trikern: terminated; until then [1-9]\d* passed, 0 failed\n$")

    def test_bench_keeps_its_rows(self):
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGKILL):
            self.out.write_text("old")
            process = self.start("bench", QUICK, ENDLESS, *BRIEFLY, "--out", self.out)
            process.stdout.readline()
            self.assertIn(QUICK, process.stdout.readline())
            said = self.stop(process, number)[1]
            self.assertEqual("the rows of 1 of the 2 inputs" in said, number != signal.SIGKILL)
            self.assertEqual(self.rows(self.partial.read_text()), ({QUICK}, True))
            self.assertEqual(self.out.read_text(), "old")
            self.assertEqual(sorted(os.listdir(self.folder)), ["out", "out.partial"])
        self.assertIn("ended early", trikern("compare", self.partial, self.partial).stderr)

    def test_rows_for_standard_output_are_kept_too(self):
        done = trikern("bench", QUICK, ENDLESS, *BRIEFLY, "--out", "-", "--cap", 0.5)
        self.assertEqual((done.returncode, self.rows(done.stdout)), (3, ({QUICK}, True)))

    def test_no_peer_outlives_bench(self):
        """The stand-in hangs from its second call on: a timed one, then a supervised one."""
        peer, pid = self.folder / "msolve", self.folder / "pid"
        peer.write_text(
            "#!/bin/sh\n"
            'test -e mark || { touch mark; exec "$REAL" solve --format msolve "$2"; }\n'
            "echo $$ >draft; mv draft pid; exec sleep 600\n"
        )
        peer.chmod(0o755)
        environment = os.environ | {"MSOLVE": str(peer), "REAL": TRIKERN}
        for number in (signal.SIGTERM, signal.SIGINT):
            case = "solve/msolve/family:grid/d:2"
            process = self.start("bench", case, cwd=self.folder, env=environment)
            self.until(pid.exists)
            process.send_signal(number)
            self.until(lambda: not is_running(int(pid.read_text())))
            pid.unlink()

    def test_tune_keeps_its_rules(self):
        process = self.start("tune", "mul", "--seconds", 2, "--out", self.out)
        self.until(self.out.exists)
        self.assertIn("holds the rules up to mul for", self.stop(process, signal.SIGINT)[1])
        self.assertIn("fft30", self.out.read_text())
        self.assertEqual(trikern("cutoffs", env={"TRIKERN_CUTOFFS": str(self.out)}).returncode, 0)

    def test_a_lost_standard_output_is_told_and_files_are_finished(self):
        full = self.enterContext(open("/dev/full", "w"))
        for sink, cause in ((self.closed_pipe(), "Broken pipe"), (full, "No space left")):
            cause = f"standard output: cannot be written: {cause}"
            for command in (("verify", QUICK, ENDLESS), ("bench", QUICK, ENDLESS), CIRCLES):
                self.refused(2, cause, *command, stdout=sink)
            self.refused(2, cause, "run", "mul", "-", input="x\n7\nx,x", stdout=sink)
            self.refused(2, cause, *CIRCLES, "--plot", self.out, stdout=sink)
            self.assertTrue(self.out.read_text().endswith("</svg>\n"))
            both = (QUICK, QUICK + "0")
            self.refused(2, cause, "bench", *both, *BRIEFLY, "--out", self.out, stdout=sink)
            self.assertEqual(self.rows(self.out.read_text()), (set(both), False))
            self.assertFalse(self.partial.exists())
            self.refused(2, cause, "compare", self.out, self.out, stdout=sink)

    def test_a_full_disk_is_found_before_the_work(self):
        none = limited(resource.RLIMIT_FSIZE, 0)
        for command in ((*HARD, "--plot"), ("bench", ENDLESS, "--out"), ("tune", "--out")):
            self.refused(2, "out: cannot be written", *command, self.out, **none)
        self.assertEqual(os.listdir(self.folder), [])

    def test_the_answer_outlives_its_picture(self):
        """The limit leaves room for the kilobyte that LLVM's OpenMP writes as it starts."""
        self.out.write_text("old")
        done = trikern(*CIRCLES, "--plot", self.out, **limited(resource.RLIMIT_FSIZE, 4096))
        self.assertEqual((done.returncode, done.stdout[:10]), (2, "4 distinct"))
        self.assertEqual((self.out.read_text(), os.listdir(self.folder)), ("old", ["out"]))

    def test_a_memory_cap(self):
        little = limited(resource.RLIMIT_AS, 300 << 20)
        if trikern("--version", **little).returncode:
            self.skipTest("a sanitizer needs all the address space")
        huge = "mul/auto/n:60000000"
        self.refused(3, "out of memory", "verify", huge, **little)
        self.refused(3, "1 of the 2 inputs", "bench", QUICK, huge, "--out", self.out, **little)
        self.assertEqual(self.rows(self.partial.read_text()), ({QUICK}, True))
        done = trikern(*HARD, env={"OMP_STACKSIZE": "1G"}, **little)
        if "libgomp" in done.stderr:
            self.assertEqual(done.returncode, 3)
            self.assertIn("trikern: out of memory or of threads", done.stderr)


if __name__ == "__main__":
    unittest.main()
