/* FLINT's functions on sparse polynomials over Q, kept clear of its faulty product
 * (poly/flint_products.h). Each takes the arguments of FLINT's function of the same name, and
 * allows the same aliasing. */

#ifndef TRI_POLY_SPARSE_RATIONAL_H
#define TRI_POLY_SPARSE_RATIONAL_H

#include "core/flint_compat.h"

#include <flint/fmpq_mpoly.h>
#include <flint/fmpq_mpoly_factor.h>

#include <stdbool.h>

void tri_fmpq_mpoly_mul(fmpq_mpoly_t out, const fmpq_mpoly_t a, const fmpq_mpoly_t b,
                        const fmpq_mpoly_ctx_t ring);

/* The others return false if FLINT gives up, which leaves `out` undefined. */
bool tri_fmpq_mpoly_pow_ui(fmpq_mpoly_t out, const fmpq_mpoly_t a, ulong exponent,
                           const fmpq_mpoly_ctx_t ring);

/* The monic GCD. It is proved to divide a and b. */
bool tri_fmpq_mpoly_gcd(fmpq_mpoly_t out, const fmpq_mpoly_t a, const fmpq_mpoly_t b,
                        const fmpq_mpoly_ctx_t ring);

/* The factors are primitive over Z, with positive leading coefficients. Their product is proved to
 * be a; that they are irreducible rests on FLINT. */
bool tri_fmpq_mpoly_factor(fmpq_mpoly_factor_t out, const fmpq_mpoly_t a,
                           const fmpq_mpoly_ctx_t ring);

/* The same, with factors that are only squarefree and coprime. */
bool tri_fmpq_mpoly_factor_squarefree(fmpq_mpoly_factor_t out, const fmpq_mpoly_t a,
                                      const fmpq_mpoly_ctx_t ring);

/* The product of the distinct irreducible factors of a nonzero a, normalised as factors are. */
bool tri_fmpq_mpoly_squarefree_part(fmpq_mpoly_t out, const fmpq_mpoly_t a,
                                    const fmpq_mpoly_ctx_t ring);

#endif
