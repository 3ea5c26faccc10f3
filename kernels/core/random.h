/* Reproducible random numbers: Steele, Lea and Flood's SplitMix64. Any seed is good. */

#ifndef TRI_CORE_RANDOM_H
#define TRI_CORE_RANDOM_H

#include "core/bits.h"

typedef struct {
    uint64_t state;
} tri_random;

static inline uint64_t tri_random_word(tri_random *random)
{
    uint64_t z = random->state += 0x9e3779b97f4a7c15;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
    z = (z ^ z >> 27) * 0x94d049bb133111eb;
    return z ^ z >> 31;
}

/* In [0, bound), with a bias below 2^-64. */
static inline uint64_t tri_random_below(tri_random *random, uint64_t bound)
{
    tri_u128 high = (tri_u128)tri_random_word(random) * bound;
    tri_u128 low = (tri_u128)tri_random_word(random) * bound;
    return (uint64_t)((high + (low >> 64)) >> 64);
}

#endif
