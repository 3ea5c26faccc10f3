/* The product of two polynomials in one variable, of lengths n and m; m is n unless given. */

#include "poly/mul.h"
#include "harness/operation.h"

static bool is_square(const spec *s)
{
    return spec_number(s, "shape") == 1;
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

/* A square has one input, which is both factors. */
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
    {"plain", .run = plain},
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
};
