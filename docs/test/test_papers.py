"""The table of docs/algorithms/papers.md names files and commands that exist."""

import os
import re
import subprocess
import unittest
from pathlib import Path

TRIKERN = os.path.abspath(os.environ.get("TRIKERN", "build/trikern"))
ROOT = Path(__file__).resolve().parents[2]
PAGE = (ROOT / "docs/algorithms/papers.md").read_text()
ROWS = [line.split("|")[1:-1] for line in PAGE.split("| in the paper |")[1].splitlines()[2:]]


def quoted(column):
    return sorted({text for row in ROWS for text in re.findall(r"`([^`]+)`", row[column])})


def fault(command):
    """Why the command would be refused, or "". A case is parsed and not run."""
    if experiment := re.fullmatch(r"make bench ONLY=([\w-]+)", command):
        found = (ROOT / "datasets" / "experiments" / f"{experiment[1]}.toml").is_file()
        return "" if found else "no such experiment"
    name, *arguments = command.split()
    words = [TRIKERN, "list" if name in ("bench", "verify") else name, *arguments]
    run = subprocess.run(words, cwd=ROOT, input="", capture_output=True, text=True, check=False)
    return "" if run.returncode == 0 and run.stdout else run.stderr or "no output"


class Papers(unittest.TestCase):
    def test_each_numbered_item_has_a_row(self):
        items = " ".join(row[0] for row in ROWS)
        for name, count in (
            ("Li, Fig.", 13),
            ("Poteaux, Table", 2),
            ("Bouzidi, Algorithm", 4),
            ("Mehrabi, Algorithm", 8),
        ):
            for number in range(1, count + 1):
                self.assertRegex(items, rf"{name} {number}\b")

    def test_a_row_has_a_file_and_a_command_or_says_why_not(self):
        for item, files, commands, departure in ROWS:
            built = "`" in files and "`" in commands
            self.assertNotEqual(built, departure.startswith(" Not built"), item)

    def test_files_exist(self):
        self.assertEqual([name for name in quoted(1) if not (ROOT / name).is_file()], [])

    def test_commands_are_accepted(self):
        self.assertEqual({c: why for c in quoted(2) if (why := fault(c))}, {})

    def test_wrong_commands_are_not(self):
        for command in ("bench mul/none", "bench mul/tft/q:3", "make bench ONLY=none", "run mul"):
            self.assertTrue(fault(command), command)


if __name__ == "__main__":
    unittest.main()
