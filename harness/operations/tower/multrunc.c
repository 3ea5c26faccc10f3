/* MulTrunc: a product modulo T_1, ..., T_n and Y^e, where d is d_1 x ... x d_n x e. */

#include "harness/checks/towers.h"
#include "harness/inputs/towers.h"

static void generate(problem *q)
{
    const case_value *d = spec_value(&q->spec, "d");
    problem_tower_generate(q, d->count - 1);
    problem_input(q, d->number);
    problem_input(q, d->number);
    problem_output(q, d->number);
}

static void multrunc(job *j)
{
    const tri_tower *T = j->state;
    tri_tower_multrunc(T, j->out[0], j->in[T->variables], j->in[T->variables + 1],
                       j->out_length[0] / T->dim);
}

static const variant variants[] = {TOWER_VARIANTS(multrunc), {0}};

const operation multrunc_operation = {
    .name = "multrunc",
    .summary = "a product of power series over a tower",
    .keys = {TOWER_KEYS(300)},
    .variants = variants,
    .bench_sizes = "d:16x16 d:100x100 d:8x8x8",
    .verify_sizes = "d:70x20 d:2x300 d:2x2x2x2x2x5",
    .draws = 100,
    .plain = {"a b", "product", .modulo_set = true},
    .generate = generate,
    .reference = tower_mullow_reference,
    .obstacle = element_obstacle,
};
