/* Substitution of a small form into the curves. FLINT does it while that is affordable. Past that,
 * our normal forms do, which are verified apart, modulo each prime power in turn. */

#include "harness/checks/forms.h"

#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>

#include "adic/normal_form.h"
#include "adic/padic.h"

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

static bool by_flint(tri_ctx *ctx, const tri_curves *curves, const fmpz *entries, tri_bidegree set,
                     const fmpz_t modulus)
{
    fmpz_mod_ctx_t ring;
    fmpz_mod_ctx_init(ring, modulus);
    const bool zero = vanishes(ctx, ring, curves->f, entries, set) &&
                      vanishes(ctx, ring, curves->g, entries, set);
    fmpz_mod_ctx_clear(ring);
    return zero;
}

/* The digits of the integers a_i modulo `power`; or for a sign, those of max(sign a_i, 0). */
static tri_digits digits_of(const tri_adic *R, const fmpz_t power, const fmpz *a, size_t n,
                            int sign)
{
    const tri_digits digits = tri_adic_temporary(R, n);
    TRI_SCOPE(R->F->ctx);
    fmpz *residues = tri_integers(tri_adic_scratch(R), n);
    for (size_t i = 0; i < n; i++)
        if (!sign)
            fmpz_mod(residues + i, a + i, power);
        else if (fmpz_sgn(a + i) == sign)
            fmpz_abs(residues + i, a + i);
    tri_padic_from_integers(R->F, digits, residues);
    return sign ? tri_digits_trim(digits) : digits;
}

static bool by_normal_forms(tri_ctx *ctx, const tri_curves *curves, const fmpz *entries,
                            tri_bidegree set, const fmpz_t modulus, uint64_t p)
{
    tri_arena *scratch = &ctx->scratch;
    TRI_SCOPE(ctx);
    const size_t m = set.m, n = set.n;
    fmpz *derivative = tri_integers(scratch, m + 2), *prime = derivative + m, *power = prime + 1;
    for (size_t i = 1; i < m; i++)
        fmpz_mul_ui(derivative + i - 1, entries + i, i);
    fmpz_set_ui(derivative + m - 1, m);
    fmpz_set_ui(prime, p);
    const size_t precision = (size_t)fmpz_remove(power, modulus, prime);
    fmpz_pow_ui(power, prime, precision);
    const tri_adic *R = tri_padic_make(scratch, tri_field_make(scratch, p), precision);

    /* V = N / U' */
    const tri_adic_set T = {digits_of(R, power, entries, m, 0),
                            digits_of(R, power, entries + m, m * n, 0)};
    const tri_adic_tower *line = tri_adic_tower_make(
        scratch, R, (tri_adic_set){T.u, tri_digits_zero(scratch, m, precision)}, m);
    const tri_digits inverse = tri_adic_temporary(R, m);
    if (!tri_adic_tower_invert(line, inverse, 0, digits_of(R, power, derivative, m, 0)))
        return false;
    for (size_t j = 0; j < n; j++)
        tri_adic_tower_mul(line, tri_digits_slice(T.v, j * m, m), tri_digits_slice(T.v, j * m, m),
                           inverse);

    tri_adic_bipoly f[2];
    tri_digits values[2];
    for (int i = 0; i < 2; i++) {
        const tri_integer_bipoly a = i ? curves->g : curves->f;
        f[i] = (tri_adic_bipoly){digits_of(R, power, a.at, a.nx * a.ny, 1),
                                 digits_of(R, power, a.at, a.nx * a.ny, -1), a.nx};
        values[i] = tri_adic_temporary(R, m * n);
    }
    tri_normal_forms_by_steps(T, &(tri_normal_batch){R, 2, f, values}, 1);
    return !tri_digits_trim(values[0]).digits && !tri_digits_trim(values[1]).digits;
}

bool form_substitutes(tri_ctx *ctx, const tri_curves *curves, stated_form form, word_array primes)
{
    enum { LARGEST_FOR_FLINT = 12 };
    const bool small = tri_curves_degree(curves) <= LARGEST_FOR_FLINT;
    const fmpz *entries = form.entries;
    bool zero = true;
    for (size_t i = 0; zero && i < form.shape.count; i++) {
        const tri_bidegree set = tri_bidegree_of(form.shape, i);
        zero = !small || by_flint(ctx, curves, entries, set, form.last);
        for (size_t k = 0; !small && zero && k < primes.length; k++)
            zero = by_normal_forms(ctx, curves, entries, set, form.last, primes.at[k]);
        entries += set.m * (set.n + 1);
    }
    return zero;
}
