/* Dense polynomials in x and y over a prime field, seen as polynomials in y. */

#ifndef TRI_BIVARIATE_BIPOLY_H
#define TRI_BIVARIATE_BIPOLY_H

#include "tower/span.h"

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

/* The total degree; 0 for zero. */
size_t tri_bipoly_degree(const tri_field *F, tri_bipoly f);

/* Results lie in the scratch memory, as in poly/span.h. */

/* Cut or padded with zeros to nx columns. */
tri_bipoly tri_bipoly_resize(const tri_field *F, tri_bipoly f, size_t nx);

tri_bipoly tri_bipoly_dy(const tri_field *F, tri_bipoly f);

/* Returns a GCD of f and g, which are not both zero, and divides them by it. */
tri_bipoly tri_bipoly_remove_gcd(const tri_field *F, tri_bipoly *f, tri_bipoly *g);

/* The others work over a field K as in tower/span.h. A row then holds nx / K->dim elements. */

static inline tri_span tri_bipoly_row_over(const tri_tower *K, tri_bipoly f, size_t j)
{
    return tri_tower_span_of(K, tri_at(K->F, f.at, j * f.nx), f.nx / K->dim);
}

tri_bipoly tri_bipoly_mul(const tri_tower *K, tri_bipoly f, tri_bipoly g);

/* f_x g_y - f_y g_x */
tri_bipoly tri_bipoly_jacobian(const tri_tower *K, tri_bipoly f, tri_bipoly g);

/* f as a polynomial in y over T = K[x] / U, trimmed. */
tri_bipoly tri_bipoly_mod(const tri_tower *T, tri_bipoly f);

#endif
