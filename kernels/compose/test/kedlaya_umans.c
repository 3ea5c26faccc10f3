/* Plans that the least cost does not choose at these sizes, and the promises of a plan. */

#include "compose/kedlaya_umans.h"

#include "compose/compose.h"
#include "core/test/unit.h"
#include "field/vec.h"

/* Compares with the naive algorithm, on random entries or on the largest. Returns the scratch that
 * the plan took, if that is the most so far. */
static size_t check_plan(tri_ctx *ctx, tri_ku_plan plan, bool largest)
{
    TRI_SCOPE(ctx);
    const tri_ku_task task = plan.task;
    const tri_field *F = tri_field_make(&ctx->scratch, task.p);
    const size_t n = task.degree, size = tri_max(n, task.terms);
    tri_coeff *data = tri_scratch(F, 3 * size), *out = tri_scratch(F, size);
    tri_coeff *right = tri_scratch(F, size);
    tri_vec_random(F, data, 3 * size, &ctx->random);
    if (largest)
        tri_vec_fill(F, data, task.p - 1, 3 * size);
    const tri_coeff *tail = data, *G = tri_at(F, data, size), *in = tri_at(F, data, 2 * size);
    const tri_tower *T = tri_tower_make(&ctx->scratch, F, 1, &n, &tail, TRI_REM_AUTO);

    const size_t before = ctx->scratch.used;
    tri_kedlaya_umans(T, out, in, G, &plan);
    const size_t taken = ctx->scratch.peak - before;
    (task.transposed ? tri_project_naive : tri_compose_naive)(T, right, in,
                                                              tri_powers_of(G, task.terms));
    assert_true(tri_vec_equal(F, out, right, task.transposed ? task.terms : n));
    return taken;
}

TEST_ON_EACH_ISA(any_variables_and_rounds)
{
    static const uint64_t primes[] = {2, 5, 257, 962592769, 4611686018427387847};
    static const struct {
        size_t degree, terms, variables;
        unsigned rounds;
    } plans[] = {{1, 9, 2, 1}, {5, 1, 2, 1}, {6, 11, 2, 2}, {3, 4, 2, 3}, {2, 7, 3, 2}};
    for (size_t i = 0; i < COUNT(primes); i++)
        for (size_t k = 0; k < COUNT(plans); k++)
            for (unsigned kind = 0; kind < 4; kind++) {
                const tri_ku_task task = {primes[i], plans[k].degree, plans[k].terms, kind & 1};
                check_plan(ctx, tri_ku_plan_with(task, plans[k].variables, plans[k].rounds),
                           kind >> 1);
            }
}

TEST_ON_EACH_ISA(four_variables)
{
    check_plan(ctx, tri_ku_plan_with((tri_ku_task){67, 2, 16, false}, 4, 1), false);
    check_plan(ctx, tri_ku_plan_with((tri_ku_task){67, 2, 16, true}, 4, 1), false);
}

TEST_ON_EACH_ISA(memory_is_as_planned)
{
    const tri_ku_plan plan = tri_ku_plan_best((tri_ku_task){962592769, 100, 100, false}, 1);
    assert_in_range(check_plan(ctx, plan, false), (size_t)plan.bytes / 2, (size_t)plan.bytes);
}

TEST_ON_EACH_ISA(a_second_round_shrinks_the_tables)
{
    const tri_ku_task task = {4611686018427387847, 4, 16, false};
    const size_t twice = check_plan(ctx, tri_ku_plan_with(task, 2, 2), false);
    assert_true(4 * twice < check_plan(ctx, tri_ku_plan_with(task, 2, 1), false));
}

TEST_ON_EACH_ISA(fields_with_just_enough_points_and_one_too_few)
{
    const tri_ku_plan tight = tri_ku_plan_with((tri_ku_task){7, 3, 8, false}, 3, 1);
    const tri_ku_plan lacking = tri_ku_plan_with((tri_ku_task){3, 2, 8, false}, 3, 1);
    assert_true(tight.shape.points == 7 && lacking.shape.points == 4);
    check_plan(ctx, tight, false);
    check_plan(ctx, lacking, false);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_variables_and_rounds),
        cmocka_unit_test(four_variables),
        cmocka_unit_test(fields_with_just_enough_points_and_one_too_few),
        cmocka_unit_test(memory_is_as_planned),
        cmocka_unit_test(a_second_round_shrinks_the_tables),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
