/* Past the reach of the reference, right answers pass and wrong ones do not. */

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

#include <cmocka.h>

#include "harness/inputs/towers.h"
#include "harness/oracle/oracle.h"
#include "harness/support/fail.h"

static problem *problem_of(tri_ctx *ctx, const char *text, const variant **v)
{
    spec s;
    case_error error;
    assert_true(case_parse(&s, v, text, &error));
    return problem_new(ctx, &s, 1, FILL_RANDOM);
}

/* Adds x^i - x^(i+1) at either end of each part: over F_2, that vanishes at both points. */
static void assert_judged_well(tri_ctx *ctx, const char *text)
{
    const variant *v;
    problem *q = problem_of(ctx, text, &v);
    job *j = job_new(q, v, ctx, 0);
    job_run(j, 1);
    for (size_t k = 0; k < 2 * q->outputs; k++) {
        answer spoilt = job_answer(j);
        word_array part = spoilt.part[k / 2];
        uint64_t *pair = part.at + (k % 2 ? part.length - 2 : 1);
        pair[0] = ref_add(q->p, pair[0], 1);
        pair[1] = ref_sub(q->p, pair[1], 1);
        assert_non_null(problem_judge(q, &spoilt));
    }
    answer right = job_answer(j);
    assert_null(problem_judge(q, &right));
    job_free(j);
    problem_free(q);
}

static void wrong_answers_are_caught(void **ctx)
{
    const char *const cases[] = {"mul/auto/p:2/n:3000",
                                 "mul/auto/p:4611686018427387847/n:3000",
                                 "sqr/auto/p:3/n:2000",
                                 "mulmid/auto/p:2/n:2000",
                                 "inv-series/auto/p:2/n:2000",
                                 "inv-series/auto/n:2000",
                                 "divrem/auto/p:5/n:2000",
                                 "matmul/auto/p:2/n:120",
                                 "resultant/auto/p:2/d:20",
                                 "resultant/auto/d:20",
                                 "multivariate-mul/auto/p:2/d:40x50",
                                 "tower-mul/auto/d:152x2x12",
                                 "tower-mul/auto/p:2/d:40x40",
                                 "tower-inv-series/auto/d:9/n:200"};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_judged_well(*ctx, cases[i]);
}

static void large_towers_agree_with_the_reference(void **ctx)
{
    const char *const cases[] = {"tower-mul/auto/d:70x21", "tower-mul/auto/p:2/d:11x1x2x3x20"};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const variant *v;
        problem *q = problem_of(*ctx, cases[i], &v);
        size_t dim = q->out_length[0];
        assert_false(is_affordable((double)dim * (double)dim * 2));
        answer a = {.home = q->home};
        ref_tower_mul(problem_tower(q), answer_add(&a, dim), tower_operand(q, 0).at,
                      tower_operand(q, 1).at);
        assert_null(problem_judge(q, &a));
        problem_free(q);
    }
}

static int set_up(void **ctx)
{
    *ctx = context_new(TRI_ISA_AUTO);
    return 0;
}

static int tear_down(void **ctx)
{
    tri_ctx_free(*ctx);
    return 0;
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(wrong_answers_are_caught),
        cmocka_unit_test(large_towers_agree_with_the_reference),
    };
    return cmocka_run_group_tests(tests, set_up, tear_down);
}
