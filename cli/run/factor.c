/* `run factor` and `run roots`. */

#include <inttypes.h>

#include "cli/run/runner.h"

static void solve_for_polynomial(run *r, const char *fault_of_zero)
{
    const size_t k = source_take(&r->in, "A");
    uint64_t degree, constant = 1;
    tri_system_degrees(&degree, r->in.system, k);
    if (!degree)
        require_ok(r->ctx, tri_system_get_words(&constant, r->in.system, k, &(size_t){1}));
    if (!constant)
        die_at(EXIT_BAD_INPUT, source_place(&r->in), "A is zero modulo %" PRIu64 ", and %s", r->p,
               fault_of_zero);
    run_set_key(r, "n", &(size_t){degree}, 1);
    run_check_case(r);
    run_input(r, k, &(size_t){degree + 1});
    require_ok(r->ctx, given_solve(r->problem));
}

/* A string, because readers of JSON round large numbers. */
static json_t *residue_text(uint64_t residue)
{
    return json_sprintf("%" PRIu64, residue);
}

static void append_power(json_t *list, json_t *base, uint64_t multiplicity)
{
    json_array_append_new(list, json_pack("[oI]", base, (json_int_t)multiplicity));
}

static void factor(run *r)
{
    solve_for_polynomial(r, "so has no factorisation");
    json_object_set_new(r->report, "unit", residue_text(given_part_at(r->problem, 0).at[0]));
    const given_part multiplicities = given_part_at(r->problem, 1);
    json_t *list = run_list(r, "factors");
    for (size_t i = 0; i < multiplicities.length; i++)
        append_power(list, run_dense_text(r, NULL, NULL, given_part_at(r->problem, 2 + i)),
                     multiplicities.at[i]);
}

static void roots(run *r)
{
    solve_for_polynomial(r, "so every element is a root");
    const given_part found = given_part_at(r->problem, 0);
    json_t *list = run_list(r, "roots");
    for (size_t i = 0; i < found.length; i++)
        append_power(list, residue_text(found.at[i]), given_part_at(r->problem, 1).at[i]);
}

const runner factor_runner = {"factor", "one polynomial A", factor, MOST_TERMS - 1, .variables = 1};
const runner roots_runner = {"roots", "one polynomial A", roots, MOST_TERMS - 1, .variables = 1};
