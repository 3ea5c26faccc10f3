/* The monic GCD of polynomials of lengths n and m. */

#include "harness/checks/gcds.h"
#include "harness/inputs/gcds.h"
#include "harness/operations/poly/products.h"
#include "harness/peers/peers.h"
#include "poly/short.h"

static void generate(problem *q)
{
    gcd_pair_generate(q);
    problem_output(q, tri_max(q->in[0].length, q->in[1].length));
}

static void gcd(job *j)
{
    TRI_SCOPE(j->ctx);
    job_give_span(j, 0, tri_gcd(j->F, job_span(j, 0), job_span(j, 1), job_gcd_method(j)));
}

static void gcd_short(job *j)
{
    TRI_SCOPE(j->ctx);
    tri_coeff *g = tri_scratch(j->F, TRI_SHORT);
    job_give_span(j, 0, (tri_span){g, tri_gcd_short(j->F, g, job_span(j, 0), job_span(j, 1))});
}

static const variant variants[] = {
    GCD_VARIANTS(gcd),
    {"short", gcd_short, .obstacle = short_inputs_obstacle},
    {"flint", .prepare = flint_prepare_gcd, .peer = true},
    {"ntl", .prepare = ntl_prepare_gcd, .obstacle = ntl_poly_obstacle, .peer = true},
    {0},
};

const operation gcd_operation = {
    .name = "gcd",
    .summary = "a monic GCD in one variable",
    .keys = {GCD_KEYS(0, LONGEST_FACTOR)},
    .variants = variants,
    .bench_sizes = "n:100 n:1000 n:10000",
    /* Between coprime inputs, nearly any fault would still end at 1. */
    .verify_sizes = GCD_VERIFY_SIZES " n:2500/shape:common n:700/m:900/shape:common",
    .plain = {"a b", "gcd", .trimmed = true},
    .generate = generate,
    .reference = gcd_reference,
};
