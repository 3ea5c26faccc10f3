#include "harness/operations/decompose/variants.h"

#include "decompose/decompose.h"
#include "harness/inputs/sets.h"
#include "harness/inputs/spans.h"
#include "harness/peers/singular.h"

typedef struct {
    tri_triangular *sets;
    const tri_coeff *element;
    const tri_set_node *lists[2]; /* where the element is zero, and elsewhere */
} set_job;

static void prepare(job *j)
{
    const ref_set_problem posed = problem_sets(j->problem);
    set_job *state = j->state = TRI_NEW(j->home, set_job, 1);
    *state = (set_job){.sets = TRI_NEW(j->home, tri_triangular, posed.plus + posed.minus)};
    for (size_t i = 0; i < posed.plus + posed.minus; i++)
        state->sets[i] = set_for_kernels(j->home, j->F, posed.sets[i]);
    if (posed.element)
        state->element = coeffs_of(j->home, j->F, posed.element, state->sets->dim);
}

static void solve(job *j)
{
    TRI_SCOPE(j->ctx);
    const ref_set_problem posed = problem_sets(j->problem);
    set_job *state = j->state;
    const tri_set_node *lists[2] = {NULL, NULL};
    job_rewind_random(j);
    j->status = state->element ? tri_quasi_invert(j->F, &lists[0], &lists[1], *state->sets,
                                                  state->element, posed.order)
                               : tri_decompose_sets(j->F, &lists[0], state->sets, posed.plus,
                                                    posed.minus, posed.order);
    for (size_t k = 0; k < 2; k++)
        state->lists[k] = tri_components_keep(&j->results, j->F, lists[k], k);
}

static void collect(job *j, answer *a)
{
    const set_job *state = j->state;
    for (size_t k = 0; k < 2; k++)
        for (const tri_set_node *c = state->lists[k]; c; c = c->next) {
            uint64_t *degrees = answer_add(a, c->set.variables);
            for (size_t i = 0, dim = 1; i < c->set.variables; i++)
                answer_add_coeffs(a, j->F, c->set.tails[i], dim *= degrees[i] = c->set.degrees[i]);
            answer_add_coeffs(a, j->F, c->elements, k * c->set.dim);
        }
}

/* The library has one method. */
const variant set_variants[] = {
    {"auto", solve, .prepare = prepare, .collect = collect},
    {"univariate", solve, .prepare = prepare, .collect = collect},
    {"singular", .prepare = singular_prepare_sets, .obstacle = singular_sets_obstacle, .peer = true,
     .external = true},
    {0},
};
