/* Polynomials to factor, and the answers of `factor` and `roots` in their canonical form. */

#ifndef HARNESS_INPUTS_FACTORS_H
#define HARNESS_INPUTS_FACTORS_H

#include "harness/problem.h"

typedef enum {
    FACTORS_RANDOM,
    FACTORS_SPLIT,  /* linear factors; with the random fill, distinct ones as far as p allows */
    FACTORS_EQUAL,  /* irreducible factors of a few degrees, with many of each */
    FACTORS_POWERS, /* powers of random polynomials and of linear ones */
} factors_shape;

/* A polynomial of exactly this degree. */
word_array factors_draw(problem *q, size_t degree, factors_shape shape);

/* Monic factors, in any order. */
typedef struct {
    word_array base;
    uint64_t multiplicity;
} word_power;

typedef struct {
    tri_arena *home;
    word_power *at;
    size_t count;
} word_powers;

/* With room for the factors of a polynomial of this length. */
word_powers word_powers_make(tri_arena *home, size_t length);

/* Appends a copy. `list` is a word_powers, so that this is also a ref_factor_sink. */
void word_powers_add(void *list, const uint64_t *base, size_t length, size_t multiplicity);

/* Negative if a comes before b: by degree, and then by the coefficients from the top. */
int factor_order(word_array a, word_array b);

/* The parts are the unit, the multiplicities, and each factor, in that order. The list is sorted.
 */
void answer_of_factors(answer *a, uint64_t unit, word_powers list);

/* The parts are the roots of the linear factors, rising, and their multiplicities. The list is
 * spoilt. */
void answer_of_roots(answer *a, uint64_t p, word_powers list);

#endif
