/* Polynomials in x and y, seen as polynomials in y. */

#ifndef REFERENCE_BIVARIATE_H
#define REFERENCE_BIVARIATE_H

#include "reference/poly.h"

/* The coefficient of x^i y^j is at[i + nx j], where nx >= 1. */
typedef struct {
    const uint64_t *at;
    size_t nx, ny;
} ref_bipoly;

/* Without the zero rows on top. */
static inline ref_bipoly ref_bipoly_trim(ref_bipoly f)
{
    f.ny = (ref_poly_length(f.at, f.nx * f.ny) + f.nx - 1) / f.nx;
    return f;
}

/* The subresultant S_k of trimmed f and g that are not zero, where k is 0 or below both degrees
 * in y. It is written as k + 1 rows of `width` >= (f.ny + g.ny) max(f.nx, g.nx) coefficients. */
void ref_subresultant(uint64_t p, uint64_t *out, size_t width, ref_bipoly f, ref_bipoly g,
                      size_t k);

#endif
