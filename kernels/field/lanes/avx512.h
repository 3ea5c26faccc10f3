/* Moving 512 bits about, for words of either size. */

#ifndef TRI_FIELD_LANES_AVX512_H
#define TRI_FIELD_LANES_AVX512_H

#ifdef TRI_EMULATE_AVX512
#include "field/lanes/avx512_emulated.h"
#else
#include <immintrin.h>
#endif

typedef __m512i vec;
enum { LANES = sizeof(vec) / sizeof(word), TILE = 8 };

TRI_INLINE vec v_load(const word *a)
{
    return _mm512_loadu_si512(a);
}

TRI_INLINE void v_store(word *out, vec a)
{
    _mm512_storeu_si512(out, a);
}

/* The first n < LANES words, as a mask of 32-bit lanes. */
TRI_INLINE __mmask16 first_words(size_t n)
{
    return (__mmask16)((1U << (n * sizeof(word) / 4)) - 1);
}

TRI_INLINE vec v_load_part(const word *a, size_t n)
{
    return _mm512_maskz_loadu_epi32(first_words(n), a);
}

TRI_INLINE void v_store_part(word *out, vec a, size_t n)
{
    _mm512_mask_storeu_epi32(out, first_words(n), a);
}

TRI_INLINE void v_exchange(vec *a, vec *b, unsigned distance)
{
    vec x = *a, y = *b;
    if (distance * sizeof(word) == 32) {
        *a = _mm512_shuffle_i64x2(x, y, 0x44);
        *b = _mm512_shuffle_i64x2(x, y, 0xEE);
    } else if (distance * sizeof(word) == 16) {
        *a = _mm512_permutex2var_epi64(x, _mm512_set_epi64(13, 12, 5, 4, 9, 8, 1, 0), y);
        *b = _mm512_permutex2var_epi64(x, _mm512_set_epi64(15, 14, 7, 6, 11, 10, 3, 2), y);
    } else if (distance * sizeof(word) == 8) {
        *a = _mm512_unpacklo_epi64(x, y);
        *b = _mm512_unpackhi_epi64(x, y);
    } else {
        *a = _mm512_mask_shuffle_epi32(x, 0xAAAA, y, 0xA0);
        *b = _mm512_mask_shuffle_epi32(y, 0x5555, x, 0xF5);
    }
}

#endif
