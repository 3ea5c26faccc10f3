#include "points/present.h"

#include "core/parallel.h"
#include "multimod/reconstruct.h"
#include "poly/gcd.h"
#include "solve/plane/certify.h"

/* Up to here, an inversion modulo p costs less than a GCD of long coefficients may. */
enum { SCREENED_LENGTH = 32 };

static tri_parametrisation with_form(tri_arena *home, size_t count, int64_t a)
{
    return (tri_parametrisation){count, TRI_NEW(home, tri_component, count), true, {1, a}};
}

/* Whether the numerator may lie in the span of D and of t D mod U, where D is the denominator: the
 * terms of degree 0 to 2 tell, in most cases. */
static bool may_be_linear(const tri_field *F, tri_integer_component C)
{
    const fmpz_poly_struct *const polys[] = {C.U, C.denominator, C.numerator};
    uint64_t low[3][3] = {{0}};
    for (int k = 0; k < 3; k++)
        for (slong i = 0; i < FLINT_MIN(3, polys[k]->length); i++)
            low[k][i] = tri_integer_mod(F, polys[k]->coeffs + i);
    const uint64_t *D = low[1], *N = low[2];

    /* lead(U) t D - lead(D) U */
    const uint64_t u = tri_integer_mod(F, fmpz_poly_lead(C.U)),
                   d = tri_integer_mod(F, fmpz_poly_lead(C.denominator));
    uint64_t determinant = 0;
    for (int i = 0; i < 3; i++) {
        const int j = (i + 1) % 3, k = (i + 2) % 3;
        const uint64_t X = tri_sub(F, i ? tri_mul(F, u, D[i - 1]) : 0, tri_mul(F, d, low[0][i]));
        const uint64_t minor = tri_sub(F, tri_mul(F, D[j], N[k]), tri_mul(F, D[k], N[j]));
        determinant = tri_add(F, determinant, tri_mul(F, X, minor));
    }
    return !determinant;
}

/* Let y = g(t) / c over Z, with deg g >= 2 and |lead(g)| < p; and let the denominator be D = s U'.
 * In g D - c N = Q U, Q is integral, as U is primitive. The two top terms then show that lead(U)
 * divides lead(g) s U_(n-1). */
static bool may_be_curved(tri_ctx *ctx, tri_integer_component C, uint64_t p)
{
    TRI_SCOPE(ctx);
    const fmpz *lead = fmpz_poly_lead(C.U);
    fmpz *part = tri_integers(&ctx->scratch, 1);
    fmpz_divexact(part, fmpz_poly_lead(C.denominator), lead); /* s n */
    fmpz_mul(part, part, lead - 1);
    fmpz_gcd(part, part, lead);
    fmpz_mul_ui(part, part, p);
    return fmpz_cmpabs(part, lead) > 0;
}

/* Makes the denominator a constant, if one prime suffices to guess y as a polynomial in t. */
static void try_polynomial(tri_ctx *ctx, tri_integer_component C)
{
    TRI_SCOPE(ctx);
    tri_primes primes =
        tri_primes_make(TRI_WIDE_PRIMES, (unsigned)FLINT_BIT_COUNT((ulong)C.U->length) + 2, NULL);
    const tri_field *F = tri_field_make(&ctx->scratch, tri_primes_next(&primes));
    if (C.U->length > SCREENED_LENGTH && !may_be_linear(F, C) && !may_be_curved(ctx, C, F->p))
        return;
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

typedef struct {
    tri_component *out;
    const tri_rational_component *given;
    int64_t a;
} presentation;

static void present_component(tri_ctx *ctx, size_t index, void *data)
{
    const presentation *P = data;
    const tri_component out = P->out[index];
    const tri_integer_component C = tri_clear_denominators(&ctx->scratch, P->given[index]);
    if (C.U->length > 2)
        try_polynomial(ctx, C);

    /* x = t - a y. If t times the denominator reaches the degree of U, its top is a multiple of
     * that of U. */
    fmpz_poly_struct *x = out.numerators, *term = tri_integer_polys(&ctx->scratch, 1);
    fmpz_poly_shift_left(x, C.denominator, 1);
    fmpz_poly_rem_basecase(x, x, C.U);
    fmpz_poly_scalar_mul_si(term, C.numerator, P->a);
    fmpz_poly_sub(x, x, term);

    fmpz_poly_swap(out.polynomial, C.U);
    fmpz_poly_swap(out.denominator, C.denominator);
    fmpz_poly_swap(out.numerators + 1, C.numerator);
    remove_content(ctx, out);
}

tri_parametrisation tri_present_rational(tri_arena *home, tri_rational_points points, int64_t a)
{
    const tri_parametrisation out = with_form(home, points.count, a);
    size_t work = 0;
    for (size_t i = 0; i < points.count; i++) {
        const tri_rational_component C = points.component[i];
        out.component[i] = tri_component_make(home, C.multiplicity);
        work += (size_t)C.U->length * 4 * tri_integer_work(C.U->den);
    }
    tri_parallel_for_work(home->ctx, points.count, work, present_component,
                          &(presentation){out.component, points.component, a});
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
