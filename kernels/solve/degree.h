/* The number of solutions of a system in the plane, counted with multiplicity, for any number of
 * equations (docs/algorithms/solver.md). */

#ifndef TRI_SOLVE_DEGREE_H
#define TRI_SOLVE_DEGREE_H

#include "points/integer.h"
#include "poly/sparse.h"

/* Equations in two variables, and all their solutions, which are finitely many. */
typedef struct {
    const tri_ring *ring;
    const tri_sparse *equations;
    size_t count;
    tri_integer_components points;
} tri_solved_plane;

/* The sum of the dimensions of the local algebras, over F. For equations over Q it is that of their
 * primitive parts modulo the prime, at the images of the points; or 0 if the prime is refused.
 * `largest` gets the largest of the dimensions. */
size_t tri_local_dimensions(size_t *largest, const tri_field *F, const tri_solved_plane *system);

/* The same over the field of the equations. Over Q it is proved if that takes at most
 * `proof_primes` primes. Otherwise `*proved` is cleared, and the chance of an error is below 2^-43
 * over the context's random numbers. */
size_t tri_plane_degree(bool *proved, const tri_solved_plane *system, size_t proof_primes);

#endif
