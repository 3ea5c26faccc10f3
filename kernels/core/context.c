#include "core/context.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "core/cpu.h"
#include "core/parallel.h"
#include "core/rounding.h"

void tri_ctx_set_progress(tri_ctx *ctx, tri_progress_hook *hook, void *data)
{
    ctx->progress = hook;
    ctx->progress_data = data;
}

void tri_ctx_cancel(tri_ctx *ctx)
{
    ctx->cancelled = true;
}

tri_status tri_fail(tri_ctx *ctx, tri_status status, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(ctx->message, sizeof ctx->message, format, arguments);
    va_end(arguments);
    ctx->error_line = 0;
    return status;
}

void tri_throw(tri_ctx *ctx, tri_status status)
{
    TRI_ASSERT(ctx->frame && status);
    ctx->status = status;
    _longjmp(ctx->frame->landing, 1);
}

void tri_frame_enter(tri_frame *frame, tri_ctx *ctx)
{
    /* A request that came between two calls is for neither. */
    if (!ctx->frame)
        atomic_store_explicit(&ctx->cancelled, false, memory_order_relaxed);
    frame->outer = ctx->frame;
    frame->mark = tri_arena_mark(&ctx->scratch);
    ctx->frame = frame;
    if (!ctx->callers_environment && !tri_environment_is_default()) {
        fegetenv(&frame->environment);
        fesetenv(FE_DFL_ENV);
        ctx->callers_environment = &frame->environment;
    }
}

void tri_frame_leave(tri_frame *frame)
{
    tri_ctx *ctx = frame->mark.arena->ctx;
    TRI_ASSERT(ctx->frame == frame);
    ctx->frame = frame->outer;
    tri_arena_release(&frame->mark);
    if (ctx->callers_environment == &frame->environment) {
        fesetenv(&frame->environment);
        ctx->callers_environment = NULL;
    }
}

void tri_callback_begin(const tri_ctx *ctx)
{
    if (ctx->callers_environment)
        fesetenv(ctx->callers_environment);
}

void tri_callback_end(void)
{
    if (!tri_environment_is_default())
        fesetenv(FE_DFL_ENV);
}

static tri_status choose_isa(tri_ctx *ctx, tri_isa isa)
{
    const char *forced = isa == TRI_ISA_AUTO ? getenv("TRIKERN_ISA") : NULL;
    if (forced && *forced) {
        isa = tri_isa_named(forced);
        if (isa == TRI_ISA_AUTO)
            return tri_fail(ctx, TRI_BAD_INPUT,
                            "TRIKERN_ISA: '%s' is none of scalar, avx2, avx512 and neon", forced);
    } else if (isa == TRI_ISA_AUTO) {
        for (isa = TRI_ISA_END - 1; !tri_isa_available(isa);)
            isa--;
    }
    if (!tri_isa_available(isa))
        return tri_fail(ctx, TRI_UNSUPPORTED, "%sthe instruction set %s cannot run on this CPU",
                        forced ? "TRIKERN_ISA: " : "", tri_isa_name(isa));
    ctx->isa = isa;
    return TRI_OK;
}

static tri_status make_rules(tri_ctx *ctx)
{
    TRI_ENTER(ctx);
    ctx->rules = TRI_NEW(&ctx->lasting, tri_rule, tri_cutoff_count() * TRI_KINDS);
    ctx->origins = TRI_NEW(&ctx->lasting, uint8_t, tri_cutoff_count() * TRI_KINDS);
    const char *path = getenv("TRIKERN_CUTOFFS");
    return tri_ctx_load_cutoffs(ctx, path && *path ? path : NULL);
}

tri_status tri_ctx_new(tri_ctx **ctx, tri_isa isa)
{
    *ctx = calloc(1, sizeof **ctx);
    if (!*ctx)
        return TRI_NO_MEMORY;
    (*ctx)->scratch = (*ctx)->lasting = tri_arena_make(*ctx);
    (*ctx)->threads = 1;
    (*ctx)->stop = &(*ctx)->cancelled;
    (*ctx)->grain = TRI_GRAIN;
    tri_status status = choose_isa(*ctx, isa);
    return status ? status : make_rules(*ctx);
}

static void free_arenas(tri_ctx *ctx)
{
    tri_arena_free(&ctx->scratch);
    tri_arena_free(&ctx->lasting);
    tri_free_spare_chunks(ctx);
}

static void free_workers(tri_ctx *ctx)
{
    for (unsigned i = 0; ctx->workers && i < ctx->threads; i++)
        free_arenas(ctx->workers + i);
    free(ctx->workers);
    ctx->workers = NULL;
}

void tri_ctx_free(tri_ctx *ctx)
{
    if (!ctx)
        return;
    free_workers(ctx);
    free_arenas(ctx);
    free(ctx);
}

tri_status tri_ctx_set_threads(tri_ctx *ctx, unsigned threads)
{
    if (threads > TRI_MAX_THREADS)
        return tri_fail(ctx, TRI_TOO_LARGE, "%u threads are past the limit of %d", threads,
                        TRI_MAX_THREADS);
    threads = tri_threads_granted(threads);
    if (threads != ctx->threads)
        free_workers(ctx);
    ctx->threads = threads;
    return TRI_OK;
}

unsigned tri_ctx_threads(const tri_ctx *ctx)
{
    return ctx->threads;
}

tri_isa tri_ctx_isa(const tri_ctx *ctx)
{
    return ctx->isa;
}

const char *tri_ctx_error(const tri_ctx *ctx)
{
    return ctx ? ctx->message : "out of memory";
}
