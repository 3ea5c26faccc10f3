/* AVX2: eight lanes of 32 bits, for p < 2^30. */

typedef uint32_t word;
#define WORD_BITS 32

#include "field/lanes/avx2.h"

enum { TILE = 4 };

TRI_INLINE vec v_broadcast(word a)
{
    return _mm256_set1_epi32((int)a);
}

TRI_INLINE vec v_reverse(vec a)
{
    return _mm256_permutevar8x32_epi32(a, _mm256_setr_epi32(7, 6, 5, 4, 3, 2, 1, 0));
}

TRI_INLINE unsigned v_zero_lanes(vec a)
{
    return (unsigned)_mm256_movemask_ps((__m256)_mm256_cmpeq_epi32(a, v_broadcast(0)));
}

TRI_INLINE vec v_plus(vec a, vec b)
{
    return _mm256_add_epi32(a, b);
}

TRI_INLINE vec v_minus(vec a, vec b)
{
    return _mm256_sub_epi32(a, b);
}

TRI_INLINE vec v_min(vec a, vec b)
{
    return _mm256_min_epu32(a, b);
}

TRI_INLINE vec v_times(vec a, vec b)
{
    return _mm256_mullo_epi32(a, b);
}

TRI_INLINE vec v_times_even(vec a, vec b)
{
    return _mm256_mul_epu32(a, b);
}

TRI_INLINE vec v_plus_wide(vec a, vec b)
{
    return _mm256_add_epi64(a, b);
}

TRI_INLINE vec v_high_words(vec even, vec odd)
{
    return _mm256_blend_epi32(v_odd(even), odd, 0xAA);
}

#include "field/lanes/pairs.h"

#define BLOCK_PRODUCTS

/* The odd lanes at one offset are the even ones at the next. Eight products stay below 8 p^2. */
TRI_INLINE vec v_block_product(const word *window, const word *b, const modulus *m)
{
    accumulator sum = acc_zero();
    vec odd = v_odd(v_load(window + LANES));
    TRI_UNROLL
    for (size_t j = 0; j < LANES; j++) {
        const vec even = v_load(window + LANES - j), factor = v_broadcast(b[j]);
        sum.even = v_plus_wide(sum.even, v_times_even(even, factor));
        sum.odd = v_plus_wide(sum.odd, v_times_even(odd, factor));
        odd = even;
    }
    return acc_operand(sum, m);
}
