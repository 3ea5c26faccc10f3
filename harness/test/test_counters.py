"""What `trikern bench` records beside the time, and its cap."""

import json
import os
import subprocess
import unittest

TRIKERN = os.environ.get("TRIKERN", "build/trikern")


def bench(*arguments):
    command = [TRIKERN, "bench", "--rounds=1", "--min-time=0", "--out=-", *arguments]
    return subprocess.run(command, capture_output=True, text=True, check=False)


def row_of(case):
    return json.loads(bench(case).stdout)["benchmarks"][0]


class Counters(unittest.TestCase):
    def test_memory_holds_the_arrays_and_the_scratch(self):
        row = row_of("mul/auto/n:1000")
        self.assertGreaterEqual(row["memory_bytes"], 4 * 3999 + row["scratch_bytes"])

    def test_memory_holds_the_integers_of_gmp(self):
        short, long = (
            row_of(f"real-roots/auto/family:chebyshev/n:4/precision:{bits}") for bits in (64, 40000)
        )
        self.assertGreater(long["memory_bytes"] - short["memory_bytes"], 4 * 40000 // 8)

    def test_the_shares_of_the_stages_make_a_whole(self):
        row = row_of("solve/staged/d:4")
        self.assertAlmostEqual(sum(row[key] for key in row if key.endswith("_share")), 1, places=4)
        self.assertNotIn("primes_share", row_of("solve/auto/d:4"))

    def test_the_cap_names_the_case(self):
        case = "mul/plain/p:962592769/n:100000"
        done = bench(case, "--cap=0.001")
        self.assertEqual((done.returncode, done.stdout), (3, ""))
        self.assertEqual(done.stderr, f"trikern: {case} passes the cap of 0.001 s\n")


if __name__ == "__main__":
    unittest.main()
