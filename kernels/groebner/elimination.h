/* The linear algebra of F4: which targets of a Macaulay matrix matter, and their remainders. */

#ifndef TRI_GROEBNER_ELIMINATION_H
#define TRI_GROEBNER_ELIMINATION_H

#include "groebner/sparse.h"

/* The remainders of the targets, end to end, each with a coefficient for each standard column. */
void tri_reduce_targets(const tri_field *F, tri_coeff *remainders, const tri_macaulay *M,
                        const tri_coeff *pool);

/* Chooses targets whose remainders are independent, the earlier the better, and returns how many.
 * They span the remainders of all targets, but for a probability below 2^-TRI_SKETCH_BITS over the
 * context's random numbers. */
size_t tri_choose_targets(const tri_field *F, uint32_t *chosen, const tri_macaulay *M,
                          const tri_coeff *pool);

enum { TRI_SKETCH_BITS = 64 };

#endif
