/* Lanes of doubles that hold integers of either sign, for p < 2^50.
 *
 * A product a b is exactly h + l, with h = fl(a b) and l = fma(a, b, -h). For an integer q near
 * a b / p, the remainder (h - q p) + l is small, hence exact too (van der Hoeven, Lecerf and
 * Quintin 2016). Adding ROUNDER rounds any |x| <= 2^51 to an integer.
 *
 * The back end supplies the type `doubles`, and d_broadcast; d_add_product and d_sub_product, for
 * c + a b and c - a b with one rounding; d_round, to the nearest integer; and v_by_sign, which has
 * `negative` in the lanes where a has its sign bit set, and `other` elsewhere. */

#ifndef TRI_FIELD_LANES_DOUBLES_H
#define TRI_FIELD_LANES_DOUBLES_H

enum { RUN = 8, CARRY_BITS = 50, MONTGOMERY_BITS = 0, OPERANDS_ARE_STORED = 0 };

#define ROUNDER 0x1.8p52

typedef struct {
    doubles value, quotient;
} fixed;

typedef struct {
    vec stored_p;
    doubles p, inverse;
    fixed carry;
} modulus;

typedef struct {
    doubles high, low;
} accumulator;

TRI_INLINE vec v_low_half(vec a)
{
    return a & v_broadcast(UINT32_MAX);
}

/* The value is the factor's residue in [-p/2, p/2]; the quotient is value / p, off by 2^-55. */
TRI_INLINE tri_fixed fix(const tri_field *F, uint64_t factor)
{
    double value = (double)((int64_t)factor - (int64_t)(2 * factor > F->p ? F->p : 0));
    double pair[2] = {value, value / (double)(int64_t)F->p};
    tri_fixed bits;
    memcpy(&bits, pair, sizeof bits);
    return bits;
}

TRI_INLINE fixed v_fixed(tri_fixed w)
{
    return (fixed){(doubles)v_broadcast(w.value), (doubles)v_broadcast(w.quotient)};
}

TRI_INLINE fixed v_fixed_spread(const word *values, const word *quotients, unsigned distance)
{
    return (fixed){(doubles)v_spread(values, distance), (doubles)v_spread(quotients, distance)};
}

TRI_INLINE modulus modulus_of(const tri_field *F)
{
    return (modulus){v_broadcast(F->p), d_broadcast((double)(int64_t)F->p),
                     v_fixed(F->one).quotient, v_fixed(F->carry)};
}

TRI_INLINE vec v_add_stored(vec a, vec b, const modulus *m)
{
    vec less = a + b - m->stored_p;
    return v_by_sign(less, a + b, less);
}

TRI_INLINE vec v_sub_stored(vec a, vec b, const modulus *m)
{
    return v_by_sign(a - b, a - b + m->stored_p, a - b);
}

/* An integer below 2^52 is the mantissa of itself plus 2^52. */
TRI_INLINE vec v_lift(vec a)
{
    doubles offset = d_broadcast(0x1p52);
    return (vec)((doubles)(a | (vec)offset) - offset);
}

TRI_INLINE vec v_finish(vec a, const modulus *m)
{
    TRI_ASSERT(__builtin_fabs(((doubles)a)[0]) < m->p[0]);
    doubles rounder = d_broadcast(ROUNDER);
    return v_sub_stored((vec)((doubles)a + rounder), (vec)rounder, m);
}

TRI_INLINE vec v_add(vec a, vec b, const modulus *m)
{
    (void)m;
    return (vec)((doubles)a + (doubles)b);
}

TRI_INLINE vec v_sub(vec a, vec b, const modulus *m)
{
    (void)m;
    return (vec)((doubles)a - (doubles)b);
}

/* The integer nearest to fl(a b). On AMD's cores this beats an FMA with ROUNDER by a tenth of a
 * transform, since their FMAs hold up the adders. */
TRI_INLINE doubles nearest(doubles a, doubles b)
{
    TRI_ASSERT(__builtin_fabs(a[0] * b[0]) <= 0x1p51);
    return d_round(a * b);
}

/* To |x| <= p/2 + 2^-52 |a|. */
TRI_INLINE vec v_tighten(vec a, const modulus *m)
{
    return (vec)d_sub_product(nearest((doubles)a, m->inverse), m->p, (doubles)a);
}

TRI_INLINE vec v_ease(vec a, const modulus *m)
{
    (void)m;
    return a;
}

/* To |x| <= (1/2 + 3 2^-55 |a|) p <= 7p/8. */
TRI_INLINE vec v_mul_fixed(vec a, fixed w, const modulus *m)
{
    doubles q = nearest((doubles)a, w.quotient), h = (doubles)a * w.value;
    return (vec)(d_sub_product(q, m->p, h) + d_add_product((doubles)a, w.value, -h));
}

/* To |x| <= (1/2 + 3 2^-54 |b|) p < p, as the transforms leave |b| <= 2.25 2^50. */
TRI_INLINE vec v_mul(vec a, vec b, const modulus *m)
{
    doubles x = (doubles)v_tighten(a, m), h = x * (doubles)b;
    return (vec)(d_sub_product(nearest(h, m->inverse), m->p, h) + d_add_product(x, (doubles)b, -h));
}

/* Operands lie in [-p/2, p/2], so eight products stay within 2^101. `high` starts at 2^50 ROUNDER,
 * where it rounds to multiples of 2^50; `low` gathers the errors, each at most 2^49. */

TRI_INLINE vec v_operand(vec a, const modulus *m)
{
    doubles x = (doubles)v_lift(a);
    return (vec)(x - (doubles)((vec)(x + x > m->p) & (vec)m->p));
}

TRI_INLINE accumulator acc_zero(void)
{
    return (accumulator){d_broadcast(0x1p50 * ROUNDER), d_broadcast(0)};
}

TRI_INLINE accumulator acc_mul(accumulator sum, vec a, vec b)
{
    doubles high = d_add_product((doubles)a, (doubles)b, sum.high);
    return (accumulator){high, sum.low + d_add_product((doubles)a, (doubles)b, sum.high - high)};
}

TRI_INLINE accumulator acc_fold(accumulator sum, const modulus *m)
{
    /* The mantissa of `high` counts the multiples. */
    vec shifted = (vec)sum.high - v_broadcast((word)CARRY_BITS << 52);
    vec carried = v_mul_fixed((vec)((doubles)shifted - d_broadcast(ROUNDER)), m->carry, m);
    return (accumulator){acc_zero().high, (doubles)v_add(v_tighten((vec)sum.low, m), carried, m)};
}

TRI_INLINE vec acc_finish(accumulator sum, const modulus *m)
{
    return v_finish(v_tighten((vec)acc_fold(sum, m).low, m), m);
}

/* `high` is within 2^51 of the sum, so its quotient is below 2^50 and its remainder exact. The
 * result may pass p/2 by one, which leaves three products far from 2^101. */
TRI_INLINE vec acc_operand(accumulator sum, const modulus *m)
{
    doubles high = sum.high - acc_zero().high;
    return v_tighten((vec)(d_sub_product(nearest(high, m->inverse), m->p, high) + sum.low), m);
}

TRI_INLINE vec v_negate_operand(vec a, const modulus *m)
{
    (void)m;
    return (vec)(-(doubles)a);
}

/* Small operands are moved to [-2^49, 2^49), which is as good as centring them. */
#define OPERAND_OFFSET ((uint64_t)1 << 49)

TRI_INLINE vec v_offset_operand(vec a)
{
    return (vec)((doubles)v_lift(a) - d_broadcast(0x1p49));
}

/* Adding 2^102 rounds a product to a multiple of 2^50, and the error is added to ROUNDER. The two
 * mantissas are summed as integers; exact_settle takes the exponents out again. */
typedef uint64_t exact_words __attribute__((vector_size(sizeof(vec))));

typedef struct {
    exact_words high, low;
} exact_sum;

TRI_INLINE exact_sum exact_mul(exact_sum sum, vec a, vec b)
{
    doubles high = d_add_product((doubles)a, (doubles)b, d_broadcast(0x1p102));
    doubles low = d_add_product((doubles)a, (doubles)b, d_broadcast(0x1p102 + ROUNDER) - high);
    return (exact_sum){sum.high + (exact_words)high, sum.low + (exact_words)low};
}

TRI_INLINE exact_sum exact_settle(exact_sum sum, size_t terms)
{
    return (exact_sum){sum.high - terms * (exact_words)d_broadcast(0x1p102),
                       sum.low - terms * (exact_words)d_broadcast(ROUNDER)};
}

TRI_INLINE tri_u128 exact_lane(const exact_sum *sum, size_t lane)
{
    return ((tri_u128)sum->high[lane] << 50) + (tri_u128)(int64_t)sum->low[lane];
}

#endif
