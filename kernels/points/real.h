/* The real solutions of a system over Q, in certified boxes. */

#ifndef TRI_POINTS_REAL_H
#define TRI_POINTS_REAL_H

#include "points/integer.h"
#include "points/real_newton.h"

/* Coordinate i lies in [low[i], high[i]]. */
typedef struct {
    size_t multiplicity;
    fmpq *low, *high;
} tri_real_solution;

/* One box for each real solution, sorted by the first coordinate, then the next, as far as the
 * boxes tell. The boxes are disjoint, and no wider than 2^-bits |coordinate|. A rational point is
 * given exactly, with low = high; so is a lone rational coordinate, if numerator and denominator
 * are below 2^128. The points are those of points/present.h, with t = form[0] x_0 + form[1] x_1 +
 * .... Returns the number of boxes. */
size_t tri_real_solutions(tri_arena *home, tri_real_solution **boxes, tri_integer_components points,
                          const int64_t *form, size_t bits);

/* The equations for the next function, or NULL in the plane at a low precision: there is only one
 * numerator to evaluate there. */
const tri_real_equations *tri_equations_for_boxes(tri_arena *home, const tri_ring *R,
                                                  const tri_sparse *equations, size_t count,
                                                  size_t bits);

/* tri_real_solutions, for points that solve these equations. That is faster where the equations are
 * shorter than the numerators, and much faster at a high precision. */
size_t tri_real_solutions_of(tri_arena *home, tri_real_solution **boxes,
                             tri_integer_components points, const int64_t *form, size_t bits,
                             const tri_real_equations *equations);

#endif
