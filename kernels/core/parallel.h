/* Loops whose turns are shared among the context's threads.
 *
 * A task gets a context to work in, `worker`, within a TRI_SCOPE of its own. That is the caller's
 * context if the loop runs on one thread, and otherwise one with the same cut-offs and instruction
 * set, in which further loops run on one thread. Tasks start in the order of their indices.
 *
 * - A task allocates from `worker` alone. It may read what the caller has made, and leaves its
 *   results in places of its own that the caller has set aside. These may be FLINT's integers and
 *   polynomials, which any thread may grow or clear.
 * - A field allocates from its context, so a task makes its own or borrows one
 *   (transform/borrow.h). Towers, trees and stored factors point to their field: make them anew.
 * - A throw ends the loop early, and is thrown again in the caller.
 * - `worker->random` depends on the index of the task, and not on the thread that takes it.
 * - While the threads are at work, tri_threads_for gives 1 for the caller's context too.
 * - Only the caller's thread has the progress hook.
 *
 * `work` is a rough count of the instructions of the whole loop. Below the context's grain no
 * thread is woken, and none is started before the loops add up to TRI_GRAINS_TO_START grains. Tests
 * set the grain to 0. */

#ifndef TRI_CORE_PARALLEL_H
#define TRI_CORE_PARALLEL_H

#include "core/context.h"

enum {
    TRI_GRAIN = 1 << 18,     /* several times what it costs to wake a thread */
    TRI_GRAINS_TO_START = 64 /* to start one may take a tick of the scheduler */
};

/* Among how many threads this much work is shared. */
static inline unsigned tri_threads_for(const tri_ctx *ctx, size_t work)
{
    return work < ctx->grain ? 1 : ctx->threads;
}

/* Whether the context's threads are at work, so that code which has only a field may be a task. */
static inline bool tri_team_is_running(const tri_ctx *ctx)
{
    return ctx->grain == SIZE_MAX;
}

/* Calls the task for each index below `count`. */
typedef void tri_task(tri_ctx *worker, size_t index, void *data);
void tri_parallel_for_work(tri_ctx *ctx, size_t count, size_t work, tri_task *task, void *data);

/* The same, for work that is known to be large. */
static inline void tri_parallel_for(tri_ctx *ctx, size_t count, tri_task *task, void *data)
{
    tri_parallel_for_work(ctx, count, SIZE_MAX, task, data);
}

/* For short turns: covers the indices below `count` by a few ranges for each thread, none of them
 * empty. One thread takes them as one range. */
typedef void tri_range_task(tri_ctx *worker, size_t from, size_t to, void *data);
void tri_parallel_ranges(tri_ctx *ctx, size_t count, size_t work, tri_range_task *task, void *data);

/* What tri_ctx_set_threads makes of a request. */
unsigned tri_threads_granted(unsigned wanted);

#endif
