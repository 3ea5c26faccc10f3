/* The shape of a case of `matmul`: n rows by `inner`, times `inner` by `columns`. */

#ifndef HARNESS_INPUTS_MATRICES_H
#define HARNESS_INPUTS_MATRICES_H

#include "harness/inputs/products.h"

typedef struct {
    size_t rows, inner, columns;
    size_t gap; /* unused entries after each row */
} matmul_shape;

static inline matmul_shape matmul_shape_of(const problem *q)
{
    const spec *s = &q->spec;
    const size_t n = spec_number(s, "n");
    return (matmul_shape){n, number_or(s, "inner", n), number_or(s, "columns", n),
                          spec_number(s, "gap")};
}

#endif
