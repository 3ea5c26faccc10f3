/* The public calls for normal forms, GCDs over number fields, non-singular solutions, separating
 * forms and real roots, on answers that can be checked by hand. */

#include "api/test/texts.h"

static const tri_system *normal_forms(tri_ctx *ctx, const char *text, size_t n)
{
    const tri_system *S = system_of(ctx, text);
    tri_system *forms = NULL;
    OK(tri_system_normal_forms(&forms, S, n, n, tri_system_count(S) - n));
    return held(ctx, forms);
}

TEST_ON_EACH_ISA(normal_forms_of_any_degree)
{
    ASSERT_HOLDS(normal_forms(ctx, "x^2-2, y^2-x, (x+y)^2, y^9/3, x*y, x^4-4", 2), "2*x*y+x+2",
                 "4/3*y", "x*y", "0");
    ASSERT_HOLDS(normal_forms(ctx, "x^2+1, x^3*z^5 + x^2*y*z^5 + x^4*y + y", 1),
                 "-y*z^5-x*z^5+2*y");
    ASSERT_HOLDS(normal_forms(ctx, "x,y\n7\nx^2+1, y^2-x, y^(2^60+1), x^3*y", 2), "y", "6*x*y");
    ASSERT_HOLDS(normal_forms(ctx, "x,y,z\n7\nx^2+1, y^2+2, x^2*y^2*z^9 + y^3", 2), "2*z^9+5*y");
    ASSERT_HOLDS(normal_forms(ctx, "x^5", 0), "x^5");

    tri_system *forms = NULL;
    size_t line, column, degrees[2];
    const tri_system *S = system_of(ctx, "x^2-2, 2*y^2-x, x^(2^40)");
    assert_int_equal(tri_system_normal_forms(&forms, S, 2, 2, 1), TRI_BAD_INPUT);
    assert_true(tri_ctx_error_place(&line, &column, ctx) && column == 8);
    assert_int_equal(tri_system_normal_forms(&forms, S, 1, 2, 1), TRI_TOO_LARGE);
    assert_int_equal(tri_system_normal_forms(&forms, S, 1, 3, 1), TRI_BAD_INPUT);
    assert_int_equal(tri_system_check_set(degrees, S, 0, 3), TRI_BAD_INPUT);
    assert_null(forms);
}

TEST_ON_EACH_ISA(gcds_over_number_fields)
{
    tri_system *gcd = NULL, *zero_divisor = NULL;
    OK(tri_system_number_gcd(&gcd, NULL, system_of(ctx, "x^2-2, 3*y^2-6, (y-x)*(y+5)"), NULL));
    ASSERT_HOLDS(held(ctx, gcd), "y-x");

    gcd = NULL;
    const tri_system *split = system_of(ctx, "x^2-x, y^2, x*y+1");
    assert_int_equal(tri_system_number_gcd(&gcd, &zero_divisor, split, NULL), TRI_NOT_INVERTIBLE);
    ASSERT_HOLDS(held(ctx, zero_divisor), "x");
    assert_int_equal(tri_system_number_gcd(&gcd, NULL, system_of(ctx, "x^2-2, y"), NULL),
                     TRI_BAD_INPUT);
    assert_int_equal(tri_system_number_gcd(&gcd, NULL, system_of(ctx, "x^2-2, y^(2^40), y"), NULL),
                     TRI_TOO_LARGE);
    assert_null(gcd);
}

static const tri_system *nonsingular(tri_ctx *ctx, const char *text, tri_solve_method method)
{
    tri_system *sets = NULL;
    const tri_options options = {sizeof options, .method = method};
    OK(tri_system_nonsingular(&sets, NULL, system_of(ctx, text), &options));
    return held(ctx, sets);
}

TEST_ON_EACH_ISA(nonsingular_solutions_over_each_field)
{
    for (tri_solve_method method = 0; method <= TRI_SOLVE_LIFT; method++) {
        ASSERT_HOLDS(nonsingular(ctx, "x^2-2, 3*y-x", method), "x^2-2", "2*x*y-4/3");
        ASSERT_HOLDS(nonsingular(ctx, "t,x,y\n101\nx^2-t, y-x", method), "x^2+100*t", "2*x*y+99*t");
        assert_int_equal(tri_system_count(nonsingular(ctx, "y-x^2, y", method)), 0);
    }
    ASSERT_HOLDS(nonsingular(ctx, "x,y\n7\nx^2-3, y-x", TRI_SOLVE_AUTO), "x^2+4", "y+6*x");

    tri_system *sets = NULL;
    assert_int_equal(tri_system_nonsingular(&sets, NULL, system_of(ctx, "x+1, y, x"), NULL),
                     TRI_BAD_INPUT);
    assert_int_equal(tri_system_nonsingular(&sets, NULL, system_of(ctx, "x^1001, y"), NULL),
                     TRI_TOO_LARGE);
}

TEST_ON_EACH_ISA(separating_forms_say_how_certain_they_are)
{
    tri_separation found;
    int proved;
    const tri_system *grid = system_of(ctx, "x^2-x, y^2-y"), *tangent = system_of(ctx, "y-x^2, y");
    OK(tri_system_separate(&found, &proved, grid, TRI_SEPARATE_MONTE_CARLO, NULL));
    assert_true(proved && found.distinct == 4 && found.a == 2);
    OK(tri_system_separate(&found, &proved, tangent, TRI_SEPARATE_MONTE_CARLO, NULL));
    assert_true(!proved && found.distinct == 1);
    OK(tri_system_separate(&found, &proved, tangent, TRI_SEPARATE_CLASSICAL, NULL));
    assert_true(proved && found.distinct == 1);
}

/* x^2 (x^2 - 2)^2 (x^2 + 1) */
TEST_ON_EACH_ISA(real_roots_of_a_polynomial_with_multiple_ones)
{
    fmpz_poly_t f;
    fmpq_t low, high;
    fmpz_poly_init(f);
    fmpq_init(low);
    fmpq_init(high);
    tri_intervals *roots = NULL;
    assert_int_equal(tri_fmpz_poly_real_roots(&roots, f, ctx), TRI_BAD_INPUT);
    fmpz_poly_set_str(f, "9  0 0 4 0 0 0 -3 0 1");
    OK(tri_fmpz_poly_real_roots(&roots, f, ctx));
    assert_int_equal(tri_intervals_count(roots), 3);
    OK(tri_intervals_get(low, high, roots, 1));
    assert_true(fmpq_is_zero(low) && fmpq_is_zero(high));

    OK(tri_intervals_refine(roots, 0, 64));
    OK(tri_intervals_get(low, high, roots, 0));
    ASSERT_TEXT(tri_fmpq_decimal(&text, low, high, 50, ctx), "-1.414213562373");
    OK(tri_intervals_refine_relative(roots, 2, 64));
    OK(tri_intervals_get(low, high, roots, 2));
    ASSERT_TEXT(tri_fmpq_decimal(&text, low, high, 50, ctx), "1.414213562373");
    assert_int_equal(tri_intervals_refine(roots, 3, 1), TRI_BAD_INPUT);
    assert_int_equal(tri_intervals_refine(roots, 0, WORD_MAX), TRI_TOO_LARGE);
    tri_intervals_free(roots);

    fmpz_poly_set_si(f, -3);
    OK(tri_fmpz_poly_real_roots(&roots, f, ctx));
    assert_int_equal(tri_intervals_count(roots), 0);
    tri_intervals_free(roots);
    fmpz_poly_clear(f);
    fmpq_clear(low);
    fmpq_clear(high);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(normal_forms_of_any_degree),
        cmocka_unit_test(gcds_over_number_fields),
        cmocka_unit_test(nonsingular_solutions_over_each_field),
        cmocka_unit_test(separating_forms_say_how_certain_they_are),
        cmocka_unit_test(real_roots_of_a_polynomial_with_multiple_ones),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
