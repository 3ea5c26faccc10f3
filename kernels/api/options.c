#include "api/options.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "core/ranks.h"

tri_status tri_adopt_options(tri_ctx *ctx, void *defaults, size_t size, size_t first_size,
                             const void *given)
{
    enum { LARGEST = 4096 }; /* no release will need more, so a larger size was never set */
    if (!given)
        return TRI_OK;
    const size_t given_size = *(const size_t *)given;
    if (given_size < first_size || given_size > LARGEST)
        return tri_fail(ctx, TRI_BAD_INPUT,
                        "the options have the size %zu; start them from their _INIT macro",
                        given_size);
    for (size_t i = size; i < given_size; i++)
        if (((const char *)given)[i])
            return tri_fail(ctx, TRI_UNSUPPORTED,
                            "an option is set that trikern " TRI_VERSION " does not know");
    memcpy(defaults, given, tri_min(size, given_size));
    *(size_t *)defaults = size;
    return TRI_OK;
}

tri_status tri_require_precision(tri_ctx *ctx, size_t precision)
{
    if (precision > TRI_MAX_PRECISION)
        return tri_fail(ctx, TRI_TOO_LARGE, "the precision is past %d bits", TRI_MAX_PRECISION);
    return TRI_OK;
}

/* Replaces the bytes by those of the first rank. */
static void follow_first_rank(tri_ctx *ctx, tri_ranks ranks, void *bytes, size_t size)
{
    TRI_SCOPE(ctx);
    const size_t words = tri_ceil_div(size, sizeof(uint64_t));
    uint64_t *blocks = TRI_NEW(&ctx->scratch, uint64_t, ranks.count * words);
    blocks[(ranks.own + 1) * words - 1] = 0;
    memcpy(blocks + ranks.own * words, bytes, size);
    tri_ranks_gather(ctx, ranks, blocks, words);
    memcpy(bytes, blocks, size);
}

tri_status tri_ctx_set_ranks(tri_ctx *ctx, unsigned own, unsigned count, tri_gather_hook *gather,
                             void *data)
{
    TRI_ENTER(ctx);
    if (count < 2) {
        ctx->ranks = (tri_ranks){0};
        return TRI_OK;
    }
    if (own >= count || !gather)
        return tri_fail(ctx, TRI_BAD_INPUT, "a rank needs a hook, and a number below %u", count);

    /* All must make the same choices, and these depend on the cut-offs and on the threads. */
    const tri_ranks ranks = {own, count, gather, data};
    follow_first_rank(ctx, ranks, ctx->rules, tri_cutoff_count() * TRI_KINDS * sizeof *ctx->rules);
    uint64_t *threads = TRI_NEW(&ctx->scratch, uint64_t, count), least = ctx->threads;
    threads[own] = least;
    tri_ranks_gather(ctx, ranks, threads, 1);
    for (size_t i = 0; i < count; i++)
        least = tri_min(least, threads[i]);
    ctx->ranks = ranks;
    return tri_ctx_set_threads(ctx, (unsigned)least);
}

static tri_status draw_seed(tri_ctx *ctx, uint64_t *seed)
{
    TRI_ENTER(ctx);
    if (getentropy(seed, sizeof *seed))
        return tri_fail(ctx, TRI_UNSUPPORTED, "the system gives no random seed: %s",
                        strerror(errno));
    if (ctx->ranks.count > 1)
        follow_first_rank(ctx, ctx->ranks, seed, sizeof *seed);
    return TRI_OK;
}

void tri_call_report(void *call, tri_solve_stage stage, const char *unit, size_t done, size_t total)
{
    tri_call *C = call;
    C->stage = stage;
    const tri_progress now = {stage, unit, done, total};
    tri_callback_begin(C->ctx);
    if (C->options.progress && C->options.progress(C->options.progress_data, &now))
        tri_ctx_cancel(C->ctx);
    if (!C->options.progress && C->hook)
        C->hook(C->hook_data, unit, done, total);
    tri_callback_end();
}

/* The kernels know nothing of stages, so theirs is the one that was named last. */
static void report_within_stage(void *call, const char *unit, size_t done, size_t total)
{
    tri_call_report(call, ((const tri_call *)call)->stage, unit, done, total);
}

tri_status tri_call_begin(tri_call *call, tri_ctx *ctx, const tri_options *options)
{
    *call = (tri_call){ctx,           TRI_OPTIONS_INIT,   TRI_STAGE_PRIMES,
                       ctx->progress, ctx->progress_data, ctx->threads};
    tri_options *own = &call->options;
    const size_t first_size = offsetof(tri_options, progress_data) + sizeof own->progress_data;
    tri_status status = tri_adopt_options(ctx, own, sizeof *own, first_size, options);
    if (status || (status = tri_require_precision(ctx, own->precision)))
        return status;
    if ((unsigned)own->method > TRI_SOLVE_LIFT)
        return tri_fail(ctx, TRI_BAD_INPUT, "%d is no method of the solver", (int)own->method);
    if (own->threads && (status = tri_ctx_set_threads(ctx, own->threads)))
        return status;
    if (!own->seeded && (status = draw_seed(ctx, &own->seed)))
        return status;

    /* The solver has a stream of its own, which starts from the seed itself. */
    ctx->random.state = tri_random_word(&(tri_random){~own->seed});
    if (own->progress)
        tri_ctx_set_progress(ctx, report_within_stage, call);
    return TRI_OK;
}

void tri_call_end(tri_call *call)
{
    tri_ctx_set_progress(call->ctx, call->hook, call->hook_data);
    if (call->ctx->threads != call->threads)
        tri_ctx_set_threads(call->ctx, call->threads);
}
