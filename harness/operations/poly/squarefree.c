/* The squarefree decomposition and the squarefree part of a product of powers, of length n at most.
 * Multiplicities are small, or lie around the multiples of p and of p^2. */

#include "poly/squarefree.h"
#include "harness/checks/gcds.h"
#include "harness/inputs/gcds.h"
#include "harness/oracle/oracle.h"

static word_array product(problem *q, word_array a, word_array b)
{
    const word_array c = {problem_words(q, a.length + b.length - 1), a.length + b.length - 1};
    oracle_mul_slice(q, (ref_tower){.p = q->p}, c.at, 0, c.length, a, b);
    return c;
}

static word_array times_power(problem *q, word_array a, word_array base, size_t exponent)
{
    if (exponent % 2)
        a = product(q, a, base);
    return exponent < 2 ? a : times_power(q, a, product(q, base, base), exponent / 2);
}

static word_array constant(problem *q, uint64_t c)
{
    const word_array a = {problem_words(q, 1), 1};
    a.at[0] = c;
    return a;
}

static void generate(problem *q)
{
    tri_random *random = &q->random;
    const size_t n = spec_number(&q->spec, "n"), p = tri_min(q->p, n);
    word_array a = constant(q, 1 + tri_random_below(random, q->p - 1));
    for (size_t tries = 1 + tri_random_below(random, 10); tries--;) {
        const size_t choices[] = {1, 1, 2, 3, p - 1, p, p + 1, 2 * p, p * p, p * p + p, p * p + 1};
        const size_t exponent = choices[tri_random_below(random, sizeof choices / sizeof *choices)];
        if (!exponent || exponent > n - a.length)
            continue;
        const size_t degree = 1 + tri_random_below(random, (n - a.length) / exponent / 2 + 1);
        if (degree * exponent > n - a.length)
            continue;
        const word_array base = {problem_words(q, degree + 1), degree + 1};
        problem_fill(q, base.at, degree);
        base.at[degree] = 1;
        a = times_power(q, a, base, exponent);
    }
    q->in[q->inputs++] = a;
}

static bool is_squarefree(problem *q, word_array a)
{
    word_array derivative = {problem_words(q, a.length - 1), a.length - 1}, bezout[3];
    for (size_t i = 1; i < a.length; i++)
        derivative.at[i - 1] = ref_mul(q->p, a.at[i], i);
    oracle_xgcd(q, bezout, a, derivative);
    return bezout[0].length == 1;
}

static bool equal(word_array a, word_array b)
{
    return a.length == b.length && !memcmp(a.at, b.at, a.length * sizeof *a.at);
}

/* The parts are: whether the input is squarefree, then the multiplicities; the squarefree part; the
 * factors. The definition leaves one right answer. */
static const char *check(problem *q, const answer *a)
{
    const word_array input = q->in[0];
    const uint64_t *multiplicity = a->part[0].at + 1;
    word_array whole = constant(q, input.at[input.length - 1]), radical = constant(q, 1);
    for (size_t i = 0; i + 2 < a->parts; i++) {
        const word_array factor = a->part[i + 2];
        if (factor.length < 2 || factor.at[factor.length - 1] != 1)
            return "a factor is constant, or not monic";
        if (multiplicity[i] <= (i ? multiplicity[i - 1] : 0) || multiplicity[i] >= input.length)
            return "the multiplicities do not rise within the degree";
        whole = times_power(q, whole, factor, multiplicity[i]);
        radical = product(q, radical, factor);
    }
    if (!equal(whole, input))
        return "the product of the powers is not the input";
    if (!is_squarefree(q, radical))
        return "the factors are not squarefree and coprime";
    if (!equal(radical, a->part[1]))
        return "the squarefree part is wrong";
    return a->part[0].at[0] == (radical.length == input.length) ? NULL
                                                                : "tri_is_squarefree is wrong";
}

static void decompose(job *j)
{
    const tri_field *F = j->F;
    TRI_SCOPE(j->ctx);
    const tri_span input = job_span(j, 0), part = tri_squarefree_part(F, input);
    const tri_factors_by_multiplicity list = tri_squarefree_decomposition(F, input);
    answer *a = j->state = TRI_NEW(&j->results, answer, 1);
    *a = (answer){.home = &j->results};
    uint64_t *numbers = answer_add(a, 1 + list.count);
    numbers[0] = tri_is_squarefree(F, input);
    answer_add_coeffs(a, F, part.at, part.length);
    for (size_t i = 0; i < list.count; i++) {
        numbers[1 + i] = list.multiplicity[i];
        answer_add_coeffs(a, F, list.factor[i].at, list.factor[i].length);
    }
}

static void collect(job *j, answer *a)
{
    *a = *(const answer *)j->state;
}

static const variant variants[] = {{"auto", decompose, .collect = collect}, {0}};

enum { RADICAL, MULTIPLICITIES, LENGTHS, FACTORS };

static void pose(const problem *q, plain_problem *plain)
{
    for (size_t i = RADICAL; i <= FACTORS; i++)
        plain->out_length[i] = (i == FACTORS ? 2 : 1) * q->in[0].length;
}

static const char *read_plain(plain_outputs *out, answer *a)
{
    const word_array radical = trimmed(out->residues(out, RADICAL));
    const word_array powers = out->counts(out, MULTIPLICITIES), lengths = out->counts(out, LENGTHS);
    if (powers.length != lengths.length)
        return "the multiplicities and the lengths are not as many";
    uint64_t *numbers = answer_add(a, 1 + powers.length);
    numbers[0] = radical.length == out->q->in[0].length;
    memcpy(numbers + 1, powers.at, powers.length * sizeof *numbers);
    answer_add_padded(a, radical, radical.length);
    word_array factors = out->residues(out, FACTORS);
    for (size_t i = 0; i < lengths.length; i++)
        if (!answer_take(a, &factors, lengths.at[i]))
            return "the factors are shorter than their lengths say";
    return NULL;
}

const operation squarefree_operation = {
    .name = "squarefree",
    .summary = "a squarefree decomposition, the squarefree part, and the test",
    .keys = {{"p", .type = KEY_PRIME}, {"n", .least = 1, .most = 1 << 20, .tested = 300}},
    .variants = variants,
    .bench_sizes = "n:100 n:1000 n:10000",
    .verify_sizes = "p:2/n:40 p:2/n:300 p:3/n:60 p:3/n:300 p:5/n:200 p:7/n:400 p:17/n:900 n:2000",
    .plain = {"a", "radical multiplicities lengths factors", .pose = pose, .read = read_plain},
    .generate = generate,
    .check = check,
};
