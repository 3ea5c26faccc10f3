/* The modular GCD, on streams that begin with the primes that mislead it. */

#include "numberfield/gcd.h"

#include "core/test/unit.h"

#define P "1000000007"
#define Q "1000000009"

/* From FLINT's notation: the length, two blanks, the coefficients. */
static fmpq_poly_struct *poly(tri_ctx *ctx, const char *text)
{
    fmpq_poly_struct *a = tri_rational_polys(&ctx->scratch, 1);
    assert_int_equal(fmpq_poly_set_str(a, text), 0);
    return a;
}

static const tri_number_field *quadratic(tri_ctx *ctx, const char *tail)
{
    return tri_number_extend(&ctx->scratch, tri_number_ground(&ctx->scratch), 2, poly(ctx, tail));
}

/* The GCD of g u and g v is g, whichever of the primes comes first. */
static void expect_gcd(const tri_number_field *K, const char *g, const char *u, const char *v)
{
    static const uint64_t forced[] = {1000000007, 1000000009, 2, 3, 7, 17};
    fmpq_poly_struct *gcd = poly(K->ctx, g), *a = poly(K->ctx, u), *b = poly(K->ctx, v);
    fmpq_poly_struct *found = poly(K->ctx, "0");
    tri_number_mulmod(K, a, a, gcd);
    tri_number_mulmod(K, b, b, gcd);
    for (size_t first = 0; first <= COUNT(forced); first++) {
        tri_primes primes = tri_number_primes(K, 4);
        tri_primes_force(&primes, forced + first, COUNT(forced) - first);
        assert_true(tri_number_gcd_modular(K, found, a, b, &primes));
        assert_true(fmpq_poly_equal(found, gcd));
    }
    assert_true(tri_number_gcd_euclid(K, found, a, b));
    assert_true(fmpq_poly_equal(found, gcd));
}

TEST_ON_EACH_ISA(bad_primes_are_skipped)
{
    const tri_number_field *K = quadratic(ctx, "1  -2");
    expect_gcd(K, "3  1/" P " 1/" Q " 1", "1  " P, "3  1 0 " P);
    expect_gcd(quadratic(ctx, "2  1/" P " 1/21"), "3  0 1 1", "3  1 0 1", "3  2 0 1");
}

TEST_ON_EACH_ISA(unlucky_primes_are_dropped)
{
    const tri_number_field *K = quadratic(ctx, "1  -2");
    expect_gcd(K, "3  0 1 1", "3  0 0 1", "3  " P " 0 1");
    expect_gcd(K, "3  123456789012345678901234567890 1/3 1", "3  0 0 1", "3  " Q " 0 1");
    expect_gcd(K, "3  1000000008 0 1", "3  0 0 1", "3  1 0 1"); /* Y + 1 is a false candidate */
}

/* 3 + x has the norm 7. Modulo P, x - 1 + P is the zero divisor x - 1 of Q[x] / (x^2 - 1). */
TEST_ON_EACH_ISA(a_zero_divisor_modulo_one_prime_is_passed_over)
{
    expect_gcd(quadratic(ctx, "1  -2"), "3  0 1 1", "5  1 0 0 0 1", "4  1 0 3 1");
    expect_gcd(quadratic(ctx, "1  -1"), "3  0 1 1", "1  1", "2  1000000006 1");
}

/* y^2 - 2 = (y - x) (y + x) modulo x^2 - 2. */
TEST_ON_EACH_ISA(a_true_zero_divisor_is_returned)
{
    const tri_number_field *K =
        tri_number_extend(&ctx->scratch, quadratic(ctx, "1  -2"), 2, poly(ctx, "1  -2"));
    fmpq_poly_struct *a = poly(ctx, "9  0 0 0 0 0 0 0 0 1"), *b = poly(ctx, "7  1 0 0 0 0 -5 5");
    fmpq_poly_struct *found = poly(ctx, "0");
    tri_primes primes = tri_number_primes(K, 3);
    tri_primes_force(&primes, (const uint64_t[]){2, 3, 5, 7}, 4);
    assert_false(tri_number_gcd_modular(K, found, a, b, &primes));
    assert_true(fmpq_poly_equal(found, poly(ctx, "3  0 -1 1")));
    assert_false(tri_number_gcd_euclid(K, found, a, b));
    assert_true(fmpq_poly_equal(found, poly(ctx, "3  0 -5 5")));
}

/* Y^2 leaves the remainder x^2 on division by Y + x. That is P Q, though all the inputs and the
 * quotient are small: only the weights keep the first two primes from being enough. */
TEST_ON_EACH_ISA(trial_division_counts_the_growth_in_the_tower)
{
    const tri_number_field *K = quadratic(ctx, "1  -1000000016000000063");
    const fmpq_poly_struct *a = poly(ctx, "5  0 0 0 0 1");
    tri_primes primes = tri_number_primes(K, 3);
    tri_primes_force(&primes, (const uint64_t[]){1000000007, 1000000009}, 2);
    assert_false(tri_number_divides(K, poly(ctx, "3  0 1 1"), &a, 1, &primes));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bad_primes_are_skipped), cmocka_unit_test(unlucky_primes_are_dropped),
        cmocka_unit_test(a_zero_divisor_modulo_one_prime_is_passed_over),
        cmocka_unit_test(a_true_zero_divisor_is_returned),
        cmocka_unit_test(trial_division_counts_the_growth_in_the_tower)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
