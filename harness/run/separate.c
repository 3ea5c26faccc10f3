/* `run separate`: a separating form of two curves over Q. */

#include "harness/operations/common/systems.h"
#include "harness/run/runner.h"
#include "harness/support/options.h"

static void read_curves(run *r)
{
    if (r->ring->p)
        tri_throw_at(r->in.home->ctx, TRI_UNSUPPORTED, r->in.system.characteristic_place,
                     "separate works over Q; over a prime field, 'trikern solve' gives a form");
    system_problem *posed = r->problem->data = TRI_NEW(r->in.home, system_problem, 1);
    *posed = (system_problem){r->ring, .pair = source_take(&r->in, "F")};
    source_take(&r->in, "G");
    source_finish(&r->in);
    r->problem->seed = unforeseen_seed();
}

static void write_form(run *r, const answer *a)
{
    json_object_set_new(r->report, "form", json_pack("[iI]", 1, (json_int_t)*a->part[1].at));
    json_object_set_new(r->report, "distinct", json_integer((json_int_t)*a->part[2].at));
    json_object_set_new(r->report, "primes", json_integer((json_int_t)*a->part[0].at));
}

const struct runner separate_runner = {
    .contents = "the curves F and G",
    .limits = {.max_degree = TRI_SOLVE_MAX_DEGREE},
    .variables = 2,
    .rational = true,
    .read = read_curves,
    .write = write_form,
};
