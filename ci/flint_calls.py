"""Checks that the library calls nothing of FLINT that can reach its faulty product over Z.

In the modules of FLINT that have signed polynomials, every function is refused but those that
SAFE lists. Read a function's source, in the oldest and the newest FLINT, before you add it there.
"""

import argparse
import re
import sys
from collections.abc import Iterator
from pathlib import Path

PAGE = "docs/developing/flint.md"
# These files are where the other calls are made safe.
SAFE_LAYER = {
    "kernels/integer/product.c",
    "kernels/integer/division.c",
    "kernels/poly/sparse_rational.c",
}
CALL = re.compile(
    r"\b_?(?:fmp[zq]_m?poly|a[rc]b_poly|arb_fmpz_poly|gr_m?poly|nf_elem|qqbar)_(\w+)(?=\s*\()"
)
COMMENT = re.compile(r"/\*.*?\*/|//[^\n]*", re.DOTALL)
SAFE = re.compile(
    r"""
    # Storage, access and conversion.
      (ctx|factor)_(init|clear|nvars|sort|fit_length|realloc|swap|append_ui)
    | init\d? | clear | swap | fit_length | realloc | resize | normalise | canonicalise | reduce
    | (get|set|push_term|is_fmp[zq]|degree|total_degree|term|max|equal|cmp|CRT)\w* | sort_terms
    | zero | one | gen | is_(zero|one|gen|unit|monic) | length | lead | numref | denref | height
    | combine_like_terms | used_vars | deflat\w+ | inflate | \w+_ref | 2norm
    # These multiply only numbers.
    | (add|sub|neg|scalar)\w* | shift_(left|right) | reverse | truncate | content | primitive_part
    | make_monic | derivative | inv | evaluate_(horner_)?(fmpz|fmpq|mod) | evaluate_(one|all)\w+
    | evaluate_(arb|acb)\w* | evaluate2? | evaluate2?_(horner|rectangular) | bound_roots
    | \w+_(classical|basecase|KS|johnson|monagan_pearce)
    # From images modulo primes, or by pseudo-divisions in the schoolbook way.
    | resultant
    # One operand of each product is a row of binomials, which are far from equal.
    | taylor_shift(_horner)?
    """,
    re.VERBOSE,
)
# Sparse division goes by a heap; its dense namesake does not. Only dense resultants are modular.
SAFE_CALLS = re.compile(r"fmp[zq]_mpoly_div(ides|rem|rem_ideal)?")
UNSAFE_CALLS = re.compile(r"fmp[zq]_mpoly_resultant|_?a[rc]b_poly_taylor_shift")


def is_safe(name: str, operation: str) -> bool:
    if UNSAFE_CALLS.fullmatch(name):
        return False
    return bool(SAFE.fullmatch(operation) or SAFE_CALLS.fullmatch(name))


def faults(root: Path) -> Iterator[str]:
    for file in sorted(root.glob("kernels/**/*.[ch]")):
        path = file.relative_to(root)
        if "test" in path.parts or str(path) in SAFE_LAYER:
            continue
        code = COMMENT.sub(lambda comment: "\n" * comment[0].count("\n"), file.read_text())
        for call in CALL.finditer(code):
            if not is_safe(call[0], call[1]):
                line = code.count("\n", 0, call.start()) + 1
                yield f"{path}:{line}: {call[0]} may reach FLINT's faulty product; see {PAGE}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("root", nargs="?", type=Path, default=Path(__file__).resolve().parents[1])
    found = list(faults(parser.parse_args().root))
    for fault in found:
        print(fault, file=sys.stderr)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
