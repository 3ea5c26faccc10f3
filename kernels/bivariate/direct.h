/* The non-singular solutions of f = g = 0 over a prime field: those, in its algebraic closure, at
 * which the Jacobian determinant is not zero (Lebreton, Mehrabi and Schost 2013, section 3). */

#ifndef TRI_BIVARIATE_DIRECT_H
#define TRI_BIVARIATE_DIRECT_H

#include "bivariate/regular.h"

/* Their equiprojectable decomposition, by rising degree in y, for any f, g and p. It lies in the
 * scratch memory. */
tri_bisets tri_nonsingular_direct(const tri_field *F, tri_bipoly f, tri_bipoly g);

#endif
