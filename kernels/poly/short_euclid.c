/* Euclid's algorithm on short polynomials, one word at a time. As in poly/euclid.simd.c, it takes
 * pseudo-remainders, and so needs one inversion in all.
 *
 * A remainder matters only up to a unit that we know. So where a sum of three products takes two
 * words, Montgomery's reduction serves as it is, with its division by 2^64. */

#include "poly/short.h"

#define INLINE static inline __attribute__((always_inline))

typedef struct {
    bool wide;
    uint64_t p, constant; /* Montgomery's if wide, and otherwise Barrett's */
} reducer;

INLINE reducer reducer_for(const tri_field *F, bool wide)
{
    return (reducer){wide, F->p, wide ? F->montgomery : tri_barrett_quotient(F)};
}

static bool is_wide(const tri_field *F)
{
    return F->p >> 31;
}

/* x < 3 p^2 */
INLINE uint64_t reduce(reducer R, tri_u128 x)
{
    if (R.wide) {
        const uint64_t multiple = (uint64_t)x * R.constant;
        const uint64_t r = (uint64_t)(x >> 64) - (uint64_t)((tri_u128)multiple * R.p >> 64);
        return tri_min(r, r + R.p);
    }
    const uint64_t r = tri_mul_shoup((uint64_t)x, (tri_fixed){1, R.constant}, R.p);
    return tri_min(r, r - R.p);
}

/* The true product. */
INLINE uint64_t times(const tri_field *F, reducer R, uint64_t a, uint64_t b)
{
    return R.wide ? tri_mul(F, a, b) : reduce(R, (tri_u128)a * b);
}

/* A zero lies before the coefficients. */
typedef struct {
    uint64_t *at;
    size_t length;
} remainder;

INLINE remainder copy_to(uint64_t room[TRI_SHORT + 1], tri_words a)
{
    TRI_ASSERT(a.length <= TRI_SHORT);
    room[0] = 0;
    for (size_t i = 0; i < a.length; i++)
        room[i + 1] = a.at[i];
    return (remainder){room + 1, a.length};
}

/* Replaces a by s (a mod b), and returns the unit s. Each pass cancels the top two terms of a, or
 * the last one. */
INLINE uint64_t pseudo_divide(const tri_field *F, reducer R, remainder *a, remainder b)
{
    const uint64_t *v = b.at, *v_top = v + b.length - 1, minus_lead = R.p - *v_top;
    uint64_t *u = a->at, scale = 1;
    for (bool first = true; a->length >= b.length; first = false) {
        const uint64_t *u_top = u + a->length - 1;
        uint64_t factor = *v_top, q0 = R.p - *u_top, q1 = 0;
        if (a->length > b.length) {
            factor = reduce(R, (tri_u128)factor * factor);
            q0 = reduce(R, (tri_u128)*u_top * v_top[-1] + (tri_u128)minus_lead * u_top[-1]);
            q1 = reduce(R, (tri_u128)minus_lead * *u_top);
            a->length--;
        }
        const size_t shift = a->length-- - b.length;
        for (size_t i = b.length - 1; i--;)
            u[shift + i] = reduce(R, (tri_u128)factor * u[shift + i] + (tri_u128)q0 * v[i] +
                                         (tri_u128)q1 * (v - 1)[i]);
        for (size_t i = 0; i < shift; i++)
            // NOLINTNEXTLINE(clang-analyzer-core.UndefinedBinaryOperatorResult): i < a->length.
            u[i] = reduce(R, (tri_u128)factor * u[i]);
        while (a->length && !u[a->length - 1])
            a->length--;
        factor = R.wide ? reduce(R, factor) : factor;
        scale = first ? factor : times(F, R, scale, factor);
    }
    return scale;
}

INLINE size_t gcd(const tri_field *F, reducer R, uint64_t *out, remainder a, remainder b)
{
    while (b.length > 1) {
        pseudo_divide(F, R, &a, b);
        const remainder rest = a;
        a = b, b = rest;
    }
    if (b.length) {
        out[0] = 1;
        return 1;
    }
    const uint64_t inverse = a.length ? tri_inv(F, a.at[a.length - 1]) : 0;
    for (size_t i = 0; i < a.length; i++)
        out[i] = times(F, R, a.at[i], inverse);
    return a.length;
}

size_t tri_words_gcd(const tri_field *F, uint64_t *out, tri_words a, tri_words b)
{
    uint64_t room[2][TRI_SHORT + 1];
    const bool in_order = a.length >= b.length;
    const remainder u = copy_to(room[0], in_order ? a : b), v = copy_to(room[1], in_order ? b : a);
    return is_wide(F) ? gcd(F, reducer_for(F, true), out, u, v)
                      : gcd(F, reducer_for(F, false), out, u, v);
}

/* With r = s (a mod b),
 *
 *     res(a, b) = (-1)^(deg a deg b) lead(b)^(deg a - deg r) res(b, r) / s^(deg b).
 *
 * The denominator takes all the s so far once for each degree that the divisor loses. */
INLINE uint64_t resultant(const tri_field *F, reducer R, remainder a, remainder b)
{
    uint64_t numerator = 1, denominator = 1, scales = 1;
    while (b.length > 1) {
        const size_t length = a.length;
        scales = times(F, R, scales, pseudo_divide(F, R, &a, b));
        if (!a.length)
            return 0;
        for (size_t i = a.length; i < length; i++)
            numerator = times(F, R, numerator, b.at[b.length - 1]);
        for (size_t i = a.length; i < b.length; i++)
            denominator = times(F, R, denominator, scales);
        if (length % 2 == 0 && b.length % 2 == 0)
            numerator = R.p - numerator;
        const remainder rest = a;
        a = b, b = rest;
    }
    for (size_t i = 1; i < a.length; i++)
        numerator = times(F, R, numerator, b.at[0]);
    return times(F, R, numerator, tri_inv(F, denominator));
}

uint64_t tri_words_resultant(const tri_field *F, tri_words a, tri_words b)
{
    if (!a.length || !b.length)
        return 0;
    uint64_t room[2][TRI_SHORT + 1];
    const bool in_order = a.length >= b.length;
    const remainder u = copy_to(room[0], in_order ? a : b), v = copy_to(room[1], in_order ? b : a);
    const uint64_t value = is_wide(F) ? resultant(F, reducer_for(F, true), u, v)
                                      : resultant(F, reducer_for(F, false), u, v);
    return in_order || a.length % 2 || b.length % 2 ? value : tri_neg(F, value);
}
