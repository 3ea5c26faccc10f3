/* The solutions of a sheared pair over a prime field, fibre by fibre above the roots of the
 * resultant. Results lie in the scratch memory.
 *
 * The order of a root is the sum of the multiplicities above it. There is one point there exactly
 * when the GCD B, of degree k, is a power of y - v; that is, for k < p, when (y - v) B' = k B. */

#ifndef TRI_SOLVE_PLANE_FIBRES_H
#define TRI_SOLVE_PLANE_FIBRES_H

#include "bivariate/regular.h"
#include "bivariate/triangular.h"
#include "points/points.h"

/* The points have the one coordinate y. The resultant is not zero. False if t does not separate the
 * solutions, or if a GCD has a degree of p or more. */
bool tri_points_above(tri_components *points, tri_subresultant_sequence *sequence);

/* U is monic and divides the resultant. If the first member is linear and gives y modulo U, this
 * finds N = U' y mod U, even where U is not squarefree. */
bool tri_linear_fibres(tri_span *N, tri_subresultant_sequence *sequence, tri_span U);

/* The solutions that are alone above their root of U, as triangular sets of degree 1 in y. U is a
 * monic squarefree factor of the resultant, and the leading coefficients may meet outside it. */
tri_bisets tri_single_fibres(tri_subresultant_sequence *sequence, tri_span U);

#endif
