/* Inverses and GCDs modulo a monic triangular set, in the layout of tower.h. */

#ifndef REFERENCE_TOWER_GCD_H
#define REFERENCE_TOWER_GCD_H

#include <stdbool.h>

#include "reference/tower.h"

/* Whether a is a unit; if so, `out` gets its inverse. */
bool ref_tower_inv(ref_tower T, uint64_t *out, const uint64_t *a);

/* Euclid's algorithm on two polynomials of n elements each, of which the top ones may be zero.
 * `out` gets the monic GCD, padded to n elements. False if the leading coefficient of a divisor,
 * or of the GCD, is not a unit. Where the degrees are equal, b divides first. */
bool ref_tower_gcd(ref_tower T, uint64_t *out, const uint64_t *a, const uint64_t *b, size_t n);

#endif
