/* The values of a polynomial of length m at n points, which need not be distinct. */

#include "poly/evaluate.h"
#include "harness/inputs/products.h"
#include "harness/inputs/spans.h"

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

static tri_evaluator *const methods[] = {tri_evaluate_at, tri_evaluate_horner,
                                         tri_evaluate_by_tree};

static void evaluate(job *j)
{
    methods[j->variant->method](j->F, j->out[0], j->in[0], j->in_length[0], job_span(j, 1));
}

static const variant variants[] = {{"auto", evaluate, .method = 0},
                                   {"horner", evaluate, .method = 1},
                                   {"tree", evaluate, .method = 2},
                                   {0}};

const operation evaluate_operation = {
    .name = "evaluate",
    .summary = "a polynomial at many points",
    .keys = {{"p", .type = KEY_PRIME},
             {"n", .least = 1, .most = 1 << 15, .tested = 600},
             {"m", .most = 1 << 15, .tested = 1200, .optional = true}},
    .variants = variants,
    .bench_sizes = "n:100 n:1000 n:10000",
    .plain = {"points a", .outputs = "values"},
    .generate = generate,
    .reference = reference,
};
