/* The monic GCD of polynomials of lengths n and m, and its two cofactors. */

#include "harness/checks/gcds.h"
#include "harness/inputs/gcds.h"
#include "harness/peers/peers.h"

static void generate(problem *q)
{
    gcd_pair_generate(q);
    for (size_t i = 0; i < 3; i++)
        problem_output(q, tri_max(q->in[0].length, q->in[1].length));
}

static void xgcd(job *j)
{
    TRI_SCOPE(j->ctx);
    const tri_bezout result = tri_xgcd(j->F, job_span(j, 0), job_span(j, 1), job_gcd_method(j));
    job_give_span(j, 0, result.gcd);
    job_give_span(j, 1, result.s);
    job_give_span(j, 2, result.t);
}

static const variant variants[] = {
    GCD_VARIANTS(xgcd),
    {"flint", .prepare = flint_prepare_gcd, .peer = true},
    {"ntl", .prepare = ntl_prepare_gcd, .obstacle = ntl_poly_obstacle, .peer = true},
    {0},
};

const operation xgcd_operation = {
    .name = "xgcd",
    .summary = "a monic GCD in one variable, with its cofactors",
    .keys = {GCD_KEYS(0, LONGEST_FACTOR)},
    .variants = variants,
    .bench_sizes = "n:100 n:1000 n:10000",
    .verify_sizes = GCD_VERIFY_SIZES,
    .plain = {"a b", "gcd s t", .trimmed = true},
    .generate = generate,
    .reference = gcd_reference,
};
