/* The problems P1 and P2 of Poteaux and Schost 2013 (sections 4.2 and 4.3).
 *
 * All sets have the same n >= 1 variables. In the answer, the i-th lowest variable is order[i] of
 * the input. Answers lie in the scratch memory. Both fail with TRI_UNSUPPORTED if p is not above
 * the sum of the degrees, or else if a set is not radical. */

#ifndef TRI_DECOMPOSE_DECOMPOSE_H
#define TRI_DECOMPOSE_DECOMPOSE_H

#include "decompose/equiprojectable.h"

/* P1: the points of the first `plus` sets that are in none of the next `minus`. */
tri_status tri_decompose_sets(const tri_field *F, const tri_set_node **answer,
                              const tri_triangular *sets, size_t plus, size_t minus,
                              const size_t *order);

/* P2: the points where a is zero, and the others, each set of which has 1/a as its element. */
tri_status tri_quasi_invert(const tri_field *F, const tri_set_node **zero,
                            const tri_set_node **nonzero, tri_triangular T, const tri_coeff *a,
                            const size_t *order);

#endif
