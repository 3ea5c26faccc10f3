/* AVX2 with FMA: four doubles, for p < 2^50. */

typedef uint64_t word;
#define WORD_BITS 64

#include "field/lanes/avx2.h"

enum { TILE = 5 };

typedef __m256d doubles;

TRI_INLINE vec v_broadcast(word a)
{
    return _mm256_set1_epi64x((long long)a);
}

TRI_INLINE vec v_reverse(vec a)
{
    return _mm256_permute4x64_epi64(a, 0x1B);
}

TRI_INLINE vec v_load_narrow(const uint32_t *a)
{
    return _mm256_cvtepu32_epi64(_mm_loadu_si128((const __m128i_u *)a));
}

TRI_INLINE void v_store_narrow(uint32_t *out, vec a)
{
    __m128 low = (__m128)_mm256_castsi256_si128(a), high = (__m128)_mm256_extracti128_si256(a, 1);
    _mm_storeu_si128((__m128i_u *)out, (__m128i)_mm_shuffle_ps(low, high, 0x88));
}

TRI_INLINE vec v_high_half(vec a)
{
    return _mm256_srli_epi64(a, 32);
}

TRI_INLINE vec v_by_sign(vec a, vec negative, vec other)
{
    return (vec)_mm256_blendv_pd((doubles)other, (doubles)negative, (doubles)a);
}

TRI_INLINE unsigned v_zero_lanes(vec a)
{
    return (unsigned)_mm256_movemask_pd(_mm256_cmp_pd((doubles)a, _mm256_setzero_pd(), _CMP_EQ_OQ));
}

TRI_INLINE doubles d_broadcast(double a)
{
    return _mm256_set1_pd(a);
}

TRI_INLINE doubles d_add_product(doubles a, doubles b, doubles c)
{
    return _mm256_fmadd_pd(a, b, c);
}

TRI_INLINE doubles d_sub_product(doubles a, doubles b, doubles c)
{
    return _mm256_fnmadd_pd(a, b, c);
}

TRI_INLINE doubles d_round(doubles a)
{
    return _mm256_round_pd(a, _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC);
}

#include "field/lanes/doubles.h"
