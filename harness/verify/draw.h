/* The primes, sizes and coefficients at which kernels break. */

#ifndef HARNESS_VERIFY_DRAW_H
#define HARNESS_VERIFY_DRAW_H

#include "harness/operation.h"

extern const uint64_t awkward_primes[];
extern const size_t awkward_prime_count;

/* One prime of each kind. */
extern const uint64_t prime_of_kind[TRI_KINDS];

/* Sets the operation's prime, if it has one that is required and still open. */
void offer_prime(spec *s, uint64_t p);

/* Gives values to the open keys; the result may be past the operation's limits. As `index` counts
 * up, the primes come round in turn, and at every other step the first number takes its next edge:
 * the edges are the least two values, and the powers of two with their neighbours. */
spec draw_spec(const spec *fixed, size_t index, tri_random *random);

fill_kind draw_fill(tri_random *random);

#endif
