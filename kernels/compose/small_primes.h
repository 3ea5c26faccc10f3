/* The step that Kedlaya and Umans repeat: read a problem over F_p as one over Z, solve that modulo
 * small primes, and reduce the integer answer modulo p. */

#ifndef TRI_COMPOSE_SMALL_PRIMES_H
#define TRI_COMPOSE_SMALL_PRIMES_H

#include "field/field.h"

/* Consecutive primes. */
typedef struct {
    uint64_t first, last;
    size_t count;
} tri_prime_run;

/* The fewest primes from `least` >= 2 on that tell apart the integers in [0, 2^bits]. */
tri_prime_run tri_prime_run_for(uint64_t least, double bits);

/* The product in F of the primes other than the one at `skipped`, which may be past the end. */
uint64_t tri_product_but(const tri_field *F, const uint64_t *primes, size_t count, size_t skipped);

/* Polynomials with integer coefficients, which take `inputs` values to `outputs` over any field. */
typedef struct {
    void (*apply)(const tri_field *F, tri_coeff *out, const tri_coeff *in, const void *data);
    const void *data;
    size_t inputs, outputs;
} tri_integer_map;

/* The map over F, by way of primes that suffice for its values at integers in [0, p). */
void tri_through_primes(const tri_field *F, tri_coeff *out, const tri_coeff *in,
                        tri_integer_map map, tri_prime_run primes);

#endif
