/* The stages of factoring. Each takes a monic squarefree f, which may be 1, and adds its
 * irreducible factors to a list. None keeps any scratch memory. */

#ifndef TRI_FACTOR_STAGES_H
#define TRI_FACTOR_STAGES_H

#include "factor/factor.h"

typedef struct {
    const tri_field *F;
    tri_prime_powers found;
    tri_coeff *room;     /* for the coefficients of those still to be found */
    size_t multiplicity; /* of those that are being found */
    tri_random random;
} tri_factoring;

/* Adds a copy of a monic irreducible polynomial. */
void tri_add_factor(tri_factoring *work, tri_span f);

/* For any f. */
void tri_split_distinct_degrees(tri_factoring *work, tri_span f, tri_degree_method method);

/* For an f whose factors all have the degree d. `x_to_p` is x^p modulo a multiple of f; for d = 1
 * it is not read. */
void tri_split_equal_degrees(tri_factoring *work, tri_span f, size_t d, tri_span x_to_p);

/* For an f whose factors are all linear. */
void tri_split_linear(tri_factoring *work, tri_span f, tri_linear_method method);

/* A generator of the m-th roots of unity, for a small divisor m of p - 1. */
uint64_t tri_root_of_unity(const tri_field *F, uint64_t m);

/* The least prime factor of a small m >= 2. */
static inline uint64_t tri_least_prime_factor(uint64_t m)
{
    for (uint64_t q = 2; q * q <= m; q++)
        if (m % q == 0)
            return q;
    return m;
}

#endif
