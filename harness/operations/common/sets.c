#include "harness/operations/common/sets.h"

#include "decompose/decompose.h"
#include "harness/operations/common/spans.h"
#include "harness/peers/singular.h"

typedef struct {
    tri_triangular *sets;
    const tri_coeff *element;
    const tri_set_node *lists[2]; /* where the element is zero, and elsewhere */
} set_job;

tri_triangular set_for_kernels(tri_arena *home, const tri_field *F, ref_tower T)
{
    const tri_coeff **tails = TRI_NEW(home, const tri_coeff *, T.variables);
    for (size_t i = 0; i < T.variables; i++)
        tails[i] = coeffs_of(home, F, T.tails[i], ref_box_size(i + 1, T.degrees));
    return (tri_triangular){T.variables, ref_tower_dim(T), T.degrees, tails};
}

const tri_tower *tower_for_kernels(const tri_field *F, ref_tower T)
{
    tri_arena *scratch = &F->ctx->scratch;
    return tri_tower_make(scratch, F, T.variables, T.degrees, set_for_kernels(scratch, F, T).tails,
                          TRI_REM_AUTO);
}

bool seems_radical(const tri_field *F, ref_tower T)
{
    TRI_SCOPE(F->ctx);
    return tri_chain_make(F, set_for_kernels(&F->ctx->scratch, F, T), 0);
}

const char *set_obstacle(const problem *q, ref_set_problem posed)
{
    if (q->p <= ref_total_degree(posed))
        return "p is no larger than the degree";
    for (size_t i = 0; i < posed.plus + posed.minus; i++)
        if (!seems_radical(q->F, posed.sets[i]))
            return "the ideal is not radical";
    return NULL;
}

static void take_set(void *a, ref_tower T, const uint64_t *inverse)
{
    uint64_t *degrees = answer_add(a, T.variables);
    size_t dim = 1;
    for (size_t i = 0; i < T.variables; i++) {
        dim *= degrees[i] = T.degrees[i];
        memcpy(answer_add(a, dim), T.tails[i], dim * sizeof *degrees);
    }
    uint64_t *last = answer_add(a, inverse ? dim : 0);
    if (inverse)
        memcpy(last, inverse, dim * sizeof *last);
}

ref_tower answer_set(const problem *q, const word_array *parts)
{
    const size_t n = parts->length;
    size_t *degrees = TRI_NEW(&q->home->ctx->scratch, size_t, n);
    const uint64_t **tails = TRI_NEW(&q->home->ctx->scratch, const uint64_t *, n);
    for (size_t i = 0; i < n; i++) {
        degrees[i] = parts->at[i];
        tails[i] = parts[1 + i].at;
    }
    return (ref_tower){q->p, n, degrees, tails};
}

bool sets_reference(problem *q, answer *right)
{
    const set_problem *input = q->data;
    const ref_set_problem posed = input->posed;
    const size_t degree = ref_total_degree(posed);
    bool refused = q->p <= degree;
    if (!refused && !input->points && degree > MOST_BY_ALGEBRA)
        return false;
    for (size_t i = 0; !refused && !input->points && i < posed.plus + posed.minus; i++)
        refused = !ref_is_radical(posed.sets[i]);

    if (refused)
        right->status = TRI_UNSUPPORTED;
    else if (input->points)
        ref_decompose_points((ref_sink){take_set, right}, posed, input->points);
    else
        ref_decompose_ideals((ref_sink){take_set, right}, posed);
    return true;
}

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
