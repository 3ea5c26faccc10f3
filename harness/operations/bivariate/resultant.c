/* The resultant in y of two curves of total degree d; for p = 0, over Z. */

#include "harness/peers/resultant.h"
#include "harness/checks/chains.h"
#include "harness/operations/bivariate/integer_resultant.h"

static void generate(problem *q)
{
    if (!q->p) {
        integer_resultant_generate(q);
        return;
    }
    curves_generate(q);
    problem_output(q, curves_resultant_length(&q->spec));
}

static chain_query query(const problem *q)
{
    return resultant_query(problem_curve(q, 0), problem_curve(q, 1));
}

static bool reference(problem *q, answer *right)
{
    return q->p && chain_reference(q, query(q), right);
}

static const char *check(problem *q, const answer *a)
{
    return q->p ? chain_check(q, query(q), a) : integer_resultant_check(q, a);
}

static void resultant(job *j)
{
    TRI_SCOPE(j->ctx);
    job_give_span(j, 0,
                  tri_bipoly_resultant(j->F, job_curve(j, 0), job_curve(j, 1),
                                       (tri_resultant_method)j->variant->method));
}

static void prepare(job *j)
{
    if (!j->problem->p)
        integer_resultant_prepare(j);
}

static const variant variants[] = {
    CHAIN_VARIANTS(resultant, .prepare = prepare),
    {"flint", .prepare = flint_prepare_resultant, .obstacle = peer_points_obstacle, .peer = true},
    {"ntl", .prepare = ntl_prepare_resultant, .obstacle = ntl_resultant_obstacle, .peer = true},
    {0},
};

static void pose(const problem *q, plain_problem *plain)
{
    PLAIN_SET_SIZES(plain, curve_width(&q->spec));
}

const operation resultant_operation = {
    .name = "resultant",
    .summary = "the resultant of two plane curves",
    .keys = {{"p", .type = KEY_PRIME, .zero = true},
             CURVE_KEYS(8),
             {"bits", .least = 1, .most = 1 << 20, .tested = 80, .optional = true, .fallback = 30}},
    .variants = variants,
    .bench_sizes = "d:10 d:30 d:100",
    .verify_sizes = CHAIN_VERIFY_SIZES " p:1108307720798209/d:22",
    .plain = {"f g", "resultant", "width", .trimmed = true, .pose = pose},
    .generate = generate,
    .reference = reference,
    .check = check,
    .obstacle = curves_obstacle,
};
