/* Evaluation of a polynomial in several variables at many points, after Kedlaya and Umans, and its
 * transpose. */

#ifndef TRI_COMPOSE_MULTIPOINT_H
#define TRI_COMPOSE_MULTIPOINT_H

#include "compose/small_primes.h"

typedef struct {
    size_t variables, length; /* m >= 2; the degree in each variable is below d >= 2 */
    size_t terms, points;     /* d^m and N */
    unsigned rounds;          /* how often a field may give way to smaller ones */
    bool transposed;
} tri_multipoint;

/* m (d - 1) */
static inline size_t tri_multipoint_degree(tri_multipoint shape)
{
    return shape.variables * (shape.length - 1);
}

/* The primes that take the place of p. There are none if no round is left, or if they would not
 * all be smaller. */
tri_prime_run tri_multipoint_primes(tri_multipoint shape, uint64_t p);

/* `in` has m rows of N coordinates, and then the coefficients, with the first variable running
 * fastest; `out` gets the N values. Transposed, the rows are followed by a weight for each point,
 * and `out` gets the weighted sum of each monomial. The arrays do not overlap. */
void tri_multipoint_evaluate(const tri_field *F, tri_coeff *out, const tri_coeff *in,
                             tri_multipoint shape);

#endif
