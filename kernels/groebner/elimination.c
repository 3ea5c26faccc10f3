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
    const tri_coeff *pool;
    tri_macaulay M;        /* with its targets in tiles */
    const uint32_t *index; /* of those, in the caller's matrix */
    bool top_only;         /* the forms vanish below the top degree, and M lacks those terms */
    tri_echelon table;     /* a row for each form, with the first target last */
} sketch;

static void sketch_block(tri_ctx *worker, size_t index, void *data)
{
    const sketch *S = data;
    const tri_field *F = S->F;
    const tri_macaulay *M = &S->M;
    const tri_sparse_kernels *kernels = tri_sparse_table[F->backend];
    const size_t lanes = F->lanes;
    tri_coeff *block = tri_coeffs(&worker->scratch, F, (M->standard + M->reducers) * lanes);
    tri_coeff *tails = tri_coeffs(&worker->scratch, F, M->targets * lanes);
    tri_coeff *values = tri_coeffs(&worker->scratch, F, M->targets * lanes);
    tri_vec_random(F, block, M->standard * lanes, &worker->random);
    kernels->evaluate(F, tri_at(F, block, M->standard * lanes), block, M->reducer, M->reducers,
                      S->pool, !S->top_only);
    kernels->evaluate(F, tails, block, M->target, M->targets, S->pool, !S->top_only);
    for (size_t i = 0; i < M->targets; i++) {
        const size_t lead = M->target[i].lead;
        tri_coeff *value = tri_at(F, values, (M->targets - 1 - S->index[i]) * lanes);
        if (lead == TRI_NO_COLUMN)
            tri_vec_copy(F, value, tri_at(F, tails, i * lanes), lanes);
        else
            tri_vec_sub(F, value, tri_at(F, tails, i * lanes), tri_at(F, block, lead * lanes),
                        lanes);
    }
    tri_matrix_transpose(F, tri_echelon_row(F, &S->table, S->table.rank + index * lanes),
                         M->targets, (tri_matrix){values, M->targets, lanes, lanes});
}

enum { GROWTH = 8 }; /* the rank is not known, so a round adds about one part in so many */

/* Draws forms until `spare` of them have added nothing, or the rank is the `most` that it can be.
 */
static void draw_forms(sketch *S, size_t spare, size_t most, size_t threads)
{
    const tri_field *F = S->F;
    tri_echelon *E = &S->table;
    for (size_t drawn = 0, rank = E->rank; E->rank < most && drawn < E->rank - rank + spare;) {
        const size_t blocks = threads * (1 + drawn / (GROWTH * threads * F->lanes));
        tri_parallel_for_work(F->ctx, blocks, S->M.terms, sketch_block, S);
        tri_echelon_extend(F, E, blocks * F->lanes);
        drawn += blocks * F->lanes;
    }
}

/* Copies of the rows with only their terms of the top degree, which are their last. */
static const tri_row *top_parts(tri_arena *home, const tri_macaulay *M, const tri_row *rows,
                                size_t count)
{
    tri_row *parts = TRI_NEW(home, tri_row, count);
    for (size_t i = 0; i < count; i++) {
        tri_row row = rows[i];
        uint32_t lower = row.length;
        while (lower && M->is_top[row.columns[lower - 1]])
            lower--;
        row.columns += lower;
        row.offset += lower;
        row.length -= lower;
        parts[i] = row;
    }
    return parts;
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
    sketch S = {.F = F,
                .pool = pool,
                .M = *M,
                .index = tri_rows_by_list(ctx, M->target, M->targets, M->lists),
                .table = tri_echelon_make(F, most + (most + spare) / GROWTH + threads * F->lanes,
                                          M->targets)};
    tri_row *target = TRI_NEW(&ctx->scratch, tri_row, M->targets);
    for (size_t i = 0; i < M->targets; i++)
        target[i] = M->target[S.index[i]];

    /* Unless degrees fall, the few terms of the top degree show the whole rank. */
    S.top_only = true;
    S.M.reducer = top_parts(&ctx->scratch, M, M->reducer, M->reducers);
    S.M.target = top_parts(&ctx->scratch, M, target, M->targets);
    draw_forms(&S, 1, most, threads);
    S.top_only = false;
    S.M.reducer = M->reducer;
    S.M.target = target;
    draw_forms(&S, spare, most, threads);

    bool *is_chosen = memset(TRI_NEW(&ctx->scratch, bool, M->targets), 0, M->targets);
    for (size_t k = 0; k < S.table.rank; k++)
        is_chosen[M->targets - 1 - S.table.pivot[k]] = true;
    for (size_t i = 0, k = 0; i < M->targets; i++)
        if (is_chosen[i])
            chosen[k++] = (uint32_t)i;
    return S.table.rank;
}
