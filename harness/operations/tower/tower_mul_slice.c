/* Any `count` coefficients of a product of polynomials over a tower, starting at that of Y^from.
 * The factors have the lengths n and m; m and count are n unless given. */

#include "field/vec.h"
#include "harness/checks/towers.h"
#include "harness/inputs/products.h"
#include "harness/inputs/towers.h"

typedef struct {
    size_t n, m, from, count;
    operand_layout layout;
} request;

static request request_of(const spec *s)
{
    size_t n = spec_number(s, "n");
    return (request){n, number_or(s, "m", n), spec_number(s, "from"), number_or(s, "count", n),
                     (operand_layout)spec_number(s, "operands")};
}

static const char *obstacle(const spec *s)
{
    request r = request_of(s);
    if (r.layout == OPERANDS_SQUARE && r.m != r.n)
        return "a square has no second length m";
    return tower_size_obstacle(s, tri_max(r.n + r.m, r.count));
}

static void generate(problem *q)
{
    request r = request_of(&q->spec);
    size_t dim = problem_tower_generate(q, spec_value(&q->spec, "d")->count);
    problem_input(q, r.n * dim);
    if (r.layout != OPERANDS_SQUARE)
        problem_input(q, r.m * dim);
    problem_output(q, r.count * dim);
}

static bool reference(problem *q, answer *right)
{
    return tower_slice_reference(q, right, spec_number(&q->spec, "from"));
}

static void slice(job *j)
{
    const tri_tower *T = j->state;
    request r = request_of(&j->problem->spec);
    const tri_coeff *a = j->in[T->variables], *b = j->in[j->problem->inputs - 1];
    if (r.layout != OPERANDS_IN_PLACE) {
        tri_tower_mul_slice(T, j->out[0], r.from, r.count, a, r.n, b, r.m);
        return;
    }

    /* The factors lie side by side, and the output covers them from the start. */
    TRI_SCOPE(j->ctx);
    tri_coeff *row = tri_scratch(j->F, tri_max(r.n + r.m, r.count) * T->dim);
    tri_coeff *second = tri_at(j->F, row, r.n * T->dim);
    tri_vec_copy(j->F, row, a, r.n * T->dim);
    tri_vec_copy(j->F, second, b, r.m * T->dim);
    tri_tower_mul_slice(T, row, r.from, r.count, row, r.n, second, r.m);
    tri_vec_copy(j->F, j->out[0], row, r.count * T->dim);
}

static const variant variants[] = {TOWER_VARIANTS(slice), {0}};

const operation tower_mul_slice_operation = {
    .name = "tower-mul-slice",
    .summary = "a range of coefficients of a product of polynomials over a tower",
    .keys = {TOWER_KEYS(24),
             {"n", .most = LONGEST_FACTOR, .tested = 33},
             {"m", .most = LONGEST_FACTOR, .tested = 33, .optional = true},
             {"from", .most = 4 * LONGEST_FACTOR, .tested = 33, .optional = true},
             {"count", .most = 2 * LONGEST_FACTOR, .tested = 65, .optional = true},
             OPERANDS_KEY},
    .variants = variants,
    .bench_sizes = "d:8x8/n:100/from:99",
    .plain = {"a b", "slice", "from", .modulo_set = true},
    .generate = generate,
    .reference = reference,
    .obstacle = obstacle,
};
