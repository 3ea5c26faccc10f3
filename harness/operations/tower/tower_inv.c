/* The inverse of an element modulo a triangular set of degrees d. */

#include "core/flint_compat.h"

#include <flint/nmod_mat.h>

#include "decompose/inverse.h"
#include "harness/inputs/reducible.h"
#include "harness/inputs/sets.h"
#include "harness/oracle/oracle.h"
#include "harness/peers/peers.h"
#include "reference/tower_gcd.h"
#include "tower/gcd.h"

/* The reference gives the answer up to the first dimension. Up to the second, a rank confirms
 * that an element is no unit. */
enum { REFERENCE_DIM = 40, CONFIRMED_DIM = 4096 };

/* Where factors are planted, some coefficients in the top variable become zero divisors, for
 * Euclid to meet; and at times so does the whole element, which is then known to be no unit. */
static void generate(problem *q)
{
    const planted_factors factors = reducible_tower_generate(q);
    const ref_tower T = problem_tower(q), below = ref_tower_below(T);
    const size_t dim = ref_tower_dim(T), step = ref_tower_dim(below);
    uint64_t *a = problem_input(q, dim);
    problem_output(q, dim);
    if (dim > REFERENCE_DIM) /* a large non-unit is slow to confirm, so make it rare */
        a[0] = tri_random_below(&q->random, q->p);
    const size_t kept = 1 + tri_random_below(&q->random, dim / step);
    for (size_t i = kept; i < dim / step; i++)
        plant_zero_divisor(q, &factors, below, a + i * step, step);
    if (factors.count && !tri_random_below(&q->random, 5)) {
        plant_zero_divisor(q, &factors, T, a, dim);
        q->known = (answer){.status = TRI_NOT_INVERTIBLE, .home = q->home};
        q->knowledge = KNOWN_REFERENCE;
    } else if (dim > CONFIRMED_DIM) {
        redraw_until_unit(q, tower_operand(q, 0));
    }
}

static bool reference(problem *q, answer *right)
{
    const size_t dim = q->out_length[0];
    if (dim > REFERENCE_DIM)
        return false;
    if (!ref_tower_inv(problem_tower(q), answer_add(right, dim), tower_operand(q, 0).at))
        right->status = TRI_NOT_INVERTIBLE;
    return true;
}

/* Whether the products of a with the monomials are dependent. Each is a variable times an earlier
 * one, and FLINT finds the rank. */
static bool is_singular(problem *q)
{
    const ref_tower T = problem_tower(q);
    const size_t dim = q->out_length[0];
    uint64_t *rows = problem_words(q, dim * dim), *variable = problem_words(q, dim);
    memcpy(rows, tower_operand(q, 0).at, dim * sizeof *rows);
    for (size_t i = 0, block = 1; i < T.variables; block *= T.degrees[i++]) {
        for (size_t k = 0; k < dim; k++)
            variable[k] = k == block;
        for (size_t k = 1; k < T.degrees[i]; k++)
            oracle_mul_slice(q, T, rows + k * block * dim, 0, block,
                             (word_array){rows + (k - 1) * block * dim, block * dim},
                             (word_array){variable, dim});
    }
    nmod_mat_t matrix;
    nmod_mat_init(matrix, (slong)dim, (slong)dim, q->p);
    for (size_t i = 0; i < dim; i++)
        memcpy(&nmod_mat_entry(matrix, i, 0), rows + i * dim, dim * sizeof *rows);
    const bool singular = nmod_mat_rank(matrix) < (slong)dim;
    nmod_mat_clear(matrix);
    return singular;
}

static const char *check(problem *q, const answer *a)
{
    const size_t dim = q->out_length[0];
    if (a->status == TRI_NOT_INVERTIBLE && dim > CONFIRMED_DIM)
        return "an element that `auto` had inverted was refused";
    if (a->status == TRI_NOT_INVERTIBLE)
        return is_singular(q) ? NULL : "a unit was refused";
    if (a->status || a->parts != 1 || a->part[0].length != dim)
        return "the answer is not an element";
    uint64_t *product = problem_words(q, dim);
    oracle_mul_slice(q, problem_tower(q), product, 0, 1, a->part[0], tower_operand(q, 0));
    for (size_t i = 0; i < dim; i++)
        if (product[i] != (i == 0) || a->part[0].at[i] >= q->p)
            return "its product with the element is not 1";
    return NULL;
}

static void invert(job *j, tri_gcd_method method)
{
    const tri_tower *T = j->state;
    if (!tri_tower_invert(T, j->out[0], j->in[T->variables], method))
        j->status = TRI_NOT_INVERTIBLE;
}

static void automatic(job *j)
{
    const tri_tower *T = j->state;
    job_rewind_random(j);
    if (!tri_tower_invert_auto(T, j->out[0], j->in[T->variables]))
        j->status = TRI_NOT_INVERTIBLE;
}

static void univariate(job *j)
{
    const tri_tower *T = j->state;
    job_rewind_random(j);
    j->status = tri_tower_invert_univariate(T, j->out[0], j->in[T->variables]);
}

static const char *univariate_obstacle(const problem *q)
{
    return set_obstacle(q, (ref_set_problem){.sets = (ref_tower[]){problem_tower(q)}, .plus = 1});
}

static void euclid(job *j)
{
    invert(j, TRI_GCD_EUCLID);
}

static void half_gcd(job *j)
{
    invert(j, TRI_GCD_HALF);
}

static const char *flint_obstacle(const problem *q)
{
    const ref_tower T = problem_tower(q);
    if (T.variables > 2)
        return "the peer has no inverse in three variables or more";
    if (T.variables == 1)
        return T.degrees[0] > 1 ? NULL : "the peer needs a modulus of degree 2 or more";
    TRI_SCOPE(q->F->ctx);
    const size_t dim = q->in[1].length, length = dim + T.degrees[0];
    word_array T2 = {TRI_NEW(&q->F->ctx->scratch, uint64_t, length), length};
    for (size_t i = 0; i < length; i++)
        T2.at[i] = i < dim ? q->in[1].at[i] : i == dim;
    return peer_euclid_obstacle(q, ref_tower_below(T), T2, tower_operand(q, 0));
}

static const char *ntl_inverse_obstacle(const problem *q)
{
    const char *obstacle = ntl_tower_obstacle(q);
    return obstacle ? obstacle : flint_obstacle(q);
}

/* `plain` and `fast` are Euclid's algorithm on the paper's two strategies for Rem. */
static const variant variants[] = {
    {"auto", automatic, .prepare = tower_prepare},
    {"euclid", euclid, .prepare = tower_prepare},
    {"half-gcd", half_gcd, .prepare = tower_prepare},
    {"univariate", univariate, .prepare = tower_prepare, .obstacle = univariate_obstacle},
    {"plain", euclid, TRI_REM_PLAIN, .prepare = tower_prepare, .obstacle = tower_plain_obstacle},
    {"fast", euclid, TRI_REM_FAST, .prepare = tower_prepare},
    {"flint", .prepare = flint_prepare_tower_inv, .obstacle = flint_obstacle, .peer = true},
    {"ntl", .prepare = ntl_prepare_tower_inv, .obstacle = ntl_inverse_obstacle, .peer = true},
    {0},
};

const operation tower_inv_operation = {
    .name = "tower-inv",
    .summary = "an inverse modulo a triangular set",
    .keys = {{"p", .type = KEY_PRIME},
             {"d", .type = KEY_DEGREES, .least = 1, .most = 1 << 26, .tested = 96},
             REDUCIBLE_SHAPE_KEY},
    .variants = variants,
    .bench_sizes = "d:1000 d:16x16 d:100x100 d:8x8x8",
    .verify_sizes = "p:962592769/d:60x9 p:962592769/d:3x100 p:2/d:4x24 p:3/d:3x30/shape:powers "
                    "p:2/d:4x4x4/shape:inseparable p:3/d:2x2x2x2x2/shape:factored "
                    "p:5/d:6x10/shape:factored",
    .draws = 90,
    .plain = {"a", "inverse", .modulo_set = true, .may_not_exist = true},
    .generate = generate,
    .reference = reference,
    .check = check,
    .obstacle = element_obstacle,
};
