/* What the supports of two polynomials in y, their terms that are not zero, tell about their
 * subresultants. Results lie in the scratch memory, as in poly/span.h. */

#ifndef TRI_BIVARIATE_SUPPORTS_H
#define TRI_BIVARIATE_SUPPORTS_H

#include "bivariate/bipoly.h"

/* A bound on the degree in x of the S_k with from <= k < to, from the Newton polygons. f and g are
 * trimmed, and have degrees of at least `to` in y. */
size_t tri_subresultant_degree_bound(const tri_field *F, size_t from, size_t to, tri_bipoly f,
                                     tri_bipoly g);

/* The largest k and l for which f and g are polynomials in x^k and y^l; 1 for a variable that is in
 * neither. */
typedef struct {
    size_t x, y;
} tri_strides;

tri_strides tri_common_strides(const tri_field *F, tri_bipoly f, tri_bipoly g);

/* Puts x for x^k and y for y^l, in a polynomial that is not zero. */
tri_bipoly tri_bipoly_deflate(const tri_field *F, tri_bipoly f, tri_strides strides);

/* f(x^k, y) */
tri_bipoly tri_bipoly_inflate(const tri_field *F, tri_bipoly f, size_t k);

/* The resultant of f, which has degree 1 in y, and g, which is trimmed and not zero. */
tri_span tri_resultant_with_linear(const tri_field *F, tri_bipoly f, tri_bipoly g);

#endif
