/* The number of distinct solutions over Q, and a lucky prime (Bouzidi et al., Proposition 12 and
 * Algorithm 3).
 *
 * A prime above 2 d^4 that does not divide L_P L_Q L_R shows at most as many solutions as Q has
 * (Proposition 11). It is lucky if it shows them all. */

#ifndef TRI_SEPARATE_LUCKY_PRIME_H
#define TRI_SEPARATE_LUCKY_PRIME_H

#include "separate/generic_resultant.h"

/* Xi(d, tau), for d >= 2: the unlucky primes above 2 d^4 have a product below 2^Xi, and so are
 * fewer than Xi. */
size_t tri_unlucky_bound(size_t d, size_t tau);

typedef struct {
    uint64_t mu;
    size_t distinct;
    size_t primes; /* how many were taken */
} tri_lucky_prime;

/* The least lucky prime. */
tri_lucky_prime tri_find_lucky_prime(tri_ctx *ctx, const tri_generic_resultant *G);

#endif
