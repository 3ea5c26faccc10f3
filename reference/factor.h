/* Factoring over F_p, one irreducible factor at a time. */

#ifndef REFERENCE_FACTOR_H
#define REFERENCE_FACTOR_H

#include "reference/poly.h"

typedef void ref_factor_sink(void *state, const uint64_t *factor, size_t length,
                             size_t multiplicity);

/* Hands over the monic irreducible factors of a, which is not zero, by rising degree up to
 * `highest`. It takes about `highest` na^2 log p steps. */
void ref_factor(uint64_t p, const uint64_t *a, size_t na, size_t highest, ref_factor_sink *take,
                void *state);

#endif
