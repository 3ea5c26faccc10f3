/* A pair that has as many solutions as Bezout allows. With the c of bivariate/generic_shape.h, c U
 * and c N are integral, and the primes up to their bound are a proof. */

#ifndef TRI_SOLVE_PLANE_GENERIC_H
#define TRI_SOLVE_PLANE_GENERIC_H

#include "bivariate/shear.h"
#include "multimod/driver.h"

/* A prime that shows so many points proves that there are as many over Q. */
static inline bool tri_is_generic(const tri_sheared_pair *pair, tri_modular_points image)
{
    return image.count == 1 && image.component->U.length == pair->bezout + 1;
}

/* `first` is the image over F, which is generic. The result lies in the solver's home. */
tri_rational_points tri_remainder_generic(tri_solver *solver, const tri_sheared_pair *pair,
                                          tri_primes *primes, const tri_field *F,
                                          tri_modular_points first);

#endif
