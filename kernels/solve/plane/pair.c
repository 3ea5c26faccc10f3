#include "solve/plane/pair.h"

#include "bivariate/reduction.h"
#include "points/union.h"
#include "solve/deflation/lifting.h"
#include "solve/plane/factors.h"
#include "solve/plane/fibres.h"
#include "solve/plane/problem.h"
#include "solve/plane/unsheared.h"
#include "solve/small_field/small_field.h"
#include "solve/sparse/interreduce.h"
#include "solve/sparse/projection.h"

enum { CRT, LIFT };
TRI_CUTOFF(method_rule, .name = "solve", .choices = "crt lift", .range = {256, 65536},
           .fallback = "crt", .probe = "solve/auto/family:dense/d:3/bits:{x}", .stage = 10,
           .slow = true, .summary = "solutions over Q, by the bit length of the coefficients");

static int64_t form_to_try(const tri_solve_options *options, size_t attempt)
{
    return attempt < options->form_count ? options->forms[attempt]
                                         : tri_form_candidate(attempt - options->form_count);
}

static tri_solve_method method_for(const tri_solve_options *options, const tri_field *F,
                                   const tri_curves *curves)
{
    if (options->method != TRI_SOLVE_AUTO)
        return options->method;
    const int choice = tri_choose(F, &method_rule, tri_curves_bits(curves), 0);
    return choice == LIFT ? TRI_SOLVE_LIFT : TRI_SOLVE_CRT;
}

/* A pair, and its factors once they are known. */
typedef struct {
    const tri_solve_options *options;
    const tri_ring *R;
    const tri_sparse *pair;
    tri_primes *primes;
    bool may_split; /* and has not been factored yet */
    tri_factored_pair factored;
} rational_task;

static void factor_once(tri_driver *driver, rational_task *task)
{
    if (!task->may_split)
        return;
    tri_driver_report(driver, TRI_STAGE_FACTORS, "factors", 0, 0);
    task->factored = tri_factor_pair(driver->home, task->R, task->pair);
    task->may_split = false;
}

static bool attempt_rational(tri_rational_solutions *out, tri_driver *driver, rational_task *task);

static bool attempt_by_factors(tri_rational_solutions *out, tri_driver *driver,
                               const rational_task *task)
{
    const tri_factored_pair *factored = &task->factored;
    const size_t room =
        tri_total_degree(task->R, task->pair) * tri_total_degree(task->R, task->pair + 1);
    tri_integer_components all = {0, TRI_NEW(driver->home, tri_integer_points, room)};
    out->method = TRI_SOLVE_AUTO;
    for (size_t i = 0; i < factored->piece_count; i++) {
        const tri_piece *piece = factored->piece + i;
        rational_task part = {task->options, task->R, piece->pair, .primes = task->primes};
        tri_rational_solutions found = {.a = out->a};
        if (!attempt_rational(&found, driver, &part))
            return false;
        if (found.points.count && out->method != TRI_SOLVE_LIFT)
            out->method = found.method;
        for (size_t k = 0; k < found.points.count; k++) {
            all.at[all.count] = found.points.at[k];
            all.at[all.count++].multiplicity *= piece->weight;
        }
    }
    tri_driver_report(driver, TRI_STAGE_PARAMETRISATION, "the parametrisation", 0, 0);
    for (size_t i = 0; i < factored->crossing_count; i++)
        all.at[all.count++] = tri_crossing_component(driver->home, factored->crossing[i], out->a);
    out->points = all;
    return tri_superpose(&out->points, driver);
}

/* One attempt, with the form out->a and the next prime. A pair that is generic as it stands is not
 * worth factoring. */
static bool attempt_rational(tri_rational_solutions *out, tri_driver *driver, rational_task *task)
{
    tri_arena *scratch = &driver->ctx->scratch;
    TRI_SCOPE(driver->ctx);
    tri_driver_report(driver, TRI_STAGE_PRIMES, "primes", 0, 0);
    tri_sheared_pair sheared = tri_shear_pair(scratch, task->R, task->pair, out->a);
    tri_image image = {.F = tri_field_make(scratch, tri_primes_next(task->primes))};
    tri_components points;
    if (!tri_first_pair_image(&image, &points, &sheared))
        return false;
    const bool generic = tri_is_generic(image.shape, sheared.bezout);
    if (!generic)
        factor_once(driver, task);
    if (task->factored.splits)
        return attempt_by_factors(out, driver, task);

    out->method =
        points.count ? method_for(task->options, image.F, &sheared.curves) : TRI_SOLVE_CRT;
    const bool lifts = out->method == TRI_SOLVE_LIFT;
    const tri_problem problem = tri_pair_problem(driver, &sheared, lifts || !generic);
    const tri_shearing shearing = {task->R, task->pair, out->a, &sheared};
    if (lifts ? tri_lift_points(&out->points, driver, &sheared.curves, image.F, points)
              : !generic && tri_unsheared_candidate(&out->points, driver, shearing, task->primes,
                                                    image.F, points)) {
        tri_candidate candidate = tri_candidate_of_points(scratch, out->points);
        if (tri_confirm(driver, &problem, &candidate) == TRI_CONFIRMED)
            return true;
    }
    tri_candidate found;
    if (lifts || !tri_multimod(&found, driver, &problem, task->primes, &image))
        return false;
    out->points = tri_points_of_candidate(driver->home, &found);
    return true;
}

tri_rational_solutions tri_solve_rational_pair(tri_driver *driver, const tri_solve_options *options,
                                               const tri_ring *R, const tri_sparse pair[2])
{
    tri_primes primes =
        tri_driver_primes(driver, tri_total_degree(R, pair) * tri_total_degree(R, pair + 1));
    rational_task task = {options, R, pair, &primes, .may_split = !options->unfactored};
    if (tri_is_sparse_pair(R, pair, pair + 1))
        factor_once(driver, &task);
    tri_rational_solutions out = {0};
    for (size_t attempt = 0;; attempt++) {
        tri_driver_report(driver, TRI_STAGE_PRIMES, "forms", attempt, 0);
        out.a = form_to_try(options, attempt);
        if (!tri_separates_crossings(driver->ctx, &task.factored, out.a))
            continue;

        /* A form that fails wastes the pieces that were solved with it. So it is first tried on the
         * whole pair modulo one prime, unless that costs more than the pieces. */
        if (task.factored.shrinks ? attempt_by_factors(&out, driver, &task)
                                  : attempt_rational(&out, driver, &task))
            break;
        factor_once(driver, &task);
    }
    if (!out.points.count)
        out.method = TRI_SOLVE_AUTO;
    return out;
}

static tri_bipoly sheared_mod(const tri_field *F, const tri_ring *R, const tri_sparse *f, int64_t a)
{
    return tri_bipoly_trim(F, tri_integer_bipoly_mod(F, tri_shear(&F->ctx->scratch, R, f, a)));
}

/* The form is [1, a], with a in [0, p). */
static bool attempt_modular(tri_components *out, int64_t form[2], tri_arena *home,
                            const tri_field *F, const tri_ring *R, const tri_sparse pair[2],
                            int64_t a)
{
    TRI_SCOPE(F->ctx);
    const tri_bipoly f = sheared_mod(F, R, pair, a), g = sheared_mod(F, R, pair + 1, a);
    if (!tri_leads_are_coprime(F, f, g))
        return false;
    tri_subresultant_sequence sequence = tri_subresultant_sequence_make(F, f, g, 1);
    tri_components points;
    if (!tri_points_above(&points, &sequence))
        return false;
    form[0] = 1;
    form[1] = (int64_t)tri_integer_mod(F, &(fmpz){a});
    *out = (tri_components){points.count, TRI_NEW(home, tri_points, points.count)};
    for (size_t i = 0; i < points.count; i++)
        out->at[i] = tri_points_keep(home, F, tri_points_complete(F, points.at[i], form, 0));
    return true;
}

tri_components tri_solve_modular_pair(int64_t form[2], tri_driver *driver,
                                      const tri_solve_options *options, const tri_field *F,
                                      const tri_ring *R, const tri_sparse pair[2])
{
    enum { MOST_FORMS = 24 }; /* if so many fail, the field is taken to be too small */
    const size_t forms =
        options->form_count + (tri_prefers_fibres(R, pair) ? 1 : tri_min(F->p, MOST_FORMS));
    tri_components out;
    for (size_t attempt = 0; attempt < forms; attempt++) {
        tri_driver_report(driver, TRI_STAGE_PRIMES, "forms", attempt, 0);
        if (attempt_modular(&out, form, driver->home, F, R, pair, form_to_try(options, attempt)))
            return out;
    }
    TRI_SCOPE(F->ctx);
    form[0] = form[1] = 0;
    return tri_solve_in_extension(driver->home, F, sheared_mod(F, R, pair, 0),
                                  sheared_mod(F, R, pair + 1, 0), &driver->random);
}
