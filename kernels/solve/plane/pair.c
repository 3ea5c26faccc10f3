#include "solve/plane/pair.h"

#include "bivariate/reduction.h"
#include "points/present.h"
#include "points/union.h"
#include "solve/deflation/lifting.h"
#include "solve/plane/certify.h"
#include "solve/plane/factors.h"
#include "solve/plane/fibres.h"
#include "solve/plane/generic.h"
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

typedef struct {
    tri_solver *solver;
    tri_sheared_pair *pair;
} pair_problem;

/* The leading coefficient of the resultant clears most denominators, which may save half the
 * primes. */
static bool pair_image(const void *problem, const tri_field *F, tri_modular_points *points,
                       uint64_t *scale)
{
    const pair_problem *P = problem;
    tri_sheared_pair *pair = P->pair;
    tri_subresultant_sequence sequence;
    if (!tri_pair_subresultants(&sequence, F, pair) || !tri_points_above(points, &sequence))
        return false;

    if (F->ctx == P->solver->ctx)
        pair->first = tri_levels_to_expect(&sequence);
    *scale = tri_span_lead(F, sequence.resultant);
    return true;
}

static bool pair_proof(const void *problem, tri_rational_points candidate)
{
    const pair_problem *P = problem;
    return tri_certify_pair(P->solver, P->pair, candidate);
}

static tri_solve_method method_for(const tri_solver *solver, const tri_field *F,
                                   const tri_curves *curves)
{
    if (solver->options->method != TRI_SOLVE_AUTO)
        return solver->options->method;
    const int choice = tri_choose(F, &method_rule, tri_curves_bits(curves), 0);
    return choice == LIFT ? TRI_SOLVE_LIFT : TRI_SOLVE_CRT;
}

/* A pair, and its factors once they are known. */
typedef struct {
    const tri_ring *R;
    const tri_sparse *pair;
    tri_primes *primes;
    bool may_split; /* and has not been factored yet */
    tri_factored_pair factored;
} rational_task;

static void factor_once(tri_solver *solver, rational_task *task)
{
    if (!task->may_split)
        return;
    tri_solver_report(solver, TRI_STAGE_FACTORS, "factors", 0, 0);
    task->factored = tri_factor_pair(solver->home, task->R, task->pair);
    task->may_split = false;
}

static bool attempt_rational(tri_rational_solutions *out, tri_solver *solver, rational_task *task);

static bool attempt_by_factors(tri_rational_solutions *out, tri_solver *solver,
                               const rational_task *task)
{
    const tri_factored_pair *factored = &task->factored;
    const size_t room =
        tri_total_degree(task->R, task->pair) * tri_total_degree(task->R, task->pair + 1);
    tri_rational_points all = {0, TRI_NEW(solver->home, tri_rational_component, room)};
    out->method = TRI_SOLVE_AUTO;
    for (size_t i = 0; i < factored->piece_count; i++) {
        const tri_piece *piece = factored->piece + i;
        rational_task part = {.R = task->R, .pair = piece->pair, .primes = task->primes};
        tri_rational_solutions found = {.a = out->a};
        if (!attempt_rational(&found, solver, &part))
            return false;
        if (found.points.count && out->method != TRI_SOLVE_LIFT)
            out->method = found.method;
        for (size_t k = 0; k < found.points.count; k++) {
            all.component[all.count] = found.points.component[k];
            all.component[all.count++].multiplicity *= piece->weight;
        }
    }
    tri_solver_report(solver, TRI_STAGE_PARAMETRISATION, "the parametrisation", 0, 0);
    for (size_t i = 0; i < factored->crossing_count; i++)
        all.component[all.count++] =
            tri_crossing_component(solver->home, factored->crossing[i], out->a);
    out->points = all;
    return tri_superpose(&out->points, solver);
}

/* One attempt, with the form out->a and the next prime. A pair that is generic as it stands is not
 * worth factoring. */
static bool attempt_rational(tri_rational_solutions *out, tri_solver *solver, rational_task *task)
{
    tri_arena *scratch = &solver->ctx->scratch;
    TRI_SCOPE(solver->ctx);
    tri_solver_report(solver, TRI_STAGE_PRIMES, "primes", 0, 0);
    tri_sheared_pair sheared = tri_shear_pair(scratch, task->R, task->pair, out->a);
    const pair_problem P = {solver, &sheared};
    const tri_passage passage = {.solver = solver,
                                 .problem = &P,
                                 .unit = "primes",
                                 .image = pair_image,
                                 .prove = pair_proof,
                                 .degree = sheared.bezout,
                                 .height = sheared.height};
    const tri_field *F = tri_field_make(scratch, tri_primes_next(task->primes));
    tri_modular_points image;
    uint64_t scale = 1;
    if (!pair_image(&P, F, &image, &scale))
        return false;
    const bool generic = tri_is_generic(&sheared, image);
    if (!generic)
        factor_once(solver, task);
    if (task->factored.splits)
        return attempt_by_factors(out, solver, task);

    const tri_curves curves = {sheared.f, sheared.g};
    out->method = image.count ? method_for(solver, F, &curves) : TRI_SOLVE_CRT;
    if (out->method == TRI_SOLVE_LIFT)
        return tri_lift_points(&out->points, solver, &curves, F, image) &&
               tri_confirm(&passage, out->points);
    if (generic) {
        out->points = tri_remainder_generic(solver, &sheared, task->primes, F, image);
        return true;
    }
    const tri_shearing shearing = {task->R, task->pair, out->a, &sheared};
    if (tri_unsheared_candidate(&out->points, &passage, shearing, task->primes, F, image) &&
        tri_confirm(&passage, out->points))
        return true;
    return tri_remainder_points(&out->points, &passage, task->primes, F, image, scale);
}

tri_rational_solutions tri_solve_rational_pair(tri_solver *solver, const tri_ring *R,
                                               const tri_sparse pair[2])
{
    tri_primes primes =
        tri_solver_primes(solver, tri_total_degree(R, pair) * tri_total_degree(R, pair + 1));
    rational_task task = {
        .R = R, .pair = pair, .primes = &primes, .may_split = !solver->options->unfactored};
    if (tri_is_sparse_pair(R, pair, pair + 1))
        factor_once(solver, &task);
    tri_rational_solutions out = {0};
    for (size_t attempt = 0;; attempt++) {
        tri_solver_report(solver, TRI_STAGE_PRIMES, "forms", attempt, 0);
        out.a = form_to_try(solver->options, attempt);
        if (!tri_separates_crossings(solver->ctx, &task.factored, out.a))
            continue;

        /* One prime tries the form on the whole pair before any piece is solved, unless that costs
         * more than the pieces. */
        if (task.factored.shrinks ? attempt_by_factors(&out, solver, &task)
                                  : attempt_rational(&out, solver, &task))
            break;
        factor_once(solver, &task);
    }
    if (!out.points.count)
        out.method = TRI_SOLVE_AUTO;
    return out;
}

static tri_bipoly sheared_mod(const tri_field *F, const tri_ring *R, const tri_sparse *f, int64_t a)
{
    return tri_bipoly_trim(F, tri_integer_bipoly_mod(F, tri_shear(&F->ctx->scratch, R, f, a)));
}

static bool attempt_modular(tri_parametrisation *out, tri_arena *home, const tri_field *F,
                            const tri_ring *R, const tri_sparse pair[2], int64_t a)
{
    TRI_SCOPE(F->ctx);
    const tri_bipoly f = sheared_mod(F, R, pair, a), g = sheared_mod(F, R, pair + 1, a);
    if (!tri_leads_are_coprime(F, f, g))
        return false;
    tri_subresultant_sequence sequence = tri_subresultant_sequence_make(F, f, g, 1);
    tri_modular_points points;
    if (!tri_points_above(&points, &sequence))
        return false;
    *out = tri_present_modular(home, F, points, a);
    return true;
}

tri_parametrisation tri_solve_modular_pair(tri_solver *solver, const tri_field *F,
                                           const tri_ring *R, const tri_sparse pair[2])
{
    enum { MOST_FORMS = 24 };
    const size_t forms =
        solver->options->form_count + (tri_prefers_fibres(R, pair) ? 1 : tri_min(F->p, MOST_FORMS));
    tri_parametrisation out;
    for (size_t attempt = 0; attempt < forms; attempt++) {
        tri_solver_report(solver, TRI_STAGE_PRIMES, "forms", attempt, 0);
        if (attempt_modular(&out, solver->home, F, R, pair, form_to_try(solver->options, attempt)))
            return out;
    }
    TRI_SCOPE(F->ctx);
    return tri_solve_in_extension(solver->home, F, sheared_mod(F, R, pair, 0),
                                  sheared_mod(F, R, pair + 1, 0), &solver->random);
}
