/* One lane in portable C, for words of either size; R = 2^WORD_BITS > 4p. */

#ifndef TRI_FIELD_LANES_SCALAR_H
#define TRI_FIELD_LANES_SCALAR_H

enum { LANES = 1, TILE = 2, RUN = 8, CARRY_BITS = WORD_BITS, MONTGOMERY_BITS = WORD_BITS };

typedef word vec;
typedef double_word accumulator;

typedef struct {
    word value, quotient;
} fixed;

typedef struct {
    word p, twice_p, montgomery;
    const tri_field *F;
} modulus;

TRI_INLINE modulus modulus_of(const tri_field *F)
{
    return (modulus){(word)F->p, (word)(2 * F->p), (word)F->montgomery, F};
}

TRI_INLINE vec v_load(const word *a)
{
    return *a;
}

TRI_INLINE void v_store(word *out, vec a)
{
    *out = a;
}

TRI_INLINE vec v_broadcast(word a)
{
    return a;
}

TRI_INLINE vec v_load_part(const word *a, size_t n)
{
    return n ? *a : 0;
}

TRI_INLINE void v_store_part(word *out, vec a, size_t n)
{
    if (n)
        *out = a;
}

TRI_INLINE vec v_reverse(vec a)
{
    return a;
}

/* One lane has no bit to exchange. */
TRI_INLINE void v_exchange(vec *a, vec *b, unsigned distance)
{
    (void)a, (void)b, (void)distance;
}

TRI_INLINE vec v_plus(vec a, vec b)
{
    return a + b;
}

TRI_INLINE vec v_minus(vec a, vec b)
{
    return a - b;
}

TRI_INLINE vec v_min(vec a, vec b)
{
    return a < b ? a : b;
}

#include "field/lanes/integers.h"

TRI_INLINE word high_word(double_word a)
{
    return (word)(a >> WORD_BITS);
}

TRI_INLINE fixed v_fixed(tri_fixed w)
{
    return (fixed){(word)w.value, (word)w.quotient};
}

TRI_INLINE fixed v_fixed_spread(const word *values, const word *quotients, unsigned distance)
{
    (void)distance;
    return (fixed){*values, *quotients};
}

TRI_INLINE vec v_mul_fixed(vec a, fixed w, const modulus *m)
{
    return a * w.value - high_word((double_word)a * w.quotient) * m->p;
}

TRI_INLINE vec acc_operand(accumulator sum, const modulus *m)
{
    word q = (word)sum * m->montgomery;
    return v_montgomery_difference(high_word(sum), high_word((double_word)q * m->p), m);
}

TRI_INLINE vec v_mul(vec a, vec b, const modulus *m)
{
    return acc_operand((double_word)v_tighten(a, m) * b, m);
}

TRI_INLINE unsigned v_zero_lanes(vec a)
{
    return a == 0;
}

/* A folded sum is below 2p R, and eight products add less than 2p R. */

TRI_INLINE accumulator acc_zero(void)
{
    return 0;
}

TRI_INLINE accumulator acc_mul(accumulator sum, vec a, vec b)
{
    return sum + (double_word)a * b;
}

TRI_INLINE accumulator acc_fold(accumulator sum, const modulus *m)
{
    return (double_word)v_tighten(high_word(sum), m) << WORD_BITS | (word)sum;
}

TRI_INLINE vec acc_finish(accumulator sum, const modulus *m)
{
    const tri_field *F = m->F;
    word high = v_mul_fixed(high_word(sum), v_fixed(F->carry), m);
    word low = (word)sum - high_word((double_word)(word)sum * (word)F->one.quotient) * m->p;
    return v_finish(v_tighten(v_add(high, low, m), m), m);
}

#endif
