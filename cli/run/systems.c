/* `run separate` and `run signatures`, which take two curves as they were read. */

#include "harness/inputs/systems.h"

#include "cli/run/runner.h"
#include "harness/support/options.h"

static void read_pair(run *r)
{
    system_problem *posed = r->problem->data = TRI_NEW(r->in.home, system_problem, 1);
    *posed = (system_problem){r->ring, .pair = source_take(&r->in, "F")};
    source_take(&r->in, "G");
    source_finish(&r->in);
}

static void read_rational_pair(run *r)
{
    if (r->ring->p)
        tri_throw_at(r->in.home->ctx, TRI_UNSUPPORTED, r->in.system.characteristic_place,
                     "separate works over Q; over a prime field, 'trikern solve' gives a form");
    read_pair(r);
    r->problem->seed = unforeseen_seed();
}

static void write_form(run *r, word_array a)
{
    json_object_set_new(r->report, "form", json_pack("[iI]", 1, (json_int_t)*a.at));
}

static void write_separation(run *r, const answer *a)
{
    write_form(r, a->part[1]);
    json_object_set_new(r->report, "distinct", json_integer((json_int_t)*a->part[2].at));
    json_object_set_new(r->report, "primes", json_integer((json_int_t)*a->part[0].at));
}

static void write_classes(run *r, const answer *a)
{
    write_form(r, a->part[0]);
    json_t *classes = run_list(r, "classes");
    const tri_ring *line = tri_ring_make(r->in.home, r->ring->p, 1, (const char *const[]){"t"});
    for (const word_array *part = a->part + 1; part < a->part + a->parts; part += 3) {
        const uint64_t *numbers = part[0].at;
        json_array_append_new(
            classes, json_pack("{si s[isiis] ss ss}", "multiplicity", (int)numbers[0], "signature",
                               (int)numbers[1], numbers[2] ? "G" : "F", (int)numbers[3],
                               (int)numbers[4], numbers[5] ? "G" : "F", "polynomial",
                               dense_text(r->in.home, line, &part[1].length, part[1]), "y",
                               dense_text(r->in.home, line, &part[2].length, part[2])));
    }
}

const struct runner separate_runner = {
    .contents = "the curves F and G",
    .limits = {.max_degree = TRI_SOLVE_MAX_DEGREE},
    .variables = 2,
    .rational = true,
    .read = read_rational_pair,
    .write = write_separation,
};

const struct runner signatures_runner = {
    .contents = "the curves F and G",
    .limits = {.max_degree = TRI_SOLVE_MAX_DEGREE},
    .variables = 2,
    .read = read_pair,
    .write = write_classes,
};
