/* Small arithmetic on sizes and words. */

#ifndef TRI_CORE_BITS_H
#define TRI_CORE_BITS_H

#include <stddef.h>
#include <stdint.h>

typedef unsigned __int128 tri_u128;

static inline size_t tri_min(size_t a, size_t b)
{
    return a < b ? a : b;
}

static inline size_t tri_max(size_t a, size_t b)
{
    return a > b ? a : b;
}

static inline size_t tri_ceil_div(size_t a, size_t b)
{
    return (a + b - 1) / b;
}

/* The least multiple of `step`, a power of two, that is at least n. */
static inline size_t tri_round_up(size_t n, size_t step)
{
    return (n + step - 1) & ~(step - 1);
}

static inline unsigned tri_bit_length(uint64_t n)
{
    return n ? 64 - (unsigned)__builtin_clzll(n) : 0;
}

/* The least k with 2^k >= n. */
static inline unsigned tri_ceil_log2(size_t n)
{
    return n ? tri_bit_length(n - 1) : 0;
}

static inline size_t tri_ceil_pow2(size_t n)
{
    return (size_t)1 << tri_ceil_log2(n);
}

#endif
