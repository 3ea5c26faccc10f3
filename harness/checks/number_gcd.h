/* The right GCDs over a tower on Q. */

#ifndef HARNESS_CHECKS_NUMBER_GCD_H
#define HARNESS_CHECKS_NUMBER_GCD_H

#include "harness/inputs/number_gcd.h"

bool number_gcd_reference(problem *q, answer *right);
const char *number_gcd_check(problem *q, const answer *a);

/* To keep `verify` short, Euclid on Q takes the special fills only in small cases. */
const char *number_euclid_obstacle(const problem *q);

#endif
