/* The right subresultants of two curves. An answer has one part for each wanted coefficient, by k
 * and then by the power of y: a polynomial in x without zeros on top. */

#ifndef HARNESS_CHECKS_CHAINS_H
#define HARNESS_CHECKS_CHAINS_H

#include "bivariate/subresultants.h"
#include "harness/inputs/curves.h"
#include "harness/inputs/spans.h"

/* The S_k for from <= k < to, where k is 0 or below both degrees in y. The curves are trimmed. */
typedef struct {
    ref_bipoly f, g;
    size_t from, to;
    bool principal; /* only the coefficient of y^k */
} chain_query;

static inline chain_query resultant_query(ref_bipoly f, ref_bipoly g)
{
    return (chain_query){ref_bipoly_trim(f), ref_bipoly_trim(g), 0, 1, true};
}

/* By Sylvester's determinants; false if they would take too long. */
bool chain_reference(problem *q, chain_query c, answer *right);

/* At random points, where that declines. A wrong answer passes with a chance below 2^-40, in every
 * field. */
const char *chain_check(problem *q, chain_query c, const answer *a);

#define CHAIN_VARIANTS(run, ...)                                                                   \
    {"auto", run, TRI_RESULTANT_AUTO, __VA_ARGS__},                                                \
        {"lanes", run, TRI_RESULTANT_LANES, __VA_ARGS__},                                          \
    {                                                                                              \
        "half-gcd", run, TRI_RESULTANT_HALF_GCD, __VA_ARGS__                                       \
    }

/* Modulo 257 and 769, the degrees drop further at a few points of each case: the points are roots
 * of unity up to d = 15, and others beyond. Modulo 2 and 17 there are too few points. */
#define CHAIN_VERIFY_SIZES                                                                         \
    "p:257/d:14 p:769/d:17/shape:close p:257/d:12/shape:asymptotes p:2/d:12 p:17/d:11 "            \
    "d:18/shape:unequal d:70/xdegree:0/shape:gaps"

#endif
