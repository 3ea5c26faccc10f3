/* The classical separating form (Bouzidi et al., section 2): of d^4 values of a, the first at which
 * R(T, a) has the most distinct roots, over Z.
 *
 * At most C(d^2, 2) forms take one value at two solutions. At most 2d more have L_P(a) L_Q(a) = 0,
 * and no others have L_R(a) = 0 (footnote 6). That is fewer than d^4, for d >= 2. */

#include "separate/separating_form.h"

#include "integer/arithmetic.h"

static size_t distinct_roots(tri_ctx *ctx, tri_integer_bipoly R, const fmpz_t a)
{
    TRI_SCOPE(ctx);
    fmpz_poly_struct *at_a = tri_integer_polys(&ctx->scratch, 2), *repeated = at_a + 1;
    const slong n = (slong)R.nx;
    fmpz_poly_fit_length(at_a, n);
    for (size_t j = R.ny; j--;) {
        _fmpz_vec_scalar_mul_fmpz(at_a->coeffs, at_a->coeffs, n, a);
        _fmpz_vec_add(at_a->coeffs, at_a->coeffs, R.at + R.nx * j, n);
    }
    _fmpz_poly_set_length(at_a, n); /* the top coefficient is L_R(a) */
    fmpz_poly_derivative(repeated, at_a);
    tri_fmpz_poly_gcd(repeated, at_a, repeated);
    return (size_t)(n - repeated->length);
}

tri_separation tri_separate_classically(tri_ctx *ctx, const tri_generic_resultant *G)
{
    TRI_SCOPE(ctx);
    const size_t forms = G->d * G->d * G->d * G->d, most = G->R.nx - 1;
    fmpz *slope = tri_integers(&ctx->scratch, 2), *leads = slope + 1;
    tri_separation best = {0};
    for (size_t a = 0; a < forms && best.distinct < most; a++) {
        tri_report_progress(ctx, "forms", a, forms);
        fmpz_set_ui(slope, a);
        fmpz_poly_evaluate_fmpz(leads, G->leads, slope);
        const size_t roots = fmpz_is_zero(leads) ? 0 : distinct_roots(ctx, G->R, slope);
        if (roots > best.distinct)
            best = (tri_separation){.a = (int64_t)a, .distinct = roots};
    }
    return best;
}
