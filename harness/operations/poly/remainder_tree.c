/* A polynomial of length m modulo `count` coprime moduli of random degrees up to n, 0 included;
 * and from those remainders, by Chinese remaindering, the polynomial modulo their product. */

#include "harness/checks/gcds.h"
#include "harness/inputs/gcds.h"
#include "harness/oracle/oracle.h"
#include "poly/tree.h"

/* The inputs are the moduli end to end, and the polynomial. */
typedef struct {
    word_array *moduli, product;
    size_t count;
} factors;

/* A modulus that is not coprime to the earlier ones is replaced by 1. */
static void generate(problem *q)
{
    const size_t n = spec_number(&q->spec, "n"), count = spec_number(&q->spec, "count");
    factors *list = q->data = TRI_NEW(q->home, factors, 1);
    *list = (factors){TRI_NEW(q->home, word_array, count), {problem_words(q, 1), 1}, count};
    list->product.at[0] = 1;
    uint64_t *next = problem_input(q, count * (n + 1));
    for (word_array *m = list->moduli; m < list->moduli + count; next += m++->length) {
        *m = (word_array){next, 1 + tri_random_below(&q->random, n + 1)};
        m->at[m->length - 1] = 1;
        word_array bezout[3];
        oracle_xgcd(q, bezout, list->product, *m);
        if (bezout[0].length > 1)
            m->at[0] = m->length = 1;
        const size_t length = list->product.length + m->length - 1;
        uint64_t *product = problem_words(q, length);
        oracle_mul_slice(q, (ref_tower){.p = q->p}, product, 0, length, *m, list->product);
        list->product = (word_array){product, length};
    }
    problem_input(q, number_or(&q->spec, "m", list->product.length - 1));
    problem_output(q, list->product.length - 1);
    problem_output(q, list->product.length - 1);
}

static bool reference(problem *q, answer *right)
{
    const factors *list = q->data;
    uint64_t *next = answer_add(right, q->out_length[0]);
    uint64_t *quotient = problem_words(q, q->in[1].length);
    for (const word_array *m = list->moduli; m < list->moduli + list->count; m++) {
        oracle_divrem(q, quotient, next, q->in[1], *m);
        next += m->length - 1;
    }
    oracle_divrem(q, quotient, answer_add(right, q->out_length[1]), q->in[1], list->product);
    return true;
}

static void down_and_up(job *j)
{
    TRI_SCOPE(j->ctx);
    const factors *list = j->problem->data;
    tri_span *moduli = TRI_NEW(&j->ctx->scratch, tri_span, list->count);
    for (size_t i = 0, start = 0; i < list->count; start += moduli[i++].length)
        moduli[i] = (tri_span){tri_at(j->F, j->in[0], start), list->moduli[i].length};
    const tri_tree *tree = tri_tree_make(&j->ctx->scratch, j->F, moduli, list->count);
    tri_tree_reduce(j->F, tree, j->out[0], job_span(j, 1));
    tri_tree_combine(j->F, tree, j->out[1], j->out[0]);
}

static const variant variants[] = {{"auto", .run = down_and_up}, {0}};

static void pose(const problem *q, plain_problem *plain)
{
    const factors *list = q->data;
    plain->in[0].length = list->product.length - 1 + list->count;
    plain->in[1] = (word_array){TRI_NEW(plain->home, uint64_t, list->count), list->count};
    for (size_t i = 0; i < list->count; i++)
        plain->in[1].at[i] = list->moduli[i].length;
    plain->in[2] = q->in[1];
}

const operation remainder_tree_operation = {
    .name = "remainder-tree",
    .summary = "remainders by many moduli, and their Chinese remaindering",
    .keys = {{"p", .type = KEY_PRIME},
             {"n", .most = 1 << 10, .tested = 50},
             {"count", .least = 1, .most = 1 << 8, .tested = 20},
             {"m", .most = 1 << 18, .tested = 1000, .optional = true}},
    .variants = variants,
    .bench_sizes = "n:10/count:100 n:200/count:16",
    .verify_sizes = "n:300/count:5",
    .plain = {"moduli lengths a", "remainders combined", .pose = pose},
    .generate = generate,
    .reference = reference,
};
