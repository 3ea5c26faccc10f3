/* From the canonical form of points to the short one that users see. `home` is not the scratch. */

#ifndef TRI_POINTS_PRESENT_H
#define TRI_POINTS_PRESENT_H

#include "points/component.h"

/* The polynomial is primitive, and the three others have no common content. The denominator is a
 * multiple of the derivative, or a constant if y is a polynomial in t with small coefficients. */
tri_parametrisation tri_present_rational(tri_arena *home, tri_rational_points points, int64_t a);

/* The polynomial is monic, and the denominator is 1. */
tri_parametrisation tri_present_modular(tri_arena *home, const tri_field *F,
                                        tri_modular_points points, int64_t a);

#endif
