/* The subresultants of f(x_0, y) and g(x_0, y) at many points x_0, without a division.
 *
 * Here p >= q >= 1, and the leading coefficient of g is not zero at the points. Let A, of degree d,
 * and B = c S_(d-1), of degree e = d - delta, be consecutive pseudo-remainders with the leading
 * coefficients a and b, and let t / c be the principal coefficient of S_d. By the structure theorem
 * (as in Ducos 2000), prem(A, B) = c' S_(e-1) and S_e = B t' / (b c'), where
 *
 *     c' = (-1)^(delta+1) t^delta a c,    t' = (-1)^(delta+1) t a b^delta,
 *
 * and the subresultants between are zero. At the start A = g, B = prem(f, g), c = (-1)^(p-q+1) and
 * t = c a^(p-q). */

#ifndef TRI_BIVARIATE_CHAIN_H
#define TRI_BIVARIATE_CHAIN_H

#include "field/field.h"

/* Which coefficients are wanted. They are numbered by k, then by j. */
typedef struct {
    size_t p, q;
    size_t from, to;
    bool principal; /* only j = k */
} tri_chain_request;

/* The number of the first coefficient of S_k; for k = to, how many there are. */
static inline size_t tri_chain_row(const tri_chain_request *R, size_t k)
{
    return R->principal ? k - R->from : (k * (k + 1) - R->from * (R->from + 1)) / 2;
}

/* Arrays with a column for each point, and rows `stride` apart. */
typedef struct {
    const tri_coeff *values; /* the p + 1 coefficients of f, then the q + 1 of g */
    tri_coeff *numerators;   /* a row for each wanted coefficient; zero at first */
    tri_coeff *denominators; /* a row for each S_k; one at first */
    size_t stride, columns;  /* multiples of the lanes */
} tri_chain_block;

typedef void tri_chain_method(const tri_field *F, const tri_chain_request *R,
                              const tri_chain_block *block);

tri_chain_method tri_chain_by_half_gcd;

typedef struct {
    tri_chain_method *lanes;
} tri_chain_kernels;

#endif
