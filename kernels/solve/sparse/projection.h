/* Which variable of a sparse pair to eliminate.
 *
 * The dense solver first projects to the x-axis. If two solutions share their x it has to shear,
 * which makes the equations dense. Often the supports show that y would serve. */

#ifndef TRI_SOLVE_SPARSE_PROJECTION_H
#define TRI_SOLVE_SPARSE_PROJECTION_H

#include "bivariate/reduction.h"

/* Exchanges x and y in all polynomials of the system, if its pair is sparse and is better projected
 * to the y-axis. Returns whether it did. The copies lie in `home`, which is not the scratch. */
bool tri_choose_projection(tri_arena *home, const tri_ring *R, tri_reduced_system *system);

/* Whether a pair over F_p that x does not separate is better solved fibre by fibre
 * (solve/small_field) than by a shear. */
bool tri_prefers_fibres(const tri_ring *R, const tri_sparse pair[2]);

#endif
