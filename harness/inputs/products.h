/* What the products in one variable share. Their inputs are the two factors, or just one for a
 * square; their output is the product, or a slice of it. */

#ifndef HARNESS_INPUTS_PRODUCTS_H
#define HARNESS_INPUTS_PRODUCTS_H

#include "harness/operation.h"

enum { LONGEST_FACTOR = 1 << 26 };

/* The value of an optional key, or `otherwise`. */
static inline size_t number_or(const spec *s, const char *key, size_t otherwise)
{
    return spec_value(s, key)->given ? spec_number(s, key) : otherwise;
}

static inline word_array second_factor(const problem *q)
{
    return q->in[q->inputs - 1];
}

/* An obstacle to a quadratic method that would run for hours. */
static inline const char *too_many_products(size_t na, size_t nb)
{
    return (double)na * (double)nb > 0x1p40 ? "it would take more than 2^40 products" : NULL;
}

bool product_reference(problem *q, answer *right);
const char *product_check(problem *q, const answer *a);

/* Appends the output: `count` coefficients, starting at that of x^from. */
void problem_slice(problem *q, size_t from, size_t count);

/* That `from`; 0 for a whole product. */
size_t slice_start(const problem *q);

bool slice_reference(problem *q, answer *right);

#endif
