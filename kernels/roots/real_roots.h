/* The real roots of a squarefree polynomial over Z, in certified intervals. */

#ifndef TRI_ROOTS_REAL_ROOTS_H
#define TRI_ROOTS_REAL_ROOTS_H

#include "integer/integers.h"

/* The open interval (low, high) 2^exponent, with one root inside and none at its ends; or, if
 * low = high, the root itself. The ends have one sign. */
typedef struct {
    fmpz_t low, high;
    slong exponent;
    slong refinement_bits; /* that the next step of refinement will try to gain */
    slong precision;       /* about what the signs at its ends need (roots/local.h) */
} tri_root;

typedef struct {
    tri_root *at;
    size_t count;
} tri_root_list;

/* An empty list with room for the roots of f. */
tri_root_list *tri_root_list_make(tri_arena *home, const fmpz_poly_t f);

/* Fills it with all real roots of f, which is squarefree and not zero, rising, in disjoint
 * intervals. These do not depend on the number of threads. */
void tri_real_roots(tri_ctx *ctx, tri_root_list *roots, const fmpz_poly_t f);

/* Narrows the interval to a width of at most 2^-bits; bits may be negative. */
void tri_root_refine(tri_ctx *ctx, tri_root *root, const fmpz_poly_t f, slong bits);

/* Narrows it to at most 2^-bits times its least absolute value. */
void tri_root_refine_relative(tri_ctx *ctx, tri_root *root, const fmpz_poly_t f, slong bits);

static inline bool tri_root_is_exact(const tri_root *root)
{
    return fmpz_equal(root->low, root->high);
}

/* The least k for which the width, if it is not zero, is at most 2^k. */
slong tri_root_width_bits(const tri_root *root);

#endif
