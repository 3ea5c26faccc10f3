/* Products modulo sets of the shape `split`, which may be too large for a tower. */

#ifndef HARNESS_CHECKS_SPLIT_H
#define HARNESS_CHECKS_SPLIT_H

#include "harness/inputs/towers.h"
#include "tower/split.h"

/* NULL, or why the method does not apply to the case. */
const char *split_obstacle(const spec *s, tri_split_method method);

/* Whether split_product_fault is a better check than expanding the product. */
bool split_prefers_forms(const problem *q);

/* NULL if the answer is the product of the operands. A wrong one passes with a chance below 2^-40.
 * Throws if the field is too small for that. */
const char *split_product_fault(problem *q, const answer *a);

#endif
