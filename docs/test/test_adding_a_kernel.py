"""Carries out the example of docs/developing/adding-a-kernel.md, and the two mishaps there.

Only the files that it touches are compiled, in a folder apart; the rest is the finished build.
"""

import json
import re
import shlex
import tempfile
import unittest
from pathlib import Path

from toolchain import BUILD, ROOT, TOOLS, blocks, gate_obstacle, link, output_of, run

PAGE = "developing/adding-a-kernel.md"
[KERNEL], [DIFF], [SESSION] = (blocks(PAGE, language) for language in ("c", "diff", "sh"))
COMMANDS = {
    words[1]: words[1:]
    for words in (shlex.split(line, comments=True) for line in SESSION.splitlines())
    if words[0] == "build/trikern"
}
[CASE] = re.findall(r"^\+(mul/.*)", DIFF, re.MULTILINE)


def replaced(text, old, new):
    assert text.count(old) == 1, f"not there exactly once: {old}"
    return text.replace(old, new)


def apply_diff(folder):
    for name, hunk in re.findall(r"^--- (.*)\n((?:[ +].*\n)+)", DIFF, re.MULTILINE):
        lines = hunk.splitlines(keepends=True)
        old, new = ("".join(x[1:] for x in lines if x[0] in marks) for marks in (" ", " +"))
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(replaced((ROOT / name).read_text(), old, new))


class OwnKernel(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        apply_diff(cls.folder)
        cls.variants = cls.compiled(cls.folder / "harness/operations/poly/products.c")
        (cls.folder / "share").symlink_to(BUILD / "share")  # where the command finds its scripts
        cls.right = cls.command_with("right", KERNEL)

    @classmethod
    def compiled(cls, source):
        built = source.with_suffix(".o")
        output_of(*TOOLS["kernel"], "-iquote", cls.folder / "kernels", "-c", source, "-o", built)
        return built

    @classmethod
    def command_with(cls, name, kernel):
        source = cls.folder / f"{name}.c"
        source.write_text(kernel)
        objects = [BUILD / "obj/cli/main.o", cls.variants, cls.compiled(source)]
        libraries = [BUILD / "libharness.a", BUILD / "libtrikern.a", *TOOLS["harness-libs"]]
        return link("c++", cls.folder / name, *objects, *libraries)

    def gate(self, command, *options):
        cases = self.folder / "case.txt"
        cases.write_text(CASE)
        options += ("--cases", cases, "--baseline", self.folder / "baseline.json")
        return run(command, "gate", *options)

    def test_it_is_verified(self):
        self.assertRegex(output_of(self.right, *COMMANDS["verify"]), r"\d\d passed, 0 failed\n$")

    def test_it_is_timed_beside_the_others(self):
        results = self.folder / "bench.json"
        brief = ["--rounds=1", "--min-time=0.001"]
        output_of(self.right, *COMMANDS["bench"], *brief, "--out", results)
        rows = json.loads(results.read_text())["benchmarks"]
        timed = {row["name"].split("/")[1] for row in rows if not row.get("error_occurred")}
        self.assertLessEqual({"karatsuba", "auto", "flint"}, timed)

    def test_a_wrong_one_fails_and_is_not_timed(self):
        wrong = self.command_with("wrong", replaced(KERNEL, ", high);", ", high - 1);"))
        for command in COMMANDS["verify"], ["bench", CASE]:
            done = run(wrong, *command)
            self.assertEqual(done.returncode, 1, command)
            self.assertIn("mul/karatsuba/p:", done.stdout + done.stderr)

    def test_a_slower_one_trips_the_gate(self):
        if obstacle := gate_obstacle():
            self.skipTest(obstacle)
        for done in self.gate(self.right, "--accept"), self.gate(self.right):
            self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        slower = replaced(KERNEL, "LONGEST_PLAIN = 128", "LONGEST_PLAIN = 8")
        done = self.gate(self.command_with("slower", slower))
        self.assertEqual(done.returncode, 1, done.stderr)
        self.assertRegex(done.stdout, rf"{CASE}.* SLOWER\n")


if __name__ == "__main__":
    unittest.main()
