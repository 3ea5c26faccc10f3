/* FLINT's integers and rationals, held in arenas and reduced modulo primes. */

#ifndef TRI_INTEGER_INTEGERS_H
#define TRI_INTEGER_INTEGERS_H

#include "core/flint_compat.h"

#include <flint/fmpq.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_vec.h>

#include "poly/span.h"

/* n zeros, which are cleared with this point of the arena. */
fmpz *tri_integers(tri_arena *home, size_t n);
fmpq *tri_rationals(tri_arena *home, size_t n);
fmpz_poly_struct *tri_integer_polys(tri_arena *home, size_t n);
fmpq_poly_struct *tri_rational_polys(tri_arena *home, size_t n);

uint64_t tri_integer_mod(const tri_field *F, const fmpz_t a);
void tri_integers_mod(const tri_field *F, tri_coeff *out, const fmpz *a, size_t n);

/* Between integer polynomials and spans in the scratch memory. */
tri_span tri_integer_poly_mod(const tri_field *F, const fmpz_poly_t a);
void tri_integer_poly_of_span(fmpz_poly_t out, const tri_field *F, tri_span a);

/* The polynomial with these n coefficients, over the divisor. */
void tri_set_quotient(fmpq_poly_t out, const fmpz *numerators, size_t n, const fmpz_t divisor);

/* The bit length of the largest absolute value. */
static inline size_t tri_integers_bits(const fmpz *a, size_t n)
{
    const slong bits = _fmpz_vec_max_bits(a, (slong)n);
    return (size_t)FLINT_ABS(bits);
}

/* For core/parallel.h: the work of a product and a remainder, at the size of this integer. */
static inline size_t tri_integer_work(const fmpz_t a)
{
    const size_t limbs = (size_t)fmpz_size(a);
    return 300 + limbs * (100 + 4 * tri_min(limbs, 256));
}

/* The coefficient of x^i y^j is at[i + nx j]. Rows and columns at the end may be zero. */
typedef struct {
    const fmpz *at;
    size_t nx, ny;
} tri_integer_bipoly;

/* n rationals over one positive denominator. */
typedef struct {
    fmpz *numerators, *denominator;
    size_t n;
} tri_fractions;

/* n zeros. */
tri_fractions tri_fractions_make(tri_arena *home, size_t n);

/* Makes the denominator the least one. */
void tri_fractions_cancel(tri_fractions a);

/* False if p divides the denominator. */
bool tri_fractions_mod(const tri_field *F, tri_coeff *out, tri_fractions a);

#endif
