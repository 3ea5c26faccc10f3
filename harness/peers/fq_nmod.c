/* A tower as FLINT's fq_nmod of the same degree.
 *
 * If the first dim powers of an element t are a basis, the tower is F_p[t] modulo the minimal
 * polynomial of t. The changes of basis are not timed. */

#include "harness/oracle/flint_words.h"

#include <flint/fq_nmod.h>
#include <flint/nmod_mat.h>

#include "harness/inputs/towers.h"
#include "harness/peers/fq_nmod.h"
#include "harness/peers/outputs.h"

enum { LARGEST_DIMENSION = 64, TRIALS = 4 };

typedef struct {
    size_t dim;
    nmod_mat_t powers, inverse;       /* column i of the first is t^i */
    uint64_t last[LARGEST_DIMENSION]; /* t^dim */
} basis;

static void clear_basis(void *B)
{
    nmod_mat_clear(((basis *)B)->powers);
    nmod_mat_clear(((basis *)B)->inverse);
}

/* NULL if no t is found. The trials are the same in every call. */
static const basis *power_basis(tri_arena *home, ref_tower set)
{
    basis *B = TRI_NEW(home, basis, 1);
    const size_t dim = B->dim = ref_tower_dim(set);
    nmod_mat_init(B->powers, (slong)dim, (slong)dim, set.p);
    nmod_mat_init(B->inverse, (slong)dim, (slong)dim, set.p);
    tri_defer(home, clear_basis, B);
    tri_random random = {1};
    for (int trial = 0; trial < TRIALS; trial++) {
        uint64_t t[LARGEST_DIMENSION], power[LARGEST_DIMENSION];
        for (size_t i = 0; i < dim; i++) {
            t[i] = tri_random_below(&random, set.p);
            B->last[i] = i == 0;
        }
        for (size_t j = 0; j < dim; j++) {
            for (size_t i = 0; i < dim; i++)
                nmod_mat_entry(B->powers, i, j) = power[i] = B->last[i];
            ref_tower_mul(set, B->last, power, t);
        }
        if (nmod_mat_inv(B->inverse, B->powers))
            return B;
    }
    return NULL;
}

const char *fq_nmod_obstacle(const problem *q)
{
    const ref_tower set = problem_tower(q);
    if (ref_tower_dim(set) > LARGEST_DIMENSION)
        return "it is compared up to the dimension 64";
    TRI_SCOPE(q->F->ctx);
    return power_basis(&q->F->ctx->scratch, set) ? NULL : "no primitive element was found";
}

typedef struct {
    peer_outputs out;
    const basis *B;
    fq_nmod_ctx_t ring;
    nmod_poly_struct *a, *b, *product;
} task;

static void clear_ring(void *t)
{
    fq_nmod_ctx_clear(((task *)t)->ring);
}

static void to_powers(const basis *B, nmod_poly_t out, const uint64_t *element)
{
    uint64_t words[LARGEST_DIMENSION];
    nmod_mat_mul_nmod_vec(words, B->inverse, element, (slong)B->dim);
    flint_poly_set(out, words, B->dim);
}

static void multiply(job *j)
{
    task *t = j->state;
    fq_nmod_mul(t->product, t->a, t->b, t->ring);
}

static void collect(job *j, answer *a)
{
    const task *t = j->state;
    uint64_t words[LARGEST_DIMENSION];
    flint_poly_get(words, t->B->dim, t->product);
    nmod_mat_mul_nmod_vec(answer_add(a, t->B->dim), t->B->powers, words, (slong)t->B->dim);
}

void fq_nmod_prepare_tower_mul(job *j)
{
    const problem *q = j->problem;
    task *t = peer_state(j, sizeof *t, multiply);
    j->collect = collect;
    t->B = power_basis(j->home, problem_tower(q));
    t->a = flint_polys(j->home, q->p, 4);
    t->b = tower_operand(q, 0).at == tower_operand(q, 1).at ? t->a : t->a + 1;
    t->product = t->a + 2;
    to_powers(t->B, t->a, tower_operand(q, 0).at);
    to_powers(t->B, t->b, tower_operand(q, 1).at);

    nmod_poly_struct *minimal = t->a + 3;
    to_powers(t->B, minimal, t->B->last);
    nmod_poly_neg(minimal, minimal);
    nmod_poly_set_coeff_ui(minimal, (slong)t->B->dim, 1);
    fq_nmod_ctx_init_modulus(t->ring, minimal, "t");
    tri_defer(j->home, clear_ring, t);
}
