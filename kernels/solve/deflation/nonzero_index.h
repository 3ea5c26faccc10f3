/* The first polynomial of a list that is not zero at each root of P (Mehrabi and Schost 2016,
 * Algorithms 1 and 2). P is monic and squarefree. Results lie in the scratch memory. */

#ifndef TRI_SOLVE_DEFLATION_NONZERO_INDEX_H
#define TRI_SOLVE_DEFLATION_NONZERO_INDEX_H

#include "poly/span.h"

/* The roots of factor[i], which is not constant, have the index index[i]; the indices rise. All
 * the polynomials vanish at the roots of `rest`, which may be 1. */
typedef struct {
    size_t count;
    tri_span *factor;
    size_t *index;
    tri_span rest;
} tri_indexed_roots;

/* For Algorithm 2, pass the table row after row. Its entry (i, j) then has the index i * width
 * + j. */
tri_indexed_roots tri_nonzero_index(const tri_field *F, tri_span P, const tri_span *r,
                                    size_t count);

#endif
