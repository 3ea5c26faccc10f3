/* `nonsingular` over F_p(t). The two inputs are boxes of d + 1 by d + 1 polynomials in t. An answer
 * is the shape, and then the rows of the fractions (lift/surfaces.h). */

#ifndef HARNESS_OPERATIONS_COMMON_SURFACES_H
#define HARNESS_OPERATIONS_COMMON_SURFACES_H

#include "harness/problem.h"
#include "lift/surfaces.h"

/* On the inputs in the storage of F. */
tri_surfaces problem_surfaces(const problem *q, const tri_field *F, const tri_coeff *const *in);

/* The hooks of the operation. `bits` is the size of the integers that are drawn and reduced. */
const char *surfaces_obstacle(const spec *s);
const char *surfaces_lift_obstacle(const problem *q);
void surfaces_generate(problem *q, size_t bits);
const char *surfaces_check(problem *q, const answer *a);

#endif
