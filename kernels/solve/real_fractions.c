/* Modulo a prime that does not divide its leading coefficient, each factor of f keeps its degree.
 */

#include "solve/real_fractions.h"

#include "poly/gcd.h"
#include "solve/present.h"

enum { PRIMES_FOR_ROOTS = 30, PRIMES_FOR_VALUES = 6 };

static const tri_field *next_field(tri_ctx *ctx, uint64_t *p, const fmpz_poly_t f)
{
    do
        *p = n_nextprime(*p, 1);
    while (!fmpz_fdiv_ui(fmpz_poly_lead(f), *p));
    return tri_field_make(&ctx->scratch, *p);
}

bool tri_may_have_rational_roots(tri_ctx *ctx, const fmpz_poly_t f)
{
    uint64_t p = 1;
    for (int k = 0; k < PRIMES_FOR_ROOTS; k++) {
        TRI_SCOPE(ctx);
        const tri_field *F = next_field(ctx, &p, f);
        const tri_span image = tri_integer_poly_mod(F, f);
        uint64_t x = 0;
        while (x < p && tri_span_evaluate(F, image, x))
            x++;
        if (x == p)
            return false;
    }
    return true;
}

/* Whether f shares two roots with N - c D for some c, or with D. */
static bool has_double_value(const tri_field *F, tri_span f, tri_span N, tri_span D)
{
    for (uint64_t c = 0; c <= F->p; c++) {
        TRI_SCOPE(F->ctx);
        const tri_span level = c < F->p ? tri_span_sub(F, N, tri_span_scale(F, D, c)) : D;
        if (tri_gcd(F, f, level, TRI_GCD_AUTO).length > 2)
            return true;
    }
    return false;
}

/* If the value at an irrational root is a / b in lowest terms, then its minimal polynomial, of
 * degree two or more, divides both f and b N - a D. */
bool tri_may_take_rational_values(tri_ctx *ctx, const fmpz_poly_t f, const fmpz_poly_t numerator,
                                  const fmpz_poly_t denominator)
{
    uint64_t p = 3;
    for (int k = 0; k < PRIMES_FOR_VALUES; k++) {
        TRI_SCOPE(ctx);
        const tri_field *F = next_field(ctx, &p, f);
        if (!has_double_value(F, tri_integer_poly_mod(F, f), tri_integer_poly_mod(F, numerator),
                              tri_integer_poly_mod(F, denominator)))
            return false;
    }
    return true;
}
