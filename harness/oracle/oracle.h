/* Right answers at any size, without the kernels' arithmetic.
 *
 * Small cases go to reference/. Large ones are brought down to univariate products, which FLINT
 * proposes and the reference then tests at a random point, as oracle_is_product does. */

#ifndef HARNESS_ORACLE_ORACLE_H
#define HARNESS_ORACLE_ORACLE_H

#include "harness/problem.h"
#include "reference/tower.h"

/* Whether the reference can afford so many products in the field. */
static inline bool is_affordable(double products)
{
    return products <= 2e6;
}

/* How many random linear combinations must agree, so that an error passes with a chance below
 * 2^-40. */
size_t random_trials(const problem *q);

uint64_t *random_words(problem *q, size_t n);

/* Monic: degree + 1 coefficients. */
const uint64_t *random_irreducible(problem *q, size_t degree);

/* Whether c = a b. A wrong c passes with a chance below 2^-40, in every field. */
bool oracle_is_product(problem *q, word_array c, word_array a, word_array b);

/* T, on products that are so tested. */
const struct word_tower *oracle_tower(problem *q, ref_tower T);

/* Whether the reference can afford so many products modulo T. */
bool oracle_affords(ref_tower T, double products);

/* The coefficients from, ..., from + count - 1 of a product of polynomials over T. */
void oracle_mul_slice(problem *q, ref_tower T, uint64_t *out, size_t from, size_t count,
                      word_array a, word_array b);

/* 1/a mod Y^n, for a polynomial over T with a(0) = 1. */
void oracle_inv_series(problem *q, ref_tower T, uint64_t *out, size_t n, word_array a);

/* The normal forms of `count` unreduced elements. */
void oracle_rem(problem *q, ref_tower T, uint64_t *out, const uint64_t *a, size_t count);

/* As ref_poly_divrem. */
void oracle_divrem(problem *q, uint64_t *quotient, uint64_t *rest, word_array a, word_array b);

#endif
