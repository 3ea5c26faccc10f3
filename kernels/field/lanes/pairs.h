/* Products of 32-bit lanes to 64 bits: the even lanes, and then the odd ones.
 *
 * The back end supplies v_times (the low words of the products), v_times_even, v_plus_wide (on 64
 * bits), v_odd (odd lanes to even ones) and v_high_words (of even and of odd products, merged). */

#ifndef TRI_FIELD_LANES_PAIRS_H
#define TRI_FIELD_LANES_PAIRS_H

enum { RUN = 8, CARRY_BITS = 32, MONTGOMERY_BITS = 32 };

typedef struct {
    vec value, quotient, odd_quotient;
} fixed;

typedef struct {
    vec p, twice_p, montgomery;
    vec high_twice_p; /* 2p in the odd lanes */
    fixed one, carry;
} modulus;

typedef struct {
    vec even, odd;
} accumulator;

#include "field/lanes/integers.h"

TRI_INLINE fixed v_fixed(tri_fixed w)
{
    vec quotient = v_broadcast((word)w.quotient);
    return (fixed){v_broadcast((word)w.value), quotient, quotient};
}

TRI_INLINE fixed v_fixed_spread(const word *values, const word *quotients, unsigned distance)
{
    vec quotient = v_spread(quotients, distance);
    return (fixed){v_spread(values, distance), quotient,
                   distance == 1 ? v_load(quotients + 1) : quotient};
}

TRI_INLINE modulus modulus_of(const tri_field *F)
{
    vec twice_p = v_broadcast((word)(2 * F->p));
    return (modulus){.p = v_broadcast((word)F->p),
                     .twice_p = twice_p,
                     .montgomery = v_broadcast((word)F->montgomery),
                     .high_twice_p = v_high_words(v_broadcast(0), twice_p),
                     .one = v_fixed(F->one),
                     .carry = v_fixed(F->carry)};
}

TRI_INLINE vec v_mul_fixed(vec a, fixed w, const modulus *m)
{
    vec q = v_high_words(v_times_even(a, w.quotient), v_times_even(v_odd(a), w.odd_quotient));
    return v_minus(v_times(a, w.value), v_times(q, m->p));
}

TRI_INLINE vec acc_operand(accumulator sum, const modulus *m)
{
    vec even_multiple = v_times_even(v_times_even(sum.even, m->montgomery), m->p);
    vec odd_multiple = v_times_even(v_times_even(sum.odd, m->montgomery), m->p);
    return v_montgomery_difference(v_high_words(sum.even, sum.odd),
                                   v_high_words(even_multiple, odd_multiple), m);
}

TRI_INLINE vec v_mul(vec a, vec b, const modulus *m)
{
    a = v_tighten(a, m);
    return acc_operand((accumulator){v_times_even(a, b), v_times_even(v_odd(a), v_odd(b))}, m);
}

/* The high word of a folded sum is below 2p, and eight products add less than 2p to it. */

TRI_INLINE accumulator acc_zero(void)
{
    return (accumulator){v_broadcast(0), v_broadcast(0)};
}

TRI_INLINE accumulator acc_mul(accumulator sum, vec a, vec b)
{
    return (accumulator){v_plus_wide(sum.even, v_times_even(a, b)),
                         v_plus_wide(sum.odd, v_times_even(v_odd(a), v_odd(b)))};
}

/* acc_mul where all lanes of a are equal, which saves a shuffle. */
#define HAS_ACC_MUL_BROADCAST
TRI_INLINE accumulator acc_mul_broadcast(accumulator sum, vec a, vec b)
{
    return (accumulator){v_plus_wide(sum.even, v_times_even(a, b)),
                         v_plus_wide(sum.odd, v_times_even(a, v_odd(b)))};
}

TRI_INLINE accumulator acc_fold(accumulator sum, const modulus *m)
{
    return (accumulator){v_halve_range(sum.even, m->high_twice_p),
                         v_halve_range(sum.odd, m->high_twice_p)};
}

TRI_INLINE vec acc_finish(accumulator sum, const modulus *m)
{
    vec low = sum.even, high = sum.odd;
    v_exchange(&low, &high, 1);
    vec total = v_add(v_mul_fixed(low, m->one, m), v_mul_fixed(high, m->carry, m), m);
    return v_finish(v_tighten(total, m), m);
}

#endif
