/* A product modulo a monic U of degree n, and modulo p^precision. */

#include "adic/tower.h"
#include "harness/inputs/digits.h"
#include "harness/operation.h"
#include "harness/peers/padic.h"
#include "reference/padic.h"

enum { TAIL, A, B };

static void generate(problem *q)
{
    const size_t digits = spec_number(&q->spec, "n") * precision_of(q);
    for (int k = TAIL; k <= B; k++)
        problem_input(q, digits);
    problem_output(q, digits);
}

static const char *obstacle(const spec *s)
{
    return too_many_digits(s, (double)spec_number(s, "n"));
}

static bool reference(problem *q, answer *right)
{
    const ref_padic_set T = {q->p, precision_of(q), spec_number(&q->spec, "n"),
                             1,    q->in[TAIL].at,  NULL};
    if (T.m * T.precision > 4000)
        flint_mulmod_padic(q, right);
    else
        ref_padic_mulmod(T, answer_add(right, q->out_length[0]), q->in[A].at, q->in[B].at);
    return true;
}

typedef struct {
    const tri_adic_tower *T;
    tri_digits a, b, product;
} product;

static void prepare(job *j)
{
    const tri_adic *R = tri_padic_make(j->home, j->F, precision_of(j->problem));
    const tri_digits tail = job_digits(j, TAIL);
    product *P = j->state = TRI_NEW(j->home, product, 1);
    *P = (product){tri_adic_tower_make(j->home, R, (tri_adic_set){tail, tail}, 0), job_digits(j, A),
                   job_digits(j, B), tri_digits_zero(j->home, tail.length, R->precision)};
}

static void multi_prime(job *j)
{
    const product *P = j->state;
    tri_adic_tower_mul(P->T, P->product, P->a, P->b);
}

static void collect(job *j, answer *a)
{
    answer_add_digits(a, ((const product *)j->state)->product);
}

static const variant variants[] = {
    {"auto", multi_prime, .prepare = prepare, .collect = collect},
    {"multi-prime", multi_prime, .prepare = prepare, .collect = collect},
    {"flint", .prepare = flint_prepare_mulmod_padic, .peer = true},
    {"ntl", .prepare = ntl_prepare_mulmod_padic, .peer = true},
    {0},
};

const operation mulmod_padic_operation = {
    .name = "mulmod-padic",
    .summary = "a product modulo a polynomial and a power of p",
    .keys = {{"p", .type = KEY_PRIME},
             {"n", .least = 1, .most = 1 << 20, .tested = 100},
             {"precision", .least = 1, .most = 1 << 14, .tested = 60}},
    .variants = variants,
    .bench_sizes = "n:1000/precision:8 n:1000/precision:64",
    .verify_sizes = "n:1100/precision:3 n:300/precision:26 n:3/precision:300",
    .draws = 60,
    .plain = {.inputs = "tail a b", .outputs = "product", .sizes = "n precision"},
    .generate = generate,
    .reference = reference,
    .obstacle = obstacle,
};
