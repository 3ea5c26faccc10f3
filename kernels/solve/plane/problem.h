/* The solutions of a sheared pair over Q, as a problem for the driver. They have the one coordinate
 * y, and a component for each multiplicity. */

#ifndef TRI_SOLVE_PLANE_PROBLEM_H
#define TRI_SOLVE_PLANE_PROBLEM_H

#include "bivariate/shear.h"
#include "multimod/driver.h"
#include "points/integer.h"

/* Whether the shape has as many solutions as Bezout's theorem allows. A prime that shows so many
 * proves that there are as many over Q, and then bivariate/generic_shape.h gives a bound. */
static inline bool tri_is_generic(const tri_sheared_pair *pair, tri_shape shape)
{
    return shape.count == 1 && shape.block->degree == pair->bezout;
}

/* The points over image->F and their image, in the scratch memory, unless that prime is refused.
 * The pair learns which subresultants the next primes will need. */
bool tri_first_pair_image(tri_image *image, tri_components *points, tri_sheared_pair *pair);

/* It lies in the scratch memory. Unless it is `checked`, it serves the generic shape alone. */
tri_problem tri_pair_problem(tri_driver *driver, const tri_sheared_pair *pair, bool checked);

/* Sets the count of misleading primes, for n points whose defining relations have coefficients of
 * h bits (docs/algorithms/multimodular.md). It is left at zero where a proof costs little. */
void tri_count_misleading_primes(tri_problem *problem, size_t n, double h);

#endif
