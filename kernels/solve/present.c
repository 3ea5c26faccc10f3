#include "solve/present.h"

#include "lift/reconstruct.h"
#include "poly/gcd.h"
#include "solve/certify.h"

static tri_parametrisation with_form(tri_arena *home, size_t count, int64_t a)
{
    return (tri_parametrisation){count, TRI_NEW(home, tri_component, count), true, {1, a}};
}

/* Makes the denominator a constant, if one prime suffices to guess y as a polynomial in t. */
static void try_polynomial(tri_ctx *ctx, tri_integer_component C)
{
    TRI_SCOPE(ctx);
    tri_primes primes =
        tri_primes_make(TRI_WIDE_PRIMES, (unsigned)FLINT_BIT_COUNT((ulong)C.U->length) + 2, NULL);
    const tri_field *F = tri_field_make(&ctx->scratch, tri_primes_next(&primes));
    const tri_span U = tri_integer_poly_mod(F, C.U);
    tri_span y;
    if (U.length < 2 || !tri_divide_modulo(&y, F, tri_integer_poly_mod(F, C.numerator),
                                           tri_integer_poly_mod(F, C.denominator), U))
        return;

    fmpz_poly_struct *guess = tri_integer_polys(&ctx->scratch, 2), *constant = guess + 1;
    fmpz *p = tri_integers(&ctx->scratch, 1);
    const tri_fractions small = tri_fractions_make(&ctx->scratch, y.length);
    fmpz_set_ui(p, F->p);
    tri_integer_poly_of_span(guess, F, y);
    if (!tri_reconstruct(ctx, small, guess->coeffs, p))
        return;
    _fmpz_vec_set(guess->coeffs, small.numerators, guess->length);
    fmpz_poly_set_fmpz(constant, small.denominator);
    fmpz_poly_neg(constant, constant);
    if (tri_divides_combination(ctx, C.U, guess, C.denominator, constant, C.numerator)) {
        fmpz_poly_swap(C.numerator, guess);
        fmpz_poly_neg(C.denominator, constant);
    }
}

/* Of the denominator and the two numerators. */
static void remove_content(tri_ctx *ctx, tri_component C)
{
    TRI_SCOPE(ctx);
    fmpz_poly_struct *const polys[] = {C.denominator, C.numerators, C.numerators + 1};
    fmpz *content = tri_integers(&ctx->scratch, 1);
    for (size_t k = 0; k < 3; k++)
        for (slong i = 0; i < polys[k]->length && !fmpz_is_one(content); i++)
            fmpz_gcd(content, content, polys[k]->coeffs + i);
    for (size_t k = 0; k < 3; k++)
        fmpz_poly_scalar_divexact_fmpz(polys[k], polys[k], content);
}

static tri_component present_component(tri_arena *home, tri_rational_component given, int64_t a)
{
    const tri_component out = tri_component_make(home, given.multiplicity);
    tri_ctx *ctx = home->ctx;
    TRI_SCOPE(ctx);
    const tri_integer_component C = tri_clear_denominators(&ctx->scratch, given);
    if (C.U->length > 2)
        try_polynomial(ctx, C);

    /* x = t - a y. If t times the denominator reaches the degree of U, its top is a multiple of
     * that of U. */
    fmpz_poly_struct *x = out.numerators, *term = tri_integer_polys(&ctx->scratch, 1);
    fmpz_poly_shift_left(x, C.denominator, 1);
    fmpz_poly_rem(x, x, C.U);
    fmpz_poly_scalar_mul_si(term, C.numerator, a);
    fmpz_poly_sub(x, x, term);

    fmpz_poly_swap(out.polynomial, C.U);
    fmpz_poly_swap(out.denominator, C.denominator);
    fmpz_poly_swap(out.numerators + 1, C.numerator);
    remove_content(ctx, out);
    return out;
}

tri_parametrisation tri_present_rational(tri_arena *home, tri_rational_points points, int64_t a)
{
    const tri_parametrisation out = with_form(home, points.count, a);
    for (size_t i = 0; i < points.count; i++)
        out.component[i] = present_component(home, points.component[i], a);
    return out;
}

tri_parametrisation tri_present_modular(tri_arena *home, const tri_field *F,
                                        tri_modular_points points, int64_t a)
{
    const uint64_t size = (uint64_t)FLINT_ABS(a) % F->p, slope = a < 0 ? tri_neg(F, size) : size;
    const tri_parametrisation out = with_form(home, points.count, (int64_t)slope);
    for (size_t i = 0; i < points.count; i++) {
        const tri_modular_component C = points.component[i];
        const tri_component shown = out.component[i] = tri_component_make(home, C.multiplicity);
        TRI_SCOPE(F->ctx);
        tri_span y = {0};
        tri_divide_modulo(&y, F, C.N, tri_span_derivative(F, C.U), C.U);
        const tri_span x = tri_span_sub(F, tri_span_monomial(F, 1, 1), tri_span_scale(F, y, slope));
        tri_integer_poly_of_span(shown.polynomial, F, C.U);
        fmpz_poly_one(shown.denominator);
        tri_integer_poly_of_span(shown.numerators, F, tri_span_remainder(F, x, C.U));
        tri_integer_poly_of_span(shown.numerators + 1, F, y);
    }
    return out;
}
