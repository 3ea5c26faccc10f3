#include "solve/solve.h"

#include "points/present.h"
#include "solve/filter.h"
#include "solve/line.h"
#include "solve/plane/pair.h"
#include "solve/small_field/small_field.h"
#include "solve/space/linear.h"
#include "solve/space/space.h"
#include "solve/sparse/interreduce.h"
#include "solve/sparse/projection.h"

static tri_status check_limits(tri_ctx *ctx, const tri_ring *R, const tri_sparse *equations,
                               size_t count)
{
    const size_t limit = R->variables < 2 ? TRI_SOLVE_MAX_DEGREE_ON_LINE : TRI_SOLVE_MAX_DEGREE;
    for (size_t i = 0; i < count; i++)
        if (tri_total_degree(R, equations + i) > limit)
            return tri_fail(ctx, TRI_TOO_LARGE, "equation %zu has a total degree past %zu", i + 1,
                            limit);
    return TRI_OK;
}

static void find_points(tri_solve_answer *answer, tri_driver *driver,
                        const tri_solve_options *options, const tri_ring *R,
                        const tri_reduced_system *reduction)
{
    tri_arena *home = driver->home;
    int64_t *form = answer->form;
    if (!R->p) {
        tri_rational_solutions found = tri_solve_rational_pair(driver, options, R, reduction->pair);
        tri_filter_rational(driver, &found.points, found.a, R, reduction);
        tri_driver_report(driver, TRI_STAGE_PARAMETRISATION, "the parametrisation", 0, 0);
        form[1] = found.a;
        answer->points = tri_present_rational(home, found.points, form, 0);
        answer->method = found.method;
        return;
    }
    const tri_field *F = tri_field_make(&driver->ctx->scratch, R->p);
    tri_components points = tri_solve_modular_pair(form, driver, options, F, R, reduction->pair);
    tri_filter_modular(home, F, &points, R, reduction);
    if (!form[0])
        tri_adopt_form(form, home, F, &points);
    answer->form = form[0] || form[1] ? form : NULL;
    answer->points = tri_present_modular(home, F, points, answer->form);
}

static void exchange_coordinates(tri_solve_answer *answer)
{
    if (answer->form) {
        const int64_t first = answer->form[0];
        answer->form[0] = answer->form[1];
        answer->form[1] = first;
    }
    for (size_t i = 0; i < answer->points.count; i++)
        fmpz_poly_swap(answer->points.at[i].N, answer->points.at[i].N + 1);
}

/* Removing a common curve may leave cofactors that reduce each other further. */
static tri_reduced_system reduce(tri_arena *home, const tri_solve_options *options,
                                 const tri_ring *R, const tri_sparse *equations, size_t count)
{
    if (options->unfactored)
        return tri_reduce_system(home, R, equations, count);
    tri_reduced_system reduction =
        tri_reduce_system(home, R, tri_interreduce(home, R, equations, count), count);
    if (reduction.curve && reduction.pair)
        reduction.pair = tri_interreduce_pair(home, R, reduction.pair);
    return reduction;
}

static void solve_in_plane(tri_solve_answer *answer, tri_driver *driver,
                           const tri_solve_options *options, const tri_ring *R,
                           const tri_sparse *equations, size_t count)
{
    tri_driver_report(driver, TRI_STAGE_FACTORS, "common factors", 0, 0);
    tri_reduced_system reduction = reduce(driver->home, options, R, equations, count);
    answer->curve = reduction.curve;
    if (reduction.pair) {
        /* A sparse pair may be solved with x and y exchanged, unless the caller has named forms. */
        const bool exchanged =
            !options->form_count && tri_choose_projection(driver->home, R, &reduction);
        find_points(answer, driver, options, R, &reduction);
        if (exchanged)
            exchange_coordinates(answer);
    }
    for (size_t i = 0; i < answer->points.count; i++) {
        tri_integer_points *C = answer->points.at + i;
        answer->distinct += tri_integer_points_degree(*C);
        if (count != 2)
            C->multiplicity = 0;
    }
    answer->proved = answer->points_proved = !driver->probable;
    if (reduction.all_zero || reduction.curve)
        answer->dimension = reduction.all_zero ? 2 : 1;
    else
        answer->dimension = answer->distinct ? 0 : -1;
}

static tri_solve_answer empty_answer(tri_arena *home, size_t variables)
{
    int64_t *form = TRI_NEW(home, int64_t, variables);
    for (size_t i = 0; i < variables; i++)
        form[i] = !i;
    return (tri_solve_answer){.form = form, .proved = true, .points_proved = true};
}

/* What the linear equations leave takes the road of its own number of variables. But the plane
 * gives multiplicities for two equations only. */
static void solve_in_more_variables(tri_solve_answer *answer, tri_driver *driver,
                                    const tri_solve_options *options, const tri_ring *R,
                                    const tri_sparse *equations, size_t count)
{
    tri_arena *home = driver->home;
    tri_driver_report(driver, TRI_STAGE_FACTORS, "linear equations", 0, 0);
    const tri_substituted_system S = tri_substitute_linear(home, R, equations, count);
    const size_t left = S.R->variables;
    tri_solve_answer found = empty_answer(home, left);
    if (left == 1)
        tri_solve_on_line(&found, home, S.R, S.equations, S.count);
    else if (left == 2 && S.count == 2)
        solve_in_plane(&found, driver, options, S.R, S.equations, S.count);
    else
        tri_solve_in_space(&found, driver, options->method, S.R, S.equations, S.count);
    if (found.dimension > 0) {
        answer->dimension = found.dimension;
        answer->proved = found.proved || found.curve;
        return;
    }

    int64_t *form = memset(answer->form, 0, R->variables * sizeof *form);
    for (size_t j = 0; found.form && j < left; j++)
        form[S.kept[j]] = found.form[j];
    *answer = found;
    answer->form = found.form ? form : NULL;
    for (size_t k = 0; k < found.points.count; k++)
        answer->points.at[k] = tri_restore_coordinates(home, &S, found.points.at[k]);
}

tri_status tri_solve(tri_solve_answer *answer, tri_arena *home, const tri_ring *R,
                     const tri_sparse *equations, size_t count, tri_solve_options options)
{
    tri_ctx *ctx = home->ctx;
    TRI_ENTER(ctx);
    const tri_status status = check_limits(ctx, R, equations, count);
    if (status != TRI_OK)
        return status;

    *answer = empty_answer(home, R->variables);
    tri_driver driver = {ctx,
                         home,
                         {options.seed},
                         options.certify,
                         options.progress,
                         options.listener,
                         .primes = options.primes,
                         .prime_count = options.prime_count};
    if (R->variables < 2)
        tri_solve_on_line(answer, home, R, equations, count);
    else if (R->variables == 2)
        solve_in_plane(answer, &driver, &options, R, equations, count);
    else
        solve_in_more_variables(answer, &driver, &options, R, equations, count);
    return TRI_OK;
}
