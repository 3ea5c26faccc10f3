"""ci/modules.py on a made-up tree with two modules."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

CHECK = Path(__file__).resolve().parents[1] / "modules.py"
PAGE = "docs/developing/architecture.md"
TABLE = "| Module | Holds |\n|---|---|\n| `low` | a |\n| `high` | b |\n"
TREE = {
    PAGE: f"| `before` | c |\n\n{TABLE}\n| `after` | d |\n",
    "kernels/trikern.h": "#include <stddef.h>\n",
    "kernels/low/a.h": '#include "trikern.h"\n#include "generated.h"\n',
    "kernels/low/test/a.c": '#include "high/b.h"\n#include "harness/h.h"\n',
    "kernels/high/b.h": '#include "low/a.h"\n',
    "reference/r.h": "#include <gmp.h>\n",
    "reference/r.c": '#include "reference/r.h"\n',
    "docs/developing/harness.md": "| Folder |\n| `support` | a |\n| `.` | b |\n| `x`, `y` | c |\n",
    "harness/support/s.h": '#include "trikern.h"\n',
    "harness/x/x.h": '#include "harness/h.h"\n#include "harness/support/s.h"\n',
    "harness/y/test/y.c": '#include "harness/x/x.h"\n',
    "cli/c.h": "",
    "harness/h.h": '#include "high/b.h"\n#include "reference/r.h"\n',
}


class Modules(unittest.TestCase):
    def faults(self, changes):
        with tempfile.TemporaryDirectory() as root:
            for name, text in (TREE | changes).items():
                Path(root, name).parent.mkdir(parents=True, exist_ok=True)
                Path(root, name).write_text(text)
            done = subprocess.run([sys.executable, CHECK, root], capture_output=True, text=True)
        self.assertEqual(done.returncode, 1 if done.stderr else 0)
        return done.stderr

    def test_a_tree_in_order_passes(self):
        self.assertEqual(self.faults({}), "")

    def test_each_wrong_way_is_named_with_its_line(self):
        for name, include, header in (
            ("kernels/low/a.c", '#include "high/b.h"', "kernels/high/b.h"),
            ("kernels/low/a.c", "# include <kernels/high/b.h>", "kernels/high/b.h"),
            ("kernels/low/deep/a.h", '#include "../../high/b.h"', "kernels/high/b.h"),
            ("kernels/trikern.h", '#include "low/a.h"', "kernels/low/a.h"),
            ("kernels/high/b.c", '#include "harness/h.h"', "harness/h.h"),
            ("kernels/high/b.c", '#include "reference/r.h"', "reference/r.h"),
            ("reference/r.c", '#include "low/a.h"', "kernels/low/a.h"),
            ("reference/r.c", "#include <trikern.h>", "kernels/trikern.h"),
            ("reference/r.c", '#include "harness/h.h"', "harness/h.h"),
            ("harness/h.c", '#include "harness/x/x.h"', "harness/x/x.h"),
            ("harness/y/deep/y.c", '#include "harness/x/x.h"', "harness/x/x.h"),
            ("harness/x/x.c", '#include "cli/c.h"', "cli/c.h"),
            ("harness/support/t.h", '#include "low/a.h"', "kernels/low/a.h"),
        ):
            with self.subTest(name=name, include=include):
                said = self.faults({name: f"\n{include}\n"})
                self.assertRegex(said, rf"\A{name}:2: .* may not include {header};.*\n\Z")

    def test_the_command_sees_only_public_headers(self):
        light = {"harness/light.h": '#include "trikern.h"\n'}
        self.assertEqual(self.faults(light | {"cli/a.c": '#include "harness/light.h"\n'}), "")
        said = self.faults({"cli/a.c": '#include "low/a.h"\n'})
        self.assertIn("cli/a.c:1: cli/ may not include kernels/low/a.h;", said)
        heavy = {"harness/heavy.h": '#include "high/b.h"\n'}
        said = self.faults(heavy | {"cli/deep/a.h": '#include "harness/heavy.h"\n'})
        self.assertIn("may not include kernels/high/b.h, which harness/heavy.h brings", said)

    def test_the_order_is_that_of_the_page(self):
        swapped = "| Module | Holds |\n| `high` | b |\n| `low` | a |\n"
        self.assertIn("high may not include kernels/low/a.h", self.faults({PAGE: swapped}))

    def test_the_page_lists_just_the_modules_that_exist(self):
        self.assertIn("lacks new", self.faults({"kernels/new/c.c": ""}))
        self.assertIn("lacks z", self.faults({"harness/z/z.c": ""}))
        self.assertIn("no module gone", self.faults({PAGE: TABLE + "| `gone` | c |\n"}))
