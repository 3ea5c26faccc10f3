/* `run tower-mul`: A B modulo T. */

#include "harness/run/runner.h"

static void read_set_and_factors(run *r)
{
    triangular_set set = source_take_set(&r->in, r->ring->variables);
    run_set_key(r, "d", set.degrees, set.variables);
    const tri_sparse *a = source_take(&r->in, "A"), *b = source_take(&r->in, "B");
    run_check_case(r);

    const tri_tower *T = input_tower(r->problem, &set);
    input_element(r->problem, T, r->ring, a);
    input_element(r->problem, T, r->ring, b);
    problem_output(r->problem, T->dim);
}

const struct runner tower_mul_runner = {
    .contents = "a triangular set with one polynomial for each variable, then A and B",
    .read = read_set_and_factors,
    .write = run_write_element,
};
