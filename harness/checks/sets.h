/* The right decompositions into triangular sets. */

#ifndef HARNESS_CHECKS_SETS_H
#define HARNESS_CHECKS_SETS_H

#include "harness/inputs/sets.h"

/* The set whose parts start here. It points into the answer, and into scratch. */
ref_tower answer_set(const problem *q, const word_array *parts);

bool sets_reference(problem *q, answer *right);

/* For one large set, where the reference declines. */
const char *sets_check(problem *q, const answer *a);

#endif
