/* Each planted fault is caught, named, shrunk, and repeated by the printed command. */

#include <stdlib.h>

#include "harness/test/planted.h"
#include "harness/verify/draw.h"
#include "harness/verify/verify.h"

typedef struct {
    tally tally;
    char text[4096];
} outcome;

static outcome verify_with(selection chosen, verify_options options)
{
    outcome result = {0};
    options.out = fmemopen(result.text, sizeof result.text, "w");
    result.tally = verify_selection(&chosen, &options);
    fclose(options.out);
    return result;
}

static outcome verify(const char *variant_name, const char *keys)
{
    return verify_with(planted_case(variant_name, keys), (verify_options){.seed = 1, .effort = 1});
}

/* Does as the first "repeat:" line of a report says. */
static outcome repeat(const char *report)
{
    char isa[16], name[32], keys[128], seed[32], fill[16], setting[16];
    const char *line = strstr(report, "repeat: ");
    assert_non_null(line);
    assert_int_equal(sscanf(line,
                            "repeat: TRIKERN_ISA=%15s trikern verify 'planted/%31[^/]/%127[^']' "
                            "--seed %31s --fill %15s --cutoffs %15s",
                            isa, name, keys, seed, fill, setting),
                     6);
    verify_options options = {strtoull(seed, NULL, 10), 1, .fill_given = true,
                              .setting_given = true};
    while (strcmp(fill_names[options.fill], fill) != 0)
        options.fill++;
    assert_true(setting_named(&options.setting, setting));

    setenv("TRIKERN_ISA", isa, 1);
    outcome result = verify_with(planted_case(name, keys), options);
    unsetenv("TRIKERN_ISA");
    return result;
}

static void sound_kernels_pass(void **state)
{
    (void)state;
    outcome result = verify("auto", "");
    assert_int_equal(result.tally.failed, 0);
    assert_true(result.tally.passed >= 200);
    assert_string_equal(result.text, "");
}

static void planted_faults_are_caught_and_repeated(void **state)
{
    (void)state;
    static const char *const expected[][2] = {
        {"value", "of part 0 of the answer is"},
        {"from-37", "/n:37' --seed"},
        {"largest", "/n:9' --seed"},
        {"unaligned", "of the answer is"},
        {"threshold", "/n:776' --seed"},
        {"choice", "of the answer is"},
        {"scalar", "TRIKERN_ISA=scalar"},
        {"repeated", "in a repeated call, entry"},
        {"status", "the status is"},
        {"unreduced", "left entry 0 of output 0 unreduced"},
        {"overrun", "wrote past the end of output 0"},
        {"underrun", "wrote before the start of output 0"},
        {"input-overrun", "wrote past the end of input 0"},
        {"short-write", "left entry 0 of output 0 unwritten"},
        {"short-length", "has the length 0, not 1"},
        {"changed-input", "changed entry 0 of input 0"},
        {"kept-scratch", "did not give its scratch memory back"},
        {"allocating", "allocated memory in a repeated call"},
    };
    for (size_t i = 0; i < sizeof expected / sizeof *expected; i++) {
        outcome result = verify(expected[i][0], "");
        if (!result.tally.failed || !strstr(result.text, expected[i][1]))
            fail_msg("%s gave:\n%s", expected[i][0], result.text);
        outcome again = repeat(result.text);
        assert_int_equal(again.tally.failed, 1);
        assert_int_equal(again.tally.passed, 0);
    }
}

static void the_check_stands_in_for_the_reference(void **state)
{
    (void)state;
    assert_int_equal(verify("auto", "n:2000").tally.failed, 0);
    assert_non_null(strstr(verify("value", "n:2000").text, "the check fails"));
    assert_int_equal(verify("unreduced", "n:2000").tally.passed, 0);

    /* The first call passes the check, and its answer is remembered; the second differs. */
    assert_int_equal(verify("repeated", "n:2000").tally.passed, 0);
}

static void a_variant_that_never_applies_is_named(void **state)
{
    (void)state;
    outcome result = verify("odd", "p:2/n:5");
    assert_int_equal(result.tally.passed + result.tally.failed, 0);
    assert_string_equal(result.text, "skipped planted/odd/p:2/n:5: p must be odd\n");
    assert_string_equal(verify("odd", "n:5").text, "");
}

static void verify_quietly(const selection *chosen)
{
    verify_with(*chosen, (verify_options){.seed = 5, .effort = 1});
}

static void a_crash_names_its_case(void **state)
{
    (void)state;
    assert_fatal(verify_quietly, planted_case("crashing", "p:7/n:3"),
                 "CRASHED TRIKERN_ISA=scalar trikern verify 'planted/crashing/p:7/n:3' --seed 5");
}

static void draws_reach_every_edge_and_prime(void **state)
{
    (void)state;
    bool sizes[71] = {0};
    size_t distinct_primes = 0;
    uint64_t largest = 0;
    tri_random random = {0};
    for (size_t i = 0; i < 200; i++) {
        spec s = draw_spec(&(spec){.operation = &planted}, i, &random);
        case_error error;
        assert_true(spec_complete(&s, &error));
        assert_in_range(spec_number(&s, "n"), 0, 70);
        sizes[spec_number(&s, "n")] = true;
        distinct_primes += spec_prime(&s) > largest;
        largest = tri_max(largest, spec_prime(&s));
    }
    assert_int_equal(distinct_primes, awkward_prime_count);
    for (size_t power = 1; power <= 64; power *= 2)
        assert_true(sizes[power - 1] && sizes[power] && sizes[power + 1]);
}

static void each_kind_has_its_prime(void **state)
{
    (void)state;
    tri_ctx *ctx;
    assert_int_equal(tri_ctx_new(&ctx, TRI_ISA_AUTO), TRI_OK);
    for (tri_kind kind = 0; kind < TRI_KINDS; kind++)
        assert_int_equal(tri_field_make(&ctx->lasting, prime_of_kind[kind])->kind, kind);
    tri_ctx_free(ctx);
}

int main(void)
{
    unsetenv("TRIKERN_ISA");
    unsetenv("TRIKERN_CUTOFFS");
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sound_kernels_pass),
        cmocka_unit_test(planted_faults_are_caught_and_repeated),
        cmocka_unit_test(the_check_stands_in_for_the_reference),
        cmocka_unit_test(a_variant_that_never_applies_is_named),
        cmocka_unit_test(a_crash_names_its_case),
        cmocka_unit_test(draws_reach_every_edge_and_prime),
        cmocka_unit_test(each_kind_has_its_prime),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
