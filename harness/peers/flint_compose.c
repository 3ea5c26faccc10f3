/* FLINT composes in one variable. For the rest it has no entry point, so the algorithms of Poteaux
 * and Schost are written here on its products, its matrices and its power sums. */

#include "harness/oracle/flint_words.h"

#include <flint/nmod_mat.h>

#include <math.h>

#include "harness/inputs/powers.h"
#include "harness/oracle/word_compose.h"
#include "harness/peers/compose.h"
#include "harness/peers/fastest.h"
#include "harness/peers/flint_multiplier.h"
#include "harness/peers/outputs.h"

typedef struct {
    peer_outputs out;
    const word_tower *tower;
    slong d; /* the degree of T_1 */
    nmod_poly_t T1, reversed, inverse;
    nmod_poly_t A, G, result;      /* the operands, in one variable */
    nmod_poly_t power, form, part; /* room */
} task;

const char *batch_obstacle(const problem *q)
{
    return spec_number(&q->spec, "count") > 1 ? "peers take one at a time" : NULL;
}

static const char *set_obstacle(const problem *q)
{
    ref_tower set = problem_tower(q);
    return set.variables == 1 && set.degrees[0] > 1
               ? NULL
               : "FLINT serves only modulo one polynomial, of degree 2 or more";
}

const char *flint_project_obstacle(const problem *q)
{
    if (problem_powers(q).f[1] > 1)
        return "FLINT serves only for the powers of one element";
    return batch_obstacle(q) ? batch_obstacle(q) : set_obstacle(q);
}

const char *flint_charpoly_obstacle(const problem *q)
{
    return q->p <= q->in[0].length ? "FLINT's power sums need p above the degree" : set_obstacle(q);
}

static void collect(job *j, answer *a)
{
    const size_t length = j->problem->out_length[0];
    flint_poly_get(answer_add(a, length), length, ((task *)j->state)->result);
}

static task *task_new(job *j, void (*run)(job *))
{
    const problem *q = j->problem;
    task *t = peer_state(j, sizeof *t, run);
    nmod_poly_struct *polys[] = {t->T1,     t->reversed, t->inverse, t->A,   t->G,
                                 t->result, t->power,    t->form,    t->part};
    for (size_t i = 0; i < sizeof polys / sizeof(nmod_poly_struct *); i++)
        flint_poly_hold(j->home, polys[i], q->p);
    t->d = (slong)q->in[0].length;
    flint_poly_set_monic(t->T1, q->in[0].at, q->in[0].length);
    nmod_poly_reverse(t->reversed, t->T1, t->d + 1);
    nmod_poly_inv_series(t->inverse, t->reversed, t->d + 1);
    return t;
}

static void prepare_univariate(job *j, void (*run)(job *))
{
    task *t = task_new(j, run);
    const word_array A = tower_operand(j->problem, 0), G = tower_operand(j->problem, 1);
    flint_poly_set(t->A, A.at, A.length);
    flint_poly_set(t->G, G.at, G.length);
    j->collect = collect;
}

static void compose_univariate(job *j)
{
    task *t = j->state;
    nmod_poly_compose_mod_brent_kung_preinv(t->result, t->A, t->G, t->T1, t->inverse);
}

static void compose_kronecker(job *j)
{
    const task *t = j->state;
    const problem *q = j->problem;
    word_compose(j->ctx, t->tower, problem_tower(q), t->out.at[0], tower_operand(q, 0).at, 1,
                 problem_powers(q));
}

void flint_prepare_compose(job *j)
{
    const problem *q = j->problem;
    if (!flint_project_obstacle(q) && problem_powers(q).f[0] <= q->in[0].length) {
        prepare_univariate(j, compose_univariate);
        return;
    }
    task *t = task_new(j, compose_kronecker);
    const word_arithmetic products = {flint_multiplier_new(j->home, q->p), flint_fastest_mullow,
                                      NULL};
    t->tower = word_tower_make(j->home, problem_tower(q), products);
}

/* form = b . form, where b is given reversed: d - 1 more terms, then a middle product. */
static void mulmod_transposed(task *t, const nmod_poly_t reversed_b)
{
    const slong d = t->d;
    nmod_poly_mul(t->part, t->form, t->reversed);
    nmod_poly_shift_right(t->part, t->part, d);
    nmod_poly_mullow(t->part, t->part, t->inverse, d - 1);
    nmod_poly_shift_left(t->part, t->part, d);
    nmod_poly_sub(t->form, t->form, t->part);
    nmod_poly_mullow(t->form, t->form, reversed_b, 2 * d - 1);
    nmod_poly_shift_right(t->form, t->form, d - 1);
}

/* The first powers of G become the columns, and t->power the next. A recent FLINT stores G. */
static void take_baby_steps(task *t, nmod_mat_t powers)
{
#ifdef NMOD_POLY_MULMOD_PRECOND_SHOUP
    nmod_poly_mulmod_precond_t G;
    nmod_poly_mulmod_precond_init_num(G, t->G, t->T1, t->inverse, powers->c);
#endif
    nmod_poly_one(t->power);
    for (slong k = 0; k < powers->c; k++) {
        for (slong i = 0; i < t->power->length; i++)
            nmod_mat_entry(powers, i, k) = t->power->coeffs[i];
#ifdef NMOD_POLY_MULMOD_PRECOND_SHOUP
        nmod_poly_mulmod_precond(t->part, G, t->power);
#else
        nmod_poly_mulmod_preinv(t->part, t->power, t->G, t->T1, t->inverse);
#endif
        nmod_poly_swap(t->power, t->part);
    }
#ifdef NMOD_POLY_MULMOD_PRECOND_SHOUP
    nmod_poly_mulmod_precond_clear(G);
#endif
}

/* result = the values of t->form at G^i for i < n, by Shoup's algorithm. */
static void project_form(task *t, slong n)
{
    const slong babies = (slong)ceil(sqrt((double)n)), giants = (n + babies - 1) / babies;
    nmod_mat_t powers, forms, values;
    nmod_mat_init(powers, t->d, babies, t->T1->mod.n);
    nmod_mat_init(forms, giants, t->d, t->T1->mod.n);
    nmod_mat_init(values, giants, babies, t->T1->mod.n);
    take_baby_steps(t, powers);
    nmod_poly_reverse(t->power, t->power, t->d);
    for (slong k = 0; k < giants; k++) {
        if (k)
            mulmod_transposed(t, t->power);
        flint_poly_get(&nmod_mat_entry(forms, k, 0), (size_t)t->d, t->form);
    }
    nmod_mat_mul(values, forms, powers);
    nmod_poly_zero(t->result);
    for (slong i = n; i-- > 0;)
        nmod_poly_set_coeff_ui(t->result, i, nmod_mat_entry(values, i / babies, i % babies));
    nmod_mat_clear(values);
    nmod_mat_clear(forms);
    nmod_mat_clear(powers);
}

static void project(job *j)
{
    task *t = j->state;
    nmod_poly_set(t->form, t->A);
    project_form(t, (slong)j->problem->out_length[0]);
}

void flint_prepare_project(job *j)
{
    prepare_univariate(j, project);
}

static void charpoly(job *j)
{
    task *t = j->state;
    nmod_poly_power_sums(t->form, t->T1, t->d);
    project_form(t, t->d + 1);
    nmod_poly_swap(t->form, t->result);
    nmod_poly_power_sums_to_poly(t->result, t->form);
}

void flint_prepare_charpoly(job *j)
{
    prepare_univariate(j, charpoly);
}
