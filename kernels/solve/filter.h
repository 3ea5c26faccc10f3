/* The solutions of the pair that satisfy the further equations and lie off the common curve. The
 * points are changed in place, and empty components go. */

#ifndef TRI_SOLVE_FILTER_H
#define TRI_SOLVE_FILTER_H

#include "bivariate/reduction.h"
#include "multimod/driver.h"
#include "points/integer.h"

/* For points with the form t = x + a y and the one coordinate y. */
void tri_filter_rational(tri_driver *driver, tri_integer_components *points, int64_t a,
                         const tri_ring *R, const tri_reduced_system *reduction);

/* For points with the coordinates x and y. Those that are kept lie in `home`, which is not the
 * scratch. */
void tri_filter_modular(tri_arena *home, const tri_field *F, tri_components *points,
                        const tri_ring *R, const tri_reduced_system *reduction);

#endif
