/* The solutions of a sheared pair over a prime field, fibre by fibre above the roots of the
 * resultant. Results lie in the scratch memory.
 *
 * The order of a root is the sum of the multiplicities above it. There is one point there exactly
 * when the GCD B, of degree k, is a power of y - v; that is, for k < p, when (y - v) B' = k B. */

#ifndef TRI_SOLVE_PLANE_FIBRES_H
#define TRI_SOLVE_PLANE_FIBRES_H

#include "bivariate/triangular.h"
#include "points/component.h"

/* The resultant is not zero. False if t does not separate the solutions, or if a GCD has a degree
 * of p or more. */
bool tri_points_above(tri_modular_points *points, tri_subresultant_sequence *sequence);

/* U is monic and divides the resultant. If the first member is linear and gives y modulo U, this
 * finds N = U' y mod U, even where U is not squarefree. */
bool tri_linear_fibres(tri_span *N, tri_subresultant_sequence *sequence, tri_span U);

/* The points (t, v) at the roots of A. */
typedef struct {
    tri_span A, v;
} tri_graph;

/* The solutions that are alone above their root of U, in up to q + 1 parts; returns how many. U is
 * a monic squarefree factor of the resultant, and the leading coefficients may meet outside it. */
size_t tri_single_fibres(tri_graph *parts, tri_subresultant_sequence *sequence, tri_span U);

#endif
