/* Moving 256 bits about, for words of either size. */

#ifndef TRI_FIELD_LANES_AVX2_H
#define TRI_FIELD_LANES_AVX2_H

#include <immintrin.h>

typedef __m256i vec;
enum { LANES = sizeof(vec) / sizeof(word) };

TRI_INLINE vec v_load(const word *a)
{
    return _mm256_loadu_si256((const __m256i_u *)a);
}

TRI_INLINE void v_store(word *out, vec a)
{
    _mm256_storeu_si256((__m256i_u *)out, a);
}

/* The first n < LANES words, then zeros. */
TRI_INLINE vec v_load_part(const word *a, size_t n)
{
    vec count = _mm256_set1_epi32((int)(n * sizeof(word) / 4));
    vec mask = _mm256_cmpgt_epi32(count, _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7));
    return _mm256_maskload_epi32((const int *)a, mask);
}

/* In pieces, because a masked store takes some twenty cycles on AMD's cores. */
TRI_INLINE void v_store_part(word *out, vec a, size_t n)
{
    char *to = (char *)out;
    size_t bytes = n * sizeof(word);
    __m128i rest = _mm256_castsi256_si128(a);
    if (bytes & 16) {
        _mm_storeu_si128((__m128i_u *)to, rest);
        rest = _mm256_extracti128_si256(a, 1);
        to += 16;
    }
    if (bytes & 8) {
        _mm_storeu_si64(to, rest);
        rest = _mm_srli_si128(rest, 8);
        to += 8;
    }
    if (bytes & 4)
        _mm_storeu_si32(to, rest);
}

/* The odd 32-bit words, each twice. */
TRI_INLINE vec v_odd(vec a)
{
    return _mm256_shuffle_epi32(a, 0xF5);
}

TRI_INLINE void v_exchange(vec *a, vec *b, unsigned distance)
{
    vec x = *a, y = *b;
    if (distance * sizeof(word) == 16) {
        *a = _mm256_inserti128_si256(x, _mm256_castsi256_si128(y), 1);
        *b = _mm256_permute2x128_si256(x, y, 0x31);
    } else if (distance * sizeof(word) == 8) {
        *a = _mm256_unpacklo_epi64(x, y);
        *b = _mm256_unpackhi_epi64(x, y);
    } else {
        *a = _mm256_blend_epi32(x, _mm256_shuffle_epi32(y, 0xA0), 0xAA);
        *b = _mm256_blend_epi32(v_odd(x), y, 0xAA);
    }
}

/* Lane i gets table[i / distance]. Shuffles within 128 bits are the cheap ones. */
TRI_INLINE vec v_spread(const word *table, unsigned distance)
{
    if (distance == 1)
        return v_load(table);
    vec both = _mm256_broadcastsi128_si256(_mm_loadu_si128((const __m128i_u *)table));
    vec index = sizeof(word) == 8 ? _mm256_setr_epi32(0, 1, 0, 1, 2, 3, 2, 3)
                : distance == 4   ? _mm256_setr_epi32(0, 0, 0, 0, 1, 1, 1, 1)
                                  : _mm256_setr_epi32(0, 0, 1, 1, 2, 2, 3, 3);
    vec bytes = _mm256_add_epi32(_mm256_mullo_epi32(index, _mm256_set1_epi32(0x04040404)),
                                 _mm256_set1_epi32(0x03020100));
    return _mm256_shuffle_epi8(both, bytes);
}

#endif
