/* Dense polynomials in x and y over a prime field, seen as polynomials in y. */

#ifndef TRI_BIVARIATE_BIPOLY_H
#define TRI_BIVARIATE_BIPOLY_H

#include "poly/span.h"

/* The coefficient of x^i y^j is at[i + nx j]. Rows and columns at the end may be zero. */
typedef struct {
    const tri_coeff *at;
    size_t nx, ny;
} tri_bipoly;

/* The coefficient of y^j, for j < ny. */
static inline tri_span tri_bipoly_row(const tri_field *F, tri_bipoly f, size_t j)
{
    return tri_span_of(F, tri_at(F, f.at, j * f.nx), f.nx);
}

/* Without the zero rows on top, so that ny is the degree in y plus one. */
static inline tri_bipoly tri_bipoly_trim(const tri_field *F, tri_bipoly f)
{
    while (f.ny && !tri_bipoly_row(F, f, f.ny - 1).length)
        f.ny--;
    return f;
}

#endif
