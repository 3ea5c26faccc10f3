/* The check of a large answer of `nonsingular` passes the right one, and no spoilt one. */

#include "core/test/unit.h"

#include "harness/checks/forms.h"
#include "harness/inputs/forms.h"
#include "harness/inputs/function_field.h"
#include "harness/operation.h"

static job *solved(tri_ctx *ctx, const char *text)
{
    spec s;
    const variant *v;
    case_error error;
    assert_true(case_parse(&s, &v, text, &error));
    job *j = job_new(problem_new(ctx, &s, 1, FILL_RANDOM), v, ctx, 0);
    job_run(j, 1);
    return j;
}

/* The error in the last entry leaves it right modulo p, wherever there is more to see. */
static void assert_judged(tri_ctx *ctx, const char *text)
{
    job *j = solved(ctx, text);
    problem *q = (problem *)j->problem;
    const answer right = job_answer(j);
    assert_null(form_check(q, &right));

    stated_form form = answer_form(q->home, &right);
    fmpz *last = form.entries + form.shape.entries - 1;
    fmpz_add_ui(last, last, problem_form_kind(q) == TO_A_PRECISION ? q->p : 1);
    answer wrong = {.home = q->home}, empty = wrong;
    answer_add_form(&wrong, form);
    assert_non_null(form_check(q, &wrong));
    form.shape = (tri_shape){0};
    answer_add_form(&empty, form);
    assert_non_null(form_check(q, &empty));
    job_free(j);
    problem_free(q);
}

static void assert_judged_over_functions(tri_ctx *ctx, const char *text)
{
    job *j = solved(ctx, text);
    problem *q = (problem *)j->problem;
    const answer a = job_answer(j);
    assert_null(function_field_check(q, &a));

    const word_array rows = a.part[1];
    const size_t nt = rows.length / (answer_shape(q->home, &a).entries + 1);
    uint64_t *const spoilt[] = {rows.at, rows.at + rows.length - nt - 1};
    for (size_t i = 0; i < COUNT(spoilt); i++) {
        *spoilt[i] = tri_add(q->F, *spoilt[i], 1);
        assert_non_null(function_field_check(q, &a));
        *spoilt[i] = tri_sub(q->F, *spoilt[i], 1);
    }
    answer empty = {.home = q->home};
    answer_add_shape(&empty, (tri_shape){0});
    *answer_add(&empty, 1) = 1;
    assert_non_null(function_field_check(q, &empty));
    job_free(j);
    problem_free(q);
}

TEST_ON_EACH_ISA(spoilt_forms_are_refused)
{
    assert_judged(ctx, "nonsingular/direct/p:962592769/d:9");
    assert_judged(ctx, "nonsingular/crt/d:5/bits:8");
    assert_judged(ctx, "nonsingular/crt/p:962592769/d:5/precision:3");
    assert_judged(ctx, "nonsingular/crt/p:962592769/d:13/precision:2");
    assert_judged(ctx, "nonsingular/lift/p:962592769/d:13/precision:2");
    assert_judged_over_functions(ctx, "nonsingular/lift/p:962592769/d:4/tdegree:2");
    assert_judged_over_functions(ctx, "nonsingular/crt/p:2/d:3/tdegree:3/family:stacked");
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(spoilt_forms_are_refused)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
