/* The solutions of the pair that satisfy the further equations and lie off the common curve. The
 * points are changed in place, and empty components go. */

#ifndef TRI_SOLVE_FILTER_H
#define TRI_SOLVE_FILTER_H

#include "bivariate/reduction.h"
#include "multimod/driver.h"

/* For points in the form t = x + a y. */
void tri_filter_rational(tri_solver *solver, tri_rational_points *points, int64_t a,
                         const tri_ring *R, const tri_reduced_system *reduction);

void tri_filter_modular(const tri_field *F, tri_parametrisation *points, const tri_ring *R,
                        const tri_reduced_system *reduction);

#endif
