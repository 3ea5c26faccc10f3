/* All solutions of two coprime equations that are not constant. */

#ifndef TRI_SOLVE_PLANE_PAIR_H
#define TRI_SOLVE_PLANE_PAIR_H

#include "multimod/driver.h"

typedef struct {
    int64_t a; /* t = x + a y separates them */
    tri_rational_points points;
    tri_solve_method method;
} tri_rational_solutions;

/* Over Q; the result lies in the solver's home. */
tri_rational_solutions tri_solve_rational_pair(tri_solver *solver, const tri_ring *R,
                                               const tri_sparse pair[2]);

/* Over the prime field F of the ring. There may be no form. */
tri_parametrisation tri_solve_modular_pair(tri_solver *solver, const tri_field *F,
                                           const tri_ring *R, const tri_sparse pair[2]);

#endif
