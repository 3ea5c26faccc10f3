/* Arithmetic modulo a monic triangular set (U(x), V(x, y)) of bidegree (m, n), over A / m^N.
 *
 * An element has n rows of m coefficients. Products are made by Kronecker's substitution. */

#ifndef TRI_ADIC_TOWER_H
#define TRI_ADIC_TOWER_H

#include "adic/modulus.h"

/* U = x^m + u and V = y^n + v, where v is an element. */
typedef struct {
    tri_digits u, v;
} tri_adic_set;

static inline size_t tri_adic_set_height(tri_adic_set set)
{
    return set.v.length / set.u.length;
}

typedef struct {
    const tri_adic *R;
    tri_adic_set set;
    size_t m, n, dim;
    tri_adic_modulus U;
    tri_adic_plan plan;                    /* for products of elements */
    tri_adic_spectrum reciprocal, minus_v; /* for n > 1: y^(2n-2) div V, and -v */
} tri_adic_tower;

/* The set is not copied. Rows of `widest` coefficients can be reduced; for n = 1, so can products
 * of that length. */
const tri_adic_tower *tri_adic_tower_make(tri_arena *home, const tri_adic *R, tri_adic_set set,
                                          size_t widest);

/* The spectrum of an element, for T->plan. */
tri_adic_spectrum tri_adic_tower_spectrum(tri_arena *home, const tri_adic_tower *T, tri_digits a);

/* The normal form of at most 2n - 1 rows of `width` coefficients, which the output does not
 * overlap; and that of a sum of products, whose spectrum is lost. */
void tri_adic_tower_rem(const tri_adic_tower *T, tri_digits out, tri_digits a, size_t width);
void tri_adic_tower_rem_products(const tri_adic_tower *T, tri_digits out,
                                 tri_adic_spectrum products);

/* a b mod T. The output may be an input. */
void tri_adic_tower_mul(const tri_adic_tower *T, tri_digits out, tri_digits a, tri_digits b);

/* For many products by one element b, given with its spectrum; the other factor is given by its
 * spectrum alone. */
tri_adic_factor tri_adic_tower_factor(tri_arena *home, const tri_adic_tower *T, tri_digits b,
                                      tri_adic_spectrum value);
void tri_adic_tower_mul_factor(const tri_adic_tower *T, tri_digits out, tri_adic_spectrum a,
                               const tri_adic_factor *b);

/* Completes the inverse of the element a, of which `known` digits are right. With none known, it is
 * false if a is not a unit. */
bool tri_adic_tower_invert(const tri_adic_tower *T, tri_digits inverse, size_t known, tri_digits a);

#endif
