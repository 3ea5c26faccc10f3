#include "cli/run/runner.h"

#include <stdlib.h>

source source_read(tri_ctx *ctx, const char *path, const char *contents, uint64_t max_degree)
{
    const source_text text = source_load(path);
    const tri_reading reading = {sizeof reading, .max_degree = max_degree};
    tri_system *system = input_read(ctx, text, reading);
    free(text.bytes);
    return (source){system, 0, contents};
}

size_t source_take(source *in, const char *name)
{
    if (source_ended(in))
        die_at(EXIT_BAD_INPUT, tri_system_place(in->system, in->taken),
               "%s is missing; the file should hold %s", name, in->contents);
    return in->taken++;
}

void source_finish(const source *in)
{
    if (!source_ended(in))
        die_at(EXIT_BAD_INPUT, tri_system_place(in->system, in->taken),
               "too many polynomials; the file should hold %s", in->contents);
}

tri_place source_place(const source *in)
{
    return tri_system_place(in->system, in->taken - 1);
}

tri_place source_variables_place(const source *in)
{
    tri_place variables, characteristic;
    tri_system_header(&variables, &characteristic, in->system);
    return variables;
}

tri_place source_characteristic_place(const source *in)
{
    tri_place variables, characteristic;
    tri_system_header(&variables, &characteristic, in->system);
    return characteristic;
}

/* A fault in the polynomials that are there is told before one that is missing. */
set_shape source_take_set(tri_ctx *ctx, source *in, size_t variables)
{
    set_shape set = {variables, 1, {0}};
    const size_t left = tri_system_count(in->system) - in->taken;
    for (size_t i = 0; i < TRI_MAX_VARIABLES; i++)
        set.degrees[i] = 1;
    require_ok(ctx, tri_system_check_set(set.degrees, in->system, in->taken,
                                         left < variables ? left : variables));
    for (size_t i = 0; i < variables; i++) {
        char name[32];
        snprintf(name, sizeof name, "T%zu", i + 1);
        source_take(in, name);
        set.dim *= set.degrees[i];
    }
    return set;
}

void run_set_key(run *r, const char *key, const size_t *values, size_t count)
{
    case_name text = {""};
    text_append(&text, "%s", key);
    for (size_t i = 0; i < count; i++)
        text_append(&text, "%c%zu", i ? 'x' : ':', values[i]);
    case_error error;
    if (!spec_assign(given_spec(r->problem), text.text, &error))
        die_at(exit_status_of(error.status), source_place(&r->in), "%s", error.cause);
}

void run_check_case(run *r)
{
    source_finish(&r->in);
    case_error error;
    if (!spec_complete(given_spec(r->problem), &error))
        die_at(exit_status_of(error.status), tri_system_place(r->in.system, 0), "%s", error.cause);
}

set_shape run_take_set(run *r)
{
    const set_shape set = source_take_set(r->ctx, &r->in, r->variables);
    run_set_key(r, "d", set.degrees, set.variables);
    return set;
}

static void input_from(run *r, const tri_system *system, size_t k, const size_t *bounds)
{
    size_t length = 1;
    for (size_t i = 0; i < r->variables; i++)
        length *= bounds[i];
    uint64_t *words = given_input(r->problem, length);
    if (length)
        require_ok(r->ctx, tri_system_get_words(words, system, k, bounds));
}

void run_input(run *r, size_t k, const size_t *bounds)
{
    input_from(r, r->in.system, k, bounds);
}

void run_input_reduced(run *r, const set_shape *set, size_t k, size_t count, size_t length)
{
    set_shape box = *set;
    if (set->variables < r->variables)
        box.degrees[set->variables] = length;
    tri_system *forms = NULL;
    require_ok(r->ctx, tri_system_normal_forms(&forms, r->in.system, set->variables, k, count));
    for (size_t i = 0; i < count; i++)
        input_from(r, forms, i, box.degrees);
    tri_system_free(forms);
}

set_shape run_read_set_and_element(run *r)
{
    const set_shape set = run_take_set(r);
    const size_t A = source_take(&r->in, "A");
    run_check_case(r);
    given_tower(r->problem, r->in.system, set.variables);
    run_input_reduced(r, &set, A, 1, 1);
    return set;
}

json_t *run_list(run *r, const char *name)
{
    if (!json_object_get(r->report, name))
        json_object_set_new(r->report, name, json_array());
    return json_object_get(r->report, name);
}

json_t *run_text(const run *r, const tri_system *system, size_t k)
{
    TEXT(text);
    require_ok(r->ctx, tri_system_text(&text, system, k));
    return json_string_nocheck(text);
}

static json_t *text_in(const run *r, size_t variables, const char *const *names,
                       const size_t *bounds, given_part a)
{
    tri_system *system = NULL;
    require_ok(r->ctx, tri_system_new(&system, r->ctx, r->p, variables, names));
    require_ok(r->ctx, tri_system_append_words(system, a.at, a.length, bounds));
    json_t *text = run_text(r, system, 0);
    tri_system_free(system);
    return text;
}

json_t *run_dense_text(const run *r, const size_t *order, const size_t *bounds, given_part a)
{
    const char *names[TRI_MAX_VARIABLES];
    for (size_t i = 0; i < r->variables; i++)
        names[i] = tri_system_name(r->in.system, order ? order[i] : i);
    return text_in(r, r->variables, names, bounds, a);
}

json_t *run_text_in_t(const run *r, given_part a)
{
    return text_in(r, 1, (const char *const[]){"t"}, NULL, a);
}

void run_to_result(run *r, const size_t *bounds)
{
    require_ok(r->ctx, given_solve(r->problem));
    json_array_append_new(run_list(r, "result"),
                          run_dense_text(r, NULL, bounds, given_part_at(r->problem, 0)));
}
