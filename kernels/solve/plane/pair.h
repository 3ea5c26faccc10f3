/* All solutions of two coprime equations that are not constant. */

#ifndef TRI_SOLVE_PLANE_PAIR_H
#define TRI_SOLVE_PLANE_PAIR_H

#include "multimod/driver.h"
#include "solve/solve.h"

/* The points have the one coordinate y, since x = t - a y. */
typedef struct {
    int64_t a;
    tri_integer_components points;
    tri_solve_method method;
} tri_rational_solutions;

/* Over Q; the result lies in the driver's home. */
tri_rational_solutions tri_solve_rational_pair(tri_driver *driver, const tri_solve_options *options,
                                               const tri_ring *R, const tri_sparse pair[2]);

/* Over the prime field F of the ring, with the coordinates x and y. The form is zero if none has
 * been found. The result lies in the driver's home. */
tri_components tri_solve_modular_pair(int64_t form[2], tri_driver *driver,
                                      const tri_solve_options *options, const tri_field *F,
                                      const tri_ring *R, const tri_sparse pair[2]);

#endif
