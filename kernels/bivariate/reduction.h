/* From any system in two variables to a pair of coprime equations.
 *
 * With c the GCD of the equations, the isolated solutions are the common zeros of their cofactors
 * at which c is not zero. There c is a unit, so it changes no multiplicity. */

#ifndef TRI_BIVARIATE_REDUCTION_H
#define TRI_BIVARIATE_REDUCTION_H

#include "poly/sparse.h"

typedef struct {
    bool all_zero;
    const tri_sparse *curve; /* the squarefree part of c; NULL if that is constant */
    const tri_sparse *pair;  /* not constant; NULL if the cofactors plainly have no common zero */
    const tri_sparse **further; /* the equations that the zeros of the pair must also satisfy */
    size_t further_count;
} tri_reduced_system;

tri_reduced_system tri_reduce_system(tri_arena *home, const tri_ring *R,
                                     const tri_sparse *equations, size_t count);

/* The GCD of the equations, in any number of variables; zero if they all are. */
tri_sparse *tri_common_factor(tri_arena *home, const tri_ring *R, const tri_sparse *equations,
                              size_t count);

/* Throws unless a GCD or a factorisation of FLINT has returned success. */
void tri_require_flint(const tri_ring *R, int success);

#endif
