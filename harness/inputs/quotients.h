/* Which results a division is asked for. They are its outputs, the quotient first. */

#ifndef HARNESS_INPUTS_QUOTIENTS_H
#define HARNESS_INPUTS_QUOTIENTS_H

#include "harness/problem.h"

typedef enum { WANT_BOTH, WANT_QUOTIENT, WANT_REMAINDER } division_results;

#define DIVISION_RESULTS "both quotient remainder"

static inline division_results wanted_results(const problem *q)
{
    return (division_results)spec_number(&q->spec, "want");
}

#endif
