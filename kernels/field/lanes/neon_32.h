/* NEON: four lanes of 32 bits, for p < 2^30. */

#include <arm_neon.h>

typedef uint32_t word;
typedef uint32x4_t vec;
#define WORD_BITS 32

#include "field/lanes/neon.h"

TRI_INLINE vec v_reverse(vec a)
{
    return vrev64q_u32(vextq_u32(a, a, 2));
}

TRI_INLINE unsigned v_zero_lanes(vec a)
{
    return vaddvq_u32(vceqzq_u32(a) & (vec){1, 2, 4, 8});
}

TRI_INLINE vec v_plus(vec a, vec b)
{
    return vaddq_u32(a, b);
}

TRI_INLINE vec v_minus(vec a, vec b)
{
    return vsubq_u32(a, b);
}

TRI_INLINE vec v_min(vec a, vec b)
{
    return vminq_u32(a, b);
}

TRI_INLINE vec v_times(vec a, vec b)
{
    return vmulq_u32(a, b);
}

TRI_INLINE vec v_times_even(vec a, vec b)
{
    return (vec)vmull_u32(vmovn_u64((uint64x2_t)a), vmovn_u64((uint64x2_t)b));
}

TRI_INLINE vec v_plus_wide(vec a, vec b)
{
    return (vec)vaddq_u64((uint64x2_t)a, (uint64x2_t)b);
}

TRI_INLINE vec v_odd(vec a)
{
    return vtrn2q_u32(a, a);
}

TRI_INLINE vec v_high_words(vec even, vec odd)
{
    return vtrn2q_u32(even, odd);
}

#include "field/lanes/pairs.h"
