/* The inverse modulo Y^n of a polynomial over a tower, of length m and with the constant term 1;
 * m is n unless given. */

#include "harness/inputs/products.h"
#include "harness/inputs/towers.h"
#include "harness/oracle/oracle.h"

static size_t series_length(const spec *s)
{
    return number_or(s, "m", tri_max(spec_number(s, "n"), 1));
}

static const char *obstacle(const spec *s)
{
    return tower_size_obstacle(s, spec_number(s, "n") + series_length(s));
}

static void generate(problem *q)
{
    size_t dim = problem_tower_generate(q, spec_value(&q->spec, "d")->count);
    uint64_t *a = problem_input(q, series_length(&q->spec) * dim);
    for (size_t i = 0; i < dim; i++)
        a[i] = i == 0;
    problem_output(q, spec_number(&q->spec, "n") * dim);
}

static bool reference(problem *q, answer *right)
{
    oracle_inv_series(q, problem_tower(q), answer_add(right, q->out_length[0]),
                      spec_number(&q->spec, "n"), tower_operand(q, 0));
    return true;
}

static void invert(job *j)
{
    const tri_tower *T = j->state;
    size_t a = T->variables;
    tri_tower_inv_series(T, j->out[0], j->out_length[0] / T->dim, j->in[a],
                         j->in_length[a] / T->dim);
}

static const variant variants[] = {TOWER_VARIANTS(invert), {0}};

const operation tower_inv_series_operation = {
    .name = "tower-inv-series",
    .summary = "the inverse of a power series over a tower",
    .keys = {TOWER_KEYS(24),
             {"n", .most = LONGEST_FACTOR, .tested = 33},
             {"m", .least = 1, .most = LONGEST_FACTOR, .tested = 33, .optional = true}},
    .variants = variants,
    .bench_sizes = "d:8x8/n:100",
    .verify_sizes = "d:3/n:300 d:20x3/n:17",
    .draws = 100,
    .plain = {"a", "inverse", .modulo_set = true},
    .generate = generate,
    .reference = reference,
    .obstacle = obstacle,
};
