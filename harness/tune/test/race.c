/* Races on real jobs, and what the tuner needs of each declaration. */

#include "harness/tune/race.h"

#include <math.h>

#include "harness/support/fail.h"
#include "harness/test/planted.h"

static void each_prime_is_of_its_kind(void **state)
{
    (void)state;
    tri_ctx *ctx = context_new(TRI_ISA_AUTO);
    for (tri_kind kind = 0; kind < TRI_KINDS; kind++) {
        tri_field *F;
        assert_int_equal(tri_field_new(&F, ctx, kind_primes[kind]), TRI_OK);
        assert_int_equal(F->kind, kind);
        tri_field_free(F);
    }
    tri_ctx_free(ctx);
}

static void probes_are_filled_in(void **state)
{
    (void)state;
    const tri_cutoff cutoff = {.probe = "rem/auto/d:{y}x{x}x{x}"};
    assert_string_equal(probe_of_kind(&cutoff, TRI_KIND_FFT30, 12, 3).text,
                        "rem/auto/d:3x12x12/p:962592769");
}

static void declarations_can_be_tuned(void **state)
{
    (void)state;
    for (const tri_cutoff *cutoff = tri_cutoffs_begin; cutoff < tri_cutoffs_end; cutoff++) {
        if (cutoff == &planted_rule)
            continue;
        const char *name = cutoff->name;
        assert_ptr_equal(tri_cutoff_named(tri_next_word(&name)), cutoff);
        assert_non_null(cutoff->summary);
        assert_in_range(tri_word_count(cutoff->choices), 2, MAX_CHOICES);
        assert_true(cutoff->range[0] < cutoff->range[1] && cutoff->bands[0] <= cutoff->bands[1]);
        assert_true(strstr(cutoff->probe, "x}") || strstr(cutoff->probe, "{x2}"));
        assert_int_equal(strstr(cutoff->probe, "y}") != NULL, cutoff->bands[1] > 0);
        for (int end = 0; end < 2; end++) {
            case_name probe =
                probe_of_kind(cutoff, TRI_KIND_ANY62, cutoff->range[end], cutoff->bands[end]);
            spec s;
            const variant *v;
            case_error error;
            if (!case_parse(&s, &v, probe.text, &error))
                fail_msg("%s: %s", probe.text, error.cause);
        }
    }
}

static void drift_and_a_spike_cancel(void **state)
{
    (void)state;
    timings rounds[7];
    for (int round = 0; round < 7; round++) {
        for (int i = 0; i <= MAX_CHOICES; i++)
            rounds[round].seconds[i] = i < 2 ? (1 + round) * (1 + 0.1 * i) : INFINITY;
    }
    rounds[1].seconds[0] = 100;
    timings times = compare_rounds(rounds, 7);
    assert_float_equal(times.seconds[1] / times.seconds[0], 1.1, 1e-6);
    assert_true(times.noise[1] < 0.05 && isinf(times.seconds[2]));
}

/* The planted variant is wrong under the choice "unused". */
static void race_low_against(const selection *chosen, const char *other)
{
    rule_place place = {context_new(TRI_ISA_SCALAR), &planted_rule, TRI_KIND_FFT30};
    problem *q = problem_new(place.ctx, &chosen->spec, 1, FILL_RANDOM);
    race r = {.x = 50};
    tri_rule_parse(&r.rules[0], &planted_rule, "low");
    tri_rule_parse(&r.rules[2], &planted_rule, other);
    race_on(&r, &place, q, variant_named(&planted, "choice"));
    assert_true(isfinite(r.times.seconds[0] + r.times.seconds[2]) && isinf(r.times.seconds[1]));
    assert_int_equal(tri_ctx_rule(place.ctx, &planted_rule, place.kind)->band[0].from[1], 777);
    problem_free(q);
    tri_ctx_free(place.ctx);
}

static void race_the_wrong_choice(const selection *chosen)
{
    race_low_against(chosen, "unused");
}

static void each_choice_is_checked(void **state)
{
    (void)state;
    selection chosen = planted_case("choice", "p:962592769/n:50");
    race_low_against(&chosen, "high");
    assert_fatal(race_the_wrong_choice, chosen, "when planted chooses unused");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_prime_is_of_its_kind), cmocka_unit_test(probes_are_filled_in),
        cmocka_unit_test(declarations_can_be_tuned), cmocka_unit_test(drift_and_a_spike_cancel),
        cmocka_unit_test(each_choice_is_checked),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
