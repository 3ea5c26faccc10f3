/* Loops whose turns are shared among processes, and then among the threads of each.
 *
 * All ranks make the same calls on the same input. Each takes a part of the turns, and gets the
 * results of the others from the context's hook; the library knows nothing else of them. */

#ifndef TRI_CORE_RANKS_H
#define TRI_CORE_RANKS_H

#include "core/parallel.h"

/* How many turns can be taken at once. */
static inline size_t tri_width(const tri_ctx *ctx)
{
    return ctx->threads * tri_max(ctx->ranks.count, 1);
}

/* A task of core/parallel.h whose only result is its record. */
typedef void tri_record_task(tri_ctx *worker, uint64_t *record, size_t index, const void *data);

/* The `count` records, of `words` words each. */
const uint64_t *tri_distribute(tri_arena *home, size_t count, size_t words, size_t work,
                               tri_record_task *task, const void *data);

static inline void tri_ranks_gather(const tri_ctx *ctx, tri_ranks ranks, uint64_t *blocks,
                                    size_t words)
{
    tri_callback_begin(ctx);
    ranks.gather(ranks.data, blocks, words);
    tri_callback_end();
}

#endif
