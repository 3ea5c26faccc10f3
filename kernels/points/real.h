/* The real solutions of a system over Q, in certified boxes. */

#ifndef TRI_POINTS_REAL_H
#define TRI_POINTS_REAL_H

#include "points/solutions.h"

/* Coordinate i lies in [low[i], high[i]]. */
typedef struct {
    size_t multiplicity;
    fmpq *low, *high;
} tri_real_solution;

/* One box for each real solution, sorted by x and then by y as far as the boxes tell. The boxes are
 * disjoint, and no wider than 2^-bits |coordinate|. A rational point is given exactly, with
 * low = high; so is a lone rational coordinate, if numerator and denominator are below 2^128. The
 * parametrisation has a form. Returns the number of boxes. */
size_t tri_real_solutions(tri_arena *home, tri_real_solution **boxes, const tri_parametrisation *P,
                          size_t bits);

#endif
