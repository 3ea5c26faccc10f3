/* Rules, cut-off files, and the order in which the sources of rules are tried. */

#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "core/cutoff_load.h"

#include <cmocka.h>

enum { SMALL, MIDDLE, LARGE };
TRI_CUTOFF(line, .name = "sample-line", .choices = "small middle large",
           .fallback = "small 5 large");
TRI_CUTOFF(plane, .name = "sample-plane", .choices = "thin thick", .fallback = "thin");

#define FIXTURE "kernels/core/test/cutoffs-format-1.txt"
#define HEAD "trikern cut-offs 1\ncpu a-1-2\n"
#define BLOCK(isa) HEAD "isa " isa "\ncutoff sample-line small middle large\n"

static char path[] = "/tmp/trikern-cutoffs-XXXXXX";
static tri_ctx *ctx;

static int set_up(void **state)
{
    (void)state;
    unsetenv("TRIKERN_CUTOFFS");
    return close(mkstemp(path)) || tri_ctx_new(&ctx, TRI_ISA_SCALAR);
}

static int tear_down(void **state)
{
    (void)state;
    tri_ctx_free(ctx);
    return unlink(path);
}

static tri_status load_bytes(const char *text, size_t length)
{
    FILE *file = fopen(path, "wb");
    assert_non_null(file);
    assert_int_equal(fwrite(text, 1, length, file), length);
    fclose(file);
    return tri_ctx_load_cutoffs(ctx, path);
}

static tri_status load(const char *text)
{
    return load_bytes(text, strlen(text));
}

static void assert_rule(const tri_cutoff *cutoff, tri_kind kind, const char *text, int origin)
{
    tri_rule rule;
    assert_null(tri_rule_parse(&rule, cutoff, text));
    const tri_rule *found = tri_ctx_rule(ctx, cutoff, kind);
    for (size_t x = 0; x < 100; x++)
        for (size_t y = 0; y < 100; y++)
            assert_int_equal(tri_rule_choice(found, x, y), tri_rule_choice(&rule, x, y));
    assert_int_equal(ctx->origins[tri_rule_slot(cutoff, kind)], origin);
}

static void assert_mentions(const char *text, const char *part)
{
    if (!text || !strstr(text, part))
        fail_msg("'%s' lacks '%s'", text ? text : "", part);
}

static void rules_choose_by_size(void **state)
{
    (void)state;
    tri_rule rule;
    assert_null(tri_rule_parse(&rule, &line, " [0] small 9\tlarge [64] middle 3 small 4 large "));
    const size_t cases[][3] = {{0, 0, SMALL},   {8, 63, SMALL}, {9, 63, LARGE},
                               {2, 64, MIDDLE}, {3, 64, SMALL}, {SIZE_MAX, SIZE_MAX, LARGE}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_int_equal(tri_rule_choice(&rule, cases[i][0], cases[i][1]), cases[i][2]);
}

static void wrong_rules_are_refused(void **state)
{
    (void)state;
    const char *const texts[] = {
        "",
        "thi",
        "thin thick",
        "thin 4",
        "4 thin",
        "thin 0 thick",
        "thin 4 thick 4 thin",
        "thin -4 thick",
        "thin 4x thick",
        "thin 4294967296 thick",
        "thin [4] thick",
        "[",
        "[]",
        "[0]",
        "[1] thin",
        "[0 thin",
        "[0] thin [0] thick",
        "[0] [4] thin",
        "[0] thin 4 [8] thick",
        "thin 1 thick 2 thin 3 thick 4 thin 5 thick 6 thin",
        "[0] thin [1] thin [2] thin [3] thin [4] thin [5] thin [6] thin [7] thin [8] thin"};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
        tri_rule rule = {0};
        if (!tri_rule_parse(&rule, &plane, texts[i]))
            fail_msg("accepted '%s'", texts[i]);
        assert_int_equal(rule.bands, 0);
    }
}

static void format_1_opens_whole(void **state)
{
    (void)state;
    assert_int_equal(tri_ctx_load_cutoffs(ctx, FIXTURE), TRI_OK);
    assert_rule(&line, TRI_KIND_FFT30, "small 10 middle 20 large", TRI_FROM_FILE);
    assert_rule(&line, TRI_KIND_ANY30, "large", TRI_FROM_FILE);
    assert_rule(&line, TRI_KIND_FFT50, line.fallback, TRI_FROM_FALLBACK);
    assert_rule(&line, TRI_KIND_ANY62, "middle", TRI_FROM_FILE);
    assert_rule(&plane, TRI_KIND_FFT50, "[0] thin 9 thick [64] thick 3 thin 5 thick",
                TRI_FROM_FILE);
    assert_mentions(tri_ctx_warning(ctx), "another CPU (example-1-2;");

    /* This section numbers the variants otherwise, and has two rules that are of no more use. */
    ctx->isa = TRI_ISA_AVX2;
    assert_int_equal(tri_ctx_load_cutoffs(ctx, FIXTURE), TRI_OK);
    ctx->isa = TRI_ISA_SCALAR;
    assert_rule(&line, TRI_KIND_FFT30, "small 7 large", TRI_FROM_FILE);
    assert_rule(&line, TRI_KIND_ANY30, line.fallback, TRI_FROM_FALLBACK);
    assert_mentions(tri_ctx_warning(ctx), "skipped 2 of its rules");

    assert_int_equal(tri_ctx_load_cutoffs(ctx, NULL), TRI_OK);
    assert_rule(&line, TRI_KIND_FFT30, line.fallback, TRI_FROM_FALLBACK);
    assert_null(tri_ctx_warning(ctx));
}

static void a_file_from_this_cpu_has_no_warning(void **state)
{
    (void)state;
    char text[256];
    const char *const form = "trikern cut-offs 1\r\ncpu %s\r\nisa %s\r\nend\r\n";
    snprintf(text, sizeof text, form, tri_this_cpu().text, "scalar");
    assert_int_equal(load(text), TRI_OK);
    assert_null(tri_ctx_warning(ctx));
    snprintf(text, sizeof text, form, tri_this_cpu().text, "neon");
    assert_int_equal(load(text), TRI_OK);
    assert_mentions(tri_ctx_warning(ctx), "no rules for scalar");
}

static void damage_is_placed_and_changes_nothing(void **state)
{
    (void)state;
    const char *const cases[][2] = {
        {"{}\n", ":1:1: not a cut-off file"},
        {"trikern cut-offs one\n", ":1:18: expected the number"},
        {"trikern cut-offs 1\nisa avx2\nend\n", ":2:1: expected 'cpu'"},
        {HEAD "cutoff sample-line small\nend\n", ":3:1: expected 'isa'"},
        {HEAD "isa mmx\nend\n", ":3:5: expected scalar"},
        {HEAD "isa neon neon\nend\n", ":3:10: expected the end"},
        {HEAD "isa neon\nisa neon\nend\n", ":4:5: a second section"},
        {HEAD "isa neon\nfft30 small\nend\n", ":4:1: a rule must follow"},
        {HEAD "isa neon\ncutoff bare\nend\n", ":4:12: expected the cut-off's variants"},
        {BLOCK("scalar") "fft30 large\nany30 small 4 lrage\nend\n", ":6:15: expected one of"},
        {BLOCK("neon") "fft30 small 4 large 3 small\nend\n", ":5:21: the sizes must rise"},
        {BLOCK("scalar") "fft31 large\nend\n", ":5:1: expected 'isa', 'cutoff'"},
        {BLOCK("scalar") "fft30 large\nfft30 large\nend\n", ":6:1: a second rule"},
        {BLOCK("scalar") "cutoff sample-line small\nend\n", ":5:8: this cut-off is already"},
        {BLOCK("scalar") "fft30 large\n", ":6:1: the file is cut short"},
        {BLOCK("scalar") "end\nfft30 large\n", ":6:1: text after 'end'"},
    };
    assert_int_equal(load(BLOCK("scalar") "fft30 middle\nend"), TRI_OK);
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        assert_int_equal(load(cases[i][0]), TRI_BAD_INPUT);
        assert_mentions(tri_ctx_error(ctx), cases[i][1]);
    }
    assert_int_equal(load_bytes(HEAD "end\n\0", sizeof HEAD + 4), TRI_BAD_INPUT);
    assert_mentions(tri_ctx_error(ctx), ":4:1: a zero byte");
    assert_int_equal(load("trikern cut-offs 2 with more\n"), TRI_UNSUPPORTED);
    assert_mentions(tri_ctx_error(ctx), ":1:18: the format is newer");
    assert_int_equal(tri_ctx_load_cutoffs(ctx, "kernels"), TRI_BAD_INPUT);
    assert_int_equal(tri_ctx_load_cutoffs(ctx, "/dev/zero"), TRI_TOO_LARGE);
    assert_rule(&line, TRI_KIND_FFT30, "middle", TRI_FROM_FILE);
}

static void every_truncation_is_refused(void **state)
{
    (void)state;
    char text[1024];
    FILE *file = fopen(FIXTURE, "rb");
    assert_non_null(file);
    size_t length = fread(text, 1, sizeof text, file);
    fclose(file);
    assert_int_equal(load_bytes(text, length - 1), TRI_OK);
    for (size_t cut = 0; cut < length - 1; cut++)
        assert_int_equal(load_bytes(text, cut), TRI_BAD_INPUT);
}

static void the_environment_names_the_file(void **state)
{
    (void)state;
    tri_ctx *other;
    setenv("TRIKERN_CUTOFFS", FIXTURE, 1);
    assert_int_equal(tri_ctx_new(&other, TRI_ISA_SCALAR), TRI_OK);
    assert_int_equal(tri_rule_choice(tri_ctx_rule(other, &line, TRI_KIND_FFT30), 10, 0), MIDDLE);
    tri_ctx_free(other);
    setenv("TRIKERN_CUTOFFS", FIXTURE ".absent", 1);
    assert_int_equal(tri_ctx_new(&other, TRI_ISA_SCALAR), TRI_BAD_INPUT);
    assert_mentions(tri_ctx_error(other), ".absent: cannot read");
    tri_ctx_free(other);
    unsetenv("TRIKERN_CUTOFFS");
}

static void defaults_come_from_the_nearest_set(void **state)
{
    (void)state;
    const char *const built_in[TRI_ISA_END] = {
        [TRI_ISA_SCALAR] = BLOCK("scalar") "fft30 small\nend\n",
        [TRI_ISA_AVX2] = BLOCK("avx2") "fft30 middle\nany30 middle\nend\n",
        [TRI_ISA_AVX512] = BLOCK("avx512") "any30 large\nfft50 large\nend\n"};
    memset(ctx->rules, 0, tri_cutoff_count() * TRI_KINDS * sizeof *ctx->rules);
    assert_int_equal(tri_fill_rules(ctx, built_in), TRI_OK);
    assert_rule(&line, TRI_KIND_FFT30, "small", TRI_ISA_SCALAR);
    assert_rule(&line, TRI_KIND_ANY30, "middle", TRI_ISA_AVX2);
    assert_rule(&line, TRI_KIND_FFT50, "large", TRI_ISA_AVX512);
    assert_rule(&line, TRI_KIND_ANY50, line.fallback, TRI_FROM_FALLBACK);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rules_choose_by_size),
        cmocka_unit_test(wrong_rules_are_refused),
        cmocka_unit_test(format_1_opens_whole),
        cmocka_unit_test(a_file_from_this_cpu_has_no_warning),
        cmocka_unit_test(damage_is_placed_and_changes_nothing),
        cmocka_unit_test(every_truncation_is_refused),
        cmocka_unit_test(the_environment_names_the_file),
        cmocka_unit_test(defaults_come_from_the_nearest_set),
    };
    return cmocka_run_group_tests(tests, set_up, tear_down);
}
