/* The right GCDs of polynomials in one variable. */

#ifndef HARNESS_CHECKS_GCDS_H
#define HARNESS_CHECKS_GCDS_H

#include "harness/inputs/gcds.h"

/* The monic GCD and the cofactors of a and b, as tri_xgcd has them, at any size. */
void oracle_xgcd(problem *q, word_array out[3], word_array a, word_array b);

/* The first of those for each output of the problem. */
bool gcd_reference(problem *q, answer *right);

#endif
