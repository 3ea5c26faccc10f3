"""`make bench` and `make publish`, on a small project in a temporary folder."""

import json
import os
import platform
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote
from xml.etree import ElementTree

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[2]
CPU = "acme-1-2-avx2"
AWKWARD = '\'<b>é&amp; "q" `echo ran` @at a_b^{c} 5%d | *s* \\n &#xZ \\'


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.tags, self.texts, self.sources = set(), [], []
        self.feed(text)

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)
        self.sources += [value for name, value in attrs if name in ("src", "href")]

    def handle_data(self, data):
        self.texts.append(data)


class Project(unittest.TestCase):
    def setUp(self):
        self.root = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.bench = self.root / "build/bench"
        (self.root / "datasets/experiments").mkdir(parents=True)
        shutil.copy(ROOT / "datasets/tuning.toml", self.root / "datasets")
        self.trikern = self.root / "trikern"
        self.trikern.write_text(f"#!{sys.executable} -S\n{(HERE / 'stand_in.py').read_text()}")
        self.trikern.chmod(0o755)
        self.add("first")

    def add(self, name, old='"LABEL"', new='"A label"'):
        text = (HERE / "example.toml").read_text().replace(old, new)
        (self.root / f"datasets/experiments/{name}.toml").write_text(text)

    def call(self, *arguments, status=0, stdout=subprocess.PIPE, **environment):
        """The output of a success, or the one line of a failure."""
        log = self.root / "log"
        log.write_text("")
        places = [f"--root={self.root}", f"--build={self.root}/build", f"--trikern={self.trikern}"]
        done = subprocess.run(
            [sys.executable, "-m", "harness.experiments", *arguments, *places],
            cwd=ROOT,
            env=os.environ | environment | {"LOG": str(log)},
            stdout=stdout,
            stderr=subprocess.PIPE,
            text=True,
        )
        self.timed = log.read_text().split()
        self.assertEqual(done.returncode, status, done.stderr)
        self.assertEqual(len(done.stderr.splitlines()), status != 0, done.stderr)
        return done.stderr or done.stdout

    def report(self):
        return (self.bench / "report.md").read_text()

    def snapshot(self):
        return {path: path.read_bytes() for path in self.bench.iterdir() if path.is_file()}


class Bench(Project):
    def test_the_report_tells_what_was_measured_and_what_was_not(self):
        output = self.call()
        self.assertIn(str(self.bench / "report.html"), output.splitlines()[-1])
        for line in (
            "| A label (cut-off) | 100 | 120 | holds, 3 of 4 rows measured |",
            "| at most 10 | 12.0 (at n = 50) | **missed, 3 of 4 rows measured** |",
            "| 50 | 2.50 µs | 5.00 µs | 50.0 µs | skipped | 500 ms | 0.500 | 10.0 |",
            "| at least 400 µs | skipped | 2.50 s | 4.00 | at least 10.0 |",
            "| 800 | not run | not run | not run | not run | &gt; 1 h | not run | not run |",
            "Skipped: ntl, where p is too large.",
        ):
            self.assertIn(line, self.report())
        self.assertNotIn("Warning", self.report())

    def test_every_mark_of_a_figure_is_defined(self):
        self.call()
        svg = (self.bench / "first.svg").read_text()
        marks = set(re.findall(r'href="#(.*?)"', svg))
        self.assertGreaterEqual(len(marks), 5)  # four lines, and the hollow mark of a stopped peer
        self.assertLessEqual(marks, set(re.findall(r'id="(.*?)"', svg)))

    def test_a_weak_flint_and_a_busy_machine_are_warned_of(self):
        self.assertIn("Warning: The peer is FLINT 2.9", self.call(FLINT="2.9.0"))
        self.call(NO_FFT_SMALL="1", BUSY="1")
        self.assertIn("busy with other work during first", self.report())
        self.assertIn(r"**Warning.** FLINT 3.1.0 was built without fft\_small", self.report())

    def test_only_the_timed_operations_are_verified(self):
        self.add("second", "mul/", "gcd/")
        verified = self.root / "log.verified"
        self.call("--only=second", "--verify=--seed 2")
        self.assertEqual(verified.read_text(), "--seed 2 gcd\n")
        self.call("--only=second", "--verify=-v mul")
        self.assertEqual(verified.read_text(), "-v mul\n")

    def test_a_variant_has_one_colour(self):
        self.add("second", '["plain", "fast", "flint", "theirs"]', '["flint", "fast / 2"]')
        self.add("third", '["plain", "fast", "flint", "theirs"]', '["plain"]')
        self.call()
        first, second, third = (
            set(re.findall(r'<use [^>]*color="([^"]+)"', (self.bench / f"{name}.svg").read_text()))
            for name in ("first", "second", "third")
        )
        self.assertEqual((len(first), len(second), len(third)), (4, 2, 1))
        self.assertLess(second | third, first)
        self.assertFalse(second & third)

    def test_variants_are_spelt_as_they_are(self):
        self.add("first", '"ntl"]', '"ntl", "my_mul", "by-rows", "4way"]')
        self.call()
        self.assertIn(r"| ntl | my\_mul | by-rows | 4way |", self.report())

    def test_only_keeps_the_others(self):
        self.add("second")
        self.call("--only=first")
        self.assertIn("Not run: make bench ONLY=second", self.report())
        first = (self.bench / "first.json").read_bytes()
        self.call("--only=second", COMMIT="def")
        self.assertEqual((self.bench / "first.json").read_bytes(), first)
        self.assertEqual(self.report().count(".svg)"), 2)
        self.assertIn("From an earlier run, with commit", self.report())
        self.assertIn("there are first, second", self.call("--only=third", status=2))

    def test_a_full_run_resumes_only_from_the_same_build(self):
        last = "mul/fast/p:962592769/n:800"
        for change, cases in (({}, 4), ({"COMMIT": "def"}, 16)):
            self.call("--full", status=1, FAIL=last)
            self.call("--full", **change)
            self.assertEqual(len(self.timed), cases)
            self.assertIn("| 800 | 640 µs |", self.report())
            self.assertIn("| 50 | 2.50 µs |", self.report())

    def test_a_terminated_run_keeps_its_rows(self):
        said = self.call(status=143, TERMINATE="mul/fast/p:962592769/n:400")
        self.assertIn("terminated; the finished rows are kept", said)
        self.call()
        self.assertEqual({case.rpartition(":")[2] for case in self.timed}, {"400"})
        self.assertIn("| 50 | 2.50 µs |", self.report())

    def test_the_report_is_written_though_the_output_is_lost(self):
        with open("/dev/full", "w") as full:
            said = self.call(status=2, stdout=full)
        self.assertIn("standard output: cannot be written: No space", said)
        self.assertIn("| 50 | 2.50 µs |", self.report())

    def test_an_experiment_may_have_a_byte_order_mark(self):
        file = self.root / "datasets/experiments/first.toml"
        for encoding in ("utf-8-sig", "utf-16"):
            file.write_text((HERE / "example.toml").read_text(), encoding)
            self.assertRegex(self.call("--list"), "^first +LABEL")

    def test_a_fuller_run_with_a_cap_joins_the_default_one(self):
        self.add("second")
        self.call()
        self.call("--full", "--only=second", "--cap=2")
        self.call("--publish")
        first, second = (self.root / "results" / CPU / "report.md").read_text().split("### second")
        self.assertIn("From the default run.", first)
        self.assertIn("From a full run, with each call stopped after 2 s.", second)
        self.assertIn("| 800 | at least 2.00 s | 80.0 µs |", second)
        self.assertIn("CAP: ", self.call("--cap=soon", status=2))

    def test_a_sweep_may_name_an_instruction_set(self):
        for isa, cases, row in (
            ("avx2", 12, "| 50 | 2.50 µs |"),
            ("scalar", 24, "| 50 | 5.00 µs |"),
            ("neon", 12, "Skipped: fast, where this CPU lacks neon."),
        ):
            sweep = f'[sweeps.level]\nlike = "sizes"\ntitle = "Level"\nisa = "{isa}"\n'
            self.add("first", "[[claims]]", sweep + "[[claims]]")
            self.call()
            self.assertEqual(len(self.timed), cases)
            self.assertIn(row, self.report().partition("Level: 4 rows")[2])
            self.assertEqual(self.report().splitlines()[2].partition(";")[0], CPU)

    def test_flags_and_the_bar_on_another_instruction_set(self):
        self.add("first", "columns =", 'flags.slow = "log2(plain / fast) > 1"\ncolumns =')
        self.call()
        self.assertEqual(re.findall(r"Warning.\*\* (.*)", self.report()), ["At n = 400: slow."])
        self.add("first", "at_most = 10", 'at_least = 20\nset_for = "avx512"')
        self.call()
        self.assertRegex(self.report(), r"AVX-512 IFMA; with AVX2 alone, to lead\) .* \| leads")

    def test_a_failure_leaves_earlier_results_whole(self):
        self.call()
        before = self.snapshot()
        self.assertIn("verify failed", self.call(status=1, FAIL="verify"))
        self.assertEqual(self.timed, [])
        case = "mul/fast/p:962592769/n:400"
        self.assertIn(f"{case} is wrong", self.call(status=1, FAIL=case, COMMIT="def"))
        self.assertEqual(self.snapshot(), before)

        (self.bench / "report.html").unlink()
        before = self.snapshot()
        (self.bench / "report.html").mkdir()
        self.assertIn("report.html: cannot write", self.call(status=2, COMMIT="def"))
        self.assertEqual(self.snapshot(), before)

    def test_mistakes_are_told_before_anything_is_timed(self):
        for old, new, cause in (
            ("format = 1", "format = 2", "the format is 2"),
            ("format = 1", "format = ", "invalid value"),
            ("at_least", "atleast", "no key 'atleast'"),
            ("peer / fast", "peer / fsat", "nothing named 'fsat'"),
            ("n % 100", "open('x')", "cannot hold"),
            ("[50, 0.5]", "[50]", "the row [50]"),
            ("variants =", "limits.fsat = 'n < 9'\nvariants =", "no series 'fsat'"),
        ):
            self.add("first", old, new)
            self.assertRegex(self.call(status=2), rf"first.toml:\d+.*{re.escape(cause)}")
            self.assertEqual(self.timed, [])
        self.add("first")
        (self.root / "build").write_text("a file where the folder should be")
        self.assertIn("cannot write there", self.call(status=2))
        self.assertEqual(self.timed, [])

    def test_names_and_labels_stay_text(self):
        self.add("first", new=json.dumps(AWKWARD))
        self.call(BRAND=AWKWARD)
        figure = ElementTree.parse(self.bench / "first.svg")
        texts = ["".join(text.itertext()) for text in figure.iterfind(".//{*}text")]
        self.assertEqual(texts.count(AWKWARD), 5)

        page = Page((self.bench / "report.html").read_text())
        self.assertIn(f"trikern on {AWKWARD}", page.texts)
        self.assertNotIn("b", page.tags)
        self.assertEqual({source[0] for source in page.sources}, {"#", "d"})
        image = ElementTree.fromstring(unquote(page.sources[-1].partition(",")[2]))
        self.assertIn(AWKWARD, image.itertext())
        self.assertEqual(
            self.report().splitlines()[0],
            r"""# trikern on '&lt;b&gt;é&amp;amp; "q" \`echo ran\` """
            r"""&#64;at a\_b^{c} 5%d \| \*s\* \\n &amp;#xZ \\""",
        )

    def test_the_real_command_is_understood(self):
        self.trikern = Path(os.environ["TRIKERN"]).resolve()
        self.add("first", "fast", "tft")
        self.call("--trial", "--verify=mul/plain/p:7/n:3")
        self.assertRegex(self.report(), r"\| 400( \| [\d.]+ [nµm]?s){4} \| 2.50 s")
        self.assertIn("A trial run", self.report())
        text = (self.bench / "first.json").read_text()
        self.assertIn(
            "mul/tft/p:962592769/n:400", [r["name"] for r in json.loads(text)["benchmarks"]]
        )
        self.assertNotIn(f'"{platform.node()}"', text)
        self.assertNotIn(str(self.trikern.parent), text)


class Publish(Project):
    def test_it_needs_the_results_of_one_cpu(self):
        self.assertIn("run make bench first", self.call("--publish", status=2))
        self.add("second")
        self.call("--only=first")
        self.call("--only=second", CPU="other-3-4-neon")
        self.assertIn("it mixes results", self.call("--publish", status=2))
        (self.bench / "first.json").write_text('{"context": {')
        self.assertIn("first.json:1:14", self.call("--publish", status=2))

    def test_it_links_its_figures_and_loses_nothing(self):
        folder = self.root / "results" / CPU
        folder.mkdir(parents=True)
        (folder / "cutoffs.txt").write_text("tuned")
        self.add("second")
        for name in ("first", "second"):
            shutil.rmtree(self.bench, ignore_errors=True)
            self.call(f"--only={name}")
            self.call("--publish")
        links = re.findall(r"\]\((.*)\)", (folder / "report.md").read_text())
        self.assertEqual(links, [f"../../plots/{CPU}/{name}.svg" for name in ("first", "second")])
        self.assertTrue(all((folder / link).is_file() for link in links))
        self.assertEqual((folder / "cutoffs.txt").read_text(), "tuned")
        for path in folder.iterdir():
            self.assertNotIn(str(self.root), path.read_text())

        self.call(CPU="other-3-4-neon")
        self.assertIn(f"| other-3-4-neon (this report) | {CPU} |", self.report())

    def test_the_tuner_is_reported_and_published(self):
        rule = {"isa": "avx2", "cutoff": "mul", "kind": "fft30", "rule": "a", "verdict": "measured"}
        rule["validation"] = {"sizes": [{"ratio": 1.0}, {"ratio": 1.21}]}
        tune = self.root / "build/tune"
        tune.mkdir(parents=True)
        (tune / "tuning.json").write_text(
            json.dumps({"format": 1, "cpu": "acme-1-2", "rules": [rule]})
        )
        (tune / "cutoffs.txt").write_text("tuned")
        self.call()
        self.call("--publish")
        self.assertEqual((self.root / "results" / CPU / "cutoffs.txt").read_text(), "tuned")
        shutil.rmtree(tune)
        self.call()
        self.assertIn("| at most 1.05× | 1.10× (over 2 sizes) | **missed** |", self.report())
        self.assertIn("| at most 1.25× | 1.21× (over 2 sizes) | met |", self.report())


if __name__ == "__main__":
    unittest.main()
