#include "harness/operations/compose/variants.h"

#include "decompose/converse.h"
#include "harness/inputs/sets.h"
#include "harness/operations/compose/tables.h"

/* `count` polynomials or forms, and as many answers. */
typedef struct {
    const tri_tower *T;
    tri_powers powers;
    bool projection;
    size_t count;
    tri_ku_plan plan;
} batch;

static bool is_projection(const problem *q)
{
    return !strcmp(q->spec.operation->name, "project");
}

static tri_ku_plan plan_of(const problem *q, unsigned least_rounds)
{
    const tri_ku_task task = {q->p, ref_tower_dim(problem_tower(q)), spec_powers(&q->spec).f[0],
                              is_projection(q)};
    return tri_ku_plan_best(task, least_rounds);
}

void powers_prepare(job *j)
{
    const problem *q = j->problem;
    batch *b = j->state = TRI_NEW(j->home, batch, 1);
    *b = (batch){.T = job_tower_by(j, j->home, TRI_REM_AUTO),
                 .powers = job_powers(j),
                 .projection = is_projection(q),
                 .count = spec_number(&q->spec, "count")};
    if (j->variant->method)
        b->plan = plan_of(q, (unsigned)j->variant->method);
}

static const tri_coeff *input(const job *j, size_t i)
{
    const batch *b = j->state;
    return tri_at(j->F, j->in[b->T->variables], i * (j->in_length[b->T->variables] / b->count));
}

static tri_coeff *output(const job *j, size_t i)
{
    const batch *b = j->state;
    return tri_at(j->F, j->out[0], i * (j->out_length[0] / b->count));
}

void powers_naive(job *j)
{
    const batch *b = j->state;
    for (size_t i = 0; i < b->count; i++)
        (b->projection ? tri_project_naive : tri_compose_naive)(b->T, output(j, i), input(j, i),
                                                                b->powers);
}

void powers_brent_kung(job *j)
{
    TRI_SCOPE(j->ctx);
    const batch *b = j->state;
    const tri_steps *steps = tri_steps_make(&j->ctx->scratch, b->T, b->powers, b->count);
    (b->projection ? tri_steps_project : tri_steps_compose)(steps, output(j, 0), input(j, 0),
                                                            b->count);
}

void powers_auto(job *j)
{
    const batch *b = j->state;
    if (b->count > 1)
        powers_brent_kung(j);
    else
        (b->projection ? tri_project : tri_compose)(b->T, output(j, 0), input(j, 0), b->powers);
}

void powers_by_decomposition(job *j)
{
    const batch *b = j->state;
    job_rewind_random(j);
    for (size_t i = 0; i < b->count && !j->status; i++)
        j->status = (b->projection ? tri_project_by_decomposition : tri_compose_by_decomposition)(
            b->T, output(j, i), input(j, i), b->powers);
}

void powers_kedlaya_umans(job *j)
{
    const batch *b = j->state;
    for (size_t i = 0; i < b->count; i++)
        tri_kedlaya_umans(b->T, output(j, i), input(j, i), b->powers.G[0], &b->plan);
}

const char *naive_obstacle(const problem *q)
{
    const ref_powers powers = spec_powers(&q->spec);
    return (double)(powers.f[0] * powers.f[1]) * (double)unreduced_size(problem_tower(q)) > 1e11
               ? "one product for each power would take too long"
               : NULL;
}

const char *by_decomposition_obstacle(const problem *q)
{
    const ref_tower T = problem_tower(q);
    if (T.variables + TRI_CONVERSE_VARIABLES > TRI_MAX_VARIABLES)
        return "the set leaves no room for the variables of the reduction";
    if (spec_powers(&q->spec).f[1] * ref_tower_dim(T) > TRI_MAX_LENGTH)
        return "an element for each power of G2 passes 2^28 coefficients";
    return set_obstacle(q, (ref_set_problem){.sets = &T, .plus = 1});
}

/* It makes dozens of towers, and the cut-offs that `verify` draws can make each one dear. */
bool by_decomposition_is_slow(const problem *q)
{
    return ref_tower_dim(problem_tower(q)) * spec_number(&q->spec, "count") > 32;
}

static const char *plan_obstacle(const problem *q, unsigned least_rounds)
{
    if (problem_tower(q).variables > 1 || spec_powers(&q->spec).f[1] > 1)
        return "it takes one G, modulo one polynomial";
    const tri_ku_plan plan = plan_of(q, least_rounds);
    return tables_obstacle(&plan);
}

const char *kedlaya_umans_obstacle(const problem *q)
{
    return plan_obstacle(q, 1);
}

const char *kedlaya_umans_twice_obstacle(const problem *q)
{
    return plan_obstacle(q, 2);
}

bool kedlaya_umans_is_slow(const problem *q)
{
    return plan_of(q, 2).cost * (double)spec_number(&q->spec, "count") > TABLES_SLOW_COST;
}
