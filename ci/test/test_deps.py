"""ci/deps.sh on a made-up system, whose PATH holds no compiler, no Python and no real apt."""

import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DEBIAN_12 = 'ID=debian\nVERSION_ID="12"\n'


class Deps(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.log = self.folder / "log"
        for tool in "grep", "dirname", "env":
            (self.folder / tool).symlink_to(shutil.which(tool))
        self.mock("dpkg-query", 'case " $MISSING " in *" $4 "*) exit 1;; esac; echo installed')
        self.mock("apt-get", f'echo "apt-get $*" >>{self.log}')
        self.mock("id", "echo 0")

    def mock(self, name, script):
        (self.folder / name).write_text(f"#!/bin/sh\n{script}\n")
        (self.folder / name).chmod(0o755)

    def deps(self, missing, *purposes, status=0, system=DEBIAN_12, **environment):
        """What it said, and what it ran."""
        self.log.write_text("")
        release = self.folder / "os-release"
        release.write_text(system)
        environment |= {"PATH": self.folder, "OS_RELEASE": release, "MISSING": missing}
        command = [ROOT / "ci/deps.sh", *purposes]
        done = subprocess.run(command, env=environment, capture_output=True, text=True)
        self.assertEqual(done.returncode, status, done.stderr)
        return done.stderr, self.log.read_text()

    def test_only_what_is_needed_and_missing_is_installed(self):
        self.assertEqual(self.deps("valgrind"), ("", ""))
        said, ran = self.deps("gcc libntl-dev valgrind", "gate")
        self.assertIn("packages: gcc libntl-dev valgrind\n", said)
        self.assertRegex(ran, r"update\n.* install \S+ gcc libntl-dev valgrind\n$")

    def test_another_user_needs_sudo(self):
        self.mock("id", "echo 1000")
        said, ran = self.deps("gcc", status=2)
        self.assertIn("no sudo", said)
        self.assertEqual(ran, "")
        self.mock("sudo", f'echo sudo >>{self.log}; "$@"')
        self.assertRegex(self.deps("gcc")[1], r"sudo\napt-get .* gcc\n$")

    def test_no_install(self):
        said, ran = self.deps("g++", status=2, NO_INSTALL="1")
        self.assertIn("apt-get install g++\n", said)
        self.assertEqual(ran, "")

    def test_a_failed_installation_stops(self):
        self.mock("apt-get", "exit 100")
        self.assertIn("failed", self.deps("gcc", status=2)[0])

    def test_another_system_gets_the_list_until_it_has_everything(self):
        said, ran = self.deps("", status=2, system="ID=fedora\n")
        self.assertRegex(said, r"gcc .*libflint-dev .*\n.*not Debian")
        self.assertEqual(ran, "")
        for tool in "cc", "c++", "python3", "git", "gnuplot":
            self.mock(tool, "true")
        self.assertEqual(self.deps("", system="ID=fedora\n"), ("", ""))

    def test_flint(self):
        both = "libflint-dev libflint-arb-dev"
        self.assertIn(both, self.deps(both)[1])
        self.assertNotIn("arb", self.deps(both, system='ID=debian\nVERSION_ID="13"\n')[1])
        self.assertIn("flint.h", self.deps(both, status=2, FLINT_PREFIX=self.folder)[0])
        (self.folder / "include/flint").mkdir(parents=True)
        (self.folder / "include/flint/flint.h").touch()
        self.assertIn("libflint.so", self.deps(both, status=2, FLINT_PREFIX=self.folder)[0])
        (self.folder / "lib64").mkdir()
        (self.folder / "lib64/libflint.so").touch()
        self.assertEqual(self.deps(both, FLINT_PREFIX=self.folder), ("", ""))

    def test_to_compile_asks_the_compiler_and_installs_nothing(self):
        self.mock("c++", "true")
        self.mock("cc", 'case "$*" in *-I/mine*) ;; *) ! grep -q jansson;; esac')
        said, ran = self.deps("gcc", "--to-compile", status=2)
        self.assertEqual(said.splitlines()[0], "Missing Debian packages: libjansson-dev")
        self.assertEqual(ran, "")
        self.assertEqual(self.deps("gcc", "--to-compile", CPPFLAGS="-I/mine"), ("", ""))
