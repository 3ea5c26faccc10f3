/* Products, divisions and GCDs of polynomials over Z and Q, kept clear of FLINT's faulty product
 * (poly/flint_products.h). The library calls these in place of FLINT's functions of the same
 * names, whose arguments they take. An output may be one of the inputs, unless stated. */

#ifndef TRI_INTEGER_ARITHMETIC_H
#define TRI_INTEGER_ARITHMETIC_H

#include "core/flint_compat.h"

#include <flint/fmpq.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz_poly.h>

#include <stdbool.h>

/* The n lowest coefficients of a b, for 1 <= n < na + nb. `out` overlaps neither operand. */
void tri_fmpz_vec_mullow(fmpz *out, const fmpz *a, slong na, const fmpz *b, slong nb, slong n);

void tri_fmpz_poly_mul(fmpz_poly_t out, const fmpz_poly_t a, const fmpz_poly_t b);
void tri_fmpz_poly_mullow(fmpz_poly_t out, const fmpz_poly_t a, const fmpz_poly_t b, slong n);
void tri_fmpz_poly_pow(fmpz_poly_t out, const fmpz_poly_t a, ulong exponent);
void tri_fmpq_poly_mul(fmpq_poly_t out, const fmpq_poly_t a, const fmpq_poly_t b);

/* The product of the primitive linear polynomials that have these roots. */
void tri_fmpz_poly_product_roots_fmpq_vec(fmpz_poly_t out, const fmpq *roots, slong count);

/* Whether b, which is not zero, divides a. If it does not, the quotient is undefined. */
bool tri_fmpz_poly_divides(fmpz_poly_t quotient, const fmpz_poly_t a, const fmpz_poly_t b);

/* a / b, where b is known to divide a. */
void tri_fmpz_poly_divexact(fmpz_poly_t quotient, const fmpz_poly_t a, const fmpz_poly_t b);

/* By the schoolbook method, so for short quotients. */
void tri_fmpq_poly_rem(fmpq_poly_t out, const fmpq_poly_t a, const fmpq_poly_t b);

/* The GCD over Z, with a positive leading coefficient. */
void tri_fmpz_poly_gcd(fmpz_poly_t out, const fmpz_poly_t a, const fmpz_poly_t b);

/* Whether a nonzero polynomial has no multiple root. */
bool tri_fmpz_poly_is_squarefree(const fmpz_poly_t a);

#endif
