"""ci/flint_calls.py on made-up trees of one file."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

CHECK = Path(__file__).resolve().parents[1] / "flint_calls.py"


def check(text, name="kernels/solve/a.c"):
    with tempfile.TemporaryDirectory() as root:
        Path(root, name).parent.mkdir(parents=True)
        Path(root, name).write_text(text)
        return subprocess.run([sys.executable, CHECK, root], capture_output=True, text=True)


class FlintCalls(unittest.TestCase):
    def test_each_call_that_can_multiply_is_named_with_its_line(self):
        names = """fmpz_poly_mul _fmpz_poly_mullow fmpq_poly_divides fmpz_poly_factor
            fmpq_mpoly_factor_squarefree fmpz_mpoly_divides_dense fmpq_mpoly_resultant
            fmpz_poly_compose arb_poly_mul acb_poly_taylor_shift arb_fmpz_poly_complex_roots
            fmpz_poly_not_yet_written"""
        calls = names.split()
        done = check("/* two\n lines */\n" + "".join(f"{call}(a);\n" for call in calls))
        self.assertEqual(done.returncode, 1)
        self.assertEqual(
            [line.split()[:2] for line in done.stderr.splitlines()],
            [[f"kernels/solve/a.c:{i}:", call] for i, call in enumerate(calls, 3)],
        )

    def test_safe_calls_comments_and_tests_pass(self):
        safe = "tri_fmpz_poly_mul(a); fmpz_poly_scalar_mul_ui(a); fmpq_mpoly_divides(a);"
        self.assertEqual(check(safe + " /* fmpz_poly_mul(a) */").returncode, 0)
        self.assertEqual(check("fmpz_poly_mul(a);", "kernels/solve/test/a.c").returncode, 0)
