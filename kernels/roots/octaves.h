/* The roots in (0, 1) of several polynomials, shared among the threads by octaves [2^-(e+1), 2^-e].
 */

#ifndef TRI_ROOTS_OCTAVES_H
#define TRI_ROOTS_OCTAVES_H

#include "roots/real_roots.h"

/* For each of n polynomials of one length, which are squarefree and not zero at 0 or 1: appends its
 * roots in (0, 1) to its list, in any order. The intervals are disjoint, and have low > 0. */
void tri_roots_below_one(tri_ctx *ctx, tri_root_list *const *found, const fmpz_poly_struct *f,
                         size_t n);

#endif
