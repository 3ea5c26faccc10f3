/* Four ways to multiply by factors that are known in advance, as a transform's roots are
 * (Li, Moreno Maza and Schost 2009, section 3 and appendix). All four are scalar code, so that
 * they compare as in the paper. The vector layer uses Shoup's for roots, and Montgomery's for
 * two unknown factors. */

#ifndef TRI_FIELD_REDUCE_H
#define TRI_FIELD_REDUCE_H

#include "field/field.h"

typedef enum {
    TRI_REDUCE_AUTO,
    TRI_REDUCE_MONTGOMERY,
    TRI_REDUCE_FOURIER,
    TRI_REDUCE_SHOUP_FLOAT,
    TRI_REDUCE_SHOUP,
} tri_reduction;

typedef struct tri_factors tri_factors;

/* NULL if the method serves p; otherwise what it needs of p. */
const char *tri_reduction_obstacle(tri_reduction method, uint64_t p);

/* Prepares n factors for a method that serves the field. */
const tri_factors *tri_factors_make(tri_arena *home, const tri_field *F, tri_reduction method,
                                    const tri_coeff *factors, size_t n);

/* out[i] = a[i] * factors[i] */
void tri_factors_apply(const tri_factors *factors, tri_coeff *out, const tri_coeff *a);

#endif
