/* Streams of distinct primes c 2^k + 1, for work over the integers.
 *
 * A stream has the primes of one bit length. It gives first all those with k >= roots_log, whose
 * fields have their own transforms of that size, then those with k one less, and so on. A stream
 * that runs out, after 26 million primes of 30 bits, goes on with one more bit. */

#ifndef TRI_FIELD_PRIMES_H
#define TRI_FIELD_PRIMES_H

#include "core/random.h"

/* The bit lengths that fill the lanes of the vector layer. */
enum { TRI_NARROW_PRIMES = 30, TRI_WIDE_PRIMES = 50 };

typedef struct {
    unsigned bits, roots_log, k;
    uint64_t start, step; /* the candidates c go down from `start`, cyclically */
    const uint64_t *forced;
    size_t forced_count, forced_given;
} tri_primes;

/* roots_log is brought into [1, bits - 2]. With a NULL `random` the stream starts at the top. */
tri_primes tri_primes_make(unsigned bits, unsigned roots_log, tri_random *random);

/* Makes a new stream begin with these distinct primes, of any size below 2^62. They are not
 * copied, and do not come again. */
void tri_primes_force(tri_primes *primes, const uint64_t *forced, size_t count);

uint64_t tri_primes_next(tri_primes *primes);

#endif
