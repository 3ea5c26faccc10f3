/* What the checks of projections and traces share. */

#ifndef HARNESS_CHECKS_POWERS_H
#define HARNESS_CHECKS_POWERS_H

#include "harness/inputs/powers.h"

/* For each trial, random weights, and the sum of the powers with these weights: a form must take
 * it to the like sum of its projections. */
typedef struct {
    size_t trials, terms;
    uint64_t *weights, *sums;
} random_combinations;

random_combinations combine_powers(problem *q, ref_powers powers);

/* The traces of `count` elements at any size, by Euler's formula: the trace of a is the
 * coefficient of the highest monomial in a T_1' ... T_n'. */
uint64_t *euler_traces(problem *q, const uint64_t *a, size_t count);

#endif
