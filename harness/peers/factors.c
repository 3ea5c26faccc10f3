#include "harness/peers/factors.h"

#include "harness/peers/ntl.h"

static void clear_list(void *list)
{
    nmod_poly_factor_clear(list);
}

nmod_poly_factor_struct *flint_factor_list(tri_arena *home)
{
    nmod_poly_factor_struct *list = TRI_NEW(home, nmod_poly_factor_struct, 1);
    nmod_poly_factor_init(list);
    tri_defer(home, clear_list, list);
    return list;
}

/* In FLINT 2.9, nmod_poly_roots may leave a factor that is not monic. */
word_powers word_powers_of_flint(tri_arena *home, const nmod_poly_factor_t list)
{
    word_powers powers = word_powers_make(home, (size_t)list->num);
    for (slong i = 0; i < list->num; i++) {
        const nmod_poly_struct *factor = list->p + i;
        word_powers_add(&powers, factor->coeffs, (size_t)factor->length, (size_t)list->exp[i]);
        _nmod_poly_make_monic(powers.at[i].base.at, factor->coeffs, factor->length, factor->mod);
    }
    return powers;
}

typedef struct {
    bool roots_only;
    nmod_poly_struct *input;
    nmod_poly_factor_struct *flint;
    ntl_factors *ntl; /* NULL if the peer is FLINT */
} state;

static void collect(job *j, answer *a)
{
    const state *s = j->state;
    const word_array input = j->problem->in[0];
    word_powers list = word_powers_make(&j->results, input.length);
    if (s->ntl)
        ntl_factors_get(s->ntl, word_powers_add, &list);
    else
        list = word_powers_of_flint(&j->results, s->flint);
    if (s->roots_only)
        answer_of_roots(a, j->problem->p, list);
    else
        answer_of_factors(a, input.at[input.length - 1], list);
}

static state *prepare(job *j, bool roots_only, void (*run)(job *))
{
    state *s = j->state = TRI_NEW(j->home, state, 1);
    *s = (state){roots_only, flint_polys(j->home, j->problem->p, 1), flint_factor_list(j->home),
                 NULL};
    flint_poly_set(s->input, j->problem->in[0].at, j->problem->in[0].length);
    j->run = run;
    j->collect = collect;
    return s;
}

/* nmod_poly_factor may add to what the list holds. */
static void run_flint(job *j)
{
    const state *s = j->state;
    s->flint->num = 0;
    if (s->roots_only)
        nmod_poly_roots(s->flint, s->input, 1);
    else
        nmod_poly_factor(s->flint, s->input);
}

void flint_prepare_factor(job *j)
{
    prepare(j, false, run_flint);
}

void flint_prepare_roots(job *j)
{
    prepare(j, true, run_flint);
}

static size_t longest_product(const problem *q)
{
    return 4 * q->in[0].length;
}

const char *ntl_factor_obstacle(const problem *q)
{
    return ntl_obstacle(q->p, longest_product(q));
}

static void run_ntl(job *j)
{
    const state *s = j->state;
    (s->roots_only ? ntl_factors_find_linear : ntl_factors_find)(s->ntl);
}

static void prepare_ntl(job *j, bool roots_only)
{
    const problem *q = j->problem;
    state *s = prepare(j, roots_only, run_ntl);
    ntl_task *task = ntl_task_new(q->p, longest_product(q));
    tri_defer(j->home, ntl_task_free, task);
    s->ntl = ntl_factors_new(task, q->in[0].at, q->in[0].length);
    tri_defer(j->home, ntl_factors_free, s->ntl);
}

void ntl_prepare_factor(job *j)
{
    prepare_ntl(j, false);
}

void ntl_prepare_roots(job *j)
{
    prepare_ntl(j, true);
}
