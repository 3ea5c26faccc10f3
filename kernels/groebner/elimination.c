#include "groebner/elimination.h"

#include "core/parallel.h"
#include "groebner/echelon.h"

typedef struct {
    const tri_field *F;
    tri_coeff *remainders;
    const tri_macaulay *M;
    const tri_coeff *pool;
} reduction;

static void reduce_block(tri_ctx *worker, size_t index, void *data)
{
    const reduction *R = data;
    const tri_field field = *R->F, *F = &field;
    const tri_macaulay *M = R->M;
    const size_t lanes = F->lanes, first = index * lanes,
                 count = tri_min(lanes, M->targets - first);
    tri_coeff *block = tri_coeffs(&worker->scratch, F, (M->standard + M->reducers) * lanes);
    tri_vec_zero(F, block, (M->standard + M->reducers) * lanes);
    for (size_t i = 0; i < count; i++) {
        const tri_row row = M->target[first + i];
        for (size_t k = 0; k < row.length; k++)
            tri_set(F, block, row.columns[k] * lanes + i, tri_get(F, R->pool, row.offset + k));
        if (row.lead != TRI_NO_COLUMN)
            tri_set(F, block, row.lead * lanes + i, F->p - 1);
    }
    tri_sparse_table[F->backend]->rewrite(worker, F, block, M, R->pool);
    tri_matrix_transpose(F, tri_at(F, R->remainders, first * M->standard), M->standard,
                         (tri_matrix){block, M->standard, count, lanes});
}

void tri_reduce_targets(const tri_field *F, tri_coeff *remainders, const tri_macaulay *M,
                        const tri_coeff *pool)
{
    const size_t blocks = tri_ceil_div(M->targets, F->lanes);
    reduction R = {F, remainders, M, pool};
    tri_parallel_for_work(F->ctx, blocks, 4 * blocks * M->terms, reduce_block, &R);
}

/* Most targets reduce to zero. To find the others without reducing any, we draw linear forms that
 * vanish on the reducers: their values at the standard columns are random, and the reducers give
 * the rest. The value of such a form at a target is its value at the remainder. So the table of
 * values, the *sketch*, has the rank of the remainders once there are a few more forms than that.
 */

typedef struct {
    const tri_field *F;
    const tri_macaulay *M;
    const tri_coeff *pool;
    const tri_row *target; /* in tiles */
    const uint32_t *index; /* of those, in the matrix */
    tri_coeff *values;     /* a row for each form, with the first target last */
} sketch;

static void sketch_block(tri_ctx *worker, size_t index, void *data)
{
    const sketch *S = data;
    const tri_field *F = S->F;
    const tri_macaulay *M = S->M;
    const tri_sparse_kernels *kernels = tri_sparse_table[F->backend];
    const size_t lanes = F->lanes;
    tri_coeff *block = tri_coeffs(&worker->scratch, F, (M->standard + M->reducers) * lanes);
    tri_coeff *tails = tri_coeffs(&worker->scratch, F, M->targets * lanes);
    tri_coeff *values = tri_coeffs(&worker->scratch, F, M->targets * lanes);
    tri_vec_random(F, block, M->standard * lanes, &worker->random);
    kernels->evaluate(F, tri_at(F, block, M->standard * lanes), block, M->reducer, M->reducers,
                      S->pool);
    kernels->evaluate(F, tails, block, S->target, M->targets, S->pool);
    for (size_t i = 0; i < M->targets; i++) {
        const size_t lead = S->target[i].lead;
        tri_coeff *value = tri_at(F, values, (M->targets - 1 - S->index[i]) * lanes);
        if (lead == TRI_NO_COLUMN)
            tri_vec_copy(F, value, tri_at(F, tails, i * lanes), lanes);
        else
            tri_vec_sub(F, value, tri_at(F, tails, i * lanes), tri_at(F, block, lead * lanes),
                        lanes);
    }
    tri_matrix_transpose(F, tri_at(F, S->values, index * lanes * M->targets), M->targets,
                         (tri_matrix){values, M->targets, lanes, lanes});
}

size_t tri_choose_targets(const tri_field *F, uint32_t *chosen, const tri_macaulay *M,
                          const tri_coeff *pool)
{
    tri_ctx *ctx = F->ctx;
    TRI_SCOPE(ctx);

    /* While the rank is short of the truth by d, a form adds nothing with the probability p^-d. So
     * `spare` forms are lost before the truth is reached with a probability below 4 p^-spare. */
    const size_t spare = tri_ceil_div(TRI_SKETCH_BITS + 2, tri_bit_length(F->p) - 1);
    const size_t most = tri_min(M->targets, M->standard), threads = tri_threads_for(ctx, M->terms);
    const uint32_t *index = tri_rows_by_list(ctx, M->target, M->targets, M->lists);
    tri_row *target = TRI_NEW(&ctx->scratch, tri_row, M->targets);
    for (size_t i = 0; i < M->targets; i++)
        target[i] = M->target[index[i]];

    /* The rank is not known, so the forms come in rounds that grow slowly. */
    enum { GROWTH = 8 };
    tri_echelon E =
        tri_echelon_make(F, most + (most + spare) / GROWTH + threads * F->lanes, M->targets);
    while (E.rank < most && E.arrived < E.rank + spare) {
        const size_t blocks = threads * (1 + E.arrived / (GROWTH * threads * F->lanes));
        sketch S = {F, M, pool, target, index, tri_echelon_row(F, &E, E.rank)};
        tri_parallel_for_work(ctx, blocks, M->terms, sketch_block, &S);
        tri_echelon_extend(F, &E, blocks * F->lanes);
    }

    bool *is_chosen = memset(TRI_NEW(&ctx->scratch, bool, M->targets), 0, M->targets);
    for (size_t k = 0; k < E.rank; k++)
        is_chosen[M->targets - 1 - E.pivot[k]] = true;
    for (size_t i = 0, k = 0; i < M->targets; i++)
        if (is_chosen[i])
            chosen[k++] = (uint32_t)i;
    return E.rank;
}
