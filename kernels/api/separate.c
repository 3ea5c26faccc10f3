/* The separating form of a system that is given as text. */

#include <string.h>

#include "separate/separating_form.h"
#include "solve/solve.h"
#include "text/read.h"

tri_status tri_separate(tri_separation *found, tri_ctx *ctx, const char *text,
                        tri_separation_method method, uint64_t seed)
{
    TRI_ENTER(ctx);
    const tri_read_options limits = {.max_degree = TRI_SOLVE_MAX_DEGREE, .max_variables = 2};
    tri_system S;
    const tri_status status =
        tri_read(&S, tri_arena_within(&ctx->scratch), "system", text, strlen(text), limits);
    if (status != TRI_OK)
        return status;
    if (S.count != 2)
        return tri_fail(ctx, TRI_BAD_INPUT, "a separating form needs two equations, not %zu",
                        S.count);
    return tri_separating_form(found, ctx, S.ring, S.polys, method, seed);
}
