/* The non-singular solutions of f = g = 0 over a finite field: those, in its algebraic closure, at
 * which the Jacobian determinant is not zero (Lebreton, Mehrabi and Schost 2013, section 3). */

#ifndef TRI_NONSINGULAR_DIRECT_H
#define TRI_NONSINGULAR_DIRECT_H

#include "bivariate/regular.h"

/* The resultant R in y, and a multiple S of the GCD at each root of R at which the coefficient of y
 * in S is not zero. S has two rows: the subresultant S_1, where that is defined. f and g are not
 * zero. */
typedef struct {
    tri_span R;
    tri_bipoly S;
} tri_elimination;

tri_elimination tri_eliminate(const tri_field *F, tri_bipoly f, tri_bipoly g);

/* Steps 2 to 7, over a field K of tower/span.h. Returns the equiprojectable decomposition of the
 * non-singular solutions, by rising degree in y, in the scratch memory. If S is zero, R may be any
 * polynomial that is not zero and vanishes at the x of those solutions.
 *
 * `generic` is 0 as a rule. If f and g are images of curves that are known to have the generic
 * shape, it may be Bezout's number. The test for multiple roots is then spared. The result may hold
 * singular solutions, but it is the image of the one set of those curves
 * (nonsingular/small_form.h). */
tri_bisets tri_nonsingular_above(const tri_tower *K, tri_bipoly f, tri_bipoly g, tri_elimination E,
                                 size_t generic);

/* The whole algorithm over F_p, for any f, g and p. */
tri_bisets tri_nonsingular_of_images(const tri_field *F, tri_bipoly f, tri_bipoly g,
                                     size_t generic);

static inline tri_bisets tri_nonsingular_direct(const tri_field *F, tri_bipoly f, tri_bipoly g)
{
    return tri_nonsingular_of_images(F, f, g, 0);
}

#endif
