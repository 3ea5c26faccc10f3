/* Products of n pairs in the field, where one factor of each is known in advance. */

#include "field/reduce.h"
#include "harness/operation.h"
#include "reference/field.h"

static void generate(problem *q)
{
    size_t n = spec_number(&q->spec, "n");
    problem_input(q, n);
    problem_input(q, n);
    problem_output(q, n);
}

static bool reference(problem *q, answer *right)
{
    uint64_t *products = answer_add(right, q->out_length[0]);
    for (size_t i = 0; i < q->out_length[0]; i++)
        products[i] = ref_mul(q->p, q->in[0].at[i], q->in[1].at[i]);
    return true;
}

static void prepare(job *j)
{
    tri_reduction method = (tri_reduction)j->variant->method;
    j->state = (void *)tri_factors_make(j->home, j->F, method, j->in[1], j->in_length[1]);
}

static void run(job *j)
{
    tri_factors_apply(j->state, j->out[0], j->in[0]);
}

static const char *montgomery_obstacle(const problem *q)
{
    return tri_reduction_obstacle(TRI_REDUCE_MONTGOMERY, q->p);
}

static const char *fourier_obstacle(const problem *q)
{
    return tri_reduction_obstacle(TRI_REDUCE_FOURIER, q->p);
}

static const char *float_obstacle(const problem *q)
{
    return tri_reduction_obstacle(TRI_REDUCE_SHOUP_FLOAT, q->p);
}

static const variant variants[] = {
    {"auto", run, TRI_REDUCE_AUTO, .prepare = prepare},
    {"montgomery", run, TRI_REDUCE_MONTGOMERY, .prepare = prepare, .obstacle = montgomery_obstacle},
    {"fourier", run, TRI_REDUCE_FOURIER, .prepare = prepare, .obstacle = fourier_obstacle},
    {"shoup-float", run, TRI_REDUCE_SHOUP_FLOAT, .prepare = prepare, .obstacle = float_obstacle},
    {"shoup", run, TRI_REDUCE_SHOUP, .prepare = prepare},
    {0},
};

const operation reduce_operation = {
    .name = "reduce",
    .summary = "products in the field by factors that are known in advance",
    .keys = {{"p", .type = KEY_PRIME},
             {"n", .most = 1 << 26, .tested = 4096, .optional = true, .fallback = 4096}},
    .variants = variants,
    .bench_sizes = "p:962592769 p:1108307720798209 p:4179340454199820289",
    .plain = {.inputs = "a factors", .outputs = "products"},
    .generate = generate,
    .reference = reference,
};
