/* Case strings, and the table of operations. */

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

#include <cmocka.h>

#include "harness/pattern.h"
#include "harness/verify/draw.h"

static const operation sample = {
    .name = "sample",
    .keys = {{"p", .type = KEY_PRIME, .zero = true},
             {"d", .type = KEY_DEGREES, .least = 1, .most = 1000, .tested = 60,
              .variables = {2, 5}},
             {"bits", .least = 2, .most = 99, .tested = 9, .optional = true, .fallback = 8},
             {"shape", .type = KEY_WORD, .words = "dense split", .optional = true}},
};

static tri_status read_keys(spec *s, const char *keys)
{
    *s = (spec){.operation = &sample};
    case_error error;
    return spec_assign(s, keys, &error) && spec_complete(s, &error) ? TRI_OK : error.status;
}

static void names_are_canonical(void **state)
{
    (void)state;
    spec s;
    assert_int_equal(read_keys(&s, "shape:split/d:04x8x2/*/p:0/bits:*/"), TRI_OK);
    assert_string_equal(spec_name(&s, "auto").text, "sample/auto/p:0/d:4x8x2/shape:split");
    assert_int_equal(spec_number(&s, "d"), 64);
    assert_int_equal(spec_number(&s, "bits"), 8);
    assert_int_equal(spec_number(&s, "shape"), 1);

    assert_int_equal(read_keys(&s, "d:1x1"), TRI_OK);
    assert_string_equal(spec_name(&s, "*").text, "sample/*/p:962592769/d:1x1");
    assert_string_equal(probe_case("a/b/d:{y}x{x}/n:{x}", 3, 40).text, "a/b/d:40x3/n:3");
    assert_string_equal(probe_case("a/b/d:{2^y}x{2^x}", 3, 5).text, "a/b/d:32x8");
}

static void bad_values_are_told_from_large_ones(void **state)
{
    (void)state;
    static const char *const bad[] = {
        "",          "d:4",         "d:4x",      "d:x4",       "d:4x0",        "d:4x-2",
        "d:4*2",     "d:2x2/d:2x2", "d:2x2/p:1", "d:2x2/p:91", "d:2x2/bits:1", "d:2x2/shape:dens",
        "d:2x2/e:1",
    };
    static const char *const large[] = {
        "d:2x501",
        "d:4294967296x4294967296",
        "d:1x1x1x1x1x1",
        "d:1x1x1x1x1x1x1x1x1x1x1x1x1x1x1x1x1x1x1x1x1x1x1x1x1x1x1x1x1x1x1x1x1x1x1x1x1x1x1x1",
        "d:2x2/bits:18446744073709551619",
        "d:2x2/p:4611686018427388039",
    };
    spec s;
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++)
        assert_int_equal(read_keys(&s, bad[i]), TRI_BAD_INPUT);
    for (size_t i = 0; i < sizeof large / sizeof *large; i++)
        assert_int_equal(read_keys(&s, large[i]), TRI_TOO_LARGE);
}

static void drawn_cases_are_valid_and_read_back(void **state)
{
    (void)state;
    tri_random random = {0};
    for (size_t i = 0; i < 1000; i++) {
        spec drawn = draw_spec(&(spec){.operation = &sample}, i, &random), s;
        case_name name = spec_name(&drawn, "v");
        assert_int_equal(read_keys(&s, name.text + strlen("sample/v/")), TRI_OK);
        assert_string_equal(spec_name(&s, "v").text, name.text);
        assert_in_range(spec_number(&s, "d"), 1, 60);
    }
}

static void assert_cases_are_complete(const operation *op, const char *cases)
{
    for (size_t i = 0; i < word_count(cases); i++) {
        spec s = spec_overlay(&(spec){.operation = op}, word_at(cases, i).text);
        case_error error;
        if (!spec_complete(&s, &error))
            fail_msg("%s: %s", spec_name(&s, "*").text, error.cause);
    }
}

static void operations_are_well_declared(void **state)
{
    (void)state;
    assert_non_null(operations[0]);
    for (const operation *const *entry = operations; *entry; entry++) {
        const operation *op = *entry;
        assert_ptr_equal(operation_named(op->name), op);
        assert_true(op->summary && op->generate && op->bench_sizes && (op->reference || op->check));
        assert_non_null(variant_named(op, "auto"));
        for (const variant *v = op->variants; v->name; v++) {
            assert_ptr_equal(variant_named(op, v->name), v);
            assert_true(v - op->variants < MAX_VARIANTS && (v->run || v->prepare));
        }
        assert_cases_are_complete(op, op->bench_sizes);
        assert_cases_are_complete(op, op->verify_sizes);
    }
}

/* Else verify would pass over the cut-off. */
static void each_probe_is_a_case(void **state)
{
    (void)state;
    for (const tri_cutoff *cutoff = tri_cutoffs_begin; cutoff < tri_cutoffs_end; cutoff++) {
        case_name probe = probe_case(cutoff->probe, cutoff->range[0], cutoff->bands[0]);
        text_append(&probe, "/p:962592769"); /* a probe always gets a prime */
        spec s;
        const variant *v;
        case_error error;
        if (!case_parse(&s, &v, probe.text, &error))
            fail_msg("%s: %s", probe.text, error.cause);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(names_are_canonical),
        cmocka_unit_test(bad_values_are_told_from_large_ones),
        cmocka_unit_test(drawn_cases_are_valid_and_read_back),
        cmocka_unit_test(operations_are_well_declared),
        cmocka_unit_test(each_probe_is_a_case),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
