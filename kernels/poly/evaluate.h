/* The values of a polynomial at n points, which need not be distinct. The values may be the points,
 * but do not overlap the polynomial. */

#ifndef TRI_POLY_EVALUATE_H
#define TRI_POLY_EVALUATE_H

#include "poly/span.h"

typedef void tri_evaluator(const tri_field *F, tri_coeff *values, const tri_coeff *points, size_t n,
                           tri_span a);

/* As the cut-off chooses; by Horner's rule; and by a product tree (poly/tree.h), for n >= 1. */
tri_evaluator tri_evaluate_at, tri_evaluate_horner, tri_evaluate_by_tree;

typedef struct {
    tri_evaluator *horner;
} tri_evaluate_kernels;

#endif
