/* The inverse modulo x^n of a polynomial of length m; m is n unless given. */

#include "harness/inputs/products.h"
#include "harness/operations/poly/products.h"
#include "harness/oracle/oracle.h"
#include "harness/peers/peers.h"
#include "poly/short.h"
#include "reference/poly.h"

static void generate(problem *q)
{
    size_t n = spec_number(&q->spec, "n");
    uint64_t *a = problem_input(q, number_or(&q->spec, "m", tri_max(n, 1)));
    a[0] = tri_max(a[0], 1);
    problem_output(q, n);
}

static bool reference(problem *q, answer *right)
{
    size_t n = q->out_length[0];
    if (!is_affordable((double)n * (double)q->in[0].length))
        return false;
    ref_poly_inv_series(q->p, answer_add(right, n), n, q->in[0].at, q->in[0].length);
    return true;
}

static const char *check(problem *q, const answer *a)
{
    size_t n = q->out_length[0];
    uint64_t *product = problem_words(q, n);
    oracle_mul_slice(q, (ref_tower){.p = q->p}, product, 0, n, q->in[0], a->part[0]);
    for (size_t i = 0; i < n; i++)
        if (product[i] != (i == 0))
            return "the series times its inverse is not 1";
    return NULL;
}

enum { AUTO, PLAIN, NEWTON, PACKED };

static void invert(job *j)
{
    static tri_series_inverter *const kernels[] = {[AUTO] = tri_inv_series,
                                                   [PLAIN] = tri_inv_series_plain,
                                                   [NEWTON] = tri_inv_series_newton,
                                                   [PACKED] = tri_inv_series_packed};
    kernels[j->variant->method](j->F, j->out[0], j->out_length[0], j->in[0], j->in_length[0]);
}

static const char *too_long_for_plain(const problem *q)
{
    return too_many_products(q->out_length[0], tri_min(q->out_length[0], q->in[0].length));
}

static const char *too_long_for_packed(const problem *q)
{
    return short_obstacle(q->out_length[0]);
}

static const variant variants[] = {
    {"auto", invert, .method = AUTO},
    {"plain", invert, PLAIN, .obstacle = too_long_for_plain},
    {"newton", invert, .method = NEWTON},
    {"packed", invert, PACKED, .obstacle = too_long_for_packed},
    {"flint", .prepare = flint_prepare_inv_series, .peer = true},
    {"ntl", .prepare = ntl_prepare_inv_series, .obstacle = ntl_poly_obstacle, .peer = true},
    {0},
};

const operation inv_series_operation = {
    .name = "inv-series",
    .summary = "the inverse of a power series",
    .keys = {{"p", .type = KEY_PRIME},
             {"n", .most = LONGEST_FACTOR, .tested = 600},
             {"m", .least = 1, .most = LONGEST_FACTOR, .tested = 600, .optional = true}},
    .variants = variants,
    .bench_sizes = "n:16 n:100 n:1025 n:20000",
    .verify_sizes = "n:4097 n:9000/m:3",
    .plain = {.inputs = "a", .outputs = "inverse"},
    .generate = generate,
    .reference = reference,
    .check = check,
};
