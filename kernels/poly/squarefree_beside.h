/* A squarefree decomposition, with other work beside it. Most resultants are squarefree. So while
 * one thread tests that, a second may assume it and start on the next step. That is mostly an
 * inversion, which costs as much as the test. */

#ifndef TRI_POLY_SQUAREFREE_BESIDE_H
#define TRI_POLY_SQUAREFREE_BESIDE_H

#include "poly/squarefree.h"

/* A task of core/parallel.h. U is the polynomial made monic, and may not be squarefree. */
typedef void tri_speculation(const tri_field *F, tri_span U, void *data);

/* tri_squarefree_decomposition. The speculation is called only if the threads are running. */
tri_factors_by_multiplicity tri_squarefree_beside(const tri_field *F, tri_span a,
                                                  tri_speculation *speculate, void *data);

#endif
