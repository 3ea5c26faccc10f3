#include "solve/space/space.h"

#include <math.h>

#include "points/present.h"
#include "solve/space/certify.h"
#include "solve/space/check.h"
#include "solve/space/crt.h"
#include "solve/space/method.h"

static void solve_modulo_first_prime(tri_space_start *S, tri_driver *driver, uint64_t p,
                                     tri_groebner_options options)
{
    tri_arena *scratch = &driver->ctx->scratch;
    tri_driver_report(driver, TRI_STAGE_BASIS, "the Groebner basis", 0, 0);
    S->F = tri_field_make(scratch, p);
    const tri_status status =
        tri_groebner_solve(&S->first, scratch, S->F, S->R, S->equations, S->count, options);
    if (status != TRI_OK)
        tri_throw(driver->ctx, status);
}

static void take_counts(tri_solve_answer *answer, const tri_space_start *S)
{
    answer->dimension = S->first.dimension;
    if (answer->dimension)
        return;
    answer->distinct = S->first.distinct;
    if (S->first.form)
        memcpy(answer->form, S->first.form, S->R->variables * sizeof *answer->form);
    else
        answer->form = NULL;
}

static void solve_modular(tri_solve_answer *answer, tri_driver *driver, tri_space_start *S)
{
    TRI_SCOPE(driver->ctx);
    solve_modulo_first_prime(S, driver, S->R->p, (tri_groebner_options){.prove = true});
    take_counts(answer, S);
    if (answer->dimension)
        return;
    tri_driver_report(driver, TRI_STAGE_PARAMETRISATION, "the parametrisation", 0, 0);
    answer->points = tri_present_modular(driver->home, S->F, S->first.points, S->first.form);
}

/* Only a tiny prime leaves a form without a coefficient 1, or none at all. */
static bool choose_lacking_coordinate(tri_space_start *S)
{
    for (S->lacking = 0; S->first.form && S->lacking < S->R->variables; S->lacking++)
        if (S->first.form[S->lacking] == 1)
            return true;
    return false;
}

static bool carry_to_rationals(tri_solve_answer *answer, tri_driver *driver,
                               tri_solve_method method, const tri_space_start *S)
{
    tri_integer_components points;
    const tri_program *program = tri_choose_lifting(driver, S, method);
    answer->method = program ? TRI_SOLVE_LIFT : TRI_SOLVE_CRT;
    if (program ? !tri_space_by_lifting(&points, driver, S, program)
                : !tri_space_by_crt(&points, driver, S, 0))
        return false;
    tri_driver_report(driver, TRI_STAGE_PARAMETRISATION, "the parametrisation", 0, 0);
    answer->points = tri_present_rational(driver->home, points, S->first.form, S->lacking);
    return true;
}

/* One attempt, with the next prime for the first. False if that turns out to be unlucky. */
static bool attempt_rational(tri_solve_answer *answer, tri_driver *driver, tri_solve_method method,
                             tri_space_start *S)
{
    TRI_SCOPE(driver->ctx);
    solve_modulo_first_prime(
        S, driver, tri_primes_next(S->primes),
        (tri_groebner_options){.simple_form = true, .prove = driver->certify, .record = true});
    const bool finite = !S->first.dimension;
    if (finite && !choose_lacking_coordinate(S))
        return false;
    if (!tri_meets_bezout_bound(S) && !tri_second_prime_agrees(driver, S))
        return false;

    tri_solve_answer found = *answer;
    if (finite && !carry_to_rationals(&found, driver, method, S))
        return false;
    const tri_proof proof = tri_certify_in_space(driver, S, found.points);
    if (proof == TRI_DISPROVED)
        return false;
    take_counts(&found, S);
    found.points_proved = proof >= TRI_POINTS_PROVED;
    found.proved = proof == TRI_ALL_PROVED;
    *answer = found;
    return true;
}

void tri_solve_in_space(tri_solve_answer *answer, tri_driver *driver, tri_solve_method method,
                        const tri_ring *R, const tri_sparse *equations, size_t count)
{
    tri_space_start start = {.R = R, .equations = equations, .count = count};
    if (R->p) {
        solve_modular(answer, driver, &start);
        return;
    }
    const double most = fmin(tri_bezout_bound(R, equations, count), TRI_GROEBNER_MAX_SOLUTIONS);
    tri_primes primes = tri_driver_primes(driver, (size_t)most);
    start.primes = &primes;
    while (!attempt_rational(answer, driver, method, &start))
        continue;
}
