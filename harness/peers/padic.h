/* The peers of `mulmod-padic`, whose inputs are the digits of U - x^n, of a and of b. */

#ifndef HARNESS_PEERS_PADIC_H
#define HARNESS_PEERS_PADIC_H

#include "harness/job.h"

void flint_prepare_mulmod_padic(job *j);
void ntl_prepare_mulmod_padic(job *j);

/* Appends the answer by FLINT, for sizes that are too large for the reference. */
void flint_mulmod_padic(problem *q, answer *right);

#endif
