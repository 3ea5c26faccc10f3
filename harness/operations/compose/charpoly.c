/* The characteristic polynomial of an element, modulo a triangular set of degrees d. */

#include "harness/oracle/flint_words.h"

#include <flint/nmod_mat.h>

#include "compose/charpoly.h"
#include "harness/checks/powers.h"
#include "harness/inputs/powers.h"
#include "harness/oracle/oracle.h"
#include "harness/oracle/word_tower.h"
#include "harness/peers/compose.h"

static void generate(problem *q)
{
    problem_output(q, problem_elements_generate(q, 1) + 1);
}

/* By FLINT's linear algebra, in cubic time. */
static void charpoly_of_matrix(problem *q, uint64_t *chi)
{
    const ref_tower T = problem_tower(q);
    const word_tower *tower = oracle_tower(q, T);
    const size_t dim = ref_tower_dim(T);
    uint64_t *monomial = problem_words(q, dim);
    nmod_mat_t M;
    nmod_poly_struct *poly = flint_polys(q->home, q->p, 1);
    nmod_mat_init(M, (slong)dim, (slong)dim, q->p);
    for (size_t i = 0; i < dim; i++) {
        monomial[i] = 1;
        word_tower_mullow(tower, &nmod_mat_entry(M, i, 0), 1, tower_operand(q, 0).at, 1, monomial,
                          1);
        monomial[i] = 0;
    }
    nmod_mat_charpoly(poly, M);
    flint_poly_get(chi, dim + 1, poly);
    nmod_mat_clear(M);
}

static bool reference(problem *q, answer *right)
{
    const ref_tower T = problem_tower(q);
    const size_t dim = ref_tower_dim(T);
    if (oracle_affords(T, (double)dim))
        ref_charpoly(T, answer_add(right, dim + 1), tower_operand(q, 0).at);
    else if (q->p <= dim)
        charpoly_of_matrix(q, answer_add(right, dim + 1));
    else
        return false;
    return true;
}

/* For p > dim, a monic polynomial is told by its power sums, the series Rev(chi') / Rev(chi). */
static const char *check(problem *q, const answer *a)
{
    const size_t n = q->out_length[0];
    const uint64_t *chi = a->part[0].at;
    if (chi[n - 1] != 1)
        return "it is not monic";
    const ref_tower field = {.p = q->p};
    uint64_t *reversed = problem_words(q, n), *inverse = problem_words(q, n);
    uint64_t *derivative = problem_words(q, n), *sums = problem_words(q, n);
    for (size_t i = 0; i < n; i++) {
        reversed[i] = chi[n - 1 - i];
        derivative[i] = ref_mul(q->p, reversed[i], n - 1 - i);
    }
    oracle_inv_series(q, field, inverse, n, (word_array){reversed, n});
    oracle_mul_slice(q, field, sums, 0, n, (word_array){derivative, n}, (word_array){inverse, n});

    const random_combinations c = combine_powers(q, (ref_powers){{tower_operand(q, 0).at}, {n, 1}});
    const uint64_t *traces = euler_traces(q, c.sums, c.trials);
    for (size_t k = 0; k < c.trials; k++)
        if (ref_dot(q->p, sums, c.weights + k * n, n) != traces[k])
            return "its power sums are not the traces of the powers";
    return NULL;
}

static void projection(job *j)
{
    const tri_tower *T = j->state;
    tri_charpoly(T, j->out[0], j->in[T->variables]);
}

static const variant variants[] = {
    {"auto", projection, .prepare = tower_prepare},
    {"projection", projection, .prepare = tower_prepare},
    {"flint", .prepare = flint_prepare_charpoly, .obstacle = flint_charpoly_obstacle, .peer = true},
    {"ntl", .prepare = ntl_prepare_charpoly, .obstacle = ntl_charpoly_obstacle, .peer = true},
    {0},
};

const operation charpoly_operation = {
    .name = "charpoly",
    .summary = "a characteristic polynomial modulo a triangular set",
    .keys = {TOWER_KEYS(70)},
    .variants = variants,
    .bench_sizes = "d:100 d:1000 d:10000 d:32x32",
    /* Around the powers of p; and 17^2 - 1 has the factor 32, but no roots of unity follow. */
    .verify_sizes = "d:200 d:9x11 p:2/d:63 p:2/d:64 p:2/d:8x8 p:3/d:80 p:3/d:9x9 p:17/d:60 "
                    "p:101/d:100 p:101/d:101",
    .draws = 40,
    .plain = {"a", "charpoly", .modulo_set = true},
    .generate = generate,
    .reference = reference,
    .check = check,
    .obstacle = element_obstacle,
};
