/* The U with U(a) = b, and the minimal polynomial of a, modulo a radical set of degrees d. The
 * status TRI_NOT_INVERTIBLE stands for "there is none". */

#include "compose/charpoly.h"
#include "harness/inputs/powers.h"
#include "harness/oracle/oracle.h"

enum { ANY, GENERATOR };
enum { PLANTED, RANDOM };

static const char *obstacle(const spec *s)
{
    if (spec_number(s, "d") > 512)
        return "the reference would take too long past the dimension 512";
    return spec_prime(s) <= spec_number(s, "d") ? "it needs p above the dimension"
                                                : element_obstacle(s);
}

/* T_(i+1) becomes the product of the X - c - k for k < d, where c is random, and is an element
 * below unless the shape is split. Its roots are distinct above each point. */
static void make_radical(problem *q, size_t i)
{
    ref_tower below = problem_tower(q);
    below.variables = i;
    const size_t width = ref_tower_dim(below), d = below.degrees[i], bytes = sizeof(uint64_t);
    uint64_t *factor = problem_words(q, 2 * width), *product = problem_words(q, (d + 1) * width);
    memcpy(factor, q->in[i].at, width * bytes);
    factor[width] = product[0] = 1;
    for (size_t k = 0; k < d; k++) {
        uint64_t *next = problem_words(q, (k + 2) * width);
        ref_tower_mul_slice(below, next, 0, k + 2, factor, 2, product, k + 1);
        product = next;
        factor[0] = ref_add(q->p, factor[0], 1);
    }
    memcpy(q->in[i].at, product, d * width * bytes);
}

static void generate(problem *q)
{
    const size_t dim = problem_elements_generate(q, 2);
    const ref_tower T = problem_tower(q);
    for (size_t i = 0; i < T.variables; i++)
        make_radical(q, i);
    if (spec_number(&q->spec, "b") == PLANTED)
        ref_compose(T, tower_operand(q, 1).at, random_words(q, dim),
                    (ref_powers){{tower_operand(q, 0).at}, {dim, 1}});
    problem_output(q, dim + 1);
    problem_output(q, dim);
}

static bool reference(problem *q, answer *right)
{
    const size_t dim = q->out_length[1];
    uint64_t *minimal = answer_add(right, dim + 1), *U = answer_add(right, dim);
    if (!ref_inverse_compose(problem_tower(q), minimal, U, tower_operand(q, 0).at,
                             tower_operand(q, 1).at) ||
        (spec_number(&q->spec, "accept") == GENERATOR && !minimal[dim]))
        right->status = TRI_NOT_INVERTIBLE;
    return true;
}

static void inverse_compose(job *j)
{
    const tri_tower *T = j->state;
    const bool found = (spec_number(&j->problem->spec, "accept") == ANY ? tri_inverse_compose
                                                                        : tri_express_in_generator)(
        T, j->out[0], j->out[1], j->in[T->variables], j->in[T->variables + 1], 1);
    j->status = found ? TRI_OK : TRI_NOT_INVERTIBLE;
}

static const variant variants[] = {
    {"auto", inverse_compose, .prepare = tower_prepare},
    {0},
};

const operation inverse_compose_operation = {
    .name = "inverse-compose",
    .summary = "one element as a polynomial in another, modulo a radical triangular set",
    .keys = {TOWER_KEYS(40),
             {"accept", .type = KEY_WORD, .words = "any generator", .optional = true},
             {"b", .type = KEY_WORD, .words = "planted random", .optional = true}},
    .variants = variants,
    .bench_sizes = "d:200 d:12x12",
    .verify_sizes = "p:101/d:70 p:101/d:8x8/b:random p:101/d:60/accept:generator",
    .draws = 100,
    .plain = {"a b", "minimal U", "accept", .modulo_set = true, .may_not_exist = true},
    .generate = generate,
    .reference = reference,
    .obstacle = obstacle,
};
