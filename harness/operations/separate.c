/* A small a for which x + a y separates the solutions of two curves over Q. The answer is a, and
 * the number of distinct solutions. */

#include "harness/operations/common/systems.h"
#include "harness/run/runner.h"

static void run_monte_carlo(job *j)
{
    const system_problem *posed = j->problem->data;
    int64_t a = 0;
    size_t distinct = 0;
    j->status =
        tri_separating_form(&a, &distinct, j->ctx, posed->ring, posed->pair, j->problem->seed);
    uint64_t *found = j->state = TRI_NEW(&j->results, uint64_t, 2);
    found[0] = (uint64_t)a;
    found[1] = distinct;
}

static void collect(job *j, answer *a)
{
    for (int i = 0; i < 2; i++)
        answer_add_word(a, ((const uint64_t *)j->state)[i]);
}

/* A random form takes as many values as there are solutions; so does any that separates. */
static const char *check(problem *q, const answer *a)
{
    if (a->status)
        return "no form was found";
    const system_problem *posed = q->data;
    tri_random random = {~q->seed};
    const uint64_t p = checking_prime(q, &random), distinct = *a->part[1].at;
    if (distinct != ref_count_values(posed->plain, p, tri_random_below(&random, p)))
        return "the number of solutions is wrong";
    const fmpz slope = (int64_t)*a->part[0].at;
    return ref_count_values(posed->plain, p, fmpz_fdiv_ui(&slope, p)) < distinct
               ? "the form does not separate"
               : NULL;
}

static const variant variants[] = {
    {"auto", run_monte_carlo, .collect = collect},
    {"monte-carlo", run_monte_carlo, .collect = collect},
    {0},
};

const operation separate_operation = {
    .name = "separate",
    .summary = "a linear form that separates the solutions of two curves over Q",
    .keys = {SYSTEM_KEYS},
    .variants = variants,
    .bench_sizes = "d:20 family:grid/d:10 family:singular/d:16",
    .verify_sizes = "family:grid/d:8/bits:1 family:planted/d:6/bits:1",
    .draws = 60,
    .generate = system_generate,
    .check = check,
    .runner = &separate_runner,
};
