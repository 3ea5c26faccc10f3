/* The non-singular solutions of f = g = 0 over a prime field: those, in its algebraic closure, at
 * which the Jacobian determinant is not zero (Lebreton, Mehrabi and Schost 2013, section 3). */

#ifndef TRI_NONSINGULAR_DIRECT_H
#define TRI_NONSINGULAR_DIRECT_H

#include "bivariate/regular.h"

/* Their equiprojectable decomposition, by rising degree in y, for any f, g and p. It lies in the
 * scratch memory. */
tri_bisets tri_nonsingular_direct(const tri_field *F, tri_bipoly f, tri_bipoly g);

/* The resultant R in y, and a multiple S of the GCD at each root of R at which the coefficient of y
 * in S is not zero. S has two rows: the subresultant S_1, where that is defined. f and g are not
 * zero. */
typedef struct {
    tri_span R;
    tri_bipoly S;
} tri_elimination;

tri_elimination tri_eliminate(const tri_field *F, tri_bipoly f, tri_bipoly g);

#endif
