/* `run mul`: A B, in one variable. */

#include "poly/mul.h"
#include "cli/run/runner.h"

static size_t read_factor(run *r, const char *name, const char *key)
{
    problem *q = r->problem;
    const tri_tower *field = tri_tower_ground(q->home, q->F);
    size_t length = input_polynomial(q, field, r->ring, source_take(&r->in, name));
    run_set_key(r, key, &length, 1);
    return length;
}

static void read_factors(run *r)
{
    size_t na = read_factor(r, "A", "n"), nb = read_factor(r, "B", "m");
    run_check_case(r);
    problem_output(r->problem, tri_product_length(na, nb));
}

static void write_product(run *r, const answer *a)
{
    run_append(r, run_list(r, "result"), NULL, a->part[0]);
}

const struct runner mul_runner = {
    .contents = "the factors A and B",
    .limits = {.max_degree = TRI_MAX_TERMS - 1},
    .variables = 1,
    .read = read_factors,
    .write = write_product,
};
