/* What trikern.h says of single functions: small values, empty sizes, overlapping arrays, limits.
 */

#include "test/calls.h"

TEST_ON_EACH_ISA(versions_and_statuses)
{
    assert_string_equal(tri_version(), TRI_VERSION);
    for (tri_status a = TRI_OK; a <= TRI_NO_MEMORY; a++)
        for (tri_status b = a + 1; b <= TRI_NO_MEMORY + 1; b++)
            assert_string_not_equal(tri_status_text(a), tri_status_text(b));
    assert_int_equal(tri_field_prime(field_of(ctx, 7)), 7);
}

TEST_ON_EACH_ISA(coefficients_and_sums)
{
    tri_field *F = field_of(ctx, 7);
    tri_poly *a = poly_of(F, WORDS(8, UINT64_MAX, 3, 14)), *b = poly_of(F, NULL, 0);
    uint64_t words[] = {9, 9, 9, 9, 9};
    tri_poly_get(NULL, a, 0);
    tri_poly_get(words, a, 2);
    assert_memory_equal(words, ((uint64_t[]){1, 1, 9, 9, 9}), sizeof words);
    tri_poly_get(words, a, 4);
    assert_memory_equal(words, ((uint64_t[]){1, 1, 3, 0, 9}), sizeof words);

    assert_false(tri_poly_equal(a, b) || tri_poly_equal(a, poly_of(F, WORDS(1, 1, 4))));
    OK(tri_poly_copy(b, a));
    assert_true(tri_poly_equal(a, b));
    OK(tri_poly_add(b, a, poly_of(F, WORDS(6, 2, 4))));
    assert_poly(b, WORDS(0, 3));
    OK(tri_poly_sub(b, b, a));
    assert_poly(b, WORDS(6, 2, 4));
    OK(tri_poly_mullow(b, a, b, SIZE_MAX));
    assert_poly(b, WORDS(6, 1, 3, 3, 5));
}

TEST_ON_EACH_ISA(towers_and_powers)
{
    const scene s = scene_make(ctx, 101, 3, 4);
    assert_true(tri_tower_variables(s.T) == 2 && tri_tower_dimension(s.T) == 12);
    assert_true(tri_tower_degree(s.T, 0) == 3 && tri_tower_degree(s.T, 1) == 4);
    assert_true(!tri_tower_degree(s.T, 2) && !tri_tower_degree(s.T, SIZE_MAX));
    tri_poly *a = random_poly(s.F, 12, 3), *product = poly_of(s.F, WORDS(1));
    tri_poly *power = poly_of(s.F, NULL, 0);
    OK(tri_tower_pow(power, power, 0, s.T));
    assert_poly(power, WORDS(1));
    for (uint64_t exponent = 0; exponent < 20; exponent++) {
        OK(tri_tower_pow(power, a, exponent, s.T));
        assert_true(tri_poly_equal(power, product));
        OK(tri_tower_mul(product, product, a, s.T));
    }
    OK(tri_tower_pow(power, poly_of(s.F, WORDS(2)), UINT64_MAX, s.T));
    assert_poly(power, WORDS(44)); /* 2^15, by Fermat */
}

TEST_ON_EACH_ISA(a_tower_without_variables_is_the_field)
{
    tri_field *F = field_of(ctx, 7);
    tri_tower *T;
    OK(tri_tower_new(&T, F, 0, NULL, NULL));
    tri_defer(&ctx->scratch, free_tower, T);
    tri_poly *a = poly_of(F, WORDS(3)), *c = poly_of(F, NULL, 0);
    OK(tri_tower_mul(c, a, a, T));
    assert_poly(c, WORDS(2));
    OK(tri_tower_inv(c, a, T));
    assert_poly(c, WORDS(5));
    OK(tri_tower_trace_form(c, T));
    assert_poly(c, WORDS(1));
    OK(tri_tower_charpoly(c, a, T));
    assert_poly(c, WORDS(4, 1));
    OK(tri_tower_compose(c, poly_of(F, WORDS(1, 1, 1)), SIZE_MAX, a, NULL, T));
    assert_poly(c, WORDS(6));
    OK(tri_tower_project(c, a, 3, 1, a, NULL, T));
    assert_poly(c, WORDS(3, 2, 6));
    OK(tri_tower_inverse_compose(c, a, poly_of(F, WORDS(5)), T));
    assert_poly(c, WORDS(5));
    OK(tri_tower_poly_gcd(c, NULL, poly_of(F, WORDS(6, 0, 1)), poly_of(F, WORDS(2, 3, 1)), T));
    assert_poly(c, WORDS(1, 1));
    tri_sets *sets;
    assert_int_equal(tri_quasi_inverse(&sets, a, T, NULL), TRI_BAD_INPUT);
}

TEST_ON_EACH_ISA(empty_sizes)
{
    tri_field *F = field_of(ctx, 7);
    tri_poly *a = poly_of(F, WORDS(1, 2)), *c = poly_of(F, WORDS(1));
    OK(tri_poly_evaluate(NULL, a, NULL, 0));
    OK(tri_poly_inv_series(c, a, 0));
    assert_int_equal(tri_poly_length(c), 0);
    OK(tri_poly_mullow(a, a, a, 0));
    assert_int_equal(tri_poly_length(a), 0);

    uint64_t words[] = {1, 2, 3, 4};
    OK(tri_field_matmul(F, NULL, NULL, words, 0, 2, 2));
    OK(tri_field_matmul(F, NULL, words, NULL, 2, 2, 0));
    OK(tri_field_matmul(F, words, NULL, NULL, 2, 0, 2));
    assert_memory_equal(words, (uint64_t[4]){0}, sizeof words);

    const scene s = scene_make(ctx, 101, 3, 4);
    for (size_t minus = 0; minus < 2; minus++) {
        tri_sets *sets;
        tri_tower *T;
        OK(tri_decompose(&sets, s.F, minus ? &(const tri_tower *){s.T} : NULL, 0, minus, NULL));
        assert_int_equal(tri_sets_count(sets), 0);
        assert_int_equal(tri_sets_tower(&T, sets, 0), TRI_BAD_INPUT);
        tri_sets_free(sets);
    }
}

/* The output lies at each offset of an array that holds all the inputs. */
TEST_ON_EACH_ISA(arrays_may_overlap)
{
    enum { N = 6, ALL = 3 * N };
    tri_field *F = field_of(ctx, 1108307720798209);
    const tri_poly *a = random_poly(F, ALL, 1);
    for (size_t k = 0; k < 3 * (ALL - N + 1); k++) {
        uint64_t in[ALL], apart[N], *outs[] = {apart, in + k / 3};
        tri_poly_get(in, a, ALL);
        for (size_t i = 0; i < 2; i++)
            OK(k % 3 == 0   ? tri_poly_evaluate(outs[i], a, in + N, N)
               : k % 3 == 1 ? tri_field_matmul(F, outs[i], in, in + N, 2, 3, 3)
                            : tri_padic_mulmod(outs[i], in, in + N, in + 2 * N, 2, 3, F));
        assert_memory_equal(outs[0], outs[1], sizeof apart);
    }
}

TEST_ON_EACH_ISA(a_zero_divisor_may_replace_an_input)
{
    tri_field *F = field_of(ctx, 7);
    tri_tower *T;
    OK(tri_tower_new(&T, F, 1, (size_t[]){2}, (const tri_poly *[]){poly_of(F, WORDS(6))}));
    tri_defer(&ctx->scratch, free_tower, T);
    tri_poly *a = poly_of(F, WORDS(1, 0, 0, 0, 1)), *b = poly_of(F, WORDS(1, 0, 1, 1));
    assert_int_equal(tri_tower_poly_gcd(a, b, a, b, T), TRI_NOT_INVERTIBLE);
    assert_poly(a, WORDS(1, 0, 0, 0, 1));
    assert_true(tri_poly_length(b) == 2 &&
                tri_poly_coefficient(b, 0) == tri_poly_coefficient(b, 1));
}

/* No array of the size named is read, and no memory of that size is taken. */
TEST_ON_EACH_ISA(limits_are_refused_at_once)
{
    const scene s = scene_make(ctx, 101, 3, 4);
    tri_poly *a = poly_of(s.F, WORDS(1, 2));
    const tri_poly *tails[TRI_MAX_VARIABLES + 1] = {a};
    const tri_solutions *solutions;
    tri_separation found = {.distinct = UNTOUCHED};
    tri_tower *T = NULL;
    tri_field *F = NULL;
    uint64_t w = UNTOUCHED;
    const size_t huge[] = {TRI_MAX_LENGTH + 1, (size_t)1 << 32, (size_t)1 << 63, SIZE_MAX};
    for (const size_t *n = huge; n < huge + COUNT(huge); n++) {
        const tri_status statuses[] = {
            tri_poly_set(a, &w, *n),
            tri_poly_inv_series(a, a, *n),
            tri_poly_evaluate(&w, a, &w, *n),
            tri_poly_interpolate(a, &w, &w, *n),
            tri_field_matmul(s.F, &w, &w, &w, *n, 1, *n),
            tri_tower_new(&T, s.F, 1, n, tails),
            tri_tower_new(&T, s.F, *n, n, tails),
            tri_tower_project(a, a, *n, *n, a, a, s.T),
            tri_padic_mulmod(&w, &w, &w, &w, *n, *n, s.F),
            tri_solutions_new(&solutions, ctx, "x, y", *n, 0, 0),
            tri_solutions_new(&solutions, ctx, "x^501, y", 0, 0, 0),
            tri_solutions_new(&solutions, ctx, "x+1, y, z", 0, 0, 0),
            tri_separate(&found, ctx, "x^40-y, y^40-2", TRI_SEPARATE_CLASSICAL, 0),
            tri_field_new(&F, ctx, (uint64_t)1 << 62),
            tri_ctx_set_threads(ctx, TRI_MAX_THREADS + 1),
        };
        for (size_t i = 0; i < COUNT(statuses); i++)
            assert_int_equal(statuses[i], TRI_TOO_LARGE);
    }
    assert_true(!T && !F && w == UNTOUCHED && found.distinct == UNTOUCHED);
    assert_poly(a, WORDS(1, 2));
    assert_true(ctx->scratch.peak < 1 << 22);
}

static void count_calls(void *data, const char *unit, size_t done, size_t total)
{
    assert_true(*unit && (!total || done <= total));
    ++*(size_t *)data;
}

TEST_ON_EACH_ISA(the_solver_reports_progress)
{
    size_t count = 0;
    const tri_solutions *S;
    tri_ctx_set_progress(ctx, count_calls, &count);
    OK(tri_solutions_new(&S, ctx, "x^3-y^2+1, y^3-x*y-2", 0, 0, 0));
    assert_true(S->distinct == 9 && !S->real_count && count);
    tri_solutions_free(S);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(versions_and_statuses),
        cmocka_unit_test(coefficients_and_sums),
        cmocka_unit_test(towers_and_powers),
        cmocka_unit_test(a_tower_without_variables_is_the_field),
        cmocka_unit_test(empty_sizes),
        cmocka_unit_test(arrays_may_overlap),
        cmocka_unit_test(a_zero_divisor_may_replace_an_input),
        cmocka_unit_test(limits_are_refused_at_once),
        cmocka_unit_test(the_solver_reports_progress),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
