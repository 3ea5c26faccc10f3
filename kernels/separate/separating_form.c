#include "separate/separating_form.h"

#include "bivariate/reduction.h"

tri_status tri_separating_form(tri_separation *found, tri_ctx *ctx, const tri_ring *R,
                               const tri_sparse pair[2], tri_separation_method method,
                               uint64_t seed)
{
    TRI_ENTER(ctx);
    if (R->p || R->variables != 2)
        return tri_fail(ctx, TRI_BAD_INPUT, "a separating form needs two variables over Q");
    if ((unsigned)method > TRI_SEPARATE_CLASSICAL)
        return tri_fail(ctx, TRI_BAD_INPUT, "%d is no method for a separating form", (int)method);
    const char *obstacle =
        method == TRI_SEPARATE_MONTE_CARLO ? NULL : tri_generic_resultant_obstacle(R, pair);
    if (obstacle)
        return tri_fail(ctx, TRI_TOO_LARGE, "%s", obstacle);

    const tri_reduced_system reduction =
        tri_reduce_system(tri_arena_within(&ctx->scratch), R, pair, 2);
    if (reduction.all_zero || reduction.curve)
        return tri_fail(ctx, TRI_BAD_INPUT,
                        "the equations have a common factor, so infinitely many solutions");
    if (!reduction.pair) {
        *found = (tri_separation){0};
        return TRI_OK;
    }
    if (method == TRI_SEPARATE_MONTE_CARLO) {
        *found = tri_separate_at_random(ctx, R, reduction.pair, seed);
        return TRI_OK;
    }
    const tri_generic_resultant G = tri_generic_resultant_make(ctx, R, reduction.pair);
    *found = method == TRI_SEPARATE_CLASSICAL ? tri_separate_classically(ctx, &G)
                                              : tri_separate_deterministically(ctx, &G);
    return TRI_OK;
}
