#include "harness/inputs/towers.h"

#include "harness/inputs/products.h"

typedef struct {
    ref_tower set;
    const uint64_t *tails[TRI_MAX_VARIABLES];
} stored_set;

const char *tower_size_obstacle(const spec *s, size_t elements)
{
    const case_value *d = spec_value(s, "d");
    double size = (double)tri_max(elements, 1);
    for (size_t i = 0; i < d->count; i++)
        size *= 2 * (double)d->degrees[i] - 1;
    return size > (double)TRI_MAX_LENGTH ? "the unreduced product passes 2^28 coefficients" : NULL;
}

const char *element_obstacle(const spec *s)
{
    return tower_size_obstacle(s, 1);
}

const char *elements_obstacle(const spec *s)
{
    return tower_size_obstacle(s, spec_number(s, "count"));
}

size_t problem_tower_generate(problem *q, size_t variables)
{
    const size_t *degrees = spec_value(&q->spec, "d")->degrees;
    const bool split = is_split(&q->spec);
    stored_set *stored = q->data = TRI_NEW(q->home, stored_set, 1);
    stored->set = (ref_tower){q->p, variables, degrees, stored->tails};

    size_t dim = 1;
    for (size_t i = 0; i < variables; i++) {
        uint64_t *tail = problem_input(q, dim * degrees[i]);
        for (size_t k = 0; split && k < degrees[i]; k++)
            memset(tail + k * dim + 1, 0, (dim - 1) * sizeof *tail);
        stored->tails[i] = tail;
        dim *= degrees[i];
    }
    return dim;
}

size_t problem_elements_generate(problem *q, size_t elements)
{
    const size_t dim = problem_tower_generate(q, spec_value(&q->spec, "d")->count);
    for (size_t i = 0; i < elements; i++)
        problem_input(q, dim);
    return dim;
}

ref_tower problem_tower(const problem *q)
{
    return ((const stored_set *)q->data)->set;
}

size_t unreduced_size(ref_tower T)
{
    return ref_box_product_size(T.variables, T.degrees, T.degrees);
}

size_t tower_operand_index(const problem *q, size_t operand)
{
    return tri_min(problem_tower(q).variables + operand, q->inputs - 1);
}

const tri_tower *job_tower_by(const job *j, tri_arena *home, tri_rem_strategy strategy)
{
    const ref_tower set = problem_tower(j->problem);
    return tri_tower_make(home, j->F, set.variables, set.degrees, j->in, strategy);
}

const tri_tower *job_tower(const job *j, tri_arena *home)
{
    return job_tower_by(j, home, (tri_rem_strategy)j->variant->method);
}

void tower_prepare(job *j)
{
    j->state = (void *)job_tower(j, j->home);
}

/* Plain division takes d_i^2 products below T_i, for each coefficient in the variables above. */
const char *tower_plain_obstacle(const problem *q)
{
    ref_tower T = problem_tower(q);
    size_t largest = 1;
    for (size_t i = 0; i < T.variables; i++)
        largest = tri_max(largest, T.degrees[i]);
    return too_many_products(largest, unreduced_size(T));
}
