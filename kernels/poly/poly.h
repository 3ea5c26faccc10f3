/* The polynomial that owns its coefficients: the thin public layer over the raw functions. */

#ifndef TRI_POLY_POLY_H
#define TRI_POLY_POLY_H

#include "field/field.h"

struct tri_poly {
    const tri_field *F;
    tri_coeff *coefficients;
    size_t length, capacity; /* the top coefficient is not zero */
};

/* Makes room for n coefficients and keeps the value; throws if memory runs out. */
void tri_poly_reserve(tri_poly *poly, size_t n);

/* Copies the coefficients, less the zeros on top. */
void tri_poly_assign(tri_poly *poly, const tri_coeff *a, size_t n);

/* The check that each public function makes on each polynomial. */
tri_status tri_poly_require(const tri_poly *poly, const tri_field *F);

tri_status tri_require_length(const tri_field *F, size_t length);

#endif
