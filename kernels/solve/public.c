#include "solve/public.h"

tri_status tri_require_precision(tri_ctx *ctx, size_t precision)
{
    if (precision > TRI_MAX_PRECISION)
        return tri_fail(ctx, TRI_TOO_LARGE, "the precision is past %d bits", TRI_MAX_PRECISION);
    return TRI_OK;
}

static void tell_context(void *ctx, tri_solve_stage stage, const char *unit, size_t done,
                         size_t total)
{
    (void)stage;
    tri_report_progress(ctx, unit, done, total);
}

tri_status tri_solve_as_asked(tri_solved *out, tri_arena *home, const tri_ring *R,
                              const tri_sparse *equations, size_t count, tri_solve_request request)
{
    const tri_solve_options options = {.certify = request.certify,
                                       .seed = request.seed,
                                       .progress = tell_context,
                                       .listener = home->ctx};
    *out = (tri_solved){0};
    const tri_status status = tri_solve(&out->answer, home, R, equations, count, options);
    if (status)
        return status;
    tri_parametrisation *P = &out->answer.points;
    if (!P->has_form)
        P->form[0] = P->form[1] = 0;
    if (request.precision && !R->p)
        out->real_count = tri_real_solutions(home, &out->real, P, request.precision);
    return TRI_OK;
}
