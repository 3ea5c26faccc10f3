/* `run tower-inv`: 1/A modulo T. */

#include "cli/run/runner.h"

static void read_element(run *r)
{
    problem_output(r->problem, run_read_set_and_element(r));
}

static const char *no_unit(run *r, const answer *a)
{
    (void)r, (void)a;
    return "A is not a unit modulo T: it vanishes at a point of the set";
}

const struct runner tower_inv_runner = {
    .contents = "a triangular set with one polynomial for each variable, then A",
    .read = read_element,
    .write = run_write_element,
    .explain = no_unit,
};
