/* The calls of trikern_flint.h on short polynomials, straight on FLINT's words (poly/short.h).
 *
 * To enter the library and convert would cost more than such a call. Each of these returns false,
 * and does nothing, unless the operands are short and the call cannot fail. */

#ifndef TRI_API_SHORT_H
#define TRI_API_SHORT_H

#include "api/convert.h"

bool tri_short_mullow(nmod_poly_t product, const nmod_poly_t a, const nmod_poly_t b,
                      slong precision, const tri_field *F);

/* The quotient may be NULL. */
bool tri_short_divrem(nmod_poly_t quotient, nmod_poly_t remainder, const nmod_poly_t a,
                      const nmod_poly_t b, const tri_field *F);

bool tri_short_inv_series(nmod_poly_t inverse, const nmod_poly_t a, slong precision,
                          const tri_field *F);
bool tri_short_gcd(nmod_poly_t gcd, const nmod_poly_t a, const nmod_poly_t b, const tri_field *F);
bool tri_short_resultant(ulong *resultant, const nmod_poly_t a, const nmod_poly_t b,
                         const tri_field *F);
bool tri_short_compose_mod(nmod_poly_t result, const nmod_poly_t f, const nmod_poly_t g,
                           const nmod_poly_t h, const tri_field *F);

#endif
