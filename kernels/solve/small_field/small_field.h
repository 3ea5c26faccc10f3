/* Systems over a prime field that is too small for a separating form. In both functions `home` is
 * not the scratch. */

#ifndef TRI_SOLVE_SMALL_FIELD_SMALL_FIELD_H
#define TRI_SOLVE_SMALL_FIELD_SMALL_FIELD_H

#include "bivariate/bipoly.h"
#include "points/points.h"

/* All solutions of f and g, which are coprime and not constant, through an extension of F. They
 * come with their multiplicities, rising; one multiplicity may have several components. Each has
 * its own t, and the coordinates x and y. The answer is certain: `random` decides only the time. */
tri_components tri_solve_in_extension(tri_arena *home, const tri_field *F, tri_bipoly f,
                                      tri_bipoly g, tri_random *random);

/* Rewrites such points in terms of a linear form, and sets that, if any separates them. The solver
 * calls it last, when the unwanted points are gone. */
void tri_adopt_form(int64_t form[2], tri_arena *home, const tri_field *F, tri_components *points);

#endif
