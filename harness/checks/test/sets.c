/* The two references for decompositions against each other, and the check of large answers against
 * wrong ones. */

#include "core/test/unit.h"

#include "harness/checks/sets.h"
#include "harness/inputs/sets.h"
#include "harness/support/fail.h"

static problem *problem_of(tri_ctx *ctx, const char *name, uint64_t seed)
{
    spec s;
    const variant *v;
    case_error error;
    assert_true(case_parse(&s, &v, name, &error));
    return problem_new(ctx, &s, seed, FILL_RANDOM);
}

static void points_and_linear_algebra_agree(void **state)
{
    (void)state;
    static const char *const cases[] = {"decompose/auto/p:47/n:2/d:3/shape:rational/order:random",
                                        "decompose/auto/n:3/d:3/order:reversed",
                                        "quasi-inverse/auto/p:11/n:3/d:2/shape:rational"};
    tri_ctx *ctx = context_new(TRI_ISA_AUTO);
    size_t empty = 0, split = 0;
    for (uint64_t seed = 0; seed < 150; seed++) {
        problem *q = problem_of(ctx, cases[seed % COUNT(cases)], seed);
        answer by_points = {.home = q->home};
        assert_non_null(((set_problem *)q->data)->points);
        assert_true(sets_reference(q, &by_points));
        ((set_problem *)q->data)->points = NULL;
        assert_null(problem_judge(q, &by_points));
        empty += !by_points.parts;
        split += by_points.parts > spec_number(&q->spec, "n") + 2;
        problem_free(q);
    }
    assert_true(empty > 0 && split > 75);
    tri_ctx_free(ctx);
}

static void substitution_finds_a_wrong_entry_and_a_missing_set(void **state)
{
    (void)state;
    tri_ctx *ctx = context_new(TRI_ISA_AUTO);
    problem *q = problem_of(ctx, "quasi-inverse/auto/n:3/d:3", 1);
    answer a = {.home = q->home};
    assert_true(sets_reference(q, &a));
    assert_null(sets_check(q, &a));
    for (size_t i = 0; i < a.parts; i++) {
        a.part[i].at[0] ^= 1;
        assert_non_null(sets_check(q, &a));
        a.part[i].at[0] ^= 1;
    }
    a.parts = 0;
    assert_non_null(sets_check(q, &a));
    problem_free(q);
    tri_ctx_free(ctx);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(points_and_linear_algebra_agree),
        cmocka_unit_test(substitution_finds_a_wrong_entry_and_a_missing_set),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
