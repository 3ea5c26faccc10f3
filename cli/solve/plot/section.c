#include "cli/solve/plot/section.h"

tri_intervals *section_roots(tri_ctx *ctx, const fmpq_mpoly_t curve, size_t along, const fmpq_t at,
                             const fmpq_mpoly_ctx_t ring)
{
    fmpq_mpoly_t rest;
    fmpz_poly_t f;
    fmpq_mpoly_init(rest, ring);
    fmpz_poly_init(f);
    if (!fmpq_mpoly_evaluate_one_fmpq(rest, curve, !along, at, ring))
        die(EXIT_UNSUPPORTED, "--plot: the numbers are too long");
    for (slong term = 0; term < fmpq_mpoly_length(rest, ring); term++)
        fmpz_poly_set_coeff_fmpz(f, fmpq_mpoly_get_term_var_exp_si(rest, term, (slong)along, ring),
                                 fmpq_mpoly_zpoly_term_coeff_ref(rest, term, ring));
    if (fmpz_poly_is_zero(f))
        fmpz_poly_one(f);

    tri_intervals *roots = NULL;
    require_ok(ctx, tri_fmpz_poly_real_roots(&roots, f, ctx));
    fmpz_poly_clear(f);
    fmpq_mpoly_clear(rest, ring);
    return roots;
}
