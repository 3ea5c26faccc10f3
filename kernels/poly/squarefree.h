/* Squarefree decomposition in any characteristic. Results lie in the scratch memory, as in
 * poly/span.h. The polynomial is not zero. */

#ifndef TRI_POLY_SQUAREFREE_H
#define TRI_POLY_SQUAREFREE_H

#include "poly/span.h"

/* a = lead(a) times the factor[i]^multiplicity[i]. The factors are monic, squarefree, pairwise
 * coprime and not constant; the multiplicities rise. */
typedef struct {
    size_t count;
    tri_span *factor;
    size_t *multiplicity;
} tri_factors_by_multiplicity;

tri_factors_by_multiplicity tri_squarefree_decomposition(const tri_field *F, tri_span a);

/* The product of those factors. */
tri_span tri_squarefree_part(const tri_field *F, tri_span a);

bool tri_is_squarefree(const tri_field *F, tri_span a);

#endif
