/* The trace form of a triangular set of degrees d. */

#include "compose/charpoly.h"
#include "harness/checks/powers.h"
#include "harness/inputs/powers.h"
#include "harness/oracle/oracle.h"

static void generate(problem *q)
{
    problem_output(q, problem_elements_generate(q, 0));
}

static bool reference(problem *q, answer *right)
{
    const size_t dim = q->out_length[0];
    if (!oracle_affords(problem_tower(q), (double)dim * (double)dim))
        return false;
    ref_trace_form(problem_tower(q), answer_add(right, dim));
    return true;
}

static const char *check(problem *q, const answer *a)
{
    const size_t dim = q->out_length[0], trials = random_trials(q);
    const uint64_t *elements = random_words(q, trials * dim);
    const uint64_t *traces = euler_traces(q, elements, trials);
    for (size_t k = 0; k < trials; k++)
        if (ref_dot(q->p, a->part[0].at, elements + k * dim, dim) != traces[k])
            return "it misses the trace of a random element";
    return NULL;
}

static void trace_form(job *j)
{
    tri_trace_form(j->state, j->out[0]);
}

static const variant variants[] = {
    {"auto", trace_form, .prepare = tower_prepare},
    {0},
};

const operation trace_operation = {
    .name = "trace",
    .summary = "the traces of all monomials, modulo a triangular set",
    .keys = {TOWER_KEYS(200)},
    .variants = variants,
    .bench_sizes = "d:10000 d:100x100",
    .draws = 40,
    .plain = {"", "traces", .modulo_set = true},
    .generate = generate,
    .reference = reference,
    .check = check,
    .obstacle = element_obstacle,
};
