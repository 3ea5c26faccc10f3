/* Product trees: many remainders of one polynomial, and the way back. */

#ifndef TRI_POLY_TREE_H
#define TRI_POLY_TREE_H

#include "poly/span.h"

/* A node is the product of `count` leaves, of which the left child has the first count / 2. */
typedef struct tri_tree {
    tri_span product;
    size_t count;
    const struct tri_tree *left, *right; /* NULL at a leaf */
} tri_tree;

/* On count >= 1 monic moduli, which are copied. */
const tri_tree *tri_tree_make(tri_arena *home, const tri_field *F, const tri_span *moduli,
                              size_t count);

/* a modulo each leaf. The remainders lie end to end, each with as many coefficients as its
 * modulus has degree. */
void tri_tree_reduce(const tri_field *F, const tri_tree *tree, tri_coeff *remainders, tri_span a);

/* The inverse of that, for pairwise coprime moduli: Chinese remaindering. `out` gets as many
 * coefficients as the product has degree. */
void tri_tree_combine(const tri_field *F, const tri_tree *tree, tri_coeff *out,
                      const tri_coeff *remainders);

/* In place: from numerators over the leaves, laid out like remainders, to that of their sum. */
void tri_tree_add_fractions(const tri_field *F, const tri_tree *tree, tri_coeff *numerators);

/* The same for the moduli x - point, with n >= 1 points. */

typedef struct tri_point_tree tri_point_tree;

const tri_point_tree *tri_point_tree_make(tri_arena *home, const tri_field *F,
                                          const tri_coeff *points, size_t n);

/* The product of the x - point. */
tri_span tri_point_tree_product(const tri_point_tree *points);

void tri_evaluate(const tri_point_tree *points, tri_coeff *values, tri_span a);

/* False if two points are equal. Otherwise this does the work that all interpolations share, which
 * the first of them would do. */
bool tri_prepare_interpolation(const tri_point_tree *points);

/* The n coefficients of the polynomial that has these values, at distinct points. */
void tri_interpolate(const tri_point_tree *points, tri_coeff *out, const tri_coeff *values);

#endif
