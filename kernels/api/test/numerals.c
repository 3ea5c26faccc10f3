#include "core/test/unit.h"

#include "api/numerals.h"

TEST_ON_EACH_ISA(polynomials_read_as_in_flint)
{
    fmpz_poly_struct *f = tri_integer_polys(&ctx->scratch, 1);
    ctx->grain = 0;
    for (unsigned trial = 0; trial < 120; trial++) {
        TRI_SCOPE(ctx);
        assert_int_equal(tri_ctx_set_threads(ctx, trial < 100 ? 1 : 3), TRI_OK);
        fmpz_poly_zero(f);
        for (slong i = trial % 13; i--;)
            fmpz_poly_set_coeff_si(f, i, (slong)tri_random_below(&ctx->random, 5) - 2);
        fmpz_poly_scalar_mul_2exp(f, f, trial % 4 ? 0 : trial);
        char *expected = fmpz_poly_get_str_pretty(f, "t_1");
        assert_string_equal(tri_polynomial_text(&ctx->scratch, f, "t_1"), expected);
        flint_free(expected);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(polynomials_read_as_in_flint)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
