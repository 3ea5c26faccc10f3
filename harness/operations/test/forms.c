/* The check of a large answer of `nonsingular` passes the right one, and no spoilt one. */

#include "core/test/unit.h"

#include "harness/operation.h"
#include "harness/operations/common/forms.h"

/* The error in the last entry leaves it right modulo p, wherever there is more to see. */
static void assert_judged(tri_ctx *ctx, const char *text)
{
    spec s;
    const variant *v;
    case_error error;
    assert_true(case_parse(&s, &v, text, &error));
    problem *q = problem_new(ctx, &s, 1, FILL_RANDOM);
    job *j = job_new(q, v, ctx, 0);
    job_run(j, 1);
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

TEST_ON_EACH_ISA(spoilt_forms_are_refused)
{
    assert_judged(ctx, "nonsingular/direct/p:962592769/d:9");
    assert_judged(ctx, "nonsingular/crt/d:5/bits:8");
    assert_judged(ctx, "nonsingular/crt/p:962592769/d:5/precision:3");
    assert_judged(ctx, "nonsingular/crt/p:962592769/d:13/precision:2");
    assert_judged(ctx, "nonsingular/lift/p:962592769/d:13/precision:2");
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(spoilt_forms_are_refused)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
