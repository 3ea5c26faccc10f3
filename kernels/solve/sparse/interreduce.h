/* Sparse equations in two variables, divided by each other to lower their degrees.
 *
 * The dense solver pays for the product of the total degrees. Sparse equations often have far fewer
 * solutions than that: x^250 y^250 - 1 and x^250 y^250 - 2 have none. Every step here keeps the
 * ideal, and so the solutions and their multiplicities. */

#ifndef TRI_SOLVE_SPARSE_INTERREDUCE_H
#define TRI_SOLVE_SPARSE_INTERREDUCE_H

#include "poly/sparse.h"

/* Whether both equations have few terms, and one has a degree at which that is worth using. */
bool tri_is_sparse_pair(const tri_ring *R, const tri_sparse *f, const tri_sparse *g);

/* Returns `count` equations that generate the same ideal. Some
 * may have become zero or constant. They are the given ones, or lie in `home`, which is not the
 * scratch. */
const tri_sparse *tri_interreduce(tri_arena *home, const tri_ring *R, const tri_sparse *equations,
                                  size_t count);

/* The same for two coprime equations that are not constant. NULL if one becomes constant, which
 * shows that they have no common zero. */
const tri_sparse *tri_interreduce_pair(tri_arena *home, const tri_ring *R,
                                       const tri_sparse pair[2]);

#endif
