/* FLINT in one variable, through the raw functions of nmod_poly, on arrays that exist already.
 * Those take no empty polynomial; what they do not write stays zero. */

#include "harness/inputs/products.h"
#include "harness/inputs/quotients.h"
#include "harness/peers/fastest.h"
#include "harness/peers/flint_multiplier.h"
#include "harness/peers/outputs.h"
#include "harness/peers/peers.h"
#include "poly/mul.h"

typedef struct {
    peer_outputs out;
    nmod_t mod;
    word_array a, b;
    flint_multiplier *multiplier;
    size_t from, to; /* the coefficients that FLINT computes */
} task;

static task *task_new(job *j, void (*run)(job *))
{
    task *t = peer_state(j, sizeof *t, run);
    nmod_init(&t->mod, j->problem->p);
    t->a = j->problem->in[0];
    t->b = second_factor(j->problem);
    return t;
}

static void nothing_to_compute(job *j)
{
    (void)j;
}

static void multiply(job *j)
{
    task *t = j->state;
    flint_multiply(t->multiplier, t->out.at[0],
                   (word_slice){t->a.at, t->b.at, t->a.length, t->b.length, t->from, t->to});
}

const char *flint_slice_obstacle(const problem *q)
{
    return slice_start(q) && !TRI_FLINT_HAS_MULMID ? "this FLINT has no middle product" : NULL;
}

void flint_prepare_slice(job *j)
{
    task *t = task_new(j, multiply);
    t->from = slice_start(j->problem);
    t->to =
        tri_min(t->from + j->problem->out_length[0], tri_product_length(t->a.length, t->b.length));
    t->a.length = tri_min(t->a.length, t->to);
    t->b.length = tri_min(t->b.length, t->to);
    t->multiplier = flint_multiplier_new(j->home, t->mod.n);
    if (t->from >= t->to)
        j->run = nothing_to_compute;
    peer_rehearse(j);
}

static void inv_series(job *j)
{
    task *t = j->state;
    _nmod_poly_inv_series(t->out.at[0], t->a.at, (slong)t->a.length, (slong)t->to, t->mod);
}

void flint_prepare_inv_series(job *j)
{
    size_t n = j->problem->out_length[0];
    task *t = task_new(j, n ? inv_series : nothing_to_compute);
    t->to = n;
    t->a.length = tri_min(t->a.length, n);
}

static void divrem(job *j)
{
    task *t = j->state;
    _nmod_poly_divrem(t->out.at[0], t->out.at[1], t->a.at, (slong)t->a.length, t->b.at,
                      (slong)t->b.length, t->mod);
}

static void quotient(job *j)
{
    task *t = j->state;
    _nmod_poly_div(t->out.at[0], t->a.at, (slong)t->a.length, t->b.at, (slong)t->b.length, t->mod);
}

static void rest(job *j)
{
    task *t = j->state;
    _nmod_poly_rem(t->out.at[0], t->a.at, (slong)t->a.length, t->b.at, (slong)t->b.length, t->mod);
}

static void rest_is_dividend(job *j)
{
    task *t = j->state;
    _nmod_vec_set(t->out.at[j->problem->outputs - 1], t->a.at, (slong)t->a.length);
}

void flint_prepare_divrem(job *j)
{
    division_results wanted = wanted_results(j->problem);
    task *t = task_new(j, wanted == WANT_BOTH ? divrem : wanted == WANT_QUOTIENT ? quotient : rest);
    if (t->a.length < t->b.length)
        j->run = wanted == WANT_QUOTIENT ? nothing_to_compute : rest_is_dividend;
}
