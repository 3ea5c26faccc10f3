/* `run compose`, `run project` and `run charpoly`. */

#include <inttypes.h>

#include "cli/run/runner.h"

/* F is no element, so it is not reduced: it fills the box of its own degrees. */
static void compose(run *r)
{
    const size_t n = r->variables;
    if (n > 2)
        die_at(EXIT_UNSUPPORTED, source_variables_place(&r->in),
               "compose takes one or two variables, not %zu", n);
    const set_shape set = run_take_set(r);
    const size_t F = source_take(&r->in, "F");
    uint64_t degrees[2] = {0};
    tri_system_degrees(degrees, r->in.system, F);
    const size_t bounds[2] = {degrees[0] + 1, degrees[1] + 1};
    if (bounds[0] > MOST_TERMS / bounds[1])
        die_at(EXIT_UNSUPPORTED, source_place(&r->in),
               "written densely, F is past the limit of 2^24 coefficients");
    run_set_key(r, "f", bounds, n);
    const size_t G = source_take(&r->in, n > 1 ? "G1" : "G");
    if (n > 1)
        source_take(&r->in, "G2");
    run_check_case(r);

    given_tower(r->problem, r->in.system, n);
    run_input(r, F, bounds);
    run_input_reduced(r, &set, G, bounds[1] > 1 ? 2 : 1, 1);
    given_output(r->problem, set.dim);
    run_to_result(r, set.degrees);
}

/* A form has values only at the monomials that are reduced. */
static size_t take_form(run *r, const set_shape *set)
{
    const size_t L = source_take(&r->in, "L");
    uint64_t degrees[TRI_MAX_VARIABLES];
    tri_system_degrees(degrees, r->in.system, L);
    for (size_t i = 0; i < set->variables; i++)
        if (degrees[i] >= set->degrees[i])
            die_at(EXIT_BAD_INPUT, source_place(&r->in),
                   "L has degree %" PRIu64 " in %s, but a form has values only below the "
                   "degree %zu of T%zu",
                   degrees[i], tri_system_name(r->in.system, i), set->degrees[i], i + 1);
    return L;
}

static void solve_in_t(run *r, size_t length)
{
    given_output(r->problem, length);
    require_ok(r->ctx, given_solve(r->problem));
    json_array_append_new(run_list(r, "result"), run_text_in_t(r, given_part_at(r->problem, 0)));
}

static void project(run *r)
{
    const set_shape set = run_take_set(r);
    run_set_key(r, "m", &(size_t){1}, 1);
    const size_t L = take_form(r, &set);
    source_take(&r->in, "G");
    run_check_case(r);

    given_tower(r->problem, r->in.system, set.variables);
    run_input_reduced(r, &set, L, 2, 1);
    solve_in_t(r, set.dim);
}

static void charpoly(run *r)
{
    solve_in_t(r, run_read_set_and_element(r).dim + 1);
}

const runner compose_runner = {"compose", "a triangular set, F, then one G for each variable",
                               .perform = compose};

const runner project_runner = {
    "project", "a triangular set with one polynomial for each variable, then L and G",
    .perform = project};

const runner charpoly_runner = {"charpoly",
                                "a triangular set with one polynomial for each variable, then A",
                                .perform = charpoly};
