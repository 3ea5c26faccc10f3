/* The equiprojectable decomposition and the quasi-inverse, in two independent ways. The sets come
 * by rising d_n, then d_(n-1), and so on; those where the element is zero come first. */

#ifndef REFERENCE_DECOMPOSE_H
#define REFERENCE_DECOMPOSE_H

#include "reference/algebra.h"

/* The points of the first `plus` sets that are in none of the next `minus`. The i-th lowest
 * variable of the answer is order[i]. */
typedef struct {
    const ref_tower *sets;
    size_t plus, minus;
    const size_t *order;
    const uint64_t *element; /* to invert modulo the one set; or NULL */
} ref_set_problem;

/* The sum of the degrees of all its sets. */
size_t ref_total_degree(ref_set_problem q);

/* By counting. `points` lists those of each set in turn, with n coordinates for each. */
void ref_decompose_points(ref_sink sink, ref_set_problem q, const uint64_t *points);

/* By linear algebra, for radical sets. */
void ref_decompose_ideals(ref_sink sink, ref_set_problem q);

bool ref_is_radical(ref_tower T);

#endif
