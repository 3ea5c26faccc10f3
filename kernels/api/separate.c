/* The separating form of two curves. */

#include <string.h>

#include "api/options.h"
#include "api/system.h"
#include "core/stack.h"
#include "separate/separating_form.h"
#include "solve/solve.h"

typedef struct {
    tri_separation *found;
    const tri_system *curves;
    tri_separation_method method;
    uint64_t seed;
} search;

static tri_status find_form(void *job)
{
    const search *s = job;
    const tri_ring *R = s->curves->ring;
    return tri_separating_form(s->found, R->ctx, R, s->curves->polys, s->method, s->seed);
}

tri_status tri_system_separate(tri_separation *found, int *proved, const tri_system *curves,
                               tri_separation_method method, const tri_options *options)
{
    tri_ctx *ctx = curves->ring->ctx;
    TRI_ENTER_CALL(call, ctx, options);
    if (curves->count != 2)
        return tri_fail(ctx, TRI_BAD_INPUT, "a separating form needs two equations, not %zu",
                        curves->count);
    for (size_t k = 0; k < 2; k++)
        if (tri_system_degree(curves, k) > TRI_SOLVE_MAX_DEGREE)
            tri_system_refuse(curves, k, TRI_TOO_LARGE, "the total degree passes the limit of %d",
                              TRI_SOLVE_MAX_DEGREE);
    const tri_status status =
        tri_with_deep_stack(ctx, find_form, &(search){found, curves, method, call.options.seed});

    /* A prime never shows too many solutions, so Bezout's number of them is proved. */
    const uint64_t bezout = tri_system_degree(curves, 0) * tri_system_degree(curves, 1);
    if (!status && proved)
        *proved = method != TRI_SEPARATE_MONTE_CARLO || found->distinct == bezout;
    return status;
}

tri_status tri_separate(tri_separation *found, tri_ctx *ctx, const char *text,
                        tri_separation_method method, uint64_t seed)
{
    TRI_ENTER(ctx);
    const tri_read_options limits = {.max_degree = TRI_SOLVE_MAX_DEGREE, .max_variables = 2};
    const tri_options options = tri_options_of(0, 0, seed);
    tri_system curves;
    const tri_status status =
        tri_read(&curves, tri_arena_within(&ctx->scratch), "system", text, strlen(text), limits);
    return status ? status : tri_system_separate(found, NULL, &curves, method, &options);
}
