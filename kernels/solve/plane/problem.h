/* The solutions of a sheared pair over Q, as a problem for the driver. They have the one coordinate
 * y, and a component for each multiplicity. */

#ifndef TRI_SOLVE_PLANE_PROBLEM_H
#define TRI_SOLVE_PLANE_PROBLEM_H

#include "bivariate/generic_shape.h"
#include "bivariate/shear.h"
#include "multimod/driver.h"
#include "points/integer.h"

/* The points over image->F and their image, in the scratch memory, unless that prime is refused.
 * The pair learns which subresultants the next primes will need. */
bool tri_first_pair_image(tri_image *image, tri_components *points, tri_sheared_pair *pair);

/* The problem lies in the scratch memory. `checked` gives it a count of misleading primes. The
 * generic shape needs none, since it has a bound. */
tri_problem tri_pair_problem(tri_driver *driver, const tri_sheared_pair *pair, bool checked);

/* Sets the count of misleading primes, for n points whose defining relations have coefficients of
 * h bits (docs/algorithms/multimodular.md). It is left at zero where a proof costs little. */
void tri_count_misleading_primes(tri_problem *problem, size_t n, double h);

#endif
