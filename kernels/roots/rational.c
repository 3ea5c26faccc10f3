/* Modulo a prime that does not divide its leading coefficient, each factor of f keeps its degree.
 */

#include "roots/rational.h"

#include "core/parallel.h"
#include "poly/gcd.h"

enum { PRIMES_FOR_ROOTS = 30, PRIMES_FOR_VALUES = 6 };

static const tri_field *next_field(tri_ctx *ctx, uint64_t *p, const fmpz_poly_t f)
{
    do
        *p = n_nextprime(*p, 1);
    while (!fmpz_fdiv_ui(fmpz_poly_lead(f), *p));
    return tri_field_make(&ctx->scratch, *p);
}

/* f modulo x^p - x, which has the same values on F_p. */
static tri_span folded(const tri_field *F, tri_span f)
{
    if (f.length <= F->p)
        return f;
    tri_coeff *sum = tri_scratch(F, F->p), *tail = tri_at(F, sum, 1);
    tri_vec_copy(F, sum, f.at, F->p);
    for (size_t i = F->p; i < f.length; i += F->p - 1)
        tri_vec_add(F, tail, tail, tri_at(F, f.at, i), tri_min(F->p - 1, f.length - i));
    return tri_span_of(F, sum, F->p);
}

bool tri_may_have_rational_roots(tri_ctx *ctx, const fmpz_poly_t f)
{
    uint64_t p = 1;
    for (int k = 0; k < PRIMES_FOR_ROOTS; k++) {
        TRI_SCOPE(ctx);
        const tri_field *F = next_field(ctx, &p, f);
        const tri_span image = folded(F, tri_integer_poly_mod(F, f));
        uint64_t x = 0;
        while (x < p && tri_span_evaluate(F, image, x))
            x++;
        if (x == p)
            return false;
    }
    return true;
}

typedef struct {
    uint64_t p;
    tri_span f, N, D;
    bool shared; /* whether f shares two roots with some level */
} levels;

/* Level c is N - c D, and level p is D. */
static void try_level(tri_ctx *worker, size_t c, void *data)
{
    levels *L = data;
    if (__atomic_load_n(&L->shared, __ATOMIC_RELAXED))
        return;
    const tri_field *F = tri_field_make(&worker->scratch, L->p);
    const tri_span level = c < L->p ? tri_span_sub(F, L->N, tri_span_scale(F, L->D, c)) : L->D;
    if (tri_gcd(F, L->f, level, TRI_GCD_AUTO).length > 2)
        __atomic_store_n(&L->shared, true, __ATOMIC_RELAXED);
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
        levels L = {p, tri_integer_poly_mod(F, f), tri_integer_poly_mod(F, numerator),
                    tri_integer_poly_mod(F, denominator), false};
        tri_parallel_for_work(ctx, p + 1, p * L.f.length * L.f.length, try_level, &L);
        if (!L.shared)
            return false;
    }
    return true;
}
