/* Division by a polynomial of length n, with a quotient of length m; m is n unless given. For
 * m = 0, the dividend has a random length below n. */

#include "harness/inputs/products.h"
#include "harness/inputs/quotients.h"
#include "harness/operations/poly/products.h"
#include "harness/oracle/oracle.h"
#include "harness/peers/peers.h"
#include "poly/short.h"

static void generate(problem *q)
{
    size_t n = spec_number(&q->spec, "n"), m = number_or(&q->spec, "m", n);
    problem_input(q, m ? n + m - 1 : tri_random_below(&q->random, n));
    uint64_t *b = problem_input(q, n);
    b[n - 1] = tri_max(b[n - 1], 1);
    if (wanted_results(q) != WANT_REMAINDER)
        problem_output(q, m);
    if (wanted_results(q) != WANT_QUOTIENT)
        problem_output(q, n - 1);
}

static bool reference(problem *q, answer *right)
{
    size_t n = q->in[1].length, m = tri_quotient_length(q->in[0].length, n);
    division_results wanted = wanted_results(q);
    uint64_t *quotient = wanted == WANT_REMAINDER ? problem_words(q, m) : answer_add(right, m);
    uint64_t *rest = wanted == WANT_QUOTIENT ? problem_words(q, n - 1) : answer_add(right, n - 1);
    oracle_divrem(q, quotient, rest, q->in[0], q->in[1]);
    return true;
}

typedef struct {
    tri_coeff *quotient, *rest;
} destinations;

static void prepare(job *j)
{
    division_results wanted = wanted_results(j->problem);
    destinations *to = j->state = TRI_NEW(j->home, destinations, 1);
    to->quotient = wanted == WANT_REMAINDER ? NULL : j->out[0];
    to->rest = wanted == WANT_QUOTIENT ? NULL : j->out[j->problem->outputs - 1];
}

enum { AUTO, PLAIN, NEWTON, PACKED };

static void divide(job *j)
{
    static tri_divider *const kernels[] = {[AUTO] = tri_divrem,
                                           [PLAIN] = tri_divrem_plain,
                                           [NEWTON] = tri_divrem_newton,
                                           [PACKED] = tri_divrem_packed};
    const destinations *to = j->state;
    kernels[j->variant->method](j->F, to->quotient, to->rest, j->in[0], j->in_length[0], j->in[1],
                                j->in_length[1]);
}

static const char *too_long_for_plain(const problem *q)
{
    size_t n = q->in[1].length;
    return too_many_products(tri_quotient_length(q->in[0].length, n), n);
}

static const char *too_long_for_packed(const problem *q)
{
    size_t n = q->in[1].length;
    return short_obstacle(tri_max(tri_quotient_length(q->in[0].length, n), n));
}

static const variant variants[] = {
    {"auto", divide, AUTO, .prepare = prepare},
    {"plain", divide, PLAIN, .prepare = prepare, .obstacle = too_long_for_plain},
    {"newton", divide, NEWTON, .prepare = prepare},
    {"packed", divide, PACKED, .prepare = prepare, .obstacle = too_long_for_packed},
    {"flint", .prepare = flint_prepare_divrem, .peer = true},
    {"ntl", .prepare = ntl_prepare_divrem, .obstacle = ntl_poly_obstacle, .peer = true},
    {0},
};

/* A plug-in gets room for both results, and may leave the one that is not wanted. */
static void pose(const problem *q, plain_problem *plain)
{
    plain->out_length[0] = tri_quotient_length(q->in[0].length, q->in[1].length);
    plain->out_length[1] = q->in[1].length - 1;
}

static const char *read_wanted(plain_outputs *out, answer *a)
{
    const problem *q = out->q;
    const size_t first = wanted_results(q) == WANT_REMAINDER;
    for (size_t i = 0; i < q->outputs; i++)
        answer_add_padded(a, out->residues(out, first + i), q->out_length[i]);
    return NULL;
}

const operation divrem_operation = {
    .name = "divrem",
    .summary = "division with remainder in one variable",
    .keys = {{"p", .type = KEY_PRIME},
             {"n", .least = 1, .most = LONGEST_FACTOR, .tested = 600},
             {"m", .most = LONGEST_FACTOR, .tested = 600, .optional = true},
             {"want", .type = KEY_WORD, .words = DIVISION_RESULTS, .optional = true}},
    .variants = variants,
    .bench_sizes = "n:16 n:100 n:1025 n:20000",
    .verify_sizes = "n:2049 n:2/m:9000 n:100/m:9000/want:remainder n:9000/m:70",
    .draws = 300,
    .plain = {"a b", "quotient remainder", "want", .pose = pose, .read = read_wanted},
    .generate = generate,
    .reference = reference,
};
