/* `count` elements of a tower, written in the box of an unreduced product. */

#include "harness/inputs/towers.h"

static void generate(problem *q)
{
    size_t dim = problem_tower_generate(q, spec_value(&q->spec, "d")->count);
    size_t count = spec_number(&q->spec, "count");
    problem_input(q, count * dim);
    problem_output(q, count * unreduced_size(problem_tower(q)));
}

static bool reference(problem *q, answer *right)
{
    ref_tower T = problem_tower(q);
    size_t lengths[TRI_MAX_VARIABLES] = {0};
    ref_tower_product_box(T, lengths);
    uint64_t *out = answer_add(right, q->out_length[0]);
    for (size_t i = 0; i < spec_number(&q->spec, "count"); i++)
        ref_box_embed(T.variables, out + i * unreduced_size(T), lengths,
                      tower_operand(q, 0).at + i * ref_tower_dim(T), T.degrees);
    return true;
}

static void spread(job *j)
{
    const tri_tower *T = j->state;
    tri_tower_spread(T, j->out[0], j->in[T->variables], j->in_length[T->variables] / T->dim);
}

static const variant variants[] = {{"auto", spread, TRI_REM_PLAIN, .prepare = tower_prepare}, {0}};

const operation tower_spread_operation = {
    .name = "tower-spread",
    .summary = "elements of a tower, written as unreduced ones",
    .keys = {TOWER_KEYS(100),
             {"count", .most = 1 << 26, .tested = 9, .optional = true, .fallback = 1}},
    .variants = variants,
    .bench_sizes = "d:16x16",
    .draws = 60,
    .plain = {"elements", "unreduced", "count", .modulo_set = true},
    .generate = generate,
    .reference = reference,
    .obstacle = elements_obstacle,
};
