/* `run tower-mul`: A B modulo T. */

#include "cli/run/runner.h"

static bool is_univariate(const triangular_set *set)
{
    for (size_t level = 0; level < set->variables; level++) {
        uint64_t degrees[TRI_MAX_VARIABLES];
        tri_sparse_degrees(set->ring, degrees, &set->polys[level]);
        for (size_t i = 0; i < level; i++)
            if (degrees[i])
                return false;
    }
    return true;
}

static void read_set_and_factors(run *r)
{
    triangular_set set = run_take_set(r);
    case_error unused;
    if (is_univariate(&set))
        spec_assign(&r->problem->spec, "shape:split", &unused);
    const tri_sparse *a = source_take(&r->in, "A"), *b = source_take(&r->in, "B");
    run_check_case(r);

    const tri_tower *T = input_tower_for_products(r->problem, &set);
    input_element(r->problem, T, r->ring, a);
    input_element(r->problem, T, r->ring, b);
    problem_output(r->problem, T->dim);
}

const struct runner tower_mul_runner = {
    .contents = "a triangular set with one polynomial for each variable, then A and B",
    .read = read_set_and_factors,
    .write = run_write_element,
};
