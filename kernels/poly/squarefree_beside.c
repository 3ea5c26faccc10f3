#include "poly/squarefree_beside.h"

#include "core/parallel.h"
#include "transform/borrow.h"

enum { GCD_WORK = 4000 }; /* for each coefficient */

typedef struct {
    const tri_field *F;
    tri_span U;
    tri_speculation *speculate;
    void *data;
    tri_factors_by_multiplicity found;
    tri_coeff *room; /* for the factors, each of which has at most twice its degree in terms */
} race;

static void decompose(race *R, const tri_field *F)
{
    const tri_factors_by_multiplicity list = tri_squarefree_decomposition(F, R->U);
    R->found.count = list.count;
    for (size_t i = 0; i < list.count; i++) {
        const tri_span factor = list.factor[i];
        tri_vec_copy(F, R->room, factor.at, factor.length);
        R->found.factor[i] = (tri_span){R->room, factor.length};
        R->found.multiplicity[i] = list.multiplicity[i];
        R->room = tri_at(F, R->room, factor.length);
    }
}

static void run(tri_ctx *worker, size_t index, void *data)
{
    race *R = data;
    const tri_field *F = tri_field_borrow(worker, R->F);
    if (!index)
        decompose(R, F);
    else if (worker != R->F->ctx)
        R->speculate(F, R->U, R->data);
}

tri_factors_by_multiplicity tri_squarefree_beside(const tri_field *F, tri_span a,
                                                  tri_speculation *speculate, void *data)
{
    tri_ctx *ctx = F->ctx;
    const size_t work = a.length * GCD_WORK;
    if (a.length < 2 || tri_threads_for(ctx, work) == 1)
        return tri_squarefree_decomposition(F, a);

    race R = {F, tri_span_monic(F, a), speculate, data, .room = tri_scratch(F, 2 * a.length)};
    R.found.factor = TRI_NEW(&ctx->scratch, tri_span, a.length);
    R.found.multiplicity = TRI_NEW(&ctx->scratch, size_t, a.length);
    tri_parallel_for_work(ctx, 2, work, run, &R);
    return R.found;
}
