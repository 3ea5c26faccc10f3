/* The monic GCD of two polynomials of length n over a tower of degrees d. */

#include "reference/tower_gcd.h"
#include "harness/checks/number_gcd.h"
#include "harness/inputs/number_gcd.h"
#include "harness/inputs/reducible.h"
#include "harness/operations/tower/number_gcd.h"
#include "harness/oracle/oracle.h"
#include "harness/peers/ntl.h"
#include "harness/peers/peers.h"
#include "harness/peers/singular.h"
#include "tower/gcd.h"

static const char *obstacle(const spec *s)
{
    return tower_size_obstacle(s, 2 * spec_number(s, "n"));
}

/* A and B are multiples of one monic polynomial of degree n/2. Where the set has planted factors,
 * a cofactor at times gets a zero divisor near its top. The common factor is a last input, for the
 * check. */
static void generate(problem *q)
{
    if (!q->p) {
        number_gcd_generate(q);
        return;
    }
    const planted_factors factors = reducible_tower_generate(q);
    const ref_tower T = problem_tower(q);
    const size_t dim = ref_tower_dim(T), n = spec_number(&q->spec, "n"), rest = n - n / 2;
    word_array common = {problem_words(q, (n / 2 + 1) * dim), (n / 2 + 1) * dim};
    word_array cofactor = {problem_words(q, rest * dim), rest * dim};
    problem_fill(q, common.at, n / 2 * dim);
    common.at[n / 2 * dim] = 1;
    for (int i = 0; i < 2; i++) {
        problem_fill(q, cofactor.at, cofactor.length);
        if (factors.count && !tri_random_below(&q->random, 4)) {
            const size_t top = dim * tri_min(rest, 1 + tri_random_below(&q->random, 3));
            plant_zero_divisor(q, &factors, T, cofactor.at + cofactor.length - top, top);
        }
        oracle_mul_slice(q, T, problem_input(q, n * dim), 0, n, common, cofactor);
    }
    uint64_t *planted = memset(problem_input(q, n * dim), 0, n * dim * sizeof *planted);
    memcpy(planted, common.at, common.length * sizeof *planted);
    problem_output(q, n * dim);
}

static bool by_reference(problem *q, answer *right)
{
    if (!ref_tower_gcd(problem_tower(q), answer_add(right, q->out_length[0]),
                       tower_operand(q, 0).at, tower_operand(q, 1).at, spec_number(&q->spec, "n")))
        right->status = TRI_NOT_INVERTIBLE;
    return true;
}

/* Random cofactors over a random set and a large field are coprime but for a chance of about
 * dim / p. Only then, and for large cases, is the planted factor taken for the GCD. */
static bool reference(problem *q, answer *right)
{
    if (!q->p)
        return number_gcd_reference(q, right);
    const double size = (double)q->out_length[0], dim = (double)ref_tower_dim(problem_tower(q));
    const bool generic =
        q->fill == FILL_RANDOM && q->p >> 24 && spec_number(&q->spec, "shape") < SHAPE_FACTORED;
    return (!generic || is_affordable(size * (size + dim * dim))) && by_reference(q, right);
}

static const char *check(problem *q, const answer *a)
{
    if (!q->p)
        return number_gcd_check(q, a);
    answer right = {.part = &q->in[q->inputs - 1], .parts = 1};
    if (!answer_difference(a, &right))
        return NULL;
    right = (answer){.home = q->home};
    by_reference(q, &right);
    return answer_difference(a, &right);
}

static tri_span operand(const job *j, size_t which)
{
    const tri_tower *T = j->state;
    const size_t i = T->variables + which;
    return tri_tower_span_of(T, j->in[i], j->in_length[i] / T->dim);
}

/* After a failure, the output holds the zero divisor. */
static void gcd(job *j)
{
    const tri_tower *T = j->state;
    TRI_SCOPE(j->ctx);
    const tri_tower_gcd_result result =
        tri_tower_gcd(T, operand(j, 0), operand(j, 1), (tri_gcd_method)j->variant->method);
    const tri_span out = result.zero_divisor ? (tri_span){result.zero_divisor, 1} : result.gcd;
    tri_vec_resize(j->F, j->out[0], j->out_length[0], out.at, out.length * T->dim);
    if (result.zero_divisor)
        j->status = TRI_NOT_INVERTIBLE;
}

/* The output counts even after a failure, for `run` to name the zero divisor. */
static void collect(job *j, answer *a)
{
    answer_add_coeffs(a, j->F, j->out[0], j->out_length[0]);
}

static void prepare(job *j)
{
    if (!j->F) {
        (j->variant->method == TRI_GCD_EUCLID ? number_gcd_prepare_euclid
                                              : number_gcd_prepare_modular)(j);
        return;
    }
    j->state = (void *)job_tower_by(j, j->home, TRI_REM_AUTO);
}

static const char *flint_obstacle(const problem *q)
{
    if (!q->p)
        return needs_prime(q);
    const ref_tower T = problem_tower(q);
    if (T.variables != 1)
        return "the peer has a GCD over a set in one variable only";
    return peer_euclid_obstacle(q, T, tower_operand(q, 0), tower_operand(q, 1));
}

static const char *ntl_gcd_obstacle(const problem *q)
{
    const char *obstacle = q->p ? ntl_obstacle(q->p, 4 * q->out_length[0]) : NULL;
    return obstacle ? obstacle : flint_obstacle(q);
}

static const variant variants[] = {
    {"auto", gcd, TRI_GCD_AUTO, .prepare = prepare, .collect = collect},
    {"euclid", gcd, TRI_GCD_EUCLID, .prepare = prepare, .collect = collect,
     .obstacle = number_euclid_obstacle},
    {"half-gcd", gcd, TRI_GCD_HALF, .prepare = prepare, .collect = collect,
     .obstacle = needs_prime},
    {"modular", .prepare = number_gcd_prepare_modular, .obstacle = needs_rationals},
    {"flint", .prepare = flint_prepare_tower_gcd, .obstacle = flint_obstacle, .peer = true},
    {"ntl", .prepare = ntl_prepare_tower_gcd, .obstacle = ntl_gcd_obstacle, .peer = true},
    {"singular", .prepare = singular_prepare_gcd, .obstacle = singular_gcd_obstacle,
     .is_slow = singular_gcd_is_slow, .peer = true, .external = true},
    {0},
};

const operation tower_gcd_operation = {
    .name = "tower-gcd",
    .summary = "a monic GCD over a tower",
    .keys = {{"p", .type = KEY_PRIME, .zero = true},
             {"d", .type = KEY_DEGREES, .least = 1, .most = 1 << 26, .tested = 12},
             {"n", .type = KEY_NUMBER, .least = 1, .most = 1 << 24, .tested = 60},
             REDUCIBLE_SHAPE_KEY},
    .variants = variants,
    .bench_sizes = "d:16/n:100 d:16/n:1000 d:100/n:100 d:4x4x4/n:100",
    .verify_sizes = "p:962592769/d:4/n:300 p:962592769/d:70/n:12 p:17/d:2/n:150 "
                    "p:0/d:2x3x2/n:4",
    .draws = 120,
    .plain = {"a b", "gcd", .modulo_set = true, .may_not_exist = true},
    .generate = generate,
    .reference = reference,
    .check = check,
    .obstacle = obstacle,
};
