/* The resultant of polynomials of lengths n and m, as that of curves of degree 0 in x. */

#include "harness/checks/chains.h"
#include "harness/inputs/gcds.h"
#include "harness/operations/poly/products.h"
#include "poly/short.h"

static void generate(problem *q)
{
    gcd_pair_generate(q);
    problem_output(q, 1);
}

static chain_query query(const problem *q)
{
    return resultant_query((ref_bipoly){q->in[0].at, 1, q->in[0].length},
                           (ref_bipoly){q->in[1].at, 1, q->in[1].length});
}

static bool reference(problem *q, answer *right)
{
    return chain_reference(q, query(q), right);
}

static const char *check(problem *q, const answer *a)
{
    return chain_check(q, query(q), a);
}

static void give(job *j, uint64_t value)
{
    tri_set(j->F, j->out[0], 0, value);
    j->out_length[0] = value != 0;
}

static void resultant(job *j)
{
    give(j, tri_resultant(j->F, job_span(j, 0), job_span(j, 1), job_gcd_method(j)));
}

static void resultant_short(job *j)
{
    give(j, tri_resultant_short(j->F, job_span(j, 0), job_span(j, 1)));
}

static const variant variants[] = {
    GCD_VARIANTS(resultant),
    {"short", resultant_short, .obstacle = short_inputs_obstacle},
    {0},
};

const operation poly_resultant_operation = {
    .name = "poly-resultant",
    .summary = "a resultant in one variable",
    .keys = {GCD_KEYS(0, 1 << 16)},
    .variants = variants,
    .bench_sizes = "n:100 n:1000 n:10000",
    .verify_sizes = "n:1100/m:900 p:3/n:600",
    .plain = {"a b", "resultant", .trimmed = true},
    .generate = generate,
    .reference = reference,
    .check = check,
};
