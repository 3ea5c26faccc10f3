/* Pairs of plane curves over Z, of a total degree of at most d, in boxes of d + 1 by d + 1. */

#ifndef HARNESS_INPUTS_INTEGER_CURVES_H
#define HARNESS_INPUTS_INTEGER_CURVES_H

#include "bivariate/curves.h"

typedef enum {
    FAMILY_DENSE,
    FAMILY_MASKED, /* two combinations, with large factors, of curves with coefficients of 2 bits */
    FAMILY_LINES,  /* products of lines: the solutions are their crossings */
    FAMILY_SPARSE, /* a few terms; at times free of x or y, constant or zero */
    FAMILY_ASYMPTOTES, /* both have the same vertical asymptote */
    FAMILY_STACKED,    /* polynomials in y^2 or y^3: several solutions on each vertical line */
    FAMILY_SINGULAR,   /* a product f of two curves, and f_y */
    FAMILY_COMMON,     /* a common factor */
} curves_family;

#define CURVES_FAMILY_WORDS "dense masked lines sparse asymptotes stacked singular common"

/* `bits` is the size of the coefficients that are drawn; those of a product are larger. */
tri_curves integer_curves_generate(tri_arena *home, tri_random *random, curves_family family,
                                   size_t d, size_t bits);

/* Curves over Z[t], at t = 2^spacing: each signed digit to that base is a coefficient. Those that
 * are drawn have the degree `tdegree` in t. */
tri_curves integer_curves_in_t(tri_arena *home, tri_random *random, curves_family family, size_t d,
                               size_t bits, size_t tdegree, size_t *spacing);

#endif
