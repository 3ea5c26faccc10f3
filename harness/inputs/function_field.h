/* `nonsingular` over F_p(t). The two inputs are boxes of d + 1 by d + 1 polynomials in t. An answer
 * is the shape, and then the rows of the fractions (nonsingular/parametric.h). */

#ifndef HARNESS_INPUTS_FUNCTION_FIELD_H
#define HARNESS_INPUTS_FUNCTION_FIELD_H

#include "harness/problem.h"
#include "nonsingular/parametric.h"

/* On the inputs in the storage of F. */
tri_parametric_pair problem_curves_in_t(const problem *q, const tri_field *F,
                                        const tri_coeff *const *in);

/* The hooks of the operation. `bits` is the size of the integers that are drawn and reduced. */
const char *function_field_obstacle(const spec *s);
const char *function_field_lift_obstacle(const problem *q);
void function_field_generate(problem *q, size_t bits);

#endif
