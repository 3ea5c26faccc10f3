/* FLINT's nmod_poly as a span, and back. */

#ifndef TRI_API_UNIVARIATE_H
#define TRI_API_UNIVARIATE_H

#include "api/convert.h"

/* FLINT's own words if the field's are as wide, and otherwise a copy in scratch. Throws if the
 * modulus is not the field's prime, or the length is past the limit. */
tri_span tri_span_from_nmod_poly(const tri_field *F, const nmod_poly_t a);

/* `a` is no view of `out`. This throws nothing. */
void tri_span_to_nmod_poly(const tri_field *F, nmod_poly_t out, tri_span a);

#endif
