/* Pseudo-remainders with another point in each lane (bivariate/chain.h).
 *
 * The lanes go in step while their degrees agree, however far those drop. A lane whose degree drops
 * further than the others' is done again, alone. Values are operands in Montgomery's form, whose
 * factor cancels between numerator and denominator. */

#include "bivariate/chain.h"

#include "field/lanes.h"

typedef struct {
    const tri_chain_request *R;
    const tri_chain_block *block;
    modulus m;
    fixed to_montgomery;
    vec one;
    vec *a, *b; /* room for p + 1 and q + 1 coefficients, after a zero */
} chain;

TRI_INLINE vec times(vec x, vec y, const modulus *m)
{
    return acc_operand(acc_mul(acc_zero(), x, y), m);
}

TRI_INLINE vec times_power(vec x, vec y, size_t exponent, const modulus *m)
{
    while (exponent--)
        x = times(x, y, m);
    return x;
}

/* a[i] = s a[i] + q0 b[i] + q1 b[i-1], for i < n. The index is signed, for b[-1]. */
TRI_INLINE void combine(vec *a, const vec *b, size_t n, vec s, vec q0, vec q1, const modulus *m)
{
    for (ptrdiff_t i = (ptrdiff_t)n; i--;)
        a[i] =
            acc_operand(acc_mul(acc_mul(acc_mul(acc_zero(), s, a[i]), q0, b[i]), q1, b[i - 1]), m);
}

/* a = prem(a, b), in the degrees d >= e >= 1: two terms of the quotient at a time. Each step scales
 * all of a, but a low coefficient gets its scale only when b reaches it. */
TRI_INLINE void pseudo_remainder(vec *a, size_t d, const vec *b, size_t e, const modulus *m)
{
    const vec lead = b[e], minus_lead = v_negate_operand(lead, m), square = times(lead, lead, m);
    vec owed = square;
    size_t terms = d - e + 1;
    for (bool first = true; terms; first = false) {
        const size_t top = e + terms - 1, rest = terms - tri_min(terms, 2);
        if (!first) {
            for (size_t i = rest; i < terms; i++)
                a[i] = times(a[i], owed, m);
            owed = times(owed, square, m);
        }
        if (terms > 1) {
            const accumulator q0 =
                acc_mul(acc_mul(acc_zero(), a[top], b[e - 1]), minus_lead, a[top - 1]);
            combine(a + rest, b, e, square, acc_operand(q0, m), times(minus_lead, a[top], m), m);
        } else {
            combine(a, b, e, lead, v_negate_operand(a[top], m), v_broadcast(0), m);
        }
        terms = rest;
    }
}

/* Stores one vector of a row: all of it, or the one lane that is done alone. */
TRI_INLINE void put(const chain *C, tri_coeff *rows, size_t row, size_t column, bool alone, vec x)
{
    v_store_within((word *)rows + row * C->block->stride, column, column + (alone ? 1 : LANES),
                   v_finish(v_tighten(x, &C->m), &C->m));
}

/* S_k = factor B / denominator, where B has the degree e <= k. */
static void store_subresultant(const chain *C, size_t column, bool alone, size_t k, const vec *b,
                               size_t e, vec factor, vec denominator)
{
    const tri_chain_request *R = C->R;
    const size_t first = R->principal ? k : 0;
    for (size_t j = first; j <= e; j++)
        put(C, C->block->numerators, tri_chain_row(R, k) + j - first, column, alone,
            times(b[j], factor, &C->m));
    put(C, C->block->denominators, k - R->from, column, alone, denominator);
}

/* Follows the points from `column` on, or that one alone. Returns the lanes that dropped out. */
static unsigned follow(const chain *C, size_t column, bool alone)
{
    const modulus m = C->m;
    const tri_chain_request *R = C->R;
    vec *a = C->a, *b = C->b;
    for (size_t j = 0; j < R->p + R->q + 2; j++) {
        const word *value = (const word *)C->block->values + j * C->block->stride + column;
        const vec x =
            v_mul_fixed(v_lift(alone ? v_broadcast(*value) : v_load(value)), C->to_montgomery, &m);
        *(j <= R->p ? &a[j] : &b[j - R->p - 1]) = v_operand(v_finish(x, &m), &m);
    }

    pseudo_remainder(a, R->p, b, R->q, &m);
    vec c = (R->p - R->q) % 2 ? C->one : v_negate_operand(C->one, &m);
    vec t = times_power(c, b[R->q], R->p - R->q, &m);
    unsigned dropped = 0;
    for (size_t d = R->q; d > R->from;) {
        vec *remainder = a;
        a = b;
        b = remainder;
        size_t e = d - 1;
        unsigned zeros;
        while (((zeros = v_zero_lanes(b[e])) | dropped) == (1U << LANES) - 1)
            if (!e--)
                return dropped;
        dropped |= zeros;

        if (d - 1 < R->to)
            store_subresultant(C, column, alone, d - 1, b, e, C->one, c);
        vec shared = times(t, a[d], &m);
        if ((d - e) % 2 == 0)
            shared = v_negate_operand(shared, &m);
        c = times_power(times(shared, c, &m), t, d - e - 1, &m);
        t = times_power(shared, b[e], d - e, &m);
        if (e < d - 1 && R->from <= e && e < R->to)
            store_subresultant(C, column, alone, e, b, e, t, times(b[e], c, &m));
        if (e > R->from)
            pseudo_remainder(a, d, b, e, &m);
        d = e;
    }
    return dropped;
}

static void forget(const chain *C, size_t column)
{
    const tri_chain_block *block = C->block;
    for (size_t row = 0; row < tri_chain_row(C->R, C->R->to); row++)
        ((word *)block->numerators)[row * block->stride + column] = 0;
    for (size_t row = 0; row < C->R->to - C->R->from; row++)
        ((word *)block->denominators)[row * block->stride + column] = 1;
}

static void lanes(const tri_field *F, const tri_chain_request *R, const tri_chain_block *block)
{
    TRI_SCOPE(F->ctx);
    const uint64_t radix = tri_reduce(F, (tri_u128)1 << MONTGOMERY_BITS);
    chain C = {.R = R, .block = block, .m = modulus_of(F), .to_montgomery = v_fixed(fix(F, radix))};
    C.one = v_operand(v_broadcast((word)radix), &C.m);
    C.a = TRI_NEW(&F->ctx->scratch, vec, R->p + R->q + 4) + 1;
    C.b = C.a + R->p + 2;
    C.a[-1] = C.b[-1] = v_broadcast(0);
    for (size_t column = 0; column < block->columns; column += LANES) {
        for (unsigned dropped = follow(&C, column, false); dropped; dropped &= dropped - 1) {
            forget(&C, column + (size_t)__builtin_ctz(dropped));
            follow(&C, column + (size_t)__builtin_ctz(dropped), true);
        }
    }
}

const tri_chain_kernels TRI_EXPORT(tri_chain_table) = {lanes};
