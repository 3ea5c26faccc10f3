/* Proofs over Z. */

#ifndef TRI_SOLVE_PLANE_CERTIFY_H
#define TRI_SOLVE_PLANE_CERTIFY_H

#include "bivariate/shear.h"
#include "multimod/driver.h"
#include "points/integer.h"

/* True only if the candidate holds all solutions of the pair, each with its multiplicity. A right
 * one is refused if the prime that it takes to choose the members is unlucky. */
bool tri_certify_pair(tri_driver *driver, const tri_sheared_pair *pair,
                      tri_integer_components candidate);

/* Whether h(t, y) is zero at the points of C above the roots of A, a primitive factor of C.U. */
bool tri_vanishes_exactly(tri_ctx *ctx, tri_integer_bipoly h, tri_integer_points C,
                          const fmpz_poly_t A);

#endif
