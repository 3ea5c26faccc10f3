/* FLINT's nmod_mat_mul, and NTL's mul on mat_zz_p. */

#include "harness/inputs/matrices.h"
#include "harness/oracle/flint_words.h"
#include "harness/peers/ntl.h"
#include "harness/peers/peers.h"

#include <flint/nmod_mat.h>

static void clear(void *M)
{
    nmod_mat_clear(M);
}

static void flint_product(job *j)
{
    nmod_mat_struct *M = j->state;
    nmod_mat_mul(M + 2, M, M + 1);
}

static void flint_collect(job *j, answer *a)
{
    const nmod_mat_struct *M = (nmod_mat_struct *)j->state + 2;
    uint64_t *out = answer_add(a, j->problem->out_length[0]);
    for (slong i = 0; i < M->r * M->c; i++)
        out[i] = nmod_mat_entry(M, i / M->c, i % M->c);
}

void flint_prepare_matmul(job *j)
{
    const matmul_shape s = matmul_shape_of(j->problem);
    nmod_mat_struct *M = j->state = TRI_NEW(j->home, nmod_mat_struct, 3);
    for (size_t k = 0; k < 3; k++, M++) {
        nmod_mat_init(M, (slong)(k == 1 ? s.inner : s.rows), (slong)(k ? s.columns : s.inner),
                      j->problem->p);
        tri_defer(j->home, clear, M);
        for (slong i = 0; k < 2 && i < M->r * M->c; i++)
            nmod_mat_entry(M, i / M->c, i % M->c) = j->problem->in[k].at[i];
    }
    j->run = flint_product;
    j->collect = flint_collect;
}

static void ntl_product(job *j)
{
    ntl_matrices_mul(j->state);
}

static void ntl_collect(job *j, answer *a)
{
    ntl_matrices_get(j->state, answer_add(a, j->problem->out_length[0]));
}

void ntl_prepare_matmul(job *j)
{
    const problem *q = j->problem;
    const matmul_shape s = matmul_shape_of(q);
    ntl_task *task = ntl_task_new(q->p, 1);
    tri_defer(j->home, ntl_task_free, task);
    j->state = ntl_matrices_new(task, q->in[0].at, q->in[1].at, s.rows, s.inner, s.columns);
    tri_defer(j->home, ntl_matrices_free, j->state);
    j->run = ntl_product;
    j->collect = ntl_collect;
}
