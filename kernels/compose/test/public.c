/* Composition and traces through trikern.h, on values that can be checked by hand. */

#include "poly/test/objects.h"

#include "compose/charpoly.h"
#include "field/vec.h"

static void free_eighth_roots(void *tower)
{
    tri_tower_free(tower);
}

/* x^2 = -1 and y^2 = x, so that y^4 = -1. The monomials are 1, x, y, xy. */
static tri_tower *eighth_roots(tri_field *F)
{
    const tri_poly *tails[] = {poly_of(F, WORDS(1)), poly_of(F, WORDS(0, F->p - 1))};
    tri_tower *T;
    assert_int_equal(tri_tower_new(&T, F, 2, (size_t[]){2, 2}, tails), TRI_OK);
    tri_defer(&F->ctx->scratch, free_eighth_roots, T);
    return T;
}

TEST_ON_EACH_ISA(composition_and_projection)
{
    tri_field *F = field_of(ctx, 7);
    const tri_tower *T = eighth_roots(F);
    const tri_poly *x = poly_of(F, WORDS(0, 1)), *y = poly_of(F, WORDS(0, 0, 1));
    tri_poly *f = poly_of(F, WORDS(0, 0, 1, 3)), *form = poly_of(F, WORDS(1, 2, 3, 4));
    assert_int_equal(tri_tower_compose(f, f, 3, y, NULL, T), TRI_BAD_INPUT);
    assert_int_equal(tri_tower_compose(f, f, 0, y, x, T), TRI_BAD_INPUT);
    assert_int_equal(tri_tower_compose(f, f, 3, y, x, T), TRI_OK); /* y^2 + 3x */
    assert_poly(f, WORDS(0, 4));
    assert_int_equal(tri_tower_compose(f, f, SIZE_MAX, y, NULL, T), TRI_OK);
    assert_poly(f, WORDS(0, 0, 4));

    assert_int_equal(tri_tower_project(form, form, SIZE_MAX, 2, y, x, T), TRI_TOO_LARGE);
    assert_int_equal(tri_tower_project(form, form, 3, 2, y, x, T), TRI_OK);
    assert_poly(form, WORDS(1, 3, 2, 2, 4, 6));
}

TEST_ON_EACH_ISA(traces_and_inverse_composition)
{
    tri_field *F = field_of(ctx, 7);
    const tri_tower *T = eighth_roots(F);
    const tri_poly *x = poly_of(F, WORDS(0, 1)), *y = poly_of(F, WORDS(0, 0, 1));
    tri_poly *out = poly_of(F, WORDS(0));
    assert_int_equal(tri_tower_trace_form(out, T), TRI_OK);
    assert_poly(out, WORDS(4));
    assert_int_equal(tri_tower_charpoly(out, x, T), TRI_OK);
    assert_poly(out, WORDS(1, 0, 2, 0, 1));
    assert_int_equal(tri_tower_inverse_compose(out, y, x, T), TRI_OK);
    assert_poly(out, WORDS(0, 0, 1));
    assert_int_equal(tri_tower_inverse_compose(out, x, y, T), TRI_NOT_INVERTIBLE);
    assert_poly(out, WORDS(0, 0, 1));
}

/* Over F_2 the set has one point, of multiplicity 4, and every trace is 0. */
TEST_ON_EACH_ISA(a_prime_below_the_degree)
{
    tri_field *F = field_of(ctx, 2);
    const tri_tower *T = eighth_roots(F);
    tri_poly *y = poly_of(F, WORDS(0, 0, 1));
    assert_int_equal(tri_tower_inverse_compose(y, y, y, T), TRI_UNSUPPORTED);
    assert_int_equal(tri_tower_charpoly(y, y, T), TRI_OK);
    assert_poly(y, WORDS(1, 0, 0, 0, 1));
}

static tri_coeff *coeffs_of(const tri_field *F, const uint64_t *words, size_t n)
{
    tri_coeff *a = tri_scratch(F, n);
    tri_vec_from_words(F, a, words, n);
    return a;
}

/* The power sums of t^2 - t - 1 are Lucas's numbers. */
TEST_ON_EACH_ISA(a_polynomial_from_its_power_sums)
{
    const tri_field *F = field_of(ctx, 101);
    const tri_coeff *golden = coeffs_of(F, WORDS(100, 100, 1));
    tri_coeff *monic = tri_scratch(F, 3);
    tri_from_power_sums(F, monic, coeffs_of(F, WORDS(2, 1, 3)), 2);
    assert_true(tri_vec_equal(F, monic, golden, 3));
}

/* x = y^2, y = y and xy = y^3, in one batch. */
TEST_ON_EACH_ISA(several_elements_in_one_generator)
{
    tri_field *F = field_of(ctx, 7);
    const tri_tower *T = eighth_roots(F);
    const tri_coeff *b = coeffs_of(F, WORDS(0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1));
    tri_coeff *chi = tri_scratch(F, 5), *U = tri_scratch(F, 12);
    assert_true(tri_express_in_generator(T, chi, U, tri_tower_at(T, b, 1), b, 3));
    assert_true(tri_vec_equal(F, U, coeffs_of(F, WORDS(0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 1)), 12));
    assert_false(tri_express_in_generator(T, chi, U, b, b, 0));
}

/* On the three points of x^3 = x, the element x^2 takes two values. */
TEST_ON_EACH_ISA(one_value_too_few_to_generate)
{
    const tri_field *F = field_of(ctx, 7);
    const tri_coeff *tail = coeffs_of(F, WORDS(0, 6, 0)), *x = coeffs_of(F, WORDS(0, 1, 0));
    const tri_coeff *square = coeffs_of(F, WORDS(0, 0, 1));
    const tri_tower *T = tri_tower_make(&ctx->scratch, F, 1, &(size_t){3}, &tail, TRI_REM_AUTO);
    tri_coeff *minimal = tri_scratch(F, 4), *U = tri_scratch(F, 3);
    assert_false(tri_inverse_compose(T, minimal, U, square, x, 1));
    assert_true(tri_inverse_compose(T, minimal, U, square, square, 1));
    assert_true(tri_vec_equal(F, U, x, 3));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(composition_and_projection),
        cmocka_unit_test(traces_and_inverse_composition),
        cmocka_unit_test(a_prime_below_the_degree),
        cmocka_unit_test(a_polynomial_from_its_power_sums),
        cmocka_unit_test(several_elements_in_one_generator),
        cmocka_unit_test(one_value_too_few_to_generate),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
