/* Euclid's algorithm, as Euclid would. */

#ifndef REFERENCE_EUCLID_H
#define REFERENCE_EUCLID_H

#include "reference/poly.h"

/* remainder = s a + t b; each has `room` coefficients. */
typedef struct {
    uint64_t *remainder, *s, *t;
} ref_euclid_row;

/* From R_0 = a and R_1 = b, `steps` divisions lead to upper = R_steps and lower = R_(steps+1).
 * R_i has the degree degrees[i] and the leading coefficient leads[i], for i <= steps and R_i != 0.
 */
typedef struct {
    ref_euclid_row upper, lower;
    size_t room, steps;
    uint64_t *degrees, *leads;
    uint64_t *memory; /* for the caller to free */
} ref_euclid_state;

/* Divides for as long as the divisor is longer than `bound`. */
ref_euclid_state ref_euclid(uint64_t p, const uint64_t *a, size_t na, const uint64_t *b, size_t nb,
                            size_t bound);

/* The last row before zero, scaled to a monic remainder; all zero if a and b are. */
ref_euclid_state ref_xgcd(uint64_t p, const uint64_t *a, size_t na, const uint64_t *b, size_t nb);

#endif
