/* One word of 64 bits, for p < 2^62. */

typedef uint64_t word;
typedef tri_u128 double_word;
#define WORD_BITS 64

#include "field/lanes/scalar.h"

TRI_INLINE vec v_load_narrow(const uint32_t *a)
{
    return *a;
}

TRI_INLINE void v_store_narrow(uint32_t *out, vec a)
{
    *out = (uint32_t)a;
}

TRI_INLINE vec v_low_half(vec a)
{
    return a & UINT32_MAX;
}

TRI_INLINE vec v_high_half(vec a)
{
    return a >> 32;
}

#include "field/lanes/exact.h"

TRI_INLINE tri_u128 exact_lane(const exact_sum *sum, size_t lane)
{
    return sum[lane];
}
