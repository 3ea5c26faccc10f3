/* Proofs, modulo small primes, that there is no fraction to look for. */

#ifndef TRI_ROOTS_RATIONAL_H
#define TRI_ROOTS_RATIONAL_H

#include "integer/integers.h"

/* False only if f has no rational root. */
bool tri_may_have_rational_roots(tri_ctx *ctx, const fmpz_poly_t f);

/* False only if numerator / denominator is irrational at each irrational root of f. */
bool tri_may_take_rational_values(tri_ctx *ctx, const fmpz_poly_t f, const fmpz_poly_t numerator,
                                  const fmpz_poly_t denominator);

#endif
