#include "solve/solve.h"

#include "points/present.h"
#include "solve/filter.h"
#include "solve/line.h"
#include "solve/plane/pair.h"
#include "solve/small_field/small_field.h"
#include "solve/sparse/interreduce.h"
#include "solve/sparse/projection.h"

static tri_status check_limits(tri_ctx *ctx, const tri_ring *R, const tri_sparse *equations,
                               size_t count)
{
    if (R->variables > 2)
        return tri_fail(ctx, TRI_TOO_LARGE, "the solver takes at most two variables, not %zu",
                        R->variables);
    const size_t limit = R->variables < 2 ? TRI_SOLVE_MAX_DEGREE_ON_LINE : TRI_SOLVE_MAX_DEGREE;
    for (size_t i = 0; i < count; i++)
        if (tri_total_degree(R, equations + i) > limit)
            return tri_fail(ctx, TRI_TOO_LARGE, "equation %zu has a total degree past %zu", i + 1,
                            limit);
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

/* A sparse pair may be solved with x and y exchanged, unless the caller has named forms. */
static void find_points_along_best_axis(tri_solve_answer *answer, tri_solver *solver,
                                        const tri_ring *R, tri_reduced_system reduction)
{
    const bool exchanged =
        !solver->options->form_count && tri_choose_projection(solver->home, R, &reduction);
    find_points(answer, solver, R, &reduction);
    if (!exchanged)
        return;
    tri_parametrisation *P = &answer->points;
    *P = (tri_parametrisation){P->count, P->component, P->has_form, {P->form[1], P->form[0]}};
    for (size_t i = 0; i < P->count; i++)
        fmpz_poly_swap(P->component[i].numerators, P->component[i].numerators + 1);
}

/* Removing a common curve may leave cofactors that reduce each other further. */
static tri_reduced_system reduce(tri_solver *solver, const tri_ring *R, const tri_sparse *equations,
                                 size_t count)
{
    tri_arena *home = solver->home;
    if (solver->options->unfactored)
        return tri_reduce_system(home, R, equations, count);
    tri_reduced_system reduction =
        tri_reduce_system(home, R, tri_interreduce(home, R, equations, count), count);
    if (reduction.curve && reduction.pair)
        reduction.pair = tri_interreduce_pair(home, R, reduction.pair);
    return reduction;
}

static void solve_in_plane(tri_solve_answer *answer, tri_solver *solver, const tri_ring *R,
                           const tri_sparse *equations, size_t count)
{
    tri_solver_report(solver, TRI_STAGE_FACTORS, "common factors", 0, 0);
    const tri_reduced_system reduction = reduce(solver, R, equations, count);
    if (reduction.pair)
        find_points_along_best_axis(answer, solver, R, reduction);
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
        tri_solve_on_line(answer, home, R, equations, count);
    else
        solve_in_plane(answer, &solver, R, equations, count);
    return TRI_OK;
}
