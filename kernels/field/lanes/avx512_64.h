/* AVX-512 IFMA: eight lanes of 52 bits, for p < 2^50. A product reads the low 52 bits of its
 * factors, and adds its low or its high 52 bits to a word of 64. */

typedef uint64_t word;
#define WORD_BITS 64

#include "field/lanes/avx512.h"

enum { RUN = 2048, CARRY_BITS = 52, MONTGOMERY_BITS = 52 };

typedef struct {
    vec value, quotient;
} fixed;

typedef struct {
    vec p, twice_p, minus_p, montgomery;
    fixed one, carry;
} modulus;

typedef struct {
    vec high, low;
} accumulator;

TRI_INLINE vec v_broadcast(word a)
{
    return _mm512_set1_epi64((long long)a);
}

TRI_INLINE vec v_reverse(vec a)
{
    return _mm512_permutexvar_epi64(_mm512_set_epi64(0, 1, 2, 3, 4, 5, 6, 7), a);
}

/* Lane i gets table[i / distance]. */
TRI_INLINE vec v_spread(const word *table, unsigned distance)
{
    if (distance == 1)
        return v_load(table);
    vec index = distance == 4 ? _mm512_set_epi64(1, 1, 1, 1, 0, 0, 0, 0)
                              : _mm512_set_epi64(3, 3, 2, 2, 1, 1, 0, 0);
    __m256i entries = _mm256_loadu_si256((const __m256i_u *)table);
    return _mm512_permutexvar_epi64(index, _mm512_castsi256_si512(entries));
}

TRI_INLINE vec v_load_narrow(const uint32_t *a)
{
    return _mm512_cvtepu32_epi64(_mm256_loadu_si256((const __m256i_u *)a));
}

TRI_INLINE void v_store_narrow(uint32_t *out, vec a)
{
    _mm256_storeu_si256((__m256i_u *)out, _mm512_cvtepi64_epi32(a));
}

TRI_INLINE vec v_low_half(vec a)
{
    return _mm512_and_si512(a, v_broadcast(UINT32_MAX));
}

TRI_INLINE vec v_high_half(vec a)
{
    return _mm512_srli_epi64(a, 32);
}

TRI_INLINE unsigned v_zero_lanes(vec a)
{
    return _mm512_cmpeq_epi64_mask(a, v_broadcast(0));
}

TRI_INLINE vec v_plus(vec a, vec b)
{
    return _mm512_add_epi64(a, b);
}

TRI_INLINE vec v_minus(vec a, vec b)
{
    return _mm512_sub_epi64(a, b);
}

TRI_INLINE vec v_min(vec a, vec b)
{
    return _mm512_min_epu64(a, b);
}

#include "field/lanes/integers.h"

TRI_INLINE fixed v_fixed(tri_fixed w)
{
    return (fixed){v_broadcast(w.value), v_broadcast(w.quotient)};
}

TRI_INLINE fixed v_fixed_spread(const word *values, const word *quotients, unsigned distance)
{
    return (fixed){v_spread(values, distance), v_spread(quotients, distance)};
}

TRI_INLINE modulus modulus_of(const tri_field *F)
{
    return (modulus){.p = v_broadcast(F->p),
                     .twice_p = v_broadcast(2 * F->p),
                     .minus_p = v_broadcast(-F->p),
                     .montgomery = v_broadcast(F->montgomery),
                     .one = v_fixed(F->one),
                     .carry = v_fixed(F->carry)};
}

TRI_INLINE vec v_times_low(vec a, vec b)
{
    return _mm512_madd52lo_epu64(v_broadcast(0), a, b);
}

TRI_INLINE vec v_times_high(vec a, vec b)
{
    return _mm512_madd52hi_epu64(v_broadcast(0), a, b);
}

TRI_INLINE vec v_mul_fixed(vec a, fixed w, const modulus *m)
{
    vec q = v_times_high(a, w.quotient);
    vec remainder = _mm512_madd52lo_epu64(v_times_low(a, w.value), q, m->minus_p);
    return _mm512_and_si512(remainder, v_broadcast(((word)1 << 52) - 1));
}

TRI_INLINE vec v_mul(vec a, vec b, const modulus *m)
{
    a = v_tighten(a, m);
    vec q = v_times_low(v_times_low(a, b), m->montgomery);
    return v_montgomery_difference(v_times_high(a, b), v_times_high(q, m->p), m);
}

/* A sum is low + 2^52 high. Each term adds less than 2^52 to both, so RUN terms fit. */

TRI_INLINE accumulator acc_zero(void)
{
    return (accumulator){v_broadcast(0), v_broadcast(0)};
}

TRI_INLINE accumulator acc_mul(accumulator sum, vec a, vec b)
{
    return (accumulator){_mm512_madd52hi_epu64(sum.high, a, b),
                         _mm512_madd52lo_epu64(sum.low, a, b)};
}

TRI_INLINE vec acc_operand(accumulator sum, const modulus *m)
{
    vec q = v_times_low(sum.low, m->montgomery);
    vec high = v_plus(sum.high, _mm512_srli_epi64(sum.low, 52));
    return v_montgomery_difference(high, v_times_high(q, m->p), m);
}

/* A loose (low mod 2^52) + 2^52 (high mod 2^52). */
TRI_INLINE vec v_join(vec low, vec high, const modulus *m)
{
    return v_add(v_mul_fixed(low, m->one, m), v_mul_fixed(high, m->carry, m), m);
}

TRI_INLINE accumulator acc_fold(accumulator sum, const modulus *m)
{
    vec high = v_plus(sum.high, _mm512_srli_epi64(sum.low, 52));
    const vec top = _mm512_srli_epi64(high, 52);
    if (v_zero_lanes(top) != (1 << LANES) - 1) /* never, for under 16 products of stored words */
        high = v_join(high, top, m);
    return (accumulator){v_broadcast(0), v_join(sum.low, high, m)};
}

TRI_INLINE vec acc_finish(accumulator sum, const modulus *m)
{
    return v_finish(v_tighten(acc_fold(sum, m).low, m), m);
}

#include "field/lanes/exact.h"

TRI_INLINE tri_u128 exact_lane(const exact_sum *sum, size_t lane)
{
    return ((tri_u128)(word)sum->high[lane] << CARRY_BITS) + (word)sum->low[lane];
}

#define HAS_WORD_SUMS

/* Adds a word below 2^62, and a constant below 2^110, to each lane. */
TRI_INLINE exact_sum exact_add(exact_sum sum, vec a, tri_u128 constant)
{
    const word low = (word)constant & (((word)1 << CARRY_BITS) - 1);
    return (exact_sum){v_plus(sum.high, v_broadcast((word)(constant >> CARRY_BITS))),
                       v_plus(v_plus(sum.low, a), v_broadcast(low))};
}

/* The quotient by an odd p is exact once the remainder is taken away, so its one word comes from
 * a product modulo 2^64. */
TRI_INLINE vec exact_divide(exact_sum sum, vec *remainder, word inverse_of_p, const modulus *m)
{
    *remainder = acc_finish(sum, m);
    const vec whole = v_plus(_mm512_slli_epi64(sum.high, CARRY_BITS), sum.low);
    return _mm512_mullo_epi64(v_minus(whole, *remainder), v_broadcast(inverse_of_p));
}
