#include "cli/solve/numbers.h"
#include "cli/solve/report.h"
#include "text/write.h"

enum { FORMAT = 1 };

static const char *const method_names[] = {
    [TRI_SOLVE_AUTO] = "auto", [TRI_SOLVE_CRT] = "crt", [TRI_SOLVE_LIFT] = "lift"};

static json_t *multiplicity_json(size_t multiplicity)
{
    return multiplicity ? json_integer((json_int_t)multiplicity) : json_null();
}

static json_t *polynomial_json(tri_ctx *ctx, const fmpz_poly_t f)
{
    TRI_SCOPE(ctx);
    return json_string_nocheck(polynomial_text(&ctx->scratch, f, "t"));
}

static json_t *component_json(const solve_report *r, const tri_component *C)
{
    tri_ctx *ctx = r->home->ctx;
    json_t *numerators = json_array();
    for (size_t i = 0; i < r->ring->variables; i++)
        json_array_append_new(numerators, polynomial_json(ctx, C->numerators + i));
    return json_pack("{so so so so}", "multiplicity", multiplicity_json(C->multiplicity),
                     "polynomial", polynomial_json(ctx, C->polynomial), "denominator",
                     polynomial_json(ctx, C->denominator), "numerators", numerators);
}

static json_t *real_json(const solve_report *r, const tri_real_solution *point)
{
    TRI_SCOPE(r->home->ctx);
    tri_arena *scratch = &r->home->ctx->scratch;
    json_t *box = json_array(), *decimal = json_array();
    for (size_t i = 0; i < r->ring->variables; i++) {
        const fmpq *low = point->low + i, *high = point->high + i;
        json_array_append_new(
            box, json_pack("[ss]", fraction_text(scratch, low), fraction_text(scratch, high)));
        json_array_append_new(decimal, json_string(decimal_text(scratch, low, high, r->bits)));
    }
    return json_pack("{so so so}", "multiplicity", multiplicity_json(point->multiplicity), "box",
                     box, "decimal", decimal);
}

json_t *report_json(const solve_report *r)
{
    const tri_solve_answer *a = &r->answer;
    json_t *variables = json_array(), *form = a->points.has_form ? json_array() : NULL;
    for (size_t i = 0; i < r->ring->variables; i++) {
        json_array_append_new(variables, json_string(r->ring->names[i]));
        if (form)
            json_array_append_new(form, json_integer(a->points.form[i]));
    }
    json_t *components = json_array(), *real = r->ring->p ? NULL : json_array();
    for (size_t i = 0; i < a->points.count; i++)
        json_array_append_new(components, component_json(r, &a->points.component[i]));
    for (size_t i = 0; i < r->real_count; i++)
        json_array_append_new(real, real_json(r, &r->real[i]));

    return json_pack("{si so sI si ss? sI so? so so? ss ss?}", "format", FORMAT, "variables",
                     variables, "characteristic", (json_int_t)r->ring->p, "dimension", a->dimension,
                     "curve", a->curve ? tri_write(r->home, r->ring, a->curve) : NULL, "distinct",
                     (json_int_t)a->distinct, "form", form, "components", components, "real", real,
                     "certainty", a->proved ? "proved" : "probable", "method",
                     a->method == TRI_SOLVE_AUTO ? NULL : method_names[a->method]);
}
