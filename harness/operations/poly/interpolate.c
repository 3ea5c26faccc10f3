/* A polynomial of length n, from its values at distinct points. It is planted as a last input. */

#include "harness/operation.h"
#include "poly/tree.h"
#include "reference/poly.h"

static const char *obstacle(const spec *s)
{
    return spec_number(s, "n") > spec_prime(s) ? "the field has too few points" : NULL;
}

/* One point from each of n intervals of the field. */
static void generate(problem *q)
{
    const size_t n = spec_number(&q->spec, "n");
    const uint64_t interval = q->p / n;
    uint64_t *points = problem_input(q, n), *values = problem_input(q, n);
    const uint64_t *planted = problem_input(q, n);
    for (size_t i = 0; i < n; i++) {
        points[i] = i * interval + points[i] % interval;
        values[i] = ref_poly_evaluate(q->p, planted, n, points[i]);
    }
    problem_output(q, n);
}

static bool reference(problem *q, answer *right)
{
    memcpy(answer_add(right, q->in[2].length), q->in[2].at, q->in[2].length * sizeof(uint64_t));
    return true;
}

static void interpolate(job *j)
{
    TRI_SCOPE(j->ctx);
    tri_interpolate(tri_point_tree_make(&j->ctx->scratch, j->F, j->in[0], j->in_length[0]),
                    j->out[0], j->in[1]);
}

static const variant variants[] = {{"auto", .run = interpolate}, {0}};

const operation interpolate_operation = {
    .name = "interpolate",
    .summary = "a polynomial from its values",
    .keys = {{"p", .type = KEY_PRIME}, {"n", .least = 1, .most = 1 << 15, .tested = 600}},
    .variants = variants,
    .bench_sizes = "n:100 n:1000 n:10000",
    .verify_sizes = "p:2/n:2 p:257/n:257",
    .plain = {.inputs = "points values", .outputs = "a"},
    .generate = generate,
    .reference = reference,
    .obstacle = obstacle,
};
