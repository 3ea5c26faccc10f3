/* The operation `resultant` for p = 0. The problem's data is a tri_curves. The answer has a part
 * for each coefficient. */

#ifndef HARNESS_OPERATIONS_BIVARIATE_INTEGER_RESULTANT_H
#define HARNESS_OPERATIONS_BIVARIATE_INTEGER_RESULTANT_H

#include "bivariate/integer_resultant.h"
#include "harness/job.h"

/* Coefficients of `bits` bits, where the curves of the same keys modulo a prime have theirs. */
void integer_resultant_generate(problem *q);

void integer_resultant_prepare(job *j);

/* Modulo a random prime of 61 bits. */
const char *integer_resultant_check(problem *q, const answer *a);

#endif
