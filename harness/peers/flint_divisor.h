/* Division by a fixed polynomial whose transforms FLINT stores, through its module fft_small. */

#ifndef HARNESS_PEERS_FLINT_DIVISOR_H
#define HARNESS_PEERS_FLINT_DIVISOR_H

#include <stdbool.h>

#include "core/arena.h"
#include "harness/oracle/flint_words.h"

typedef struct flint_divisor flint_divisor;

/* NULL if this FLINT stores no transforms, or if b is too short for them to pay. */
flint_divisor *flint_divisor_new(tri_arena *home, const nmod_poly_t b);

/* Divides 2 deg b - 1 coefficients; false, and nothing is done, if the divisor is NULL. */
bool flint_divisor_apply(flint_divisor *b, uint64_t *quotient, uint64_t *rest, const uint64_t *a);

#endif
