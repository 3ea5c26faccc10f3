/* `run mul`, `run tower-mul` and `run tower-inv`. */

#include "cli/run/runner.h"

static size_t read_factor(run *r, const char *name, const char *key)
{
    const size_t k = source_take(&r->in, name);
    uint64_t degree, constant = 1;
    tri_system_degrees(&degree, r->in.system, k);
    if (!degree)
        require_ok(r->ctx, tri_system_get_words(&constant, r->in.system, k, &(size_t){1}));
    const size_t length = constant ? degree + 1 : 0;
    run_input(r, k, &length);
    run_set_key(r, key, &length, 1);
    return length;
}

static void mul(run *r)
{
    const size_t na = read_factor(r, "A", "n"), nb = read_factor(r, "B", "m");
    run_check_case(r);
    given_output(r->problem, na && nb ? na + nb - 1 : 0);
    run_to_result(r, NULL);
}

static bool is_univariate(const tri_system *system, size_t variables)
{
    for (size_t level = 0; level < variables; level++) {
        uint64_t degrees[TRI_MAX_VARIABLES];
        tri_system_degrees(degrees, system, level);
        for (size_t i = 0; i < level; i++)
            if (degrees[i])
                return false;
    }
    return true;
}

static void tower_mul(run *r)
{
    const set_shape set = run_take_set(r);
    case_error unused;
    if (is_univariate(r->in.system, set.variables))
        spec_assign(given_spec(r->problem), "shape:split", &unused);
    const size_t A = source_take(&r->in, "A");
    source_take(&r->in, "B");
    run_check_case(r);

    given_tower(r->problem, r->in.system, set.variables);
    run_input_reduced(r, &set, A, 2, 1);
    given_output(r->problem, set.dim);
    run_to_result(r, set.degrees);
}

static void tower_inv(run *r)
{
    const set_shape set = run_read_set_and_element(r);
    given_output(r->problem, set.dim);
    if (given_solve(r->problem))
        die(EXIT_FAILED, "A is not a unit modulo T: it vanishes at a point of the set");
    json_array_append_new(run_list(r, "result"),
                          run_dense_text(r, NULL, set.degrees, given_part_at(r->problem, 0)));
}

const runner mul_runner = {"mul", "the factors A and B", mul, MOST_TERMS - 1, .variables = 1};

const runner tower_mul_runner = {
    "tower-mul", "a triangular set with one polynomial for each variable, then A and B",
    .perform = tower_mul};

const runner tower_inv_runner = {"tower-inv",
                                 "a triangular set with one polynomial for each variable, then A",
                                 .perform = tower_inv};
