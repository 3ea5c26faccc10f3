/* The values of a polynomial of length m at n points, which need not be distinct. */

#include "harness/inputs/products.h"
#include "harness/inputs/spans.h"
#include "poly/tree.h"

static void generate(problem *q)
{
    const size_t n = spec_number(&q->spec, "n");
    problem_input(q, n);
    problem_input(q, number_or(&q->spec, "m", n));
    problem_output(q, n);
}

static bool reference(problem *q, answer *right)
{
    uint64_t *values = answer_add(right, q->in[0].length);
    for (size_t i = 0; i < q->in[0].length; i++)
        values[i] = ref_poly_evaluate(q->p, q->in[1].at, q->in[1].length, q->in[0].at[i]);
    return true;
}

static void evaluate(job *j)
{
    TRI_SCOPE(j->ctx);
    tri_evaluate(tri_point_tree_make(&j->ctx->scratch, j->F, j->in[0], j->in_length[0]), j->out[0],
                 job_span(j, 1));
}

static const variant variants[] = {{"auto", .run = evaluate}, {0}};

const operation evaluate_operation = {
    .name = "evaluate",
    .summary = "a polynomial at many points",
    .keys = {{"p", .type = KEY_PRIME},
             {"n", .least = 1, .most = 1 << 15, .tested = 600},
             {"m", .most = 1 << 15, .tested = 1200, .optional = true}},
    .variants = variants,
    .bench_sizes = "n:100 n:1000 n:10000",
    .plain = {"points a", "values"},
    .generate = generate,
    .reference = reference,
};
