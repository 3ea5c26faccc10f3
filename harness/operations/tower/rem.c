/* Rem: the normal forms of `count` polynomials of degrees up to 2 d_i - 2. */

#include "harness/inputs/towers.h"
#include "harness/oracle/oracle.h"

static void generate(problem *q)
{
    size_t count = spec_number(&q->spec, "count");
    size_t dim = problem_tower_generate(q, spec_value(&q->spec, "d")->count);
    problem_input(q, count * unreduced_size(problem_tower(q)));
    problem_output(q, count * dim);
}

static bool reference(problem *q, answer *right)
{
    oracle_rem(q, problem_tower(q), answer_add(right, q->out_length[0]), tower_operand(q, 0).at,
               spec_number(&q->spec, "count"));
    return true;
}

static void rem(job *j)
{
    const tri_tower *T = j->state;
    tri_tower_rem(T, j->out[0], j->in[T->variables], j->out_length[0] / T->dim);
}

/* Each level takes a strategy at random. */
static void prepare_mixed(job *j)
{
    static const tri_rem_strategy strategies[] = {TRI_REM_AUTO, TRI_REM_PLAIN, TRI_REM_FAST};
    ref_tower set = problem_tower(j->problem);
    tri_random random = {j->problem->seed};
    const tri_tower *T = tri_tower_ground(j->home, j->F);
    for (size_t i = 0; i < set.variables; i++)
        T = tri_tower_extend(j->home, T, set.degrees[i], j->in[i],
                             strategies[tri_random_below(&random, 3)]);
    j->state = (void *)T;
}

static const variant variants[] = {
    TOWER_VARIANTS(rem),
    {"mixed", rem, .prepare = prepare_mixed, .obstacle = tower_plain_obstacle},
    {0},
};

const operation rem_operation = {
    .name = "rem",
    .summary = "normal forms modulo a triangular set",
    .keys = {TOWER_KEYS(100),
             {"count", .most = 1 << 26, .tested = 40, .optional = true, .fallback = 1}},
    .variants = variants,
    .bench_sizes = "d:1000 d:16x16 d:100x100 d:8x8x8",
    .verify_sizes = "d:600/count:3 d:70x3/count:17 d:3x70 d:2x2x3x2x2 d:2x1x2x2x1x2x2/count:2",
    .draws = 150,
    .plain = {"unreduced", "elements", "count", .modulo_set = true},
    .generate = generate,
    .reference = reference,
    .obstacle = elements_obstacle,
};
