"""The flags that the Makefile makes of its variables, and what it refuses before it compiles."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


class Makefile(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def make(self, *variables):
        """What make said, and the flags, if it came so far."""
        flags = self.folder / "build/flags"
        flags.unlink(missing_ok=True)
        kept = ("PATH", "HOME", "FLINT_PREFIX", "NTL_PREFIX", "CPPFLAGS")
        done = subprocess.run(
            ["make", "-C", ROOT, f"BUILD={flags.parent}", flags, *variables],
            env={name: os.environ[name] for name in kept if name in os.environ},
            capture_output=True,
            text=True,
        )
        self.assertEqual(done.returncode == 0, flags.exists(), done.stderr)
        return done.stderr, flags.read_text().split() if flags.exists() else None

    def test_warnings_are_errors_only_on_request(self):
        self.assertNotIn("-Werror", self.make()[1])
        self.assertIn("-Werror", self.make("WERROR=1")[1])
        self.assertIn("export WERROR=1\n", (ROOT / "ci/stages.sh").read_text())

    def test_cppflags_reach_the_compiler(self):
        self.assertIn("-DMINE", self.make(f"CPPFLAGS=-DMINE {os.environ.get('CPPFLAGS', '')}")[1])

    def test_a_prefix_must_hold_its_library(self):
        for variable in "FLINT_PREFIX", "NTL_PREFIX":
            said, flags = self.make(f"{variable}={self.folder}")
            self.assertIn(f"{variable}: there is no {self.folder}/include/", said)
            self.assertIsNone(flags)
        for name in "include/flint/flint.h", "lib64/libflint.so":
            (self.folder / name).parent.mkdir(parents=True)
            (self.folder / name).touch()
        self.assertIn(f"-L{self.folder}/lib64", self.make(f"FLINT_PREFIX={self.folder}")[1])

    def test_a_missing_package_is_named(self):
        self.assertIn("packages: g++\n", self.make("CXX=no-such-compiler")[0])
