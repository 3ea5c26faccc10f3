/* From the points of the solvers to the short form that users see. The arena `home` must not be the
 * scratch. */

#ifndef TRI_POINTS_PRESENT_H
#define TRI_POINTS_PRESENT_H

#include "points/integer.h"

/* The points lack coordinate i, as in tri_points_complete, and are spoilt. In the result U is
 * primitive, and D and N have no common content. D is a multiple of U', or a constant if each
 * coordinate is a polynomial in t with small coefficients. */
tri_integer_components tri_present_rational(tri_arena *home, tri_integer_components points,
                                            const int64_t *form, size_t i);

/* With coefficients in [0, p). U is monic, and D is 1. The form may be NULL; one that starts with 1
 * spares a product. */
tri_integer_components tri_present_modular(tri_arena *home, const tri_field *F,
                                           tri_components points, const int64_t *form);

#endif
