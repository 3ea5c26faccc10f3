/* Systems over a prime field that is too small for a separating form. In both functions `home` is
 * not the scratch. */

#ifndef TRI_SOLVE_SMALL_FIELD_SMALL_FIELD_H
#define TRI_SOLVE_SMALL_FIELD_SMALL_FIELD_H

#include "bivariate/bipoly.h"
#include "points/solutions.h"

/* All solutions of f and g, which are coprime and not constant, through an extension of F. They
 * come with their multiplicities, rising; one multiplicity may have several components. There need
 * be no form. The answer is certain: `random` decides only the time. */
tri_parametrisation tri_solve_in_extension(tri_arena *home, const tri_field *F, tri_bipoly f,
                                           tri_bipoly g, tri_random *random);

/* Rewrites points that have no form in terms of one, if any separates them. The solver calls it
 * last, when the unwanted points are gone. */
void tri_adopt_form(tri_arena *home, const tri_field *F, tri_parametrisation *points);

#endif
