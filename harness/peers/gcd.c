/* The GCDs of FLINT and NTL, with cofactors if the problem has three outputs. Each library chooses
 * between Euclid's algorithm and the half-GCD. */

#include "harness/inputs/spans.h"
#include "harness/oracle/flint_words.h"
#include "harness/peers/ntl.h"
#include "harness/peers/peers.h"

/* FLINT's state: a, b, then the outputs. */

static void flint_gcd(job *j)
{
    nmod_poly_struct *polys = j->state;
    if (j->problem->outputs == 1)
        nmod_poly_gcd(polys + 2, polys, polys + 1);
    else
        nmod_poly_xgcd(polys + 2, polys + 3, polys + 4, polys, polys + 1);
}

static void flint_collect(job *j, answer *a)
{
    const nmod_poly_struct *out = (nmod_poly_struct *)j->state + 2;
    for (size_t i = 0; i < j->problem->outputs; i++)
        _nmod_vec_set(answer_add(a, (size_t)out[i].length), out[i].coeffs, out[i].length);
}

void flint_prepare_gcd(job *j)
{
    const problem *q = j->problem;
    nmod_poly_struct *polys = j->state = flint_polys(j->home, q->p, 2 + q->outputs);
    for (size_t i = 0; i < 2; i++)
        flint_poly_set(polys + i, q->in[i].at, q->in[i].length);
    j->run = flint_gcd;
    j->collect = flint_collect;
}

static void run_ntl(job *j)
{
    (j->problem->outputs == 1 ? ntl_gcd : ntl_xgcd)(j->state);
}

/* NTL writes 0 as 1 * 0 + 0 * 0; here its cofactors are zero. */
static void ntl_collect(job *j, answer *a)
{
    for (size_t i = 0; i < j->problem->outputs; i++) {
        const size_t room = i && !a->part[0].length ? 0 : j->problem->out_length[i];
        uint64_t *words = TRI_NEW(&j->results, uint64_t, room);
        ntl_get(j->state, (ntl_slot)(NTL_SLOT_RESULT + i), words, room);
        answer_add_trimmed(a, words, room);
    }
}

void ntl_prepare_gcd(job *j)
{
    const problem *q = j->problem;
    ntl_task *task = j->state = ntl_task_new(q->p, 2 * q->out_length[0]);
    tri_defer(j->home, ntl_task_free, task);
    ntl_set(task, NTL_SLOT_A, q->in[0].at, q->in[0].length);
    ntl_set(task, NTL_SLOT_B, q->in[1].at, q->in[1].length);
    j->run = run_ntl;
    j->collect = ntl_collect;
}
