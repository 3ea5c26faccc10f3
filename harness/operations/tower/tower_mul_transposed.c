/* The form that takes a to l(a b), for an element b and a form l, modulo a set of degrees d. */

#include "harness/inputs/powers.h"
#include "harness/oracle/oracle.h"
#include "tower/transposed.h"

static void generate(problem *q)
{
    problem_output(q, problem_elements_generate(q, 2));
}

static bool reference(problem *q, answer *right)
{
    const size_t dim = q->out_length[0];
    if (!oracle_affords(problem_tower(q), (double)dim))
        return false;
    ref_mul_transposed(problem_tower(q), answer_add(right, dim), tower_operand(q, 0).at,
                       tower_operand(q, 1).at);
    return true;
}

static const char *check(problem *q, const answer *a)
{
    const size_t dim = q->out_length[0], trials = random_trials(q);
    const word_array elements = {random_words(q, trials * dim), trials * dim};
    uint64_t *products = problem_words(q, trials * dim);
    oracle_mul_slice(q, problem_tower(q), products, 0, trials, elements, tower_operand(q, 0));
    for (size_t k = 0; k < trials; k++)
        if (ref_dot(q->p, a->part[0].at, elements.at + k * dim, dim) !=
            ref_dot(q->p, tower_operand(q, 1).at, products + k * dim, dim))
            return "its value at a random a is not l(a b)";
    return NULL;
}

static void multiply(job *j)
{
    const tri_tower *T = j->state;
    tri_tower_mulmod_transposed(T, j->out[0], j->in[T->variables], j->in[T->variables + 1]);
}

static void prepare_stored(job *j)
{
    const tri_tower *T = job_tower(j, j->home);
    j->state = tri_transposer_make(j->home, T, j->in[T->variables], 1);
}

static void multiply_stored(job *j)
{
    tri_transposer_load(j->state, j->in[j->problem->inputs - 1]);
    tri_transposer_apply(j->state, j->out[0], 0);
}

static const variant variants[] = {
    {"auto", multiply, .prepare = tower_prepare},
    {"stored", multiply_stored, .prepare = prepare_stored},
    {0},
};

const operation tower_mul_transposed_operation = {
    .name = "tower-mul-transposed",
    .summary = "a transposed product modulo a triangular set",
    .keys = {TOWER_KEYS(200)},
    .variants = variants,
    .bench_sizes = "d:1000 d:100x100",
    .verify_sizes = "d:700 d:70x3 d:9x9x2",
    .draws = 60,
    .plain = {"b form", "transposed", .modulo_set = true},
    .generate = generate,
    .reference = reference,
    .check = check,
    .obstacle = element_obstacle,
};
