#include "cli/run/runner.h"

void run_set_key(run *r, const char *key, const size_t *values, size_t count)
{
    case_name text = {""};
    text_append(&text, "%s", key);
    for (size_t i = 0; i < count; i++)
        text_append(&text, "%c%zu", i ? 'x' : ':', values[i]);
    case_error error;
    if (!spec_assign(&r->problem->spec, text.text, &error))
        tri_throw_at(r->in.home->ctx, error.status, source_place(&r->in), "%s", error.cause);
}

void run_check_case(run *r)
{
    source_finish(&r->in);
    case_error error;
    if (!spec_complete(&r->problem->spec, &error))
        tri_throw_at(r->in.home->ctx, error.status, r->in.system.places[0], "%s", error.cause);
}

triangular_set run_take_set(run *r)
{
    triangular_set set = source_take_set(&r->in, r->ring->variables);
    run_set_key(r, "d", set.degrees, set.variables);
    return set;
}

size_t run_read_set_and_element(run *r)
{
    const triangular_set set = run_take_set(r);
    const tri_sparse *A = source_take(&r->in, "A");
    run_check_case(r);
    const tri_tower *T = input_tower(r->problem, &set);
    input_element(r->problem, T, r->ring, A);
    return T->dim;
}

json_t *run_list(run *r, const char *name)
{
    if (!json_object_get(r->report, name))
        json_object_set_new(r->report, name, json_array());
    return json_object_get(r->report, name);
}

void run_append(run *r, json_t *list, const size_t *degrees, word_array a)
{
    TRI_SCOPE(r->in.home->ctx);
    const char *text = dense_text(&r->in.home->ctx->scratch, r->ring, degrees, a);
    json_array_append_new(list, json_string_nocheck(text));
}

void run_write_element(run *r, const answer *a)
{
    run_append(r, run_list(r, "result"), spec_value(&r->problem->spec, "d")->degrees, a->part[0]);
}
