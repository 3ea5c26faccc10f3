/* The right factors and roots of a problem's first input, in the form of inputs/factors.h. The
 * references take small degrees. The checks hold an answer to its definition, which leaves one. */

#ifndef HARNESS_CHECKS_FACTORS_H
#define HARNESS_CHECKS_FACTORS_H

#include "harness/inputs/factors.h"

bool factor_reference(problem *q, answer *right);
bool roots_reference(problem *q, answer *right);
const char *factor_check(problem *q, const answer *a);
const char *roots_check(problem *q, const answer *a);

#endif
