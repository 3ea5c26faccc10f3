#include "cli/solve/plot/section.h"

section section_make(tri_arena *home, const tri_ring *R, const tri_sparse *curve, size_t along,
                     const fmpq_t at)
{
    tri_sparse *rest = tri_sparse_new(home, R, 1);
    if (!fmpq_mpoly_evaluate_one_fmpq(rest->rational, curve->rational, tri_generator(R, !along), at,
                                      R->rational))
        tri_throw(home->ctx,
                  tri_fail(home->ctx, TRI_TOO_LARGE, "--plot: the numbers are too long"));

    fmpz_poly_struct *f = tri_integer_polys(home, 2), *repeated = f + 1;
    for (size_t term = 0; term < tri_sparse_length(R, rest); term++) {
        uint64_t exponents[2];
        tri_sparse_exponents(R, exponents, rest, term);
        fmpz_poly_set_coeff_fmpz(f, (slong)exponents[along], rest->rational->zpoly->coeffs + term);
    }
    if (fmpz_poly_is_zero(f))
        fmpz_poly_one(f);
    fmpz_poly_derivative(repeated, f);
    fmpz_poly_gcd(repeated, repeated, f);
    fmpz_poly_div(f, f, repeated);

    const section line = {f, tri_root_list_make(home, f)};
    tri_real_roots(home->ctx, line.roots, f);
    return line;
}

void root_end(fmpq_t x, const tri_root *root, bool upper)
{
    fmpz_set(fmpq_numref(x), upper ? root->high : root->low);
    fmpz_one(fmpq_denref(x));
    if (root->exponent < 0)
        fmpq_div_2exp(x, x, (ulong)-root->exponent);
    else
        fmpq_mul_2exp(x, x, (ulong)root->exponent);
}
