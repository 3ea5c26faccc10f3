/* The sparse kernels. Both work on a *block*: a vector for each column of a Macaulay matrix, in
 * which each lane holds a problem of its own.
 *
 * Neighbouring rows that have the same columns form a small dense matrix, a *tile*. The kernels
 * take a tile at a time, so that they fetch each vector of the block once for all its rows. */

#ifndef TRI_GROEBNER_SPARSE_H
#define TRI_GROEBNER_SPARSE_H

#include "field/field.h"
#include "groebner/macaulay.h"

static inline bool tri_rows_share_columns(const tri_row *a, const tri_row *b)
{
    return a->columns == b->columns && a->length == b->length;
}

/* The cost of running a kernel over a matrix, in products of a coefficient and a vector. Within a
 * tile they cost about half. */
static inline size_t tri_pass_work(const tri_macaulay *M)
{
    enum { TERMS_TO_FINISH = 8 }; /* the reduction of a sum costs as much as these */
    size_t work = TERMS_TO_FINISH * (M->standard + M->reducers);
    for (size_t i = 0; i < M->reducers; i++)
        work += M->reducer[i].length >>
                (i && tri_rows_share_columns(M->reducer + i - 1, M->reducer + i));
    return work;
}

typedef struct {
    /* The lanes are linear forms on monomials. Vector i of `out` gets their values at row i,
     * without its lead. The rows are taken in order, and may read earlier vectors of `out` in the
     * block.
     * If `in_pairs`, each row of a tile is followed in the pool by its tri_winograd_term. */
    void (*evaluate)(const tri_field *F, tri_coeff *out, const tri_coeff *block,
                     const tri_row *rows, size_t count, const tri_coeff *pool, bool in_pairs);

    /* The lanes are polynomials, which the reducers rewrite, from the last to the first. The
     * standard vectors end up with the remainders. */
    void (*rewrite)(tri_ctx *ctx, const tri_field *F, tri_coeff *block, const tri_macaulay *M,
                    const tri_coeff *pool);

    uint64_t (*winograd_term)(const tri_field *F, const tri_coeff *c, size_t length);
} tri_sparse_kernels;

TRI_DISPATCH(tri_sparse_kernels, tri_sparse_table);

/* The sum of the -c_(2k) c_(2k+1), for Winograd's inner product (field/lanes.h). */
static inline uint64_t tri_winograd_term(const tri_field *F, const tri_coeff *c, size_t length)
{
    return tri_sparse_table[F->backend]->winograd_term(F, c, length);
}

#endif
