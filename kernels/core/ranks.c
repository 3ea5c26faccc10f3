#include "core/ranks.h"

typedef struct {
    tri_record_task *task;
    const void *data;
    uint64_t *records;
    size_t words, first;
} share;

static void fill_record(tri_ctx *worker, size_t index, void *data)
{
    const share *S = data;
    index += S->first;
    S->task(worker, S->records + index * S->words, index, S->data);
}

static tri_status fill_share(tri_ctx *ctx, share *S, size_t count, size_t work)
{
    TRI_ENTER(ctx);
    tri_parallel_for_work(ctx, count, work, fill_record, S);
    return TRI_OK;
}

const uint64_t *tri_distribute(tri_arena *home, size_t count, size_t words, size_t work,
                               tri_record_task *task, const void *data)
{
    tri_ctx *ctx = home->ctx;
    const tri_ranks ranks = ctx->ranks;
    const size_t parts = ranks.count > 1 && work >= ctx->grain ? ranks.count : 1;
    const size_t each = tri_ceil_div(count, parts);
    share S = {task, data, tri_alloc(home, parts * each, words * sizeof(uint64_t)), words,
               parts > 1 ? tri_min(ranks.own * each, count) : 0};

    /* Within its share a rank is alone. */
    ctx->ranks = (tri_ranks){0};
    const tri_status status = fill_share(ctx, &S, tri_min(each, count - S.first), work / parts);
    ctx->ranks = ranks;
    if (status)
        tri_throw(ctx, status);
    if (parts > 1)
        tri_ranks_gather(ctx, ranks, S.records, each * words);
    return S.records;
}
