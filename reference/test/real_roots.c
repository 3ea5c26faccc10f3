/* The count on balls agrees with known counts, and with Sturm's theorem. */

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "reference/real_roots.h"

static void times_linear(fmpz_poly_t f, slong numerator, slong denominator)
{
    fmpz_poly_t factor;
    fmpz_poly_init(factor);
    fmpz_poly_set_coeff_si(factor, 0, -numerator);
    fmpz_poly_set_coeff_si(factor, 1, denominator);
    fmpz_poly_mul(f, f, factor);
    fmpz_poly_clear(factor);
}

static void known_counts(void **state)
{
    (void)state;
    fmpz_poly_t f;
    fmpz_poly_init(f);
    fmpz_poly_chebyshev_t(f, 101);
    assert_int_equal(ref_count_on_balls(f), 101);

    /* Roots at 0 and at points of bisection; then two that are 2^-120 apart. */
    fmpz_poly_one(f);
    for (slong k = -20; k <= 20; k++)
        times_linear(f, k, 4);
    assert_int_equal(ref_count_on_balls(f), 41);
    const slong large = (slong)1 << 60;
    times_linear(f, large, large + 1);
    times_linear(f, large + 1, large + 2);
    assert_int_equal(ref_count_on_balls(f), 43);

    fmpz_poly_cyclotomic(f, 257);
    assert_int_equal(ref_count_on_balls(f), 0);
    fmpz_poly_clear(f);
}

static uint64_t random_below(uint64_t *state, uint64_t bound)
{
    *state = *state * 48271 % 2147483647;
    return *state % bound;
}

static void random_polynomials(void **state)
{
    (void)state;
    uint64_t random = 1;
    fmpz_poly_t f;
    fmpz_poly_init(f);
    for (slong trial = 0; trial < 300; trial++) {
        fmpz_poly_zero(f);
        for (slong i = 0; i <= 1 + trial % 40; i++)
            if (random_below(&random, 3))
                fmpz_poly_set_coeff_si(f, i, (slong)random_below(&random, 201) - 100);
        if (f->length && fmpz_poly_is_squarefree(f))
            assert_int_equal(ref_count_on_balls(f), ref_count_by_sturm(f));
    }
    fmpz_poly_clear(f);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(known_counts),
                                       cmocka_unit_test(random_polynomials)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
