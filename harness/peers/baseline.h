/* The baseline of Lebreton, Mehrabi and Schost, section 6, rebuilt on the peers of `resultant`: the
 * resultant alone, modulo p and further primes of 50 bits, as in the paper. It finds no y, and
 * combines nothing. What is prepared for a prime serves once, so it is timed, as ours is. */

#ifndef HARNESS_PEERS_BASELINE_H
#define HARNESS_PEERS_BASELINE_H

#include "harness/operation.h"

/* For a variant that has the name of one of those peers. */
void baseline_prepare(job *j);
const char *baseline_obstacle(const problem *q, const char *peer);

/* Its answer starts with a part of one word, the number of primes, and so differs from any form. */
static inline bool is_baseline_answer(const answer *a)
{
    return a->part[0].length == 1;
}

const char *baseline_check(problem *q, const answer *a);

#endif
