"""Formulas and verdicts on times whose answers are known, and the project's own data files."""

import os
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
sys.path.insert(0, str(ROOT))

from harness.experiments import (  # noqa: E402
    aggregates,
    experiment,
    loading,
    quantity,
    rehearsal,
    results,
    rows,
    verdicts,
)

Quantity = quantity.Quantity
EXPERIMENTS = {one.name: one for one in loading.load_all(ROOT / "datasets/experiments")}


def column(*values):
    return [Quantity((value,)) for value in values]


def row_of(**samples):
    sweep = experiment.Sweep(title="", case="*", variants=["auto", "flint", "ntl"])
    return rows.Row(sweep, {}, {name: Quantity(times, 1) for name, times in samples.items()})


def verdict(*values, isa="avx2", **bounds):
    claim = experiment.Claim(sweep="", says="", measure="auto", **bounds)
    return verdicts.judge(claim, values, verdicts.CLAIM_WORDS, isa).text


class Formulas(unittest.TestCase):
    def test_ratios_pair_the_rounds(self):
        row = row_of(auto=(1, 10, 4), flint=(2, 20, 30), ntl=(1, 50, 50))
        self.assertEqual(row.quantity("flint / auto").median, 2)  # the medians' ratio is 5
        self.assertEqual(row.quantity("peer").samples, (2, 20, 30))

    def test_the_faster_peer_is_unknown_while_one_is_not_run(self):
        with self.assertRaisesRegex(quantity.NoValueError, "not run"):
            row_of(auto=(1,), flint=(2,)).quantity("peer / auto")

    def test_when_leaves_out_a_row(self):
        row = row_of(auto=(1, 2, 3), flint=(8, 8, 8))
        self.assertEqual(row.quantity("when(flint > 1, log2(flint / auto))").median, 2)
        with self.assertRaisesRegex(quantity.NoValueError, "left out"):
            row.quantity("when(auto > 2, flint / auto)")

    def test_the_crossover_has_the_least_loss(self):
        sizes = column(1, 2, 3, 4, 5)
        for ratios, expected in (
            ((0.5, 1.01, 0.7, 1.5, 2), "4"),
            ((0.5, 1.5, 0.99, 1.5, 2), "2"),
            ((2, 2, 2, 2, 2), "1"),
            ((0.1, 0.2, 0.3, 0.4, 0.5), "at least 5"),
        ):
            self.assertEqual(quantity.show(aggregates.crossover(sizes, column(*ratios))), expected)

    def test_means_and_fits(self):
        self.assertAlmostEqual(aggregates.geomean(column(2, 8)).median, 4)
        self.assertEqual(aggregates.spread(column(4, 2, 6)).median, 3)
        self.assertAlmostEqual(aggregates.slope(column(2, 4, 8), column(8, 64, 512)).median, 3)


class Verdicts(unittest.TestCase):
    def test_all_some_or_none(self):
        for values, expected in (
            ((3, 7), "holds"),
            ((3, 8), "holds in part"),
            ((2, 8), "does not hold"),
        ):
            self.assertEqual(verdict(*column(*values), at_least=3, at_most=7), expected)
        self.assertEqual(verdict(*column(2), at_least=3, in_part=[1, 3]), "holds in part")

    def test_a_bound_proves_only_its_own_side(self):
        stopped = Quantity((5,), bound=1)
        self.assertEqual(verdict(stopped, at_least=4), "holds")
        self.assertEqual(verdict(stopped, at_least=6), "open")
        self.assertEqual(verdict(stopped, at_most=4), "does not hold")

    def test_on_another_instruction_set_the_aim_is_to_lead(self):
        target = {"at_least": 3, "set_for": "avx512"}
        self.assertEqual(verdict(*column(2), **target), "leads")
        self.assertEqual(verdict(*column(0.9), **target), "does not hold")
        self.assertEqual(verdict(*column(2), isa="avx512", **target), "does not hold")


class DataFiles(unittest.TestCase):
    def test_every_formula_has_a_value(self):
        for one in EXPERIMENTS.values():
            rehearsal.rehearse(one)

    def test_the_command_knows_every_variant_and_prime(self):
        kinds = {
            re.sub(r"/[nd]:[\dx]+", "", case): results.split_threads(case)[0]
            for one in EXPERIMENTS.values()
            for cases, _ in rows.jobs_of(one, full=True)
            for case in cases
        }
        for case in kinds.values():
            done = subprocess.run([os.environ["TRIKERN"], "list", case], capture_output=True)
            self.assertEqual(done.returncode, 0, done.stderr)

    def test_the_example_of_the_manual_is_an_experiment(self):
        page = (ROOT / "docs/guide/experiments.md").read_text()
        for example in re.findall(r"```toml(.*?)```", page, re.S):
            with tempfile.NamedTemporaryFile("w") as file:
                print(example, file=file, flush=True)
                one = loading.load(Path(file.name))
            rehearsal.rehearse(one)
        cases, _ = rows.jobs_of(one, full=False)[-1]
        self.assertEqual(cases[0], "tower-mul/fast/p:962592769/d:2x2x2x2/shape:split")

    def test_each_claim_is_judged_without_a_full_run(self):
        for one in EXPERIMENTS.values():
            time = Quantity((1.0,), 1, counters={"scratch_bytes": 1})
            times = {case: time for cases, _ in rows.jobs_of(one, full=False) for case in cases}
            for claim in one.claims:
                finding = verdicts.examine(one, claim, times, verdicts.CLAIM_WORDS, "")
                self.assertNotEqual(finding.verdict.text, "not run", claim.says)

    def test_mean_speed_ups_of_mul_weigh_the_three_kinds_of_size_alike(self):
        one = EXPERIMENTS["fft-vs-tft"]
        means = [target for target in one.targets if target.measure.startswith("geomean")]
        self.assertEqual(len(means), 6)
        for target in means:
            for group in rows.groups_of(one, target, {}).values():
                for full in (False, True):
                    sizes = [row.point["n"] for row in group if row.runs("auto", full=full)]
                    self.assertEqual(sizes, [m for n in sizes[::3] for m in (n, n + 1, 3 * n // 2)])
                    self.assertTrue(all(n.bit_count() == 1 for n in sizes[::3]))

    def test_every_operation_has_a_row_of_growth(self):
        listed = subprocess.run([os.environ["TRIKERN"], "list"], capture_output=True, text=True)
        jobs = rows.jobs_of(EXPERIMENTS["growth"], full=False)
        self.assertEqual(
            {case.split("/")[0] for cases, _ in jobs for case in cases},
            {line.split("/")[0] for line in listed.stdout.split()},
        )


if __name__ == "__main__":
    unittest.main()
