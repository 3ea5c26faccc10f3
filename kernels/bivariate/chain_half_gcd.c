/* The subresultants at one point after another, from the half-GCD's record of degrees and leading
 * coefficients (bivariate/chain.h). The pseudo-remainders are the true ones times known scales. */

#include "bivariate/chain.h"
#include "poly/gcd.h"

typedef struct {
    const tri_field *F;
    tri_span a, b;             /* true remainders */
    uint64_t scale_a, scale_b; /* A = scale_a a and B = scale_b b */
    uint64_t c, t;
} chain;

/* Moves c, t and the scales past the division of a polynomial by one delta degrees lower. */
static void advance(chain *C, uint64_t lead_a, uint64_t lead_b, size_t delta)
{
    const tri_field *F = C->F;
    const uint64_t b = tri_mul(F, C->scale_b, lead_b), power = tri_pow(F, b, delta);
    uint64_t shared = tri_mul(F, C->t, tri_mul(F, C->scale_a, lead_a));
    shared = delta % 2 ? shared : tri_neg(F, shared);
    C->c = tri_mul(F, tri_mul(F, shared, C->c), tri_pow(F, C->t, delta - 1));
    C->t = tri_mul(F, shared, power);
    const uint64_t next = tri_mul(F, C->scale_a, tri_mul(F, power, b));
    C->scale_a = C->scale_b;
    C->scale_b = next;
}

/* On to deg a > k >= deg b. */
static void descend(chain *C, size_t k)
{
    if (C->b.length <= k + 1)
        return;
    const tri_remainders R = tri_remainders_at(C->F, C->a, C->b, k + 1, false, TRI_GCD_HALF);
    for (size_t i = 1; i <= R.steps; i++)
        advance(C, R.leads[i - 1], R.leads[i], R.degrees[i - 1] - R.degrees[i]);
    C->a = R.upper;
    C->b = R.lower;
}

static tri_span column_of(const tri_field *F, const tri_chain_block *block, size_t column,
                          size_t first, size_t n)
{
    tri_coeff *out = tri_scratch(F, n);
    for (size_t j = 0; j < n; j++)
        tri_set(F, out, j, tri_get(F, block->values, (first + j) * block->stride + column));
    return tri_span_of(F, out, n);
}

static void follow(const tri_field *F, const tri_chain_request *R, const tri_chain_block *block,
                   size_t column)
{
    TRI_SCOPE(F->ctx);
    const tri_span f = column_of(F, block, column, 0, R->p + 1);
    const tri_span g = column_of(F, block, column, R->p + 1, R->q + 1);
    const uint64_t lead = tri_span_lead(F, g), power = tri_pow(F, lead, R->p - R->q);
    const uint64_t sign = (R->p - R->q) % 2 ? 1 : F->p - 1;
    chain C = {F,
               g,
               tri_span_remainder(F, f, g),
               1,
               tri_mul(F, power, lead),
               sign,
               tri_mul(F, sign, power)};

    for (size_t k = R->to; k-- > R->from;) {
        descend(&C, k);
        uint64_t factor = C.scale_b, denominator = C.c;
        if (C.a.length != k + 2) {
            if (C.b.length != k + 1)
                continue;
            chain next = C;
            advance(&next, tri_span_lead(F, C.a), tri_span_lead(F, C.b), C.a.length - C.b.length);
            factor = next.t;
            denominator = tri_mul(F, tri_span_lead(F, C.b), next.c);
        }
        const size_t first = R->principal ? k : 0;
        for (size_t j = first; j < C.b.length; j++)
            tri_set(F, block->numerators,
                    (tri_chain_row(R, k) + j - first) * block->stride + column,
                    tri_mul(F, factor, tri_get(F, C.b.at, j)));
        tri_set(F, block->denominators, (k - R->from) * block->stride + column, denominator);
    }
}

void tri_chain_by_half_gcd(const tri_field *F, const tri_chain_request *R,
                           const tri_chain_block *block)
{
    for (size_t column = 0; column < block->columns; column++)
        follow(F, R, block, column);
}
