/* Two curves over Z. */

#ifndef TRI_BIVARIATE_CURVES_H
#define TRI_BIVARIATE_CURVES_H

#include "bivariate/bipoly.h"
#include "field/primes.h"
#include "integer/integers.h"

/* The coefficient of x^i y^j is at[i + nx j]. Rows and columns at the end may be zero. */
typedef struct {
    const fmpz *at;
    size_t nx, ny;
} tri_integer_bipoly;

typedef struct {
    tri_integer_bipoly f, g;
} tri_curves;

/* In the scratch memory, with the same nx and ny. */
tri_bipoly tri_integer_bipoly_mod(const tri_field *F, tri_integer_bipoly f);

/* The total degree; 0 for zero. */
size_t tri_integer_bipoly_degree(tri_integer_bipoly f);

/* For Hadamard's inequality: where |x| = 1, a row of f in Sylvester's matrix has a squared length
 * below 2 to this. It is at most the sum of the |f_j|^2, where |f_j| adds up the absolute values in
 * the coefficient of y^j. */
size_t tri_squared_row_bits(tri_ctx *ctx, tri_integer_bipoly f);

/* The larger total degree, and the bit length of the largest coefficient. */
size_t tri_curves_degree(const tri_curves *curves);
size_t tri_curves_bits(const tri_curves *curves);

/* The product of the total degrees, which bounds the number of isolated solutions. */
size_t tri_curves_bezout(const tri_curves *curves);

/* What a cut-off chooses at their degree, for the kind of the first of these primes. Without one,
 * the kind is that of the streams of 50 bits. */
int tri_curves_choose(tri_ctx *ctx, const tri_cutoff *cutoff, const tri_curves *curves,
                      const uint64_t *primes, size_t count);

/* A stream of primes of this bit length that have the roots of unity for their resultant. */
tri_primes tri_curves_primes(const tri_curves *curves, unsigned bits, tri_random *random);

#endif
