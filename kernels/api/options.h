/* The structs of options that callers fill, and what holds in a context for one call. */

#ifndef TRI_API_OPTIONS_H
#define TRI_API_OPTIONS_H

#include "core/context.h"
#include "trikern_system.h"

/* Copies the caller's struct over the defaults, which are in a struct of `size` bytes. Both start
 * with their size. The caller's may be NULL, or from another release: an older one has at least
 * `first_size` bytes, and a newer one is accepted if all that we do not know of it is zero. */
tri_status tri_adopt_options(tri_ctx *ctx, void *defaults, size_t size, size_t first_size,
                             const void *given);

tri_status tri_require_precision(tri_ctx *ctx, size_t precision);

typedef struct {
    tri_ctx *ctx;
    tri_options options; /* complete, and with a seed */
    tri_solve_stage stage;

    /* What the context had before. */
    tri_progress_hook *hook;
    void *hook_data;
    unsigned threads;
} tri_call;

tri_status tri_call_begin(tri_call *call, tri_ctx *ctx, const tri_options *options);
void tri_call_end(tri_call *call);

/* A TRI_ENTER under the caller's options: until the function returns, the context has their
 * threads, its random numbers follow from their seed, and its progress goes to their listener. */
#define TRI_ENTER_CALL(call, context, given)                                                       \
    tri_call call __attribute__((cleanup(tri_call_end)));                                          \
    const tri_status tri_begun = tri_call_begin(&(call), context, given);                          \
    if (tri_begun)                                                                                 \
        return tri_begun;                                                                          \
    TRI_ENTER(context)

/* A listener for the solver; the first argument is the tri_call. */
void tri_call_report(void *call, tri_solve_stage stage, const char *unit, size_t done,
                     size_t total);

/* The options of the functions that take them as separate arguments. There, the seed 0 asks for a
 * fresh one. */
static inline tri_options tri_options_of(size_t precision, int certify, uint64_t seed)
{
    return (tri_options){sizeof(tri_options), precision, .certify = certify, .seeded = seed != 0,
                         .seed = seed};
}

#endif
