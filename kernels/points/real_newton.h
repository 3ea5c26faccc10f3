/* Narrower bounds on a real solution, by the interval Newton method on the equations. */

#ifndef TRI_POINTS_REAL_NEWTON_H
#define TRI_POINTS_REAL_NEWTON_H

#include "integer/integers.h"
#include "poly/sparse.h"

typedef struct tri_real_equations tri_real_equations;

/* For equations over Q, any number of them. Their coefficients are not copied. */
const tri_real_equations *tri_real_equations_make(tri_arena *home, const tri_ring *R,
                                                  const tri_sparse *equations, size_t count);

/* About how many products of numbers one step takes. */
size_t tri_real_newton_work(const tri_real_equations *E);

/* Coordinate i of a solution lies between bound[i][0] and bound[i][1]. These are equal, or have one
 * sign and lie within 2^-known of each other, relative to their size. Replaces those that differ by
 * dyadic ones within 2^-wanted. False, with nothing changed, if the iteration does not contract:
 * the solution is singular or nearly so, or too little is known of it. */
bool tri_real_newton(tri_ctx *ctx, fmpq (*bound)[2], const tri_real_equations *E, slong known,
                     slong wanted);

#endif
