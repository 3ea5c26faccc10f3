/* A small a for which x + a y separates the solutions of two curves over Q. The answer is the
 * number of primes that were taken, a, and the number of distinct solutions. */

#include "harness/inputs/systems.h"
#include "separate/separating_form.h"

static void run_method(job *j)
{
    const system_problem *posed = j->problem->data;
    j->state = TRI_NEW(&j->results, tri_separation, 1);
    j->status = tri_separating_form(j->state, j->ctx, posed->ring, posed->pair,
                                    (tri_separation_method)j->variant->method, j->problem->seed);
}

static void collect(job *j, answer *a)
{
    const tri_separation *found = j->state;
    answer_add_word(a, found->primes);
    answer_add_word(a, (uint64_t)found->a);
    answer_add_word(a, found->distinct);
}

static const char *too_large(const problem *q)
{
    const system_problem *posed = q->data;
    return tri_generic_resultant_obstacle(posed->ring, posed->pair);
}

/* A random form takes as many values as there are solutions; so does any that separates. */
static const char *check(problem *q, const answer *a)
{
    if (a->status)
        return "no form was found";
    const system_problem *posed = q->data;
    tri_random random = {~q->seed};
    const uint64_t p = checking_prime(q, &random), distinct = *a->part[2].at;
    if (distinct != ref_count_values(posed->plain, p, tri_random_below(&random, p)))
        return "the number of solutions is wrong";
    const fmpz slope = (int64_t)*a->part[1].at;
    return ref_count_values(posed->plain, p, fmpz_fdiv_ui(&slope, p)) < distinct
               ? "the form does not separate"
               : NULL;
}

static const variant variants[] = {
    {"auto", run_method, TRI_SEPARATE_MONTE_CARLO, .collect = collect},
    {"classical", run_method, TRI_SEPARATE_CLASSICAL, .collect = collect, .obstacle = too_large},
    {"deterministic", run_method, TRI_SEPARATE_DETERMINISTIC, .collect = collect,
     .obstacle = too_large},
    {"monte-carlo", run_method, TRI_SEPARATE_MONTE_CARLO, .collect = collect},
    {0},
};

const operation separate_operation = {
    .name = "separate",
    .summary = "a linear form that separates the solutions of two curves over Q",
    .keys = {SYSTEM_KEYS(6)},
    .variants = variants,
    .bench_sizes = "d:10 family:grid/d:8 family:singular/d:5",
    .verify_sizes = "family:grid/d:8/bits:1 family:grid/d:3/bits:65",
    .draws = 16,
    .generate = system_generate,
    .check = check,
};
