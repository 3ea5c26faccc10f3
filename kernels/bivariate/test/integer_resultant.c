#include "core/test/unit.h"

#include "bivariate/integer_resultant.h"

/* The resultant of p y + x and 2 y + 1 is p - 2 x; that of their images modulo p is x. */
TEST_ON_EACH_ISA(a_prime_that_lowers_a_degree_is_passed_over)
{
    fmpz *at = tri_integers(&ctx->scratch, 6);
    const tri_curves curves = {{at, 2, 2}, {at + 4, 1, 2}};
    fmpz_poly_struct *resultant = tri_integer_polys(&ctx->scratch, 1);
    tri_primes primes = tri_curves_primes(&curves, TRI_WIDE_PRIMES, NULL);
    const uint64_t p = tri_primes_next(&primes);
    fmpz_one(at + 1);
    fmpz_set_ui(at + 2, p);
    fmpz_one(at + 4);
    fmpz_set_ui(at + 5, 2);
    tri_integer_resultant(ctx, resultant, &curves, TRI_RESULTANT_AUTO);
    assert_int_equal(resultant->length, 2);
    assert_true(fmpz_equal_ui(resultant->coeffs, p));
    assert_true(fmpz_equal_si(resultant->coeffs + 1, -2));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_prime_that_lowers_a_degree_is_passed_over)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
