/* AVX-512: sixteen lanes of 32 bits, for p < 2^30. */

typedef uint32_t word;
#define WORD_BITS 32

#include "field/lanes/avx512.h"

TRI_INLINE vec v_broadcast(word a)
{
    return _mm512_set1_epi32((int)a);
}

TRI_INLINE vec v_reverse(vec a)
{
    vec index = _mm512_set_epi32(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
    return _mm512_permutexvar_epi32(index, a);
}

/* Lane i gets table[i / distance]. */
TRI_INLINE vec v_spread(const word *table, unsigned distance)
{
    if (distance == 1)
        return v_load(table);
    vec lane = _mm512_set_epi32(15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
    vec index = _mm512_srli_epi32(lane, (unsigned)__builtin_ctz(distance));
    __m256i entries = _mm256_loadu_si256((const __m256i_u *)table);
    return _mm512_permutexvar_epi32(index, _mm512_castsi256_si512(entries));
}

TRI_INLINE vec v_odd(vec a)
{
    return _mm512_shuffle_epi32(a, 0xF5);
}

TRI_INLINE unsigned v_zero_lanes(vec a)
{
    return _mm512_cmpeq_epi32_mask(a, v_broadcast(0));
}

TRI_INLINE vec v_plus(vec a, vec b)
{
    return _mm512_add_epi32(a, b);
}

TRI_INLINE vec v_minus(vec a, vec b)
{
    return _mm512_sub_epi32(a, b);
}

TRI_INLINE vec v_min(vec a, vec b)
{
    return _mm512_min_epu32(a, b);
}

TRI_INLINE vec v_times(vec a, vec b)
{
    return _mm512_mullo_epi32(a, b);
}

TRI_INLINE vec v_times_even(vec a, vec b)
{
    return _mm512_mul_epu32(a, b);
}

TRI_INLINE vec v_plus_wide(vec a, vec b)
{
    return _mm512_add_epi64(a, b);
}

TRI_INLINE vec v_high_words(vec even, vec odd)
{
    return _mm512_mask_shuffle_epi32(odd, 0x5555, even, 0xF5);
}

#include "field/lanes/pairs.h"
