/* The inverse of a polynomial of length m modulo one of length n, or their GCD if there is none. */

#include "harness/checks/gcds.h"
#include "harness/inputs/gcds.h"

static void generate(problem *q)
{
    gcd_pair_generate(q);
    const size_t n = q->in[0].length;
    q->in[0].at[n - 1] = tri_max(q->in[0].at[n - 1], 1);
    problem_output(q, n);
    problem_output(q, n - 1);
}

static bool reference(problem *q, answer *right)
{
    word_array out[3];
    oracle_xgcd(q, out, q->in[0], q->in[1]);
    answer_add_trimmed(right, out[0].at, out[0].length);
    uint64_t *inverse = answer_add(right, out[0].length == 1 ? q->out_length[1] : 0);
    if (out[0].length == 1)
        memcpy(inverse, out[2].at, out[2].length * sizeof *inverse);
    return true;
}

static void invert(job *j)
{
    TRI_SCOPE(j->ctx);
    const tri_span gcd =
        tri_invmod(j->F, j->out[1], job_span(j, 1), job_span(j, 0), job_gcd_method(j));
    job_give_span(j, 0, gcd);
    if (gcd.length != 1)
        j->out_length[1] = 0;
}

static const variant variants[] = {GCD_VARIANTS(invert), {0}};

static const char *read_plain(plain_outputs *out, answer *a)
{
    const word_array gcd = trimmed(out->residues(out, 0));
    answer_add_padded(a, gcd, gcd.length);
    if (gcd.length == 1)
        answer_add_padded(a, out->residues(out, 1), out->q->out_length[1]);
    else
        answer_add(a, 0);
    return NULL;
}

const operation invmod_operation = {
    .name = "invmod",
    .summary = "an inverse modulo a polynomial",
    .keys = {GCD_KEYS(2, LONGEST_FACTOR)},
    .variants = variants,
    .bench_sizes = "n:100 n:1000 n:10000",
    .verify_sizes = "n:1100/m:900",
    .draws = 120,
    .plain = {"modulus a", "gcd inverse", .read = read_plain},
    .generate = generate,
    .reference = reference,
};
