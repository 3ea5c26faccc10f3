"""`trikern compare`, on files made up for the purpose."""

import json
import math
import os
import random
import subprocess
import tempfile
import unittest
from pathlib import Path


def rows(name, time, count=10, **more):
    times = time if isinstance(time, list) else [time * (1 + i / 500) for i in range(count)]
    return [{"name": name, "real_time": t, "cpu_time": t, "time_unit": "ns"} | more for t in times]


def aggregates(name, mean, deviation, repetitions=10):
    common = {"run_name": name, "run_type": "aggregate", "repetitions": repetitions}
    return [
        {"name": f"{name}_{kind}", "aggregate_name": kind, "real_time": time} | common
        for kind, time in [("mean", mean), ("median", mean), ("stddev", deviation), ("cv", 0.01)]
    ]


def document(benchmarks, **context):
    return json.dumps({"context": context, "benchmarks": benchmarks}, indent=1)


class Compare(unittest.TestCase):
    def compare(self, old, new, *options, status=0):
        """Standard output, then standard error."""
        with tempfile.TemporaryDirectory() as folder:
            for name, content in ("old.json", old), ("new.json", new):
                text = content if isinstance(content, str) else document(content)
                Path(folder, name).write_text(text)
            command = [os.environ["TRIKERN"], "compare", "old.json", "new.json", *options]
            done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        if status == 2:
            self.assertEqual((done.stdout, done.stderr.count("\n")), ("", 1))
        return done.stdout + done.stderr

    def test_a_regression_needs_the_ratio(self):
        old = rows("a", 100)
        self.assertRegex(self.compare(old, rows("a", 120), status=1), r"a .* 1\.200 .* slower")
        self.assertIn("1 unchanged", self.compare(old, rows("a", 110)))
        self.assertIn("1 faster", self.compare(old, rows("a", 50)))
        self.compare(old, rows("a", 108), "--threshold", "5%", status=1)
        self.compare(old, rows("a", 120), "--threshold", "25")

    def test_a_regression_needs_significance(self):
        wide = [60, 70, 80, 90, 100, 110, 150, 170, 200, 260]
        self.assertIn("1 noisy", self.compare(rows("a", wide), rows("a", [1.2 * t for t in wide])))

    def test_benchmarks_that_share_a_name_stay_apart(self):
        def copies(*times, key="family_index", first=0):
            return [r for i, t in enumerate(times) for r in rows("copy", t, **{key: first + i})]

        for key in "family_index", "per_family_instance_index":
            old, new = copies(100, 1000, 10000, key=key), copies(100, 1000, 15000, key=key, first=4)
            random.Random(1).shuffle(new)
            said = self.compare(old, new, status=1)
            self.assertRegex(said, r"copy #3 .* 1\.500 .* slower")
            self.assertIn("1 slower, 2 unchanged", said)
        said = self.compare(copies(100, 1000), copies(100))
        self.assertRegex(said, r"copy #2 .* missing")
        self.assertIn("named copy differs: 2, then 1", said)

    def test_several_documents_in_a_row(self):
        def programs(folder, *times):
            texts = (
                document(rows("a", t), executable=f"{folder}/{i}") for i, t in enumerate(times)
            )
            return "\n".join(texts)

        said = self.compare(programs("old", 10, 20, 900), programs("new", 10, 30, 900), status=1)
        self.assertRegex(said, r"a #2 .* 1\.500 .* slower")

        def runs(time):
            return "".join(document(rows("a", time + i, 1), executable="b") for i in range(9))

        self.assertIn("Regression: 1 slower (", self.compare(runs(100), runs(150), status=1))

        good = document(rows("a", 10))
        lines = good.count("\n") + 2
        for rest, said in (
            ("\n  []", f"new.json:{lines}:3: not Google Benchmark's"),
            ('\n{"benchmarks": [', f"new.json:{lines}:16: the file is cut short"),
            (" ? ", f"new.json:{lines - 1}:3: not JSON"),
            (document([{}]), "new.json: document 2, row 1"),
        ):
            self.assertIn(said, self.compare(good, good + rest, status=2))

    def test_pairs_cancel_drift(self):
        drift = [100, 250, 60, 170, 80, 300, 130, 70, 210, 90]
        old, new = rows("a", drift), rows("a", [1.2 * t for t in drift[:-1]] + [50])
        self.compare(old, new)
        self.assertRegex(self.compare(old, new, "--paired", status=1), r"1\.200 +0\.021  slower")
        self.compare(old, old[::-1], "--paired")
        self.assertIn("do not pair up", self.compare(old, new[1:], "--paired"))

    def test_an_outlier_neither_hides_nor_makes_one(self):
        spiked = rows("a", 100, 9) + rows("a", [9000])
        self.compare(spiked, rows("a", 120), status=1)
        self.compare(rows("a", 100), spiked)

    def test_significance_is_corrected_for_the_number_of_cases(self):
        old, new = rows("a", list(range(100, 150, 5))), rows("a", list(range(122, 172, 5)))
        others = [row for i in range(40) for row in rows(f"b{i}", 100)]
        self.compare(old, new, status=1)
        self.assertIn("1 noisy", self.compare(old + others, new + others))

    def test_noise_alone_raises_no_alarm_among_many_cases(self):
        draw = random.Random(1).lognormvariate
        for count in 3, 12, 50:
            old, new = (
                [r for i in range(100) for r in rows(f"c{i}", [draw(5, 0.3) for _ in range(count)])]
                for _ in range(2)
            )
            self.assertIn("noisy", self.compare(old, new))

    def test_few_repetitions_still_show_a_clear_change(self):
        others = [row for i in range(30) for row in rows(f"b{i}", 100, 3)]
        self.compare(rows("a", 100, 3) + others, rows("a", 130, 3) + others, status=1)
        self.compare(rows("a", [100] * 3), rows("a", [130] * 3), status=1)
        self.compare(rows("a", [100] * 3), rows("a", [100] * 3))

    def test_cases_that_cannot_be_judged_are_named(self):
        error = rows("broken", [0], error_occurred=True, error_message="no memory")
        skip = rows("idle", [0], skipped=True, skip_message="no AVX")
        old = rows("gone", 1) + rows("thin", 1, 2) + rows("broken", 1) + skip
        new = rows("fresh", 1) + rows("thin", 9) + error + skip
        text = self.compare(old, new)
        for line in (
            "gone .* missing",
            "fresh .* new",
            "thin .* too few repetitions to judge: 2 and 10",
            "broken .* not timed in NEW: no memory",
            "idle .* not timed in either: no AVX",
            "No case could be judged",
        ):
            self.assertRegex(text, line)

    def test_strict_wants_every_old_case_judged(self):
        both = rows("a", 1)
        self.compare(both, both + rows("b", 1), "--strict")
        self.compare(both + rows("b", 1), both, "--strict", status=1)
        self.compare([], [], "--strict", status=1)

    def test_units_and_clocks(self):
        for unit, time in ("us", 2e3), ("ms", 2), ("s", 2e-3):
            text = self.compare(rows("a", 2e6), rows("a", time, time_unit=unit))
            self.assertRegex(text, r"2\.018 ms +2\.018 ms +1\.000")
        waiting = rows("a", 200, cpu_time=101)
        self.compare(rows("a", 100), waiting, status=1)
        self.compare(rows("a", 100), waiting, "--cpu-time")

    def test_aggregates(self):
        self.compare(aggregates("a", 100, 2), aggregates("a", 120, 2), status=1)
        self.compare(aggregates("a", 100, 40), aggregates("a", 120, 40))
        self.compare(rows("a", 100), aggregates("a", 120, 2), status=1)
        self.assertIn("too few", self.compare(rows("a", 100), aggregates("a", 120, 2)[:2]))

    def test_aggregates_are_neither_cases_nor_repetitions(self):
        fit = {"name": "a_BigO", "run_name": "a", "aggregate_name": "BigO", "big_o": "N"}
        for extra in aggregates("a", 1, 1) + [fit], rows("a_mean", [1]) + rows("a_stddev", [1]):
            text = self.compare(rows("a", 100), rows("a", 100) + extra)
            self.assertIn("No regression: 1 unchanged (", text)
            self.assertIn("2 and 2", self.compare(rows("a", 1, 2), rows("a", 1, 2) + extra))

    def test_not_a_number(self):
        name = 'NaN \\" Infinity'
        new = rows(name, 120, rate=-math.inf) + rows(name, [math.nan]) + rows("b", [math.inf])
        text = self.compare(rows(name, 100) + rows("b", 1), new, status=1)
        self.assertIn(name, text)
        self.assertRegex(text, "b .* not timed in NEW")

    def test_other_machines_get_a_warning(self):
        old = document(rows("a", 1), cpu="zen", compiler="gcc 12", commit="1")
        new = document(rows("a", 1), cpu="lake", compiler="clang 14", commit="2")
        for options in [], ["--markdown"]:
            text = self.compare(old, new, *options)
            self.assertIn('the CPU differs: "zen", then "lake"', text)
            self.assertIn("the compiler differs", text)
        self.assertNotIn("differs", self.compare(old, old))

    def test_names_stay_text(self):
        name = "<b>|`x``\n*%s\x1b"
        text = self.compare(rows(name, 1), rows(name, 2), "--markdown", status=1)
        self.assertIn("\n| ``` <b>\\|`x``?*%s? ``` | 1.009 ns | 2.018 ns | 2.000 |", text)
        self.assertIn("\n<b>|`x``?*%s? ", self.compare(rows(name, 1), rows(name, 1)))

    def test_a_file_cut_short(self):
        whole = document(rows("a", 1, 1))
        for length in range(1, len(whole), 11):
            text = self.compare(whole, whole[:length], status=2)
            self.assertRegex(text, r"new\.json:\d+:\d+: the file is cut short")

    def test_bad_input(self):
        good = rows("a", 1)
        for bad, cause in [
            ("", "empty"),
            ("[1, ?, 3]", "old.json:1:5: not JSON"),
            ("{}", "benchmarks"),
            ([7], "row 1 .* no name"),
            (good + [{"name": "b"}], "row 11 .* no time"),
            (rows("a", 1, time_unit="h"), "time_unit"),
        ]:
            self.assertRegex(self.compare(bad, good, status=2), cause)
        for options in ["--threshold", "-1"], ["--threshold", "nan"], ["--alpha", "2"], ["third"]:
            self.compare(good, good, *options, status=2)
