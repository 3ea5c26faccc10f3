/* `run tower-gcd`: the monic GCD of A and B, in the one variable above T. */

#include <string.h>

#include "cli/run/runner.h"

static size_t length_in_top_variable(const run *r, size_t k)
{
    uint64_t degrees[TRI_MAX_VARIABLES];
    tri_system_degrees(degrees, r->in.system, k);
    return degrees[r->variables - 1] + 1;
}

/* After a failure, the text is that of the zero divisor. */
static tri_status over_rationals(json_t **text, run *r)
{
    tri_system *gcd = NULL, *zero_divisor = NULL;
    const tri_status status =
        strcmp(r->variant, "auto") == 0
            ? tri_system_number_gcd(&gcd, &zero_divisor, r->in.system, &r->options)
            : given_number_gcd(&gcd, r->problem, r->in.system);
    if (status != TRI_NOT_INVERTIBLE)
        require_ok(r->ctx, status);
    *text = run_text(r, gcd ? gcd : zero_divisor, 0);
    tri_system_free(gcd);
    tri_system_free(zero_divisor);
    return status;
}

static tri_status over_prime_field(json_t **text, run *r, const set_shape *set, size_t length)
{
    given_tower(r->problem, r->in.system, set->variables);
    run_input_reduced(r, set, set->variables, 2, length);
    given_output(r->problem, length * set->dim);
    const tri_status status = given_solve(r->problem);
    *text = run_dense_text(r, NULL, set->degrees, given_part_at(r->problem, 0));
    return status;
}

static void tower_gcd(run *r)
{
    enum { LONGEST = 300 };
    const set_shape set = source_take_set(r->ctx, &r->in, r->variables - 1);
    run_set_key(r, "d", set.degrees, set.variables ? set.variables : 1);
    const size_t na = length_in_top_variable(r, source_take(&r->in, "A"));
    const size_t nb = length_in_top_variable(r, source_take(&r->in, "B"));
    const size_t length = na > nb ? na : nb;
    run_set_key(r, "n", &length, 1);
    run_check_case(r);

    json_t *text;
    if (r->p ? over_prime_field(&text, r, &set, length) : over_rationals(&text, r))
        die(EXIT_FAILED, "no monic GCD was found: %sEuclid's algorithm met the zero divisor %.*s%s",
            r->p ? "" : "the tower is not a field, and ", LONGEST, json_string_value(text),
            json_string_length(text) > LONGEST ? "..." : "");
    json_array_append_new(run_list(r, "result"), text);
}

const runner tower_gcd_runner = {"tower-gcd",
                                 "a triangular set in all variables but the last, then A and B",
                                 tower_gcd, .rational = true};
