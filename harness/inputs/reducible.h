/* Triangular sets with planted factors, for the operations that invert. */

#ifndef HARNESS_INPUTS_REDUCIBLE_H
#define HARNESS_INPUTS_REDUCIBLE_H

#include "harness/inputs/towers.h"

/* Beyond those of TOWER_KEYS, each T_i is: a product of random factors; a product of powers of
 * such; a polynomial in X_i^p, times a power of X_i. */
enum { SHAPE_FACTORED = SHAPE_SPLIT + 1, SHAPE_POWERS, SHAPE_INSEPARABLE };

#define REDUCIBLE_SHAPE_KEY                                                                        \
    {                                                                                              \
        "shape", .type = KEY_WORD, .words = "dense split factored powers inseparable",             \
                 .optional = true                                                                  \
    }

/* Elements that are no units, by construction. */
typedef struct {
    size_t count;
    word_array element[TRI_MAX_VARIABLES]; /* lowest level first */
} planted_factors;

/* problem_tower_generate for all of d, in these shapes too. */
planted_factors reducible_tower_generate(problem *q);

/* Multiplies `length` coefficients, which are whole elements of T, by one of the planted factors
 * that lie in T, if there is any. */
void plant_zero_divisor(problem *q, const planted_factors *factors, ref_tower T, uint64_t *a,
                        size_t length);

/* For sets too large to confirm a refusal: draws the element again until the kernels take it for
 * a unit. Where units are very rare, it ends as 1. */
void redraw_until_unit(problem *q, word_array a);

/* NULL if Euclid's algorithm on two polynomials over T meets only units. The peers take T for a
 * field, and end the program otherwise. This asks the kernels, but only to skip a case. */
const char *peer_euclid_obstacle(const problem *q, ref_tower T, word_array a, word_array b);

#endif
