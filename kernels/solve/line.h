/* Equations in at most one variable. Their solutions are the roots of their GCD. */

#ifndef TRI_SOLVE_LINE_H
#define TRI_SOLVE_LINE_H

#include "solve/solve.h"

/* Fills in the dimension and the points of an empty answer: components by rising multiplicity in
 * the GCD, with t = x. `home` is not the scratch. */
void tri_solve_on_line(tri_solve_answer *answer, tri_arena *home, const tri_ring *R,
                       const tri_sparse *equations, size_t count);

#endif
