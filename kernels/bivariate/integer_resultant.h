/* The resultant of two curves over Z, from enough primes to prove it. */

#ifndef TRI_BIVARIATE_INTEGER_RESULTANT_H
#define TRI_BIVARIATE_INTEGER_RESULTANT_H

#include "bivariate/curves.h"
#include "bivariate/subresultants.h"

/* A bound on the bit length of its coefficients. */
size_t tri_integer_resultant_bits(tri_ctx *ctx, const tri_curves *curves);

/* In y, with the conventions of tri_bipoly_resultant. */
void tri_integer_resultant(tri_ctx *ctx, fmpz_poly_t out, const tri_curves *curves,
                           tri_resultant_method method);

#endif
