/* AVX-512 on any CPU with AVX2, to verify those back ends where the hardware is lacking: SIMDe's
 * portable intrinsics, and the few that it lacks, as Intel's manual defines them. */

#ifndef TRI_FIELD_LANES_AVX512_EMULATED_H
#define TRI_FIELD_LANES_AVX512_EMULATED_H

#define SIMDE_ENABLE_NATIVE_ALIASES
#include <simde/x86/avx512.h>

typedef union {
    simde__m512i whole;
    uint32_t narrow[16];
    uint64_t wide[8];
} emulated;

#define EMULATE(lanes, value)                                                                      \
    emulated result;                                                                               \
    for (unsigned i = 0; i < sizeof result.lanes / sizeof *result.lanes; i++)                      \
        result.lanes[i] = (value);                                                                 \
    return result.whole

static inline simde__m512i emulated_masked_load(unsigned mask, const void *from)
{
    EMULATE(narrow, mask >> i & 1 ? ((const uint32_t *)from)[i] : 0);
}

static inline void emulated_masked_store(void *to, unsigned mask, simde__m512i a)
{
    for (size_t i = 0; i < 16; i++)
        if (mask >> i & 1)
            memcpy((char *)to + 4 * i, (const char *)&a + 4 * i, 4);
}

static inline simde__m512i emulated_shuffle(simde__m512i a, unsigned order)
{
    EMULATE(narrow, (emulated){a}.narrow[(i & 12) + (order >> 2 * (i & 3) & 3)]);
}

static inline simde__m512i emulated_shuffle_quarters(simde__m512i a, simde__m512i b, unsigned order)
{
    EMULATE(wide, (emulated){i < 4 ? a : b}.wide[2 * (order >> (i & 6) & 3) + (i & 1)]);
}

static inline simde__m512i emulated_widen(simde__m256i a)
{
    uint32_t narrow[8];
    memcpy(narrow, &a, sizeof narrow);
    EMULATE(wide, narrow[i]);
}

static inline simde__m512i emulated_madd52(simde__m512i sum, simde__m512i a, simde__m512i b,
                                           unsigned shift)
{
    const uint64_t mask = ((uint64_t)1 << 52) - 1;
    const emulated s = {sum}, x = {a}, y = {b};
    EMULATE(wide,
            s.wide[i] +
                ((uint64_t)((tri_u128)(x.wide[i] & mask) * (y.wide[i] & mask) >> shift) & mask));
}

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): Intel's names */
#undef _mm512_maskz_loadu_epi32
#undef _mm512_mask_storeu_epi32
#undef _mm512_shuffle_epi32
#undef _mm512_mask_shuffle_epi32
#undef _mm512_shuffle_i64x2
#undef _mm512_cvtepu32_epi64
#define _mm512_maskz_loadu_epi32 emulated_masked_load
#define _mm512_mask_storeu_epi32 emulated_masked_store
#define _mm512_shuffle_epi32 emulated_shuffle
#define _mm512_mask_shuffle_epi32(other, mask, a, order)                                           \
    simde_mm512_mask_mov_epi32(other, mask, emulated_shuffle(a, order))
#define _mm512_shuffle_i64x2 emulated_shuffle_quarters
#define _mm512_cvtepu32_epi64 emulated_widen
#define _mm512_madd52lo_epu64(sum, a, b) emulated_madd52(sum, a, b, 0)
#define _mm512_madd52hi_epu64(sum, a, b) emulated_madd52(sum, a, b, 52)
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

#endif
