/* The product of two polynomials in one variable, of lengths n and m; m is n unless given.
 * A square has one input, which is both factors. */

#include "poly/mul.h"
#include "harness/operation.h"
#include "reference/poly.h"

static bool is_square(const spec *s)
{
    return spec_number(s, "shape") == 1;
}

static const char *obstacle(const spec *s)
{
    return is_square(s) && spec_value(s, "m")->given ? "a square has no second length m" : NULL;
}

static void generate(problem *q)
{
    const case_value *m = spec_value(&q->spec, "m");
    size_t na = spec_number(&q->spec, "n"), nb = m->given ? m->number : na;
    problem_input(q, na);
    if (!is_square(&q->spec))
        problem_input(q, nb);
    problem_output(q, tri_product_length(na, q->in[q->inputs - 1].length));
}

static bool reference(problem *q, answer *right)
{
    word_array a = q->in[0], b = q->in[q->inputs - 1];
    if (a.length * b.length > 2000000)
        return false;
    ref_poly_mul(q->p, answer_add(right, q->out_length[0]), a.at, a.length, b.at, b.length);
    return true;
}

static void multiply(job *j, tri_multiplier *kernel)
{
    size_t b = j->problem->inputs - 1;
    kernel(j->F, j->out[0], j->in[0], j->in_length[0], j->in[b], j->in_length[b]);
}

static void automatic(job *j)
{
    multiply(j, tri_mul_auto);
}

static void plain(job *j)
{
    multiply(j, tri_mul_plain);
}

static const char *too_long_for_plain(const problem *q)
{
    bool too_long = q->in[0].length * q->in[q->inputs - 1].length > (size_t)1 << 40;
    return too_long ? "it would take more than 2^40 products" : NULL;
}

static void fft(job *j)
{
    multiply(j, tri_mul_fft);
}

static void tft(job *j)
{
    multiply(j, tri_mul_tft);
}

static const variant variants[] = {
    {"auto", .run = automatic},
    {"plain", .run = plain, .obstacle = too_long_for_plain},
    {"fft", .run = fft},
    {"tft", .run = tft},
    {0},
};

const operation mul_operation = {
    .name = "mul",
    .summary = "a product of polynomials in one variable",
    .keys = {{"p", .type = KEY_PRIME},
             {"n", .most = 1 << 26, .tested = 1100},
             {"m", .most = 1 << 26, .tested = 1100, .optional = true},
             {"shape", .type = KEY_WORD, .words = "product square", .optional = true}},
    .variants = variants,
    .bench_sizes = "n:16 n:100 n:256 n:1025 n:4096 n:20000",
    .generate = generate,
    .reference = reference,
    .obstacle = obstacle,
};
