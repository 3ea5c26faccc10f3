/* `run resultant`: that of F and G in the second variable. */

#include "harness/operations/common/curves.h"
#include "harness/run/curves.h"

static void read_pair(run *r)
{
    const tri_sparse *curves[2];
    read_curves(r, curves);
    problem_output(r->problem, curves_resultant_length(&r->problem->spec));
}

static void write_resultant(run *r, const answer *a)
{
    run_append(r, run_list(r, "result"), r->problem->out_length, a->part[0]);
}

const struct runner resultant_runner = {
    .contents = "the curves F and G",
    .variables = 2,
    .read = read_pair,
    .write = write_resultant,
};
