/* tower-gcd for p = 0: over a tower on Q. */

#ifndef HARNESS_INPUTS_NUMBER_GCD_H
#define HARNESS_INPUTS_NUMBER_GCD_H

#include "harness/operation.h"
#include "numberfield/gcd.h"

/* The problem's data. */
typedef struct {
    const tri_number_field *K;
    fmpq_poly_struct *a, *b, *planted;
} number_problem;

/* Gives the problem such data, with polynomials that are zero. */
number_problem *number_problem_make(problem *q, const tri_number_field *K);

/* An answer has one part: the GCD or the zero divisor, in FLINT's notation. */
void number_answer_add(answer *a, const fmpq_poly_t poly);
void number_answer_get(fmpq_poly_t poly, const answer *a);

void number_gcd_generate(problem *q);

/* NULL over Q, or NULL over F_p. */
const char *needs_rationals(const problem *q);
const char *needs_prime(const problem *q);

#endif
