/* The checks of solve, separate, signatures and real-roots refuse an answer with one wrong number.
 */

#include "core/test/unit.h"

#include "harness/operation.h"

/* Flips a bit in each of the last parts, in turn. */
static void spoil(const char *text, size_t parts)
{
    spec s;
    const variant *v;
    case_error error;
    tri_ctx *ctx;
    assert_true(case_parse(&s, &v, text, &error));
    assert_int_equal(tri_ctx_new(&ctx, TRI_ISA_AUTO), TRI_OK);
    problem *q = problem_new(ctx, &s, 1, FILL_RANDOM);
    job *j = job_new(q, v, ctx, 0);
    job_run(j, 1);
    const answer a = job_answer(j);
    assert_null(problem_judge(q, &a));
    for (const word_array *part = a.part + a.parts - parts; part < a.part + a.parts; part++) {
        part->at[part->length - 1] ^= 2;
        assert_non_null(problem_judge(q, &a));
        part->at[part->length - 1] ^= 2;
    }
    job_free(j);
    problem_free(q);
    tri_ctx_free(ctx);
}

static void spoilt_answers_fail(void **state)
{
    (void)state;
    spoil("solve/auto/family:dense/d:3", 5);
    spoil("solve/auto/family:dense/d:3/p:65537", 5);
    spoil("solve/auto/family:katsura/n:4", 4);
    spoil("solve/auto/family:eco/n:6/p:65537", 4);
    spoil("solve/auto/family:planted/n:3/d:3/p:65537", 1);
    spoil("separate/auto/family:grid/d:3", 1);
    spoil("signatures/auto/family:singular/d:4", 3);
    spoil("real-roots/auto/family:chebyshev/n:5", 4);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(spoilt_answers_fail)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
