/* Points substituted into the equations, modulo a prime. */

#ifndef TRI_SOLVE_SPACE_SUBSTITUTION_H
#define TRI_SOLVE_SPACE_SUBSTITUTION_H

#include "points/points.h"
#include "poly/sparse.h"

/* Whether the components, of which there is at least one, hold distinct solutions, and t is the
 * form at each. Equations over Q stand for their primitive parts. */
bool tri_are_solutions(const tri_field *F, tri_components points, const int64_t *form,
                       const tri_ring *R, const tri_sparse *equations, size_t count);

#endif
