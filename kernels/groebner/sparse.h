/* The sparse kernels. Both work on a *block*: a table with a line for each column of a Macaulay
 * matrix, where a line has `width` vectors and each lane holds a problem of its own. A line is
 * always computed as one sum of products, which stays in registers and is reduced once. */

#ifndef TRI_GROEBNER_SPARSE_H
#define TRI_GROEBNER_SPARSE_H

#include "field/field.h"
#include "groebner/macaulay.h"

enum { TRI_BLOCK_WIDTH = 4 }; /* the most vectors in a line */

/* A term of a reducer, as its column sees it: the line of the lead, and the place in the pool. */
typedef struct {
    uint32_t source, coefficient;
} tri_term;

/* Reducers by columns: those of column j are term[start[j]] to term[start[j + 1] - 1]. */
typedef struct {
    size_t count;
    const size_t *start;
    const tri_term *term;
} tri_columns;

typedef struct {
    /* The lanes are linear forms on monomials. Line i of `out` gets their values at row i, without
     * its lead. The rows are taken in order, and may read earlier lines of `out` in the block. */
    void (*evaluate)(const tri_field *F, tri_coeff *out, const tri_coeff *block, size_t width,
                     const tri_row *rows, size_t count, const tri_coeff *pool);

    /* The lanes are polynomials. From the last column down, each line gains the terms that the
     * reducers send to it. The standard lines end up with the remainders. */
    void (*rewrite)(const tri_field *F, tri_coeff *block, size_t width, const tri_columns *columns,
                    const tri_coeff *pool);
} tri_sparse_kernels;

TRI_DISPATCH(tri_sparse_kernels, tri_sparse_table);

#endif
