/* GCDs, points and matrices as a program sees them, through trikern.h. */

#include "poly/test/objects.h"

TEST_ON_EACH_ISA(gcds_and_resultants)
{
    tri_field *F = field_of(ctx, 7);
    tri_poly *a = poly_of(F, WORDS(6, 0, 1)), *b = poly_of(F, WORDS(2, 3, 1));
    tri_poly *g = poly_of(F, WORDS(0));
    uint64_t resultant;
    assert_int_equal(tri_poly_resultant(&resultant, poly_of(F, WORDS(2, 1)), a), TRI_OK);
    assert_int_equal(resultant, 3);
    assert_int_equal(tri_poly_gcd(g, g, g), TRI_OK);
    assert_int_equal(tri_poly_length(g), 0);
    assert_int_equal(tri_poly_gcd(g, a, b), TRI_OK);
    assert_poly(g, WORDS(1, 1));
    assert_int_equal(tri_poly_gcd(g, a, poly_of(field_of(ctx, 5), WORDS(1))), TRI_BAD_INPUT);
    assert_int_equal(tri_poly_xgcd(g, a, a, a, b), TRI_BAD_INPUT);
    assert_int_equal(tri_poly_xgcd(g, a, b, a, b), TRI_OK);
    assert_poly(g, WORDS(1, 1));
    assert_poly(a, WORDS(2));
    assert_poly(b, WORDS(5));
}

TEST_ON_EACH_ISA(a_squarefree_part_in_characteristic_2)
{
    tri_field *F = field_of(ctx, 2);
    tri_poly *a = poly_of(F, WORDS(0, 0, 0, 1, 0, 0, 0, 1));
    assert_int_equal(tri_poly_squarefree_part(a, a), TRI_OK);
    assert_poly(a, WORDS(0, 1, 1));
    assert_int_equal(tri_poly_squarefree_part(a, poly_of(F, WORDS(0))), TRI_BAD_INPUT);
}

TEST_ON_EACH_ISA(points)
{
    tri_poly *a = poly_of(field_of(ctx, 7), WORDS(1, 0, 1));
    uint64_t x[] = {1, 9, 3, 8}, values[4];
    assert_int_equal(tri_poly_evaluate(values, a, x, 4), TRI_OK);
    assert_memory_equal(values, ((uint64_t[]){2, 5, 3, 2}), sizeof values);
    assert_int_equal(tri_poly_interpolate(a, x, values, 4), TRI_BAD_INPUT);
    assert_int_equal(tri_poly_interpolate(a, x, values, 0), TRI_OK);
    assert_int_equal(tri_poly_length(a), 0);
    assert_int_equal(tri_poly_interpolate(a, x, values, 3), TRI_OK);
    assert_poly(a, WORDS(1, 0, 1));
}

TEST_ON_EACH_ISA(matrices)
{
    const tri_field *F = field_of(ctx, 7);
    uint64_t a[] = {1, 2, 3, 4, 5, 13}, b[] = {1, 0, 2};
    assert_int_equal(tri_field_matmul(F, a, a, b, 2, 3, 1), TRI_OK);
    assert_memory_equal(a, ((uint64_t[]){0, 2, 3}), sizeof b);
    assert_int_equal(tri_field_matmul(F, a, a, b, 1 << 20, 1, 1 << 20), TRI_TOO_LARGE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(gcds_and_resultants),
        cmocka_unit_test(a_squarefree_part_in_characteristic_2),
        cmocka_unit_test(points),
        cmocka_unit_test(matrices),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
