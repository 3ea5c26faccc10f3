#include "harness/inputs/powers.h"

#include <math.h>

ref_powers spec_powers(const spec *s)
{
    const case_value *d = spec_value(s, "d"), *f = spec_value(s, "f"), *m = spec_value(s, "m");
    if (f->given)
        return (ref_powers){.f = {f->degrees[0], f->count > 1 ? f->degrees[1] : 1}};
    if ((m->given ? m->number : d->count) == 1)
        return (ref_powers){.f = {d->number, 1}};
    const size_t f1 = d->count > 1 ? d->degrees[0] : (size_t)ceil(sqrt((double)d->number));
    return (ref_powers){.f = {f1, d->number / f1}};
}

const char *powers_obstacle(const spec *s)
{
    const ref_powers powers = spec_powers(s);
    const size_t count = spec_number(s, "count");
    if (count * powers.f[0] * powers.f[1] > TRI_MAX_LENGTH)
        return "the batch passes 2^28 coefficients";
    return tower_size_obstacle(s, count);
}

void powers_generate(problem *q, bool projection)
{
    const ref_powers powers = spec_powers(&q->spec);
    const size_t dim = problem_elements_generate(q, 0), terms = powers.f[0] * powers.f[1];
    const size_t count = spec_number(&q->spec, "count");
    problem_input(q, count * (projection ? dim : terms));
    problem_input(q, dim);
    if (powers.f[1] > 1)
        problem_input(q, dim);
    problem_output(q, count * (projection ? terms : dim));
}

ref_powers problem_powers(const problem *q)
{
    ref_powers powers = spec_powers(&q->spec);
    for (size_t v = 0; v < 2; v++)
        powers.G[v] = tower_operand(q, 1 + v).at;
    return powers;
}

tri_powers job_powers(const job *j)
{
    const problem *q = j->problem;
    const ref_powers powers = spec_powers(&q->spec);
    return (tri_powers){{j->in[tower_operand_index(q, 1)], j->in[tower_operand_index(q, 2)]},
                        {powers.f[0], powers.f[1]}};
}

void powers_pose(const problem *q, plain_problem *plain)
{
    const ref_powers powers = spec_powers(&q->spec);
    PLAIN_SET_SIZES(plain, powers.f[0], powers.f[1], spec_number(&q->spec, "count"));
}
