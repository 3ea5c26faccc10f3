/* The values of a linear form at the G_1^i G_2^j, modulo a triangular set of degrees d. */

#include "harness/checks/powers.h"
#include "harness/operations/compose/variants.h"
#include "harness/oracle/oracle.h"
#include "harness/peers/compose.h"

static void generate(problem *q)
{
    powers_generate(q, true);
}

static bool reference(problem *q, answer *right)
{
    const ref_tower T = problem_tower(q);
    const size_t count = spec_number(&q->spec, "count"), terms = q->out_length[0] / count;
    if (!oracle_affords(T, (double)(count * terms)))
        return false;
    uint64_t *out = answer_add(right, count * terms);
    for (size_t i = 0; i < count; i++)
        ref_project(T, out + i * terms, tower_operand(q, 0).at + i * ref_tower_dim(T),
                    problem_powers(q));
    return true;
}

static const char *check(problem *q, const answer *a)
{
    const size_t dim = ref_tower_dim(problem_tower(q));
    const random_combinations c = combine_powers(q, problem_powers(q));
    for (size_t i = 0; i < spec_number(&q->spec, "count"); i++)
        for (size_t k = 0; k < c.trials; k++)
            if (ref_dot(q->p, a->part[0].at + i * c.terms, c.weights + k * c.terms, c.terms) !=
                ref_dot(q->p, tower_operand(q, 0).at + i * dim, c.sums + k * dim, dim))
                return "the values disagree with the form, at a random sum of the powers";
    return NULL;
}

static const variant variants[] = {
    POWERS_VARIANTS,
    {"flint", .prepare = flint_prepare_project, .obstacle = flint_project_obstacle, .peer = true},
    {"ntl", .prepare = ntl_prepare_project, .obstacle = ntl_powers_obstacle, .peer = true},
    {0},
};

const operation project_operation = {
    .name = "project",
    .summary = "a linear form at the powers of one or two elements, modulo a triangular set",
    .keys = {POWERS_KEYS},
    .variants = variants,
    .bench_sizes = "d:100 d:1000 d:10000 d:32x32",
    .verify_sizes = POWERS_VERIFY_SIZES,
    .draws = 40,
    .plain = {"forms G1 G2", "values", "f1 f2 count", .modulo_set = true, .pose = powers_pose},
    .generate = generate,
    .reference = reference,
    .check = check,
    .obstacle = powers_obstacle,
};
