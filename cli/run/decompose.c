/* `run decompose`, `run change-order` and `run quasi-inverse`. */

#include <string.h>

#include "cli/run/runner.h"

static const char several_sets[] = "triangular sets, each with one polynomial for each variable";

static bool is_named(const run *r, size_t i, const char *text, size_t length)
{
    const char *name = tri_system_name(r->in.system, i);
    return strlen(name) == length && !memcmp(name, text, length);
}

/* The length of the name that starts the text. A comma within brackets belongs to it. */
static size_t name_length(const char *text)
{
    size_t length = 0;
    for (int depth = 0; text[length] && (depth > 0 || !strchr(", ", text[length])); length++)
        depth += !!strchr("([{", text[length]) - !!strchr(")]}", text[length]);
    return length;
}

/* The variables that --order names; without it, those of the file, or their reverse. */
static void read_order(size_t *order, const run *r, bool reversed)
{
    const size_t n = r->variables;
    size_t count = 0;
    bool named[TRI_MAX_VARIABLES] = {false};
    const char *text = r->order;
    for (; !text && count < n; count++)
        named[order[count] = reversed ? n - 1 - count : count] = true;
    for (size_t length; text && *(text += strspn(text, ", ")); text += length) {
        length = name_length(text);
        size_t i = 0;
        while (i < n && !is_named(r, i, text, length))
            i++;
        if (i == n || named[i])
            die(EXIT_BAD_INPUT, "--order: '%.*s' %s", (int)length, text,
                i < n ? "is named twice" : "is not a variable of the file");
        named[order[count++] = i] = true;
    }
    for (size_t i = 0; i < n; i++)
        if (!named[i])
            die(EXIT_BAD_INPUT, "--order: '%s' is missing; name every variable, lowest first",
                tri_system_name(r->in.system, i));
}

static source read_minus(const run *r)
{
    const source in = source_read(r->ctx, r->minus, several_sets, 0);
    bool same = tri_system_variables(in.system) == r->variables;
    for (size_t i = 0; same && i < r->variables; i++)
        same = !strcmp(tri_system_name(in.system, i), tri_system_name(r->in.system, i));
    if (!same)
        die_at(EXIT_BAD_INPUT, source_variables_place(&in),
               "the variables and their order must be those of the first file");
    if (tri_system_characteristic(in.system) != r->p)
        die_at(EXIT_BAD_INPUT, source_characteristic_place(&in),
               "the characteristic must be that of the first file");
    return in;
}

/* The keys describe generated input alone, so they get their least values. */
static void check_case(run *r)
{
    run_set_key(r, "n", &r->variables, 1);
    run_set_key(r, "d", &(size_t){1}, 1);
    run_check_case(r);
}

/* Each set of the answer has n + 2 parts: its degrees, its tails, and the inverse. */
static void solve_and_write(run *r, const size_t *order, bool inverts)
{
    given *g = r->problem;
    require_ok(r->ctx, given_solve(g));
    json_t *zero = run_list(r, inverts ? "zero" : "sets"), *others = run_list(r, "sets");
    json_t *inverses = inverts ? run_list(r, "inverses") : NULL;
    const size_t n = r->variables;
    for (size_t start = 0; start < given_parts(g); start += n + 2) {
        size_t bounds[TRI_MAX_VARIABLES];
        for (size_t i = 0; i < n; i++)
            bounds[i] = given_part_at(g, start).at[i];
        json_t *set = json_array();
        for (size_t i = 0; i < n; i++) {
            const given_part tail = given_part_at(g, start + 1 + i);
            uint64_t *monic = given_words(g, tail.length + 1);
            memcpy(monic, tail.at, tail.length * sizeof *monic);
            monic[tail.length] = 1;
            bounds[i]++;
            json_array_append_new(
                set, run_dense_text(r, order, bounds, (given_part){monic, tail.length + 1}));
            bounds[i]--;
        }
        const given_part inverse = given_part_at(g, start + n + 1);
        json_array_append_new(inverse.length ? others : zero, set);
        if (inverse.length)
            json_array_append_new(inverses, run_dense_text(r, order, bounds, inverse));
    }
}

static void decompose(run *r)
{
    source minus = r->minus ? read_minus(r) : (source){0};
    while (!source_ended(&r->in))
        source_take_set(r->ctx, &r->in, r->variables);
    while (minus.system && !source_ended(&minus))
        source_take_set(r->ctx, &minus, r->variables);
    check_case(r);
    size_t order[TRI_MAX_VARIABLES];
    read_order(order, r, false);
    given_sets(r->problem, r->in.system, r->in.taken, minus.system, order);
    tri_system_free(minus.system);
    solve_and_write(r, order, false);
}

static void change_order(run *r)
{
    source_take_set(r->ctx, &r->in, r->variables);
    check_case(r);
    size_t order[TRI_MAX_VARIABLES];
    read_order(order, r, true);
    given_sets(r->problem, r->in.system, r->variables, NULL, order);
    solve_and_write(r, order, false);
}

static void quasi_inverse(run *r)
{
    const set_shape set = source_take_set(r->ctx, &r->in, r->variables);
    const size_t A = source_take(&r->in, "A");
    check_case(r);
    size_t order[TRI_MAX_VARIABLES];
    read_order(order, r, false);
    run_input_reduced(r, &set, A, 1, 1);
    given_sets(r->problem, r->in.system, r->variables, NULL, order);
    solve_and_write(r, order, true);
}

const runner decompose_runner = {"decompose", several_sets, decompose, .takes_order = true,
                                 .takes_minus = true};

const runner change_order_runner = {"change-order",
                                    "a triangular set with one polynomial for each variable",
                                    change_order, .takes_order = true};

const runner quasi_inverse_runner = {
    "quasi-inverse", "a triangular set with one polynomial for each variable, then A",
    quasi_inverse, .takes_order = true};
