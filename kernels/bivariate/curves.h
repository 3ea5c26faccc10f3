/* Two curves over Z. */

#ifndef TRI_BIVARIATE_CURVES_H
#define TRI_BIVARIATE_CURVES_H

#include "bivariate/bipoly.h"
#include "field/primes.h"
#include "integer/integers.h"

typedef struct {
    tri_integer_bipoly f, g;
} tri_curves;

/* In the scratch memory, with the same nx and ny. */
tri_bipoly tri_integer_bipoly_mod(const tri_field *F, tri_integer_bipoly f);

/* The total degree; 0 for zero. */
size_t tri_integer_bipoly_degree(tri_integer_bipoly f);

/* log2 of Hadamard's bound on a determinant that has so many rows of f and of g. Neither curve is
 * zero. */
double tri_curves_hadamard(tri_ctx *ctx, const tri_curves *curves, size_t f_rows, size_t g_rows);

/* The curves modulo an integer, in the scratch memory. No coefficient becomes zero, so that the
 * leading terms stay where they are. */
tri_curves tri_curves_shorten(tri_ctx *ctx, const tri_curves *curves, const fmpz_t modulus);

/* The larger total degree, and the bit length of the largest coefficient. */
size_t tri_curves_degree(const tri_curves *curves);
size_t tri_curves_bits(const tri_curves *curves);

/* The product of the total degrees, which bounds the number of isolated solutions. */
size_t tri_curves_bezout(const tri_curves *curves);

/* The choice of a cut-off at the degree of the curves. Its rule depends on the kind of field: we
 * take that of the first of these primes, or TRI_KIND_FFT50 if there is none. */
int tri_curves_choose(tri_ctx *ctx, const tri_cutoff *cutoff, const tri_curves *curves,
                      const uint64_t *primes, size_t count);

/* A stream of primes of this bit length that have the roots of unity for their resultant. */
tri_primes tri_curves_primes(const tri_curves *curves, unsigned bits, tri_random *random);

#endif
