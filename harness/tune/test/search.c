/* The search and the fit, on machines that are formulas. */

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>

#include "core/random.h"
#include "harness/tune/describe.h"

#include <cmocka.h>

enum { A, B, C };

/* The seconds of a call under a rule. */
typedef double cost_model(const tri_rule *rule, uint32_t x, uint32_t y);

typedef struct {
    cost_model *cost;
    double noise;
    tri_random random;
    double spent;
} machine;

static bool simulate(race *r, void *track)
{
    machine *m = track;
    timings rounds[9];
    r->spent = r->seconds;
    for (int round = 0; round < 9; round++) {
        double drift = m->noise ? 1 + (double)tri_random_below(&m->random, 100) / 200 : 1;
        for (int i = 0; i <= MAX_CHOICES; i++) {
            double jitter = 1 + m->noise * ((double)tri_random_below(&m->random, 201) / 100 - 1);
            double each = r->rules[i].bands ? m->cost(&r->rules[i], r->x, r->y) : INFINITY;
            rounds[round].seconds[i] = each * drift * jitter;
            r->spent += isfinite(each) ? each : 0;
        }
    }
    r->times = compare_rounds(rounds, 9);
    m->spent += r->spent;
    return true;
}

static tuning result;

static void search_on(machine *m, const tri_cutoff *cutoff, double seconds)
{
    tri_rule prior;
    assert_null(tri_rule_parse(&prior, cutoff, cutoff->fallback));
    grid_init(&result.grid, cutoff, &prior);
    search_rule(&result, seconds, simulate, m);
}

static void assert_result(const tri_cutoff *cutoff, const char *text, rule_verdict verdict)
{
    assert_string_equal(describe_rule(&result.rule, cutoff).text, text);
    assert_int_equal(result.verdict, verdict);
}

static const tri_cutoff two = {.choices = "a b", .fallback = "a 20 b", .range = {4, 1000}};

static double quadratic(const tri_rule *rule, uint32_t x, uint32_t y)
{
    return 1e-9 * x * (tri_rule_choice(rule, x, y) == A ? x : 100.5);
}

static void finds_a_crossing_between_the_sizes(void **state)
{
    (void)state;
    search_on(&(machine){.cost = quadratic}, &two, 10);
    assert_result(&two, "a 101 b", MEASURED);
    assert_in_range(result.trial_count, 8, 12);
    for (const trial *t = result.trials; t < result.trials + result.trial_count; t++) {
        assert_float_equal(t->ratio, 1, 1e-6);
        for (int column = 0; column < result.grid.x.count; column++)
            assert_int_not_equal(t->x, result.grid.x.size[column]);
    }
}

static void noise_and_drift_add_no_crossing(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 50; seed++) {
        search_on(&(machine){.cost = quadratic, .noise = 0.1, .random = {seed}}, &two, 10);
        assert_int_equal(result.rule.band[0].steps, 2);
        assert_in_range(result.rule.band[0].from[1], 80, 125);
    }
}

static double islands(const tri_rule *rule, uint32_t x, uint32_t y)
{
    int best = x < 20 ? A : x < 80 || x >= 400 ? B : C;
    return tri_rule_choice(rule, x, y) == best ? 1e-6 : 1.5e-6;
}

static void crosses_several_times(void **state)
{
    (void)state;
    const tri_cutoff three = {.choices = "a b c", .fallback = "a 9 b", .range = {4, 1000}};
    search_on(&(machine){.cost = islands}, &three, 10);
    const tri_band *band = &result.rule.band[0];
    assert_int_equal(band->steps, 4);
    assert_memory_equal(band->choice, ((uint8_t[]){A, B, C, B}), 4);
    assert_in_range(band->from[1], 17, 23);
    assert_in_range(band->from[2], 70, 92);
    assert_in_range(band->from[3], 350, 460);
}

/* b wins a little at one early size, and for good from 300 on. */
static double false_dawn(const tri_rule *rule, uint32_t x, uint32_t y)
{
    double b = x >= 300 ? 0.7 : x >= 10 && x <= 12 ? 0.95 : 1.3;
    return 1e-6 * (tri_rule_choice(rule, x, y) == A ? 1 : b);
}

static void the_first_crossing_does_not_decide(void **state)
{
    (void)state;
    search_on(&(machine){.cost = false_dawn}, &two, 10);
    assert_int_equal(result.grid.cells[0][result.grid.x.begin + 4].best, B);
    assert_int_equal(result.rule.band[0].steps, 2);
    assert_in_range(result.rule.band[0].from[1], 260, 345);
}

static double staircase(const tri_rule *rule, uint32_t x, uint32_t y)
{
    return tri_rule_choice(rule, x, y) == (int)log2(x) % 2 ? 1e-6 : 2e-6;
}

static void a_rule_that_fails_its_validation_twice_is_rejected(void **state)
{
    (void)state;
    search_on(&(machine){.cost = staircase}, &two, 10);
    assert_result(&two, "a 20 b", REJECTED);
    assert_int_equal(result.rejected.band[0].steps, TRI_MAX_STEPS);
    assert_float_equal(result.failure.ratio, 2, 1e-6);
    for (const trial *t = result.trials; t < result.trials + result.trial_count; t++)
        assert_int_equal(t->chosen, t->x < 20 ? A : B);
}

/* While `disturbance` is not 0, b seems five times as slow as it is. */
static int disturbance;

static double disturbed(const tri_rule *rule, uint32_t x, uint32_t y)
{
    return quadratic(rule, x, y) * (disturbance && tri_rule_choice(rule, x, y) == B ? 5 : 1);
}

/* Only in a validation does a whole rule run beside the two choices. */
static bool disturb_the_first_fit(race *r, void *track)
{
    disturbance &= !r->rules[2].bands;
    return simulate(r, track);
}

static void a_rule_that_was_fitted_to_a_disturbance_is_tuned_again(void **state)
{
    (void)state;
    tri_rule prior;
    assert_null(tri_rule_parse(&prior, &two, two.fallback));
    grid_init(&result.grid, &two, &prior);
    disturbance = 1;
    search_rule(&result, 10, disturb_the_first_fit, &(machine){.cost = disturbed});
    assert_result(&two, "a 101 b", MEASURED);
}

static double tie(const tri_rule *rule, uint32_t x, uint32_t y)
{
    return tri_rule_choice(rule, x, y) == A ? 1e-6 : 1.005e-6;
}

static void a_tie_is_inconclusive(void **state)
{
    (void)state;
    search_on(&(machine){.cost = tie, .noise = 0.01}, &two, 10);
    assert_result(&two, "a 20 b", INCONCLUSIVE);
}

static void the_fallback_holds_outside_the_range(void **state)
{
    (void)state;
    const tri_cutoff low = {
        .choices = "a b", .fallback = "b 2 a 9 b 500 a 900 b", .range = {4, 50}};
    search_on(&(machine){.cost = quadratic}, &low, 10);
    assert_result(&low, "b 2 a 65 b 500 a 900 b", MEASURED);
}

/* One level of b beats a from 64 on; b all the way down only does so far later. */
static double karatsuba(const tri_rule *rule, uint32_t x, uint32_t y)
{
    double seconds = 0, calls = 1, n = x;
    while (n >= 2 && tri_rule_choice(rule, (size_t)n, y) == B) {
        seconds += calls * 16 * n;
        calls *= 3;
        n /= 2;
    }
    return 1e-9 * (seconds + calls * n * n);
}

static void recursion_uses_the_rule_so_far(void **state)
{
    (void)state;
    const tri_cutoff recursive = {.choices = "a b", .fallback = "a 2 b", .range = {2, 1000}};
    search_on(&(machine){.cost = karatsuba}, &recursive, 10);
    assert_int_equal(result.rule.band[0].steps, 2);
    assert_in_range(result.rule.band[0].from[1], 58, 70);
}

/* Two levels share the rule. b pays from 40 on where y is small, and from 5 on elsewhere. */
static double tower(const tri_rule *rule, uint32_t x, uint32_t y)
{
    assert_int_equal(tri_rule_choice(rule, y, 1), y < 100 ? A : B);
    return 1e-8 * x * (tri_rule_choice(rule, x, y) == A ? x : y < 20 ? 39.5 : 4.5);
}

static void bands_form_where_rows_differ(void **state)
{
    (void)state;
    const tri_cutoff banded = {.choices = "a b",
                               .fallback = "[0] a 100 b [2] a 8 b",
                               .range = {2, 200},
                               .bands = {4, 324}};
    search_on(&(machine){.cost = tower}, &banded, 10);
    assert_result(&banded, "[0] a 100 b [2] a 8 b [4] a 40 b [21] a 5 b [551] a 8 b", MEASURED);
}

static const tri_cutoff wide = {.choices = "a b", .fallback = "a 20 b", .range = {4, 1000000}};

static void a_hopeless_choice_is_dropped(void **state)
{
    (void)state;
    machine m = {.cost = quadratic};
    search_on(&m, &wide, 2);
    assert_result(&wide, "a 101 b", MEASURED);
    assert_true(m.spent < 2);
}

static double slow_twins(const tri_rule *rule, uint32_t x, uint32_t y)
{
    return 1e-6 * x * (tri_rule_choice(rule, x, y) == (x < 10 ? A : B) ? 1 : 1.5);
}

static void the_budget_is_kept(void **state)
{
    (void)state;
    machine m = {.cost = slow_twins};
    search_on(&m, &wide, 2);
    assert_int_equal(result.verdict, CUT_SHORT);
    assert_int_equal(result.rule.band[0].steps, 2);
    assert_true(m.spent > 1 && m.spent < 3.2);
    search_on(&m, &wide, 0);
    assert_result(&wide, "a 20 b", NOT_MEASURED);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(finds_a_crossing_between_the_sizes),
        cmocka_unit_test(noise_and_drift_add_no_crossing),
        cmocka_unit_test(crosses_several_times),
        cmocka_unit_test(the_first_crossing_does_not_decide),
        cmocka_unit_test(a_rule_that_fails_its_validation_twice_is_rejected),
        cmocka_unit_test(a_rule_that_was_fitted_to_a_disturbance_is_tuned_again),
        cmocka_unit_test(a_tie_is_inconclusive),
        cmocka_unit_test(the_fallback_holds_outside_the_range),
        cmocka_unit_test(recursion_uses_the_rule_so_far),
        cmocka_unit_test(bands_form_where_rows_differ),
        cmocka_unit_test(a_hopeless_choice_is_dropped),
        cmocka_unit_test(the_budget_is_kept),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
