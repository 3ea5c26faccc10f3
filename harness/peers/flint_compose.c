/* FLINT composes in one variable. For the rest it has no entry point, so the algorithms of Poteaux
 * and Schost are written here on its products, its matrices and its power sums. */

#include "harness/peers/flint_words.h"

#include <flint/nmod_mat.h>
#include <flint/nmod_vec.h>

#include <math.h>

#include "harness/operations/common/powers.h"
#include "harness/peers/compose.h"
#include "harness/peers/outputs.h"
#include "harness/peers/word_compose.h"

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

static void set_poly(nmod_poly_t poly, word_array a)
{
    for (size_t i = a.length; i--;)
        nmod_poly_set_coeff_ui(poly, (slong)i, a.at[i]);
}

static void get_words(uint64_t *words, const nmod_poly_t poly, slong length)
{
    const slong stored = FLINT_MIN(length, poly->length);
    _nmod_vec_set(words, poly->coeffs, stored);
    _nmod_vec_zero(words + stored, length - stored);
}

static void clear_poly(void *poly)
{
    nmod_poly_clear(poly);
}

static void collect(job *j, answer *a)
{
    const size_t length = j->problem->out_length[0];
    get_words(answer_add(a, length), ((task *)j->state)->result, (slong)length);
}

static task *task_new(job *j, void (*run)(job *))
{
    const problem *q = j->problem;
    task *t = peer_state(j, sizeof *t, run);
    nmod_poly_struct *polys[] = {t->T1,     t->reversed, t->inverse, t->A,   t->G,
                                 t->result, t->power,    t->form,    t->part};
    for (size_t i = 0; i < sizeof polys / sizeof(nmod_poly_struct *); i++) {
        nmod_poly_init(polys[i], q->p);
        tri_defer(j->home, clear_poly, polys[i]);
    }
    t->d = (slong)q->in[0].length;
    nmod_poly_set_coeff_ui(t->T1, t->d, 1);
    set_poly(t->T1, q->in[0]);
    nmod_poly_reverse(t->reversed, t->T1, t->d + 1);
    nmod_poly_inv_series(t->inverse, t->reversed, t->d + 1);
    return t;
}

static void prepare_univariate(job *j, void (*run)(job *))
{
    task *t = task_new(j, run);
    set_poly(t->A, tower_operand(j->problem, 0));
    set_poly(t->G, tower_operand(j->problem, 1));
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
    t->tower = word_tower_make(j->home, problem_tower(q),
                               (word_arithmetic){&t->T1->mod, flint_mullow, NULL});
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

/* result = the values of t->form at G^i for i < n, by Shoup's algorithm. */
static void project_form(task *t, slong n)
{
    const slong babies = (slong)ceil(sqrt((double)n)), giants = (n + babies - 1) / babies;
    nmod_mat_t powers, forms, values;
    nmod_mat_init(powers, t->d, babies, t->T1->mod.n);
    nmod_mat_init(forms, giants, t->d, t->T1->mod.n);
    nmod_mat_init(values, giants, babies, t->T1->mod.n);
    nmod_poly_one(t->power);
    for (slong k = 0; k < babies; k++) {
        for (slong i = 0; i < t->power->length; i++)
            nmod_mat_entry(powers, i, k) = t->power->coeffs[i];
        nmod_poly_mulmod_preinv(t->power, t->power, t->G, t->T1, t->inverse);
    }
    nmod_poly_reverse(t->power, t->power, t->d);
    for (slong k = 0; k < giants; k++) {
        if (k)
            mulmod_transposed(t, t->power);
        get_words(&nmod_mat_entry(forms, k, 0), t->form, t->d);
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
