#include "cli/solve/report.h"

enum { FORMAT = 1 };

static const char *const method_names[] = {
    [TRI_SOLVE_AUTO] = NULL, [TRI_SOLVE_CRT] = "crt", [TRI_SOLVE_LIFT] = "lift"};

/* The text that a call has just written, which is freed. */
static json_t *text_json(const solve_report *r, tri_status status, char **text)
{
    require_ok(r->ctx, status);
    json_t *string = json_string_nocheck(*text);
    tri_text_free(*text);
    return string;
}

static json_t *multiplicity_json(size_t multiplicity)
{
    return multiplicity ? json_integer((json_int_t)multiplicity) : json_null();
}

static json_t *polynomial_json(const solve_report *r, const fmpz_poly_t f)
{
    char *text;
    return text_json(r, tri_fmpz_poly_text(&text, f, "t", r->ctx), &text);
}

static json_t *component_json(const solve_report *r, size_t k)
{
    const tri_answer *a = r->answer;
    json_t *numerators = json_array();
    for (size_t i = 0; i < a->variables; i++)
        json_array_append_new(numerators, polynomial_json(r, tri_answer_numerator(a, k, i)));
    return json_pack("{so so so so}", "multiplicity",
                     multiplicity_json(tri_answer_multiplicity(a, k)), "polynomial",
                     polynomial_json(r, tri_answer_polynomial(a, k)), "denominator",
                     polynomial_json(r, tri_answer_denominator(a, k)), "numerators", numerators);
}

static json_t *real_json(const solve_report *r, size_t k)
{
    const tri_answer *a = r->answer;
    json_t *box = json_array(), *decimal = json_array();
    for (size_t i = 0; i < a->variables; i++) {
        char *text;
        json_t *low = text_json(r, tri_answer_low_text(&text, a, k, i), &text);
        json_t *high = text_json(r, tri_answer_high_text(&text, a, k, i), &text);
        json_array_append_new(box, json_pack("[oo]", low, high));
        json_array_append_new(decimal, text_json(r, tri_answer_decimal(&text, a, k, i), &text));
    }
    return json_pack("{so so so}", "multiplicity",
                     multiplicity_json(tri_answer_real_multiplicity(a, k)), "box", box, "decimal",
                     decimal);
}

json_t *report_json(const solve_report *r)
{
    const tri_answer *a = r->answer;
    const uint64_t p = tri_system_characteristic(r->system);
    json_t *variables = json_array(), *form = a->form ? json_array() : NULL;
    for (size_t i = 0; i < a->variables; i++) {
        json_array_append_new(variables, json_string(tri_system_name(r->system, i)));
        if (a->form)
            json_array_append_new(form, json_integer(a->form[i]));
    }
    json_t *components = json_array(), *real = p ? NULL : json_array();
    for (size_t k = 0; k < a->component_count; k++)
        json_array_append_new(components, component_json(r, k));
    for (size_t k = 0; k < a->real_count; k++)
        json_array_append_new(real, real_json(r, k));
    char *text;
    json_t *curve = a->curve ? text_json(r, tri_system_text(&text, a->curve, 0), &text) : NULL;
    const bool counted = a->dimension <= 0 || a->variables <= 2;
    json_t *distinct = counted ? json_integer((json_int_t)a->distinct) : NULL;
    json_t *degree = a->degree < 0 ? NULL : json_integer(a->degree);
    const bool doubtful = degree && a->proved && !a->degree_proved;

    return json_pack("{si so sI si so? so? so? so? so so? ss ss* ss?}", "format", FORMAT,
                     "variables", variables, "characteristic", (json_int_t)p, "dimension",
                     a->dimension, "curve", curve, "distinct", distinct, "degree", degree, "form",
                     form, "components", components, "real", real, "certainty",
                     a->proved ? "proved" : "probable", "degree_certainty",
                     doubtful ? "probable" : NULL, "method", method_names[a->method]);
}
