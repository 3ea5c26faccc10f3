/* What products alone do not show of the transforms. */

#include "core/test/unit.h"

#include "core/flint_compat.h"
#include "field/vec.h"
#include "poly/mul.h"
#include "transform/crt.h"
#include "transform/spectrum.h"

enum { FOURIER_PRIME = 962592769 };

TEST_ON_EACH_ISA(the_transform_is_truncated)
{
    const tri_field *F = tri_field_make(&ctx->scratch, FOURIER_PRIME);
    for (size_t n = 1025; n < 70000; n += n / 50) {
        const tri_transform_extent extent = tri_plan_truncated(F, n, 1).extent;
        assert_in_range(extent.length, n, n + n / 14);
        assert_in_range(extent.room, extent.length, n + n / 3);
    }
}

TEST_ON_EACH_ISA(primes_are_added_as_the_sums_grow)
{
    const tri_field *small = tri_field_make(&ctx->scratch, 65521);
    assert_int_equal(tri_crt_primes(small, 262000), 1);
    assert_int_equal(tri_crt_primes(small, 262300), 2);
    const tri_field *large = tri_field_make(&ctx->scratch, 4611686018427387847);
    assert_int_equal(tri_crt_primes(large, 1), 3);
    assert_int_equal(tri_crt_primes(large, (size_t)1 << 26), 4);
    const tri_field *fourier = tri_field_make(&ctx->scratch, FOURIER_PRIME);
    tri_plan plan = tri_plan_cyclic(fourier, 1 << 10, 1);
    assert_true(tri_plan_is_direct(&plan));
    plan = tri_plan_cyclic(tri_field_make(&ctx->scratch, 7681), 1 << 10, 1);
    assert_false(tri_plan_is_direct(&plan));
}

/* Coefficient k of (-1 - x - ... - x^(n-1))^2 counts the ways to write k. Claiming many terms makes
 * the plan take four primes, which no product of a testable size would. */
TEST_ON_EACH_ISA(sums_of_products_through_any_number_of_primes)
{
    enum { N = 300, LENGTH = 2 * N - 1, REPEATS = 40 };
    const uint64_t primes[] = {2, FOURIER_PRIME, 2147483647, 1125899906842597, 4611686018427387847};
    for (size_t i = 0; i < 2 * COUNT(primes); i++) {
        const tri_field *F = tri_field_make(&ctx->scratch, primes[i / 2]);
        const tri_plan plan = tri_plan_truncated(F, LENGTH, i % 2 ? (size_t)1 << 60 : N * REPEATS);
        tri_coeff *a = tri_scratch(F, LENGTH);
        tri_vec_fill(F, a, F->p - 1, N);
        const tri_spectrum *factor = tri_spectrum_of(&ctx->scratch, &plan, a, N);
        tri_spectrum *sum = tri_spectrum_new(&ctx->scratch, &plan);
        tri_spectrum_mul(&plan, sum, factor, factor);
        for (size_t k = 1; k < REPEATS; k++)
            tri_spectrum_addmul(&plan, sum, factor, factor);
        tri_inverse(&plan, a, 0, LENGTH, sum);
        for (size_t k = 0; k < LENGTH; k++)
            assert_int_equal(tri_get(F, a, k), REPEATS * tri_min(k + 1, LENGTH - k) % F->p);
    }
}

/* For these primes the narrow one suffices up to some 950 terms, with 0, 1 and 2 others. */
TEST_ON_EACH_ISA(the_largest_sums_on_both_sides_of_the_narrow_prime)
{
    const uint64_t primes[] = {1021, 34359738337, 1152921504606846883};
    for (size_t i = 0; i < COUNT(primes); i++) {
        const tri_field *F = tri_field_make(&ctx->scratch, primes[i]);
        size_t last = 1;
        while (tri_crt_narrow_suffices(F, last + 1))
            last++;
        assert_in_range(last, 940, 960);
        for (size_t n = last; n <= last + 1; n++) {
            const size_t length = 2 * n - 1;
            const tri_plan plan = tri_plan_truncated(F, length, n);
            tri_coeff *a = tri_scratch(F, length);
            tri_vec_fill(F, a, F->p - 1, n);
            tri_convolve(&plan, a, 0, length, a, n, a, n);
            for (size_t k = 0; k < length; k++)
                assert_int_equal(tri_get(F, a, k), tri_min(k + 1, length - k) % F->p);
        }
    }
}

/* The product of n and of m terms -1 counts the ways to write each k. */
static void assert_counts(const tri_field *F, const tri_coeff *a, size_t n, const tri_coeff *b,
                          size_t m)
{
    tri_multiplier *const methods[] = {tri_mul_auto, tri_mul_fft, tri_mul_tft};
    const size_t length = n + m - 1;
    tri_coeff *out = tri_scratch(F, length);
    for (size_t i = 0; i < COUNT(methods); i++) {
        methods[i](F, out, a, n, b, m);
        for (size_t k = 0; k < length; k++)
            assert_int_equal(tri_get(F, out, k),
                             tri_min(tri_min(k + 1, length - k), tri_min(n, m)) % F->p);
    }
}

/* The largest sums double from case to case, so each choice of primes is once over half full. */
TEST_ON_EACH_ISA(the_largest_products_modulo_primes_of_every_length)
{
    for (unsigned bits = 2; bits <= 62; bits++) {
        TRI_SCOPE(ctx);
        uint64_t p = ((uint64_t)1 << bits) - 1;
        while (!n_is_prime(p))
            p -= 2;
        const tri_field *F = tri_field_make(&ctx->scratch, p);
        for (size_t n = 260; n <= 520; n *= 2) {
            tri_coeff *a = tri_scratch(F, 2 * n);
            tri_vec_fill(F, a, p - 1, 2 * n);
            assert_counts(F, a, n, tri_at(F, a, n), n);
        }
    }
}

TEST_ON_EACH_ISA(a_factor_times_its_own_start_is_no_square)
{
    enum { N = 700, M = 500 };
    const uint64_t primes[] = {FOURIER_PRIME, 1073741789, 1152921504606846883};
    ctx->grain = 0;
    for (size_t i = 0; i < 2 * COUNT(primes); i++) {
        assert_int_equal(tri_ctx_set_threads(ctx, i % 2 ? 3 : 1), TRI_OK);
        const tri_field *F = tri_field_make(&ctx->scratch, primes[i / 2]);
        tri_coeff *a = tri_scratch(F, N);
        tri_vec_fill(F, a, F->p - 1, N);
        assert_counts(F, a, N, a, M);
    }
}

TEST_ON_EACH_ISA(long_transforms_are_shared_among_threads)
{
    enum { N = 9000, M = 5000 };
    const uint64_t primes[] = {FOURIER_PRIME, 1108307720798209};
    ctx->grain = 0;
    assert_int_equal(tri_ctx_set_threads(ctx, 3), TRI_OK);
    for (size_t i = 0; i < COUNT(primes); i++) {
        const tri_field *F = tri_field_make(&ctx->scratch, primes[i]);
        tri_coeff *a = tri_scratch(F, N);
        tri_vec_fill(F, a, F->p - 1, N);
        assert_counts(F, a, N, a, M);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_transform_is_truncated),
        cmocka_unit_test(primes_are_added_as_the_sums_grow),
        cmocka_unit_test(sums_of_products_through_any_number_of_primes),
        cmocka_unit_test(the_largest_sums_on_both_sides_of_the_narrow_prime),
        cmocka_unit_test(the_largest_products_modulo_primes_of_every_length),
        cmocka_unit_test(a_factor_times_its_own_start_is_no_square),
        cmocka_unit_test(long_transforms_are_shared_among_threads),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
