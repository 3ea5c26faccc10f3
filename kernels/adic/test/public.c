#include "core/test/unit.h"

#include "field/field.h"

TEST_ON_EACH_ISA(a_product_in_place)
{
    /* (12 + 30 x)(5 + 8 x) = 60 + 246 x + 240 x^2 is 26 + 6 x, modulo x^2 + x + 3 and 49. */
    const tri_field *F = tri_field_make(&ctx->scratch, 7);
    uint64_t a[] = {5, 2, 1, 4};
    const uint64_t b[] = {5, 1, 0, 1}, tail[] = {3, 1, 0, 0}, right[] = {5, 6, 3, 0};
    assert_int_equal(tri_padic_mulmod(a, a, b, tail, 2, 2, F), TRI_OK);
    assert_memory_equal(a, right, sizeof right);
}

TEST_ON_EACH_ISA(a_normal_form_in_place)
{
    /* Modulo x^2 + 3, y + 8 x and 49, the polynomial 10 x^2 + x y is -30 + 24 = 43. */
    const tri_field *F = tri_field_make(&ctx->scratch, 7);
    uint64_t f[] = {0, 0, 3, 0, 1, 0, 0, 0, 1, 0, 0, 0};
    const uint64_t u[] = {3, 0, 0, 0}, v[] = {0, 1, 0, 1}, right[] = {1, 0, 6, 0};
    assert_int_equal(tri_padic_normal_form(f, f, 3, 2, u, v, 2, 1, 2, F), TRI_OK);
    assert_memory_equal(f, right, sizeof right);
    assert_int_equal(tri_padic_normal_form(f, (uint64_t[2]){0}, 1, 1, u, v, 2, 1, 2, F), TRI_OK);
    assert_memory_equal(f, (uint64_t[4]){0}, sizeof right);

    f[0] = 7;
    assert_int_equal(tri_padic_normal_form(f, f, 3, 2, u, v, 2, 1, 2, F), TRI_BAD_INPUT);
    assert_int_equal(tri_padic_normal_form(f, u, 2, 1, u, v, 0, 1, 2, F), TRI_BAD_INPUT);
    assert_int_equal(tri_padic_normal_form(f, f, SIZE_MAX, 2, u, v, 2, 1, 2, F), TRI_TOO_LARGE);
}

TEST_ON_EACH_ISA(bad_input_is_refused)
{
    const tri_field *F = tri_field_make(&ctx->scratch, 7);
    uint64_t a[] = {1, 7};
    assert_int_equal(tri_padic_mulmod(a, a, a, a, 2, 1, F), TRI_BAD_INPUT);
    assert_int_equal(tri_padic_mulmod(a, a, a, a, 0, 1, F), TRI_BAD_INPUT);
    assert_int_equal(tri_padic_mulmod(a, a, a, a, 1, 0, F), TRI_BAD_INPUT);
    assert_int_equal(tri_padic_mulmod(a, a, a, a, SIZE_MAX / 2 + 1, 2, F), TRI_TOO_LARGE);
}

/* Digits 0 and p - 1 make the largest sums on the way to the primes, where they follow the signs of
 * the weights. */
TEST_ON_EACH_ISA(extreme_digits_times_one)
{
    enum { N = 256, PRECISION = 24, WORDS = N * PRECISION };
    const tri_field *F = tri_field_make(&ctx->scratch, 1125899906842597);
    uint64_t *a = TRI_NEW(&ctx->scratch, uint64_t, (size_t)3 * WORDS), *one = a + WORDS;
    uint64_t *out = one + WORDS;
    for (size_t i = 0; i < WORDS; i++) {
        a[i] = tri_random_below(&ctx->random, 2) * (F->p - 1);
        one[i] = !i;
    }
    assert_int_equal(tri_padic_mulmod(out, a, one, one, N, PRECISION, F), TRI_OK);
    assert_memory_equal(out, a, WORDS * sizeof *a);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_product_in_place), cmocka_unit_test(a_normal_form_in_place),
        cmocka_unit_test(bad_input_is_refused), cmocka_unit_test(extreme_digits_times_one)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
