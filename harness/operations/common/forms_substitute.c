/* Substitution of a small form into the curves. */

#include "harness/operations/common/forms.h"

#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>

/* Horner's rule for the pseudo-remainder of f by N, whose leading coefficient is U'. */
static bool vanishes(tri_ctx *ctx, const fmpz_mod_ctx_t ring, tri_integer_bipoly f,
                     const fmpz *entries, tri_bidegree set)
{
    TRI_SCOPE(ctx);
    const size_t n = set.n, count = 2 * n + 6;
    fmpz_mod_poly_struct *U = TRI_NEW(&ctx->scratch, fmpz_mod_poly_struct, count);
    fmpz_mod_poly_struct *N = U + 1, *rest = N + n + 1, *power = rest + n + 1, *term = power + 1,
                         *top = term + 1;
    for (size_t i = 0; i < count; i++)
        fmpz_mod_poly_init(U + i, ring);
    fmpz_mod_poly_set_coeff_ui(U, (slong)set.m, 1, ring);
    for (size_t k = 0; k < set.m * (n + 1); k++)
        fmpz_mod_poly_set_coeff_fmpz(U + k / set.m, (slong)(k % set.m), entries + k, ring);
    fmpz_mod_poly_derivative(N + n, U, ring);
    fmpz_mod_poly_one(power, ring);

    /* rest[1], ..., rest[n] are the remainder so far, and rest[0] brings in the next row of f. */
    for (size_t j = f.ny; j--;) {
        fmpz_mod_poly_zero(term, ring);
        for (size_t i = 0; i < f.nx; i++)
            fmpz_mod_poly_set_coeff_fmpz(term, (slong)i, f.at + i + f.nx * j, ring);
        fmpz_mod_poly_rem(term, term, U, ring);
        fmpz_mod_poly_mulmod(rest, term, power, U, ring);
        fmpz_mod_poly_mulmod(power, power, N + n, U, ring);
        fmpz_mod_poly_set(top, rest + n, ring);
        for (size_t k = n; k--;) {
            fmpz_mod_poly_mulmod(rest + k + 1, rest + k, N + n, U, ring);
            fmpz_mod_poly_mulmod(term, top, N + k, U, ring);
            fmpz_mod_poly_sub(rest + k + 1, rest + k + 1, term, ring);
        }
    }
    bool zero = true;
    for (size_t k = 1; k <= n; k++)
        zero &= fmpz_mod_poly_is_zero(rest + k, ring);
    for (size_t i = 0; i < count; i++)
        fmpz_mod_poly_clear(U + i, ring);
    return zero;
}

bool form_substitutes(tri_ctx *ctx, const tri_curves *curves, stated_form form, word_array primes)
{
    (void)primes;
    fmpz_mod_ctx_t ring;
    fmpz_mod_ctx_init(ring, form.last);
    const fmpz *entries = form.entries;
    bool zero = true;
    for (size_t i = 0; zero && i < form.shape.count; i++) {
        const tri_bidegree set = form.shape.set[i];
        zero = vanishes(ctx, ring, curves->f, entries, set) &&
               vanishes(ctx, ring, curves->g, entries, set);
        entries += set.m * (set.n + 1);
    }
    fmpz_mod_ctx_clear(ring);
    return zero;
}
