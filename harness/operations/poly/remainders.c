/* Euclid's algorithm, stopped at the first remainder of at most `bound` coefficients: that and the
 * one before, its cofactor, and the degrees and leading coefficients on the way. */

#include <stdlib.h>

#include "harness/inputs/gcds.h"
#include "reference/euclid.h"

enum { UPPER, LOWER, COFACTOR, DEGREES, LEADS };

static const char *obstacle(const spec *s)
{
    const size_t n = spec_number(s, "n");
    return number_or(s, "m", n) > n || spec_number(s, "bound") >= n
               ? "it needs m <= n and bound < n"
               : NULL;
}

static void generate(problem *q)
{
    gcd_pair_generate(q);
    const size_t n = q->in[0].length;
    q->in[0].at[n - 1] = tri_max(q->in[0].at[n - 1], 1);
    for (size_t i = UPPER; i <= COFACTOR; i++)
        problem_output(q, n);
}

static bool wants_cofactor(const problem *q)
{
    return !spec_number(&q->spec, "want");
}

static bool reference(problem *q, answer *right)
{
    const ref_euclid_state E = ref_euclid(q->p, q->in[0].at, q->in[0].length, q->in[1].at,
                                          q->in[1].length, spec_number(&q->spec, "bound"));
    answer_add_trimmed(right, E.upper.remainder, E.room);
    answer_add_trimmed(right, E.lower.remainder, E.room);
    answer_add_trimmed(right, E.lower.t, wants_cofactor(q) ? E.room : 0);
    for (size_t i = 0; i <= E.steps; i++)
        memcpy(answer_add(right, 2), (uint64_t[]){E.degrees[i], E.leads[i]}, sizeof(uint64_t[2]));
    free(E.memory);
    return true;
}

/* The state is the degree and the leading coefficient of each remainder. */
static void remainders(job *j)
{
    TRI_SCOPE(j->ctx);
    const tri_remainders R = tri_remainders_at(j->F, job_span(j, 0), job_span(j, 1),
                                               spec_number(&j->problem->spec, "bound"),
                                               wants_cofactor(j->problem), job_gcd_method(j));
    job_give_span(j, UPPER, R.upper);
    job_give_span(j, LOWER, R.lower);
    job_give_span(j, COFACTOR, R.cofactor.length ? R.cofactor : (tri_span){R.lower.at, 0});
    word_array *record = j->state = TRI_NEW(&j->results, word_array, 1);
    *record = (word_array){TRI_NEW(&j->results, uint64_t, 2 * R.steps + 2), 2 * R.steps + 2};
    for (size_t i = 0; i <= R.steps; i++) {
        record->at[2 * i] = R.degrees[i];
        record->at[2 * i + 1] = R.leads[i];
    }
}

static void collect(job *j, answer *a)
{
    const word_array *record = j->state;
    for (size_t i = UPPER; i <= COFACTOR; i++)
        answer_add_coeffs(a, j->F, j->out[i], j->out_length[i]);
    for (size_t i = 0; i < record->length; i += 2)
        memcpy(answer_add(a, 2), record->at + i, sizeof(uint64_t[2]));
}

static const variant variants[] = {
    {"auto", remainders, TRI_GCD_AUTO, .collect = collect},
    {"euclid", remainders, TRI_GCD_EUCLID, .collect = collect},
    {"half-gcd", remainders, TRI_GCD_HALF, .collect = collect},
    {0},
};

static void pose(const problem *q, plain_problem *plain)
{
    plain->out_length[DEGREES] = plain->out_length[LEADS] = q->in[0].length + 1;
}

static const char *read_plain(plain_outputs *out, answer *a)
{
    for (size_t i = UPPER; i <= COFACTOR; i++) {
        const bool wanted = i != COFACTOR || wants_cofactor(out->q);
        const word_array poly = wanted ? out->residues(out, i) : (word_array){out->q->in[0].at, 0};
        answer_add_trimmed(a, poly.at, poly.length);
    }
    const word_array degrees = out->counts(out, DEGREES), leads = out->residues(out, LEADS);
    if (degrees.length != leads.length)
        return "the degrees and the leading coefficients are not as many";
    for (size_t i = 0; i < degrees.length; i++)
        memcpy(answer_add(a, 2), (uint64_t[]){degrees.at[i], leads.at[i]}, sizeof(uint64_t[2]));
    return NULL;
}

const operation remainders_operation = {
    .name = "remainders",
    .summary = "two consecutive remainders of Euclid's algorithm",
    .keys = {GCD_KEYS(1, 1 << 14),
             {"bound", .most = 1 << 14, .tested = 200, .optional = true},
             {"want", .type = KEY_WORD, .words = "cofactor remainders", .optional = true}},
    .variants = variants,
    .bench_sizes = "n:100/bound:50 n:2000/bound:1000",
    .verify_sizes = "n:1000/bound:500/shape:abnormal n:700/bound:99/want:remainders",
    .plain = {"a b", "upper lower cofactor degrees leads", "bound want", .pose = pose,
              .read = read_plain},
    .generate = generate,
    .reference = reference,
    .obstacle = obstacle,
};
