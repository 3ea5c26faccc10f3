/* NTL's CompMod, ProjectPowers and CharPolyMod. */

#include "harness/inputs/powers.h"
#include "harness/peers/compose.h"
#include "harness/peers/ntl.h"

/* CharPolyMod finds a recurrence of 2 d terms, by products of up to twice that length. */
static size_t longest_product(const problem *q)
{
    return 4 * problem_tower(q).degrees[0] + 2;
}

const char *ntl_charpoly_obstacle(const problem *q)
{
    if (problem_tower(q).variables > 1)
        return "NTL has this only modulo one polynomial";
    return ntl_obstacle(q->p, longest_product(q));
}

const char *ntl_powers_obstacle(const problem *q)
{
    if (problem_powers(q).f[1] > 1)
        return "NTL has this only for the powers of one element";
    return batch_obstacle(q) ? batch_obstacle(q) : ntl_charpoly_obstacle(q);
}

static void collect(job *j, answer *a)
{
    size_t length = j->problem->out_length[0];
    ntl_get(j->state, NTL_SLOT_RESULT, answer_add(a, length), length);
}

static void prepare(job *j, void (*run)(job *))
{
    const problem *q = j->problem;
    ntl_task *task = j->state = ntl_task_new(q->p, longest_product(q));
    tri_defer(j->home, ntl_task_free, task);
    ntl_extend(task, q->in[0].at, q->in[0].length);
    for (size_t i = 1; i < q->inputs; i++)
        ntl_set(task, (ntl_slot)(NTL_SLOT_A + i - 1), q->in[i].at, q->in[i].length);
    j->run = run;
    j->collect = collect;
}

static void compose(job *j)
{
    ntl_compose(j->state);
}

void ntl_prepare_compose(job *j)
{
    prepare(j, compose);
}

static void project(job *j)
{
    ntl_project(j->state, j->problem->out_length[0]);
}

void ntl_prepare_project(job *j)
{
    prepare(j, project);
}

static void charpoly(job *j)
{
    ntl_charpoly(j->state);
}

void ntl_prepare_charpoly(job *j)
{
    prepare(j, charpoly);
}
