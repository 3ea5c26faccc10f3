/* The roots in F_p of a polynomial of degree n. The answer is as in inputs/factors.h. */

#include "factor/factor.h"
#include "harness/checks/factors.h"
#include "harness/inputs/spans.h"
#include "harness/peers/factors.h"

static void generate(problem *q)
{
    static const factors_shape shapes[] = {FACTORS_SPLIT, FACTORS_POWERS, FACTORS_RANDOM};
    const factors_shape shape = shapes[spec_number(&q->spec, "shape")];
    q->in[q->inputs++] = factors_draw(q, spec_number(&q->spec, "n"), shape);
}

static void find_roots(job *j)
{
    TRI_SCOPE(j->ctx);
    const tri_prime_powers list =
        tri_linear_factors(j->F, job_span(j, 0), (tri_linear_method)j->variant->method);
    answer *a = j->state = TRI_NEW(&j->results, answer, 1);
    *a = (answer){.home = &j->results};
    uint64_t *roots = answer_add(a, list.count), *multiplicities = answer_add(a, list.count);
    for (size_t i = 0; i < list.count; i++) {
        roots[i] = tri_root_of_linear(j->F, list.at[i].base);
        multiplicities[i] = list.at[i].multiplicity;
    }
}

static void collect(job *j, answer *a)
{
    *a = *(const answer *)j->state;
}

static const char *graeffe_obstacle(const problem *q)
{
    return tri_graeffe_suits(q->p, q->in[0].length - 1)
               ? NULL
               : "it needs a degree below p, and not far below the odd part of p - 1";
}

static const variant variants[] = {
    {"auto", find_roots, TRI_LINEAR_AUTO, .collect = collect},
    {"split", find_roots, TRI_LINEAR_SPLIT, .collect = collect},
    {"graeffe", find_roots, TRI_LINEAR_GRAEFFE, .collect = collect, .obstacle = graeffe_obstacle},
    {"flint", .prepare = flint_prepare_roots, .peer = true},
    {"ntl", .prepare = ntl_prepare_roots, .obstacle = ntl_factor_obstacle, .peer = true},
    {0}};

static void pose(const problem *q, plain_problem *plain)
{
    plain->out_length[0] = plain->out_length[1] = q->in[0].length;
}

static const char *read_plain(plain_outputs *out, answer *a)
{
    const uint64_t p = out->q->p;
    const word_array roots = out->residues(out, 0), multiplicities = out->counts(out, 1);
    if (roots.length != multiplicities.length)
        return "the roots and their multiplicities are not as many";
    word_powers list = word_powers_make(a->home, roots.length);
    for (size_t i = 0; i < roots.length; i++)
        word_powers_add(&list, (uint64_t[]){ref_sub(p, 0, roots.at[i]), 1}, 2,
                        multiplicities.at[i]);
    answer_of_roots(a, p, list);
    return NULL;
}

const operation roots_operation = {
    .name = "roots",
    .summary = "the roots in F_p of a polynomial of degree n, with their multiplicities",
    .keys = {{"p", .type = KEY_PRIME},
             {"n", .most = 1 << 22, .tested = 150},
             {"shape", .type = KEY_WORD, .words = "split powers random", .optional = true}},
    .variants = variants,
    .bench_sizes = "n:100 n:1000 n:10000",
    .verify_sizes = "p:962592769/n:600 p:257/n:256 p:257/n:257 p:65521/n:300",
    .draws = 80,
    .plain = {"a", "roots multiplicities", .pose = pose, .read = read_plain},
    .generate = generate,
    .reference = roots_reference,
    .check = roots_check,
};
