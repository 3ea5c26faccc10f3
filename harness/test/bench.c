/* Nothing wrong is timed, and a peer that hangs or crashes does not take the run with it. */

#include "harness/bench/results.h"
#include "harness/test/planted.h"

static const contest_rules rules = {.seed = 1, .rounds = 3, .budget = 1e6, .limit = 60};

static void time_case(const selection *chosen)
{
    contest_run(chosen, &rules);
}

static void count_case(const selection *chosen)
{
    contest_count(chosen, &rules);
}

static void a_wrong_variant_ends_the_run(void **state)
{
    (void)state;
    static const char *const wrong[] = {"value", "overrun", "repeated", "peer-wrong"};
    for (size_t i = 0; i < sizeof wrong / sizeof *wrong; i++) {
        assert_fatal(time_case, planted_case(wrong[i], "p:7/n:9"), "/p:7/n:9 is wrong");
        assert_fatal(count_case, planted_case(wrong[i], "p:7/n:9"), "/p:7/n:9 is wrong");
    }
    assert_fatal(time_case, planted_case("crashing", "p:7/n:9"),
                 "CRASHED planted/crashing/p:7/n:9");
}

/* The rows that auto and one other variant give. */
static json_t *rows_beside_auto(const char *other, const contest_rules *these)
{
    selection chosen = planted_case(other, "p:2/n:9");
    chosen.variants |= 1;
    contest all = contest_run(&chosen, these);
    json_t *report = report_new(TRI_ISA_SCALAR, these);
    report_add_contest(report, &all, these);
    contest_free(&all);
    json_t *rows = json_incref(json_object_get(report, "benchmarks"));
    json_decref(report);
    return rows;
}

static void assert_untimed(const char *other, double limit, const char *mark, const char *reason)
{
    contest_rules these = rules;
    these.limit = limit;
    json_t *rows = rows_beside_auto(other, &these), *last = json_array_get(rows, 3);
    assert_int_equal(json_array_size(rows), 4);
    assert_true(json_is_true(json_object_get(last, "error_occurred")));
    assert_true(json_is_true(json_object_get(last, mark)));
    assert_string_equal(json_string_value(json_object_get(last, "error_message")), reason);
    json_decref(rows);
}

static void what_is_not_timed_is_recorded(void **state)
{
    (void)state;
    signal(SIGILL, SIG_DFL); /* cmocka's handler */
    assert_untimed("odd", 60, "skipped", "p must be odd");
    assert_untimed("peer-crashing", 60, "skipped", "it broke down");
    assert_untimed("peer-endless", 1, "stopped", "stopped after 1 s");
}

static void a_spent_budget_leaves_one_round(void **state)
{
    (void)state;
    contest_rules these = rules;
    these.budget = 0;
    json_t *rows = rows_beside_auto("auto", &these);
    assert_int_equal(json_array_size(rows), 1);
    json_decref(rows);
}

static void medians(void **state)
{
    (void)state;
    assert_true(median((double[]){5}, 1) == 5);
    assert_true(median((double[]){9, 1, 2}, 3) == 2);
    assert_true(median((double[]){9, 1, 4, 2}, 4) == 3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_wrong_variant_ends_the_run),
        cmocka_unit_test(what_is_not_timed_is_recorded),
        cmocka_unit_test(a_spent_budget_leaves_one_round),
        cmocka_unit_test(medians),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
