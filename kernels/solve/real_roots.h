/* The real roots of a squarefree polynomial over Z, in certified intervals. */

#ifndef TRI_SOLVE_REAL_ROOTS_H
#define TRI_SOLVE_REAL_ROOTS_H

#include "lift/integers.h"

/* The open interval (low, high) 2^exponent, with one root inside and none at its ends; or, if
 * low = high, the root itself. */
typedef struct {
    fmpz_t low, high;
    slong exponent;
    slong reach;     /* bits that the next step of refinement will try to gain */
    slong precision; /* that the values near it have needed (solve/local.h) */
} tri_root;

/* All real roots of f, which is squarefree and not zero, rising, in disjoint intervals. They last
 * as long as `home`. Returns their number. */
size_t tri_real_roots(tri_arena *home, tri_root **roots, const fmpz_poly_t f);

/* Narrows the interval to a width of at most 2^-bits; bits may be negative. */
void tri_root_refine(tri_ctx *ctx, tri_root *root, const fmpz_poly_t f, slong bits);

/* The least k for which the width, if it is not zero, is at most 2^k. */
slong tri_root_width_bits(const tri_root *root);

#endif
