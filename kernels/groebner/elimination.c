#include "groebner/elimination.h"

#include "core/parallel.h"
#include "groebner/echelon.h"

/* Marks the columns that a row holds. */
static void reach(uint32_t *place, tri_row row)
{
    for (size_t k = 0; k < row.length; k++)
        place[row.columns[k]]++;
}

static tri_row renumbered(tri_arena *home, tri_row row, const uint32_t *place)
{
    uint32_t *columns = TRI_NEW(home, uint32_t, row.length);
    for (size_t k = 0; k < row.length; k++)
        columns[k] = place[row.columns[k]];
    return (tri_row){columns, row.length, row.offset,
                     row.lead == TRI_NO_COLUMN ? row.lead : place[row.lead]};
}

tri_elimination tri_elimination_make(tri_arena *home, const tri_macaulay *M, const uint32_t *chosen,
                                     size_t count)
{
    TRI_SCOPE_BESIDE(home);
    tri_arena *scratch = &home->ctx->scratch;
    const size_t all = M->standard + M->reducers;

    /* Find the reducers that are reached, from the largest down, and count their terms. */
    uint32_t *place = memset(TRI_NEW(scratch, uint32_t, all), 0, all * sizeof *place);
    uint32_t *terms = memset(TRI_NEW(scratch, uint32_t, all), 0, all * sizeof *terms);
    for (size_t i = 0; i < count; i++) {
        const tri_row row = M->target[chosen[i]];
        reach(place, row);
        if (row.lead != TRI_NO_COLUMN)
            place[row.lead]++;
    }
    size_t kept = M->standard;
    for (size_t j = all; j-- > M->standard;)
        if (place[j] || terms[j]) {
            reach(terms, M->reducer[j - M->standard]);
            kept++;
        }

    /* Number the columns that stay, and transpose. */
    size_t *start = TRI_NEW(home, size_t, kept + 1), *next = TRI_NEW(scratch, size_t, all);
    start[0] = 0;
    for (size_t j = 0, k = 0; j < all; j++)
        if (j < M->standard || place[j] || terms[j]) {
            next[j] = start[k];
            start[k + 1] = start[k] + terms[j];
            place[j] = (uint32_t)k++;
        } else {
            place[j] = TRI_NO_COLUMN;
        }
    tri_term *term = TRI_NEW(home, tri_term, start[kept]);
    for (size_t i = 0; i < M->reducers; i++) {
        const tri_row row = M->reducer[i];
        const uint32_t source = place[row.lead];
        if (source != TRI_NO_COLUMN)
            for (uint32_t k = 0; k < row.length; k++)
                term[next[row.columns[k]]++] = (tri_term){source, row.offset + k};
    }

    tri_row *target = TRI_NEW(home, tri_row, count);
    for (size_t i = 0; i < count; i++)
        target[i] = renumbered(home, M->target[chosen[i]], place);
    return (tri_elimination){M->standard, count, target, {kept, start, term}};
}

typedef struct {
    const tri_field *F;
    tri_coeff *remainders;
    const tri_elimination *plan;
    const tri_coeff *pool;
    size_t vectors, blocks; /* the targets fill so many vectors, which are shared out evenly */
} reduction;

static void reduce_block(tri_ctx *worker, size_t index, void *data)
{
    const reduction *R = data;
    const tri_field field = *R->F, *F = &field;
    const tri_elimination *plan = R->plan;
    const size_t from = index * R->vectors / R->blocks, to = (index + 1) * R->vectors / R->blocks;
    const size_t first = from * F->lanes, line = (to - from) * F->lanes;
    const size_t count = tri_min(line, plan->targets - first);
    tri_checkpoint(worker);

    tri_coeff *block = tri_coeffs(&worker->scratch, F, plan->columns.count * line);
    tri_vec_zero(F, block, plan->columns.count * line);
    for (size_t i = 0; i < count; i++) {
        const tri_row row = plan->target[first + i];
        for (size_t k = 0; k < row.length; k++)
            tri_set(F, block, row.columns[k] * line + i, tri_get(F, R->pool, row.offset + k));
        if (row.lead != TRI_NO_COLUMN)
            tri_set(F, block, row.lead * line + i, F->p - 1);
    }
    tri_sparse_table[F->backend]->rewrite(F, block, to - from, &plan->columns, R->pool);
    tri_matrix_transpose(F, tri_at(F, R->remainders, first * plan->standard), plan->standard,
                         (tri_matrix){block, plan->standard, count, line});
}

void tri_reduce_targets(const tri_field *F, tri_coeff *remainders, const tri_elimination *plan,
                        const tri_coeff *pool)
{
    const size_t vectors = tri_ceil_div(plan->targets, F->lanes);
    const size_t work = 4 * vectors * plan->columns.start[plan->columns.count];
    const size_t threads = tri_threads_for(F->ctx, work);
    const size_t blocks =
        tri_min(vectors, threads * tri_ceil_div(vectors, threads * TRI_BLOCK_WIDTH));
    reduction R = {F, remainders, plan, pool, vectors, blocks};
    tri_parallel_for_work(F->ctx, blocks, work, reduce_block, &R);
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
    size_t width;
    tri_coeff *values; /* a row for each form, with the first target last */
} sketch;

static void sketch_block(tri_ctx *worker, size_t index, void *data)
{
    const sketch *S = data;
    const tri_field *F = S->F;
    const tri_macaulay *M = S->M;
    const tri_sparse_kernels *kernels = tri_sparse_table[F->backend];
    const size_t line = S->width * F->lanes;
    tri_checkpoint(worker);

    tri_coeff *block = tri_coeffs(&worker->scratch, F, (M->standard + M->reducers) * line);
    tri_coeff *values = tri_coeffs(&worker->scratch, F, M->targets * line);
    tri_vec_random(F, block, M->standard * line, &worker->random);
    kernels->evaluate(F, tri_at(F, block, M->standard * line), block, S->width, M->reducer,
                      M->reducers, S->pool);
    for (size_t i = 0; i < M->targets; i++) {
        const tri_row *row = M->target + i;
        tri_coeff *value = tri_at(F, values, (M->targets - 1 - i) * line);
        kernels->evaluate(F, value, block, S->width, row, 1, S->pool);
        if (row->lead != TRI_NO_COLUMN)
            tri_vec_sub(F, value, value, tri_at(F, block, row->lead * line), line);
    }
    tri_matrix_transpose(F, tri_at(F, S->values, index * line * M->targets), M->targets,
                         (tri_matrix){values, M->targets, line, line});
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
    tri_echelon E = tri_echelon_make(F, most + threads * TRI_BLOCK_WIDTH * F->lanes, M->targets);
    while (E.rank < most && E.arrived < E.rank + spare) {
        /* The rank is often 0, and otherwise unknown, so the blocks start narrow. */
        const size_t vectors = 1 + E.arrived / F->lanes, blocks = tri_min(threads, vectors);
        sketch S = {F, M, pool, tri_min(vectors / blocks, TRI_BLOCK_WIDTH),
                    tri_echelon_row(F, &E, E.rank)};
        tri_parallel_for_work(ctx, blocks, M->terms, sketch_block, &S);
        tri_echelon_extend(F, &E, blocks * S.width * F->lanes);
    }

    bool *is_chosen = memset(TRI_NEW(&ctx->scratch, bool, M->targets), 0, M->targets);
    for (size_t k = 0; k < E.rank; k++)
        is_chosen[M->targets - 1 - E.pivot[k]] = true;
    for (size_t i = 0, k = 0; i < M->targets; i++)
        if (is_chosen[i])
            chosen[k++] = (uint32_t)i;
    return E.rank;
}
