/* Linear equations, solved for one variable each and substituted into the others.
 *
 * This is an isomorphism of the quotient algebras, so it keeps the dimension and all
 * multiplicities. What is left has fewer coordinates to carry to Q, and may lie in the plane. */

#ifndef TRI_SOLVE_SPACE_LINEAR_H
#define TRI_SOLVE_SPACE_LINEAR_H

#include "points/integer.h"
#include "poly/sparse.h"

typedef struct {
    const tri_ring *R; /* of the variables that are kept, of which there is at least one */
    const tri_sparse *equations; /* in that ring; none is zero */
    size_t count;

    const tri_ring *whole;
    const size_t *kept;      /* the index in `whole` of each variable of R */
    const tri_sparse *value; /* each variable of `whole`, as a linear function of those kept */
} tri_substituted_system;

/* Goes on while there is a linear equation, but leaves one whose substitution would make the others
 * far longer. If two curves over F_p are left, their variables are exchanged: the solver of the
 * plane tries its first variable as the form, and that should be the last of all, as in space.
 * `home` is not the scratch. */
tri_substituted_system tri_substitute_linear(tri_arena *home, const tri_ring *R,
                                             const tri_sparse *equations, size_t count);

/* Gives the lost coordinates back to points as points/present.h makes them, which are spoilt. */
tri_integer_points tri_restore_coordinates(tri_arena *home, const tri_substituted_system *S,
                                           tri_integer_points points);

#endif
