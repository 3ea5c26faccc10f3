/* A dense product in several variables. The factors have d_i and e_i coefficients along X_i; e is d
 * unless given, and the shorter list is filled up with ones. */

#include "harness/inputs/products.h"
#include "harness/oracle/oracle.h"
#include "poly/multivariate.h"

typedef struct {
    tri_box a, b;
} boxes;

static bool is_square(const spec *s)
{
    return spec_number(s, "operands") == 1;
}

static tri_box box_of(const case_value *lengths, size_t variables)
{
    tri_box box = {variables, {0}};
    for (size_t i = 0; i < variables; i++)
        box.length[i] = i < lengths->count ? lengths->degrees[i] : 1;
    return box;
}

static boxes boxes_of(const spec *s)
{
    const case_value *d = spec_value(s, "d"), *e = spec_value(s, "e");
    if (!e->given)
        e = d;
    size_t variables = tri_max(d->count, e->count);
    return (boxes){box_of(d, variables), box_of(e, variables)};
}

/* It is at most the product of the factors' sizes, and so does not overflow. */
static size_t product_size(const boxes *box)
{
    return ref_box_product_size(box->a.variables, box->a.length, box->b.length);
}

static const char *obstacle(const spec *s)
{
    if (is_square(s) && spec_value(s, "e")->given)
        return "a square has no second lengths e";
    boxes box = boxes_of(s);
    return product_size(&box) > TRI_MAX_LENGTH ? "the product passes 2^28 coefficients" : NULL;
}

static void generate(problem *q)
{
    boxes *box = q->data = TRI_NEW(q->home, boxes, 1);
    *box = boxes_of(&q->spec);
    problem_input(q, tri_box_size(&box->a));
    if (!is_square(&q->spec))
        problem_input(q, tri_box_size(&box->b));
    problem_output(q, product_size(box));
}

static bool reference(problem *q, answer *right)
{
    const boxes *box = q->data;
    word_array a = q->in[0], b = second_factor(q);
    if (!is_affordable((double)a.length * (double)b.length))
        return false;
    ref_box_mul(q->p, box->a.variables, answer_add(right, q->out_length[0]), a.at, box->a.length,
                b.at, box->b.length);
    return true;
}

/* A factor in the box of the product: there, products are those in one variable. */
static word_array substituted(problem *q, word_array factor, const tri_box *own)
{
    const boxes *box = q->data;
    tri_box product = tri_box_product(&box->a, &box->b);
    word_array result = {problem_words(q, q->out_length[0]), q->out_length[0]};
    ref_box_embed(own->variables, result.at, product.length, factor.at, own->length);
    return result;
}

static const char *check(problem *q, const answer *a)
{
    const boxes *box = q->data;
    bool right = oracle_is_product(q, a->part[0], substituted(q, q->in[0], &box->a),
                                   substituted(q, second_factor(q), &box->b));
    return right ? NULL : "the product is wrong at a random point";
}

enum { AUTO, PLAIN, KRONECKER, MULTI_FFT };

static void multiply(job *j)
{
    static tri_box_multiplier *const kernels[] = {[AUTO] = tri_box_mul,
                                                  [PLAIN] = tri_box_mul_plain,
                                                  [KRONECKER] = tri_box_mul_kronecker,
                                                  [MULTI_FFT] = tri_box_mul_multi_fft};
    const boxes *box = j->problem->data;
    size_t b = j->problem->inputs - 1;
    kernels[j->variant->method](j->F, j->out[0], j->in[0], &box->a, j->in[b],
                                b ? &box->b : &box->a);
}

static const char *too_large_for_plain(const problem *q)
{
    return too_many_products(q->in[0].length, second_factor(q).length);
}

static const variant variants[] = {
    {"auto", multiply, .method = AUTO},
    {"plain", multiply, PLAIN, .obstacle = too_large_for_plain},
    {"kronecker", multiply, .method = KRONECKER},
    {"multi-fft", multiply, .method = MULTI_FFT},
    {0},
};

static void pose(const problem *q, plain_problem *plain)
{
    const boxes *box = q->data;
    plain->in[2] = plain_counts(plain, box->a.length, box->a.variables);
    plain->in[3] = plain_counts(plain, box->b.length, box->b.variables);
}

const operation multivariate_mul_operation = {
    .name = "multivariate-mul",
    .summary = "a dense product in several variables",
    .keys = {{"p", .type = KEY_PRIME},
             {"d", .type = KEY_DEGREES, .least = 1, .most = 1 << 26, .tested = 400},
             {"e", .type = KEY_DEGREES, .least = 1, .most = 1 << 26, .tested = 100,
              .optional = true},
             {"operands", .type = KEY_WORD, .words = "distinct square", .optional = true}},
    .variants = variants,
    .bench_sizes = "d:16x16 d:100x100 d:20x20x20",
    .verify_sizes = "d:65x33 d:2x700 d:700x2 d:9x17x10 d:2x3x2x2x3x2x2 d:3x1x4x1x5/e:2x7x1x8",
    .plain = {"a b a_box b_box", "product", .pose = pose},
    .generate = generate,
    .reference = reference,
    .check = check,
    .obstacle = obstacle,
};
