#include "solve/solve.h"

#include "points/present.h"
#include "solve/filter.h"
#include "solve/plane/pair.h"
#include "solve/small_field/small_field.h"

static tri_status check_limits(tri_ctx *ctx, const tri_ring *R, const tri_sparse *equations,
                               size_t count)
{
    if (R->variables > 2)
        return tri_fail(ctx, TRI_TOO_LARGE, "the solver takes at most two variables, not %zu",
                        R->variables);
    for (size_t i = 0; i < count; i++)
        if (tri_total_degree(R, equations + i) > TRI_SOLVE_MAX_DEGREE)
            return tri_fail(ctx, TRI_TOO_LARGE, "equation %zu has a total degree past %d", i + 1,
                            TRI_SOLVE_MAX_DEGREE);
    return TRI_OK;
}

static void find_points(tri_solve_answer *answer, tri_solver *solver, const tri_ring *R,
                        const tri_reduced_system *reduction)
{
    if (!R->p) {
        tri_rational_solutions found = tri_solve_rational_pair(solver, R, reduction->pair);
        tri_filter_rational(solver, &found.points, found.a, R, reduction);
        tri_solver_report(solver, TRI_STAGE_PARAMETRISATION, "the parametrisation", 0, 0);
        answer->points = tri_present_rational(solver->home, found.points, found.a);
        answer->method = found.method;
        return;
    }
    const tri_field *F = tri_field_make(&solver->ctx->scratch, R->p);
    answer->points = tri_solve_modular_pair(solver, F, R, reduction->pair);
    tri_filter_modular(F, &answer->points, R, reduction);
    tri_adopt_form(solver->home, F, &answer->points);
}

static void solve_in_plane(tri_solve_answer *answer, tri_solver *solver, const tri_ring *R,
                           const tri_sparse *equations, size_t count)
{
    tri_solver_report(solver, TRI_STAGE_FACTORS, "common factors", 0, 0);
    const tri_reduced_system reduction = tri_reduce_system(solver->home, R, equations, count);
    if (reduction.pair)
        find_points(answer, solver, R, &reduction);
    for (size_t i = 0; i < answer->points.count; i++) {
        tri_component *C = answer->points.component + i;
        answer->distinct += (size_t)C->polynomial->length - 1;
        if (count != 2)
            C->multiplicity = 0;
    }
    answer->curve = reduction.curve;
    answer->proved = solver->proved;
    if (reduction.all_zero || reduction.curve)
        answer->dimension = reduction.all_zero ? 2 : 1;
    else
        answer->dimension = answer->distinct ? 0 : -1;
}

static void solve_on_line(tri_solve_answer *answer, tri_solver *solver, const tri_ring *line,
                          const tri_sparse *equations, size_t count)
{
    static const char *const names[] = {"x", "y"};
    const tri_ring *R = tri_ring_make(solver->home, line->p, 2, names);
    solve_in_plane(answer, solver, R, tri_embed_system(solver->home, R, line, equations, count), 2);
    answer->curve = NULL;
}

tri_status tri_solve(tri_solve_answer *answer, tri_arena *home, const tri_ring *R,
                     const tri_sparse *equations, size_t count, tri_solve_options options)
{
    tri_ctx *ctx = home->ctx;
    TRI_ENTER(ctx);
    const tri_status status = check_limits(ctx, R, equations, count);
    if (status != TRI_OK)
        return status;

    *answer = (tri_solve_answer){.points = {.has_form = true, .form = {1, 0}}, .proved = true};
    tri_solver solver = {ctx, home, &options, {options.seed}, 0, true};
    if (R->variables < 2)
        solve_on_line(answer, &solver, R, equations, count);
    else
        solve_in_plane(answer, &solver, R, equations, count);
    return TRI_OK;
}
