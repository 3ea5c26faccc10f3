"""The race with msolve, on stand-ins for both commands."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
PLAIN = "x,y\n0\n-x^2+3/2*x*y - 1,\ny^2-2\n"


class Race(unittest.TestCase):
    def call(self, systems, trikern, msolve, *options):
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        for name, text in systems.items():
            (folder / f"{name}.ms").write_text(text)
        for name, script in (("trikern", trikern), ("msolve", msolve)):
            (folder / name).write_text(f"#!/bin/sh\n{script}\n")
            (folder / name).chmod(0o755)
            options += (f"--{name}={folder / name}",)
        command = [sys.executable, "-m", "plots.beside_msolve", folder, *options]
        return subprocess.run(command, cwd=ROOT, capture_output=True, text=True)

    def test_a_stopped_msolve_gives_a_bound(self):
        done = self.call({"a": PLAIN}, "exit 0", "exec sleep 60", "--limit=1")
        self.assertRegex(done.stdout, r"a.ms .* at least 1.00 s +at least")
        self.assertIn("past 10 ms: none", done.stdout)
        self.assertEqual(done.returncode, 0)

    def test_a_slower_system_is_named(self):
        done = self.call({"a": PLAIN}, "exec sleep 60", "exit 0", "--limit=1")
        self.assertRegex(done.stdout, r"past 10 ms: .*a.ms")
        self.assertEqual(done.returncode, 1)

    def test_what_msolve_cannot_read_or_solve_is_listed(self):
        unread = {
            "brackets": "x,y\n0\n(x+y)^2,\ny\n",
            "headless": "x^2-1,\ny-x,\nx-y\n",
            "large": "x,y\n4294967311\nx,\ny\n",
            "square": "x,y\n0\nx*x-1,\ny\n",
            "twice": "x,y\n0\nx*y+2*y*x,\ny\n",
        }
        done = self.call(unread | {"plain": PLAIN}, "exit 0", "exit 7")
        for name in unread:
            self.assertRegex(done.stdout, f"{name}.ms +msolve cannot read it")
        self.assertRegex(done.stdout, "plain.ms +msolve failed, with status 7")

    def test_bad_usage_is_told_in_one_line(self):
        for systems, options, cause in (({}, (), "no .ms"), ({"a": PLAIN}, ("--limit=0",), "0 is")):
            done = self.call(systems, "exit 0", "exit 0", *options)
            self.assertEqual((done.returncode, len(done.stderr.splitlines())), (2, 1))
            self.assertIn(cause, done.stderr)


if __name__ == "__main__":
    unittest.main()
