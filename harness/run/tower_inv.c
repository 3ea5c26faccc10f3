/* `run tower-inv`: 1/A modulo T. */

#include "harness/run/runner.h"

static void read_set_and_element(run *r)
{
    const triangular_set set = source_take_set(&r->in, r->ring->variables);
    run_set_key(r, "d", set.degrees, set.variables);
    const tri_sparse *a = source_take(&r->in, "A");
    run_check_case(r);

    const tri_tower *T = input_tower(r->problem, &set);
    input_element(r->problem, T, r->ring, a);
    problem_output(r->problem, T->dim);
}

static const char *no_unit(run *r, const answer *a)
{
    (void)r, (void)a;
    return "A is not a unit modulo T: it vanishes at a point of the set";
}

const struct runner tower_inv_runner = {
    .contents = "a triangular set with one polynomial for each variable, then A",
    .read = read_set_and_element,
    .write = run_write_element,
    .explain = no_unit,
};
