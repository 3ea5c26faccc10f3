/* The irreducible factors of a polynomial of degree n. The answer is as in inputs/factors.h. */

#include "factor/factor.h"
#include "harness/checks/factors.h"
#include "harness/inputs/spans.h"
#include "harness/peers/factors.h"

static void generate(problem *q)
{
    const factors_shape shape = (factors_shape)spec_number(&q->spec, "shape");
    q->in[q->inputs++] = factors_draw(q, spec_number(&q->spec, "n"), shape);
}

static void factor(job *j)
{
    const tri_field *F = j->F;
    TRI_SCOPE(j->ctx);
    const tri_span input = job_span(j, 0);
    const tri_prime_powers list = tri_factor(F, input, (tri_degree_method)j->variant->method);
    answer *a = j->state = TRI_NEW(&j->results, answer, 1);
    *a = (answer){.home = &j->results};
    *answer_add(a, 1) = tri_span_lead(F, input);
    uint64_t *multiplicities = answer_add(a, list.count);
    for (size_t i = 0; i < list.count; i++) {
        multiplicities[i] = list.at[i].multiplicity;
        answer_add_coeffs(a, F, list.at[i].base.at, list.at[i].base.length);
    }
}

static void collect(job *j, answer *a)
{
    *a = *(const answer *)j->state;
}

static bool is_slow_plain(const problem *q)
{
    return q->in[0].length > 1500;
}

static const variant variants[] = {
    {"auto", factor, TRI_DEGREES_AUTO, .collect = collect},
    {"plain", factor, TRI_DEGREES_PLAIN, .collect = collect, .is_slow = is_slow_plain},
    {"kaltofen-shoup", factor, TRI_DEGREES_KALTOFEN_SHOUP, .collect = collect},
    {"flint", .prepare = flint_prepare_factor, .peer = true},
    {"ntl", .prepare = ntl_prepare_factor, .obstacle = ntl_factor_obstacle, .peer = true},
    {0}};

enum { MULTIPLICITIES, LENGTHS, FACTORS };

static void pose(const problem *q, plain_problem *plain)
{
    for (size_t i = MULTIPLICITIES; i <= FACTORS; i++)
        plain->out_length[i] = (i == FACTORS ? 2 : 1) * q->in[0].length;
}

static const char *read_plain(plain_outputs *out, answer *a)
{
    const word_array input = out->q->in[0];
    const word_array powers = out->counts(out, MULTIPLICITIES), lengths = out->counts(out, LENGTHS);
    if (powers.length != lengths.length)
        return "the multiplicities and the lengths are not as many";
    word_array factors = out->residues(out, FACTORS);
    word_powers list = word_powers_make(a->home, lengths.length);
    for (size_t i = 0; i < lengths.length; i++) {
        if (lengths.at[i] > factors.length)
            return "the factors are shorter than their lengths say";
        word_powers_add(&list, factors.at, lengths.at[i], powers.at[i]);
        factors = (word_array){factors.at + lengths.at[i], factors.length - lengths.at[i]};
    }
    answer_of_factors(a, input.at[input.length - 1], list);
    return NULL;
}

const operation factor_operation = {
    .name = "factor",
    .summary = "the irreducible factors of a polynomial of degree n",
    .keys = {{"p", .type = KEY_PRIME},
             {"n", .most = 1 << 22, .tested = 70},
             {"shape", .type = KEY_WORD, .words = "random split equal powers", .optional = true}},
    .variants = variants,
    .bench_sizes = "n:100 n:1000 n:3000",
    .verify_sizes = "p:2/n:330 p:962592769/n:320 p:65521/n:320/shape:equal",
    .draws = 60,
    .plain = {"a", "multiplicities lengths factors", .pose = pose, .read = read_plain},
    .generate = generate,
    .reference = factor_reference,
    .check = factor_check,
};
