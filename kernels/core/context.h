/* The context, and the two ways in which the library fails.
 *
 * A failure that belongs to the mathematics is returned: `return tri_fail(ctx, ...)`. Running
 * out of memory, and cancellation, are thrown to the innermost TRI_ENTER, which every public
 * function starts with. So the raw layer needs no clean-up code. */

#ifndef TRI_CORE_CONTEXT_H
#define TRI_CORE_CONTEXT_H

#include <fenv.h>
#include <setjmp.h>
#include <stdatomic.h>

#include "core/arena.h"
#include "core/check.h"
#include "core/cutoff.h"
#include "core/random.h"

enum { TRI_TRANSFORM_PRIMES = 4 };

typedef struct tri_frame {
    jmp_buf landing;
    struct tri_frame *outer;
    tri_mark mark;
    fenv_t environment; /* the caller's, if this frame has replaced it */
} tri_frame;

/* Processes that make the same calls, with the same number of threads each (core/ranks.h). */
typedef struct {
    unsigned own, count; /* `count` is 0 or 1 for a process that is alone */

    /* Of `count` blocks, each of `words` words, block `own` is filled in. Fetches the others. */
    void (*gather)(void *data, uint64_t *blocks, size_t words);
    void *data;
} tri_ranks;

struct tri_ctx {
    tri_isa isa;
    tri_arena scratch;
    tri_arena lasting; /* freed with the context */
    tri_chunk *spares;
    size_t allocations; /* calls of the system's allocator so far */
    tri_rule *rules;    /* for each cut-off, one of each kind */
    uint8_t *origins;   /* where each rule came from (core/cutoff_load.h) */
    tri_random random;  /* for Las Vegas algorithms */
    tri_field *transform_primes[TRI_TRANSFORM_PRIMES]; /* made on first use */
    tri_field *narrow_prime;                           /* likewise */
    tri_progress_hook *progress;                       /* or NULL */
    void *progress_data;
    struct tri_prime_pool *prime_pool; /* the transform primes of adic/padic.c */
    unsigned threads;                  /* core/parallel.h */
    size_t grain;                      /* the least work that is shared among them */
    size_t unshared;                   /* such work that was done before they started */
    tri_ctx *workers;                  /* one for each thread, made on first use; or NULL */
    tri_ranks ranks;
    atomic_bool cancelled;
    atomic_bool *stop; /* `cancelled`, of this context or of the one that it works for */
    tri_frame *frame;
    const fenv_t *callers_environment; /* NULL if it is the default (core/rounding.h) */
    bool waits_for_workers;            /* they may not allocate from this context */
    tri_status status;
    char message[512], warning[512];
    size_t error_line, error_column; /* where the last failure lies in a text; or 0 */
};

static inline tri_rule *tri_ctx_rule(const tri_ctx *ctx, const tri_cutoff *cutoff, tri_kind kind)
{
    return &ctx->rules[tri_rule_slot(cutoff, kind)];
}

/* Records the message for tri_ctx_error, and returns the status. */
tri_status tri_fail(tri_ctx *ctx, tri_status status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

void tri_throw(tri_ctx *ctx, tri_status status) __attribute__((noreturn));

/* Throws if the caller has cancelled the work. Each allocation does this, so only a long loop that
 * allocates nothing needs to. */
static inline void tri_checkpoint(tri_ctx *ctx)
{
    if (__builtin_expect(atomic_load_explicit(ctx->stop, memory_order_relaxed), 0))
        tri_throw(ctx, tri_fail(ctx, TRI_CANCELLED, "cancelled"));
}

/* The caller's own code runs between these two, in the caller's floating-point environment. */
void tri_callback_begin(const tri_ctx *ctx);
void tri_callback_end(void);

static inline void tri_report_progress(tri_ctx *ctx, const char *unit, size_t done, size_t total)
{
    if (ctx->progress) {
        tri_callback_begin(ctx);
        ctx->progress(ctx->progress_data, unit, done, total);
        tri_callback_end();
    }
    tri_checkpoint(ctx);
}

/* Scratch memory that is taken from here on is given back at the end of the block. */
#define TRI_SCOPE(context)                                                                         \
    const tri_mark tri_scope __attribute__((cleanup(tri_arena_release), unused)) =                 \
        tri_arena_mark(&(context)->scratch)

static inline void tri_release_beside(const tri_mark *mark)
{
    if (mark->arena)
        tri_arena_release(mark);
}

/* A TRI_SCOPE within which `home` may be allocated from. If that is the scratch itself, nothing is
 * given back before the caller's scope ends. */
#define TRI_SCOPE_BESIDE(home)                                                                     \
    const tri_mark tri_scope __attribute__((cleanup(tri_release_beside), unused)) =                \
        (home) == &(home)->ctx->scratch ? (tri_mark){0} : tri_arena_mark(&(home)->ctx->scratch)

void tri_frame_enter(tri_frame *frame, tri_ctx *ctx);
void tri_frame_leave(tri_frame *frame);

/* A TRI_SCOPE for a whole function, which returns the status of anything thrown within it. The
 * function runs in the default floating-point environment, and leaves the one that it found. */
#define TRI_ENTER(context)                                                                         \
    tri_frame tri_entry __attribute__((cleanup(tri_frame_leave)));                                 \
    tri_frame_enter(&tri_entry, context);                                                          \
    if (_setjmp(tri_entry.landing))                                                                \
    return tri_entry.mark.arena->ctx->status

#endif
