/* A factor that serves many times, in products of one shape: it is kept transformed if that pays.
 */

#ifndef TRI_POLY_STORED_H
#define TRI_POLY_STORED_H

#include "transform/spectrum.h"

typedef struct {
    tri_plan plan;                /* only plan.F, if there is no spectrum */
    const tri_spectrum *spectrum; /* or NULL */
    const tri_coeff *b;           /* only if there is no spectrum */
    size_t na, nb, from, count;
} tri_stored_factor;

/* Prepares b for the coefficients from, ..., from + count - 1 <= na + nb - 2 of its products with
 * polynomials of length na, where na, nb >= 1. b is copied. */
tri_stored_factor tri_store_factor(tri_arena *home, const tri_field *F, size_t from, size_t count,
                                   size_t na, const tri_coeff *b, size_t nb);

/* Those coefficients of a b. The arrays do not overlap. */
void tri_mul_stored(const tri_stored_factor *factor, tri_coeff *out, const tri_coeff *a);

#endif
