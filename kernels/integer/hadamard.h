/* Hadamard's inequality, for Sylvester's matrix of two polynomials in y over Z[x].
 *
 * On the circle |x| = 1, a determinant is at most the product of the lengths of its rows. That
 * bounds its Mahler measure, and each of its coefficients (Goldstein and Graham 1974). */

#ifndef TRI_INTEGER_HADAMARD_H
#define TRI_INTEGER_HADAMARD_H

#include "integer/integers.h"

/* log2 of a bound on the length of a row of f, which is not zero, on that circle. */
double tri_hadamard_row_bits(tri_ctx *ctx, tri_integer_bipoly f);

#endif
