/* The operations on two curves: `run resultant`, `nonsingular`, `separate` and `signatures`. */

#include <string.h>

#include "cli/run/runner.h"

/* The total degree that `separate` and `signatures` take. */
enum { MOST_DEGREE = 500 };

static const char two_curves[] = "the curves F and G";

static size_t larger(size_t a, size_t b)
{
    return a > b ? a : b;
}

static void take_curves(run *r)
{
    source_take(&r->in, "F");
    source_take(&r->in, "G");
}

/* Both curves are given in rows of one width, for the greatest degree in x. */
static void resultant(run *r)
{
    size_t total = 0, in_x = 0;
    uint64_t degrees[2][2];
    for (size_t k = 0; k < 2; k++) {
        source_take(&r->in, k ? "G" : "F");
        tri_system_degrees(degrees[k], r->in.system, k);
        total = larger(total, tri_system_degree(r->in.system, k));
        in_x = larger(in_x, degrees[k][0]);
        run_set_key(r, "d", &total, 1);
        run_set_key(r, "xdegree", &in_x, 1);
    }
    run_check_case(r);
    if (!r->p) {
        tri_system *result = given_rational_resultant(r->problem, r->in.system);
        json_array_append_new(run_list(r, "result"), run_text(r, result, 0));
        tri_system_free(result);
        return;
    }
    for (size_t k = 0; k < 2; k++)
        run_input(r, k, (size_t[]){in_x + 1, degrees[k][1] + 1});
    const size_t length = given_resultant_length(r->problem);
    given_output(r->problem, length);
    run_to_result(r, &length);
}

/* The variant `direct` is what the library does over F_p, and the peers are there only to be timed.
 * The harness says where they do not apply. */
static void require_variant(run *r)
{
    uint64_t degrees[2][3];
    for (size_t k = 0; k < 2; k++)
        tri_system_degrees(degrees[k], r->in.system, k);
    const size_t d = larger(tri_system_degree(r->in.system, 0), tri_system_degree(r->in.system, 1));
    run_set_key(r, "d", &d, 1);
    if (r->variables == 3)
        run_set_key(r, "tdegree", &(size_t){larger(degrees[0][0], degrees[1][0])}, 1);
    run_check_case(r);
    given_require_applies(r->problem);
}

static void nonsingular(run *r)
{
    if (r->variables != 2 && (r->variables != 3 || !r->p))
        die_at(EXIT_BAD_INPUT, source_variables_place(&r->in),
               "nonsingular takes 2 variables, or t, x, y with a prime; not %zu%s", r->variables,
               r->variables == 3 ? " over Q" : "");
    take_curves(r);
    source_finish(&r->in);
    if (!strcmp(r->variant, "crt"))
        r->options.method = TRI_SOLVE_CRT;
    else if (!strcmp(r->variant, "lift"))
        r->options.method = TRI_SOLVE_LIFT;
    else if (strcmp(r->variant, "auto") != 0)
        require_variant(r);

    tri_system *found = NULL;
    require_ok(r->ctx, tri_system_nonsingular(&found, NULL, r->in.system, &r->options));
    json_t *sets = run_list(r, "sets");
    for (size_t k = 0; k < tri_system_count(found); k += 2)
        json_array_append_new(sets,
                              json_pack("[oo]", run_text(r, found, k), run_text(r, found, k + 1)));
    tri_system_free(found);
}

static void write_form(run *r, int64_t a)
{
    json_object_set_new(r->report, "form", json_pack("[iI]", 1, (json_int_t)a));
}

static void separate(run *r)
{
    if (r->p)
        die_at(EXIT_UNSUPPORTED, source_characteristic_place(&r->in),
               "separate works over Q; over a prime field, 'trikern solve' gives a form");
    take_curves(r);
    source_finish(&r->in);
    tri_separation_method method = TRI_SEPARATE_MONTE_CARLO;
    if (!strcmp(r->variant, "classical"))
        method = TRI_SEPARATE_CLASSICAL;
    else if (!strcmp(r->variant, "deterministic"))
        method = TRI_SEPARATE_DETERMINISTIC;

    tri_separation found;
    int proved;
    require_ok(r->ctx, tri_system_separate(&found, &proved, r->in.system, method, &r->options));
    write_form(r, found.a);
    json_object_set_new(r->report, "distinct", json_integer((json_int_t)found.distinct));
    json_object_set_new(r->report, "primes", json_integer((json_int_t)found.primes));
    json_object_set_new(r->report, "certainty", json_string(proved ? "proved" : "probable"));
}

/* After the form, each class has three parts: its numbers, its polynomial, and y. */
static void signatures(run *r)
{
    given *g = r->problem;
    take_curves(r);
    source_finish(&r->in);
    given_pair(g, r->in.system);
    require_ok(r->ctx, given_solve(g));

    write_form(r, (int64_t)*given_part_at(g, 0).at);
    json_t *classes = run_list(r, "classes");
    for (size_t part = 1; part < given_parts(g); part += 3) {
        const uint64_t *numbers = given_part_at(g, part).at;
        json_array_append_new(classes,
                              json_pack("{si s[isiis] so so}", "multiplicity", (int)numbers[0],
                                        "signature", (int)numbers[1], numbers[2] ? "G" : "F",
                                        (int)numbers[3], (int)numbers[4], numbers[5] ? "G" : "F",
                                        "polynomial", run_text_in_t(r, given_part_at(g, part + 1)),
                                        "y", run_text_in_t(r, given_part_at(g, part + 2))));
    }
}

const runner resultant_runner = {"resultant", two_curves, resultant, .variables = 2,
                                 .rational = true};

const runner nonsingular_runner = {"nonsingular", "two curves F and G", nonsingular,
                                   TRI_MAX_CURVE_DEGREE, .rational = true};

const runner separate_runner = {"separate",  two_curves,     separate,
                                MOST_DEGREE, .variables = 2, .rational = true};

const runner signatures_runner = {"signatures", two_curves, signatures, MOST_DEGREE,
                                  .variables = 2};
