/* Polynomials and towers as a program sees them, through trikern.h; and the bound on scratch. */

#include "poly/test/objects.h"

#include "field/vec.h"
#include "tower/tower.h"

TEST_ON_EACH_ISA(one_variable)
{
    tri_field *F = field_of(ctx, 7);
    tri_poly *a = poly_of(F, WORDS(8, 1, 7)), *b = poly_of(F, WORDS(6, 1));
    assert_int_equal(tri_poly_mul(a, a, a), TRI_OK);
    assert_poly(a, WORDS(1, 2, 1));
    assert_int_equal(tri_poly_divrem(b, a, a, b), TRI_OK);
    assert_poly(b, WORDS(3, 1));
    assert_poly(a, WORDS(4));

    tri_poly *fibonacci = poly_of(F, WORDS(1, 6, 6));
    assert_int_equal(tri_poly_inv_series(fibonacci, fibonacci, 7), TRI_OK);
    assert_poly(fibonacci, WORDS(1, 1, 2, 3, 5, 1, 6));
}

/* With i^2 = -1 and y^2 = i, (1 + y)(i + y) = 2i + y + iy. The middle variable has degree 1. */
TEST_ON_EACH_ISA(a_product_in_a_tower)
{
    tri_field *F = field_of(ctx, 7);
    const tri_poly *tails[] = {poly_of(F, WORDS(1)), poly_of(F, WORDS(2, 3)),
                               poly_of(F, WORDS(0, 6))};
    tri_tower *T;
    assert_int_equal(tri_tower_new(&T, F, 3, (size_t[]){2, 1, 2}, tails), TRI_OK);
    tri_poly *a = poly_of(F, WORDS(1, 0, 1));
    assert_int_equal(tri_tower_mul(a, a, poly_of(F, WORDS(0, 1, 1)), T), TRI_OK);
    assert_poly(a, WORDS(0, 2, 1, 1));
    assert_int_equal(tri_tower_mul(a, a, poly_of(F, WORDS(0, 0, 0, 0, 1)), T), TRI_BAD_INPUT);
    assert_poly(a, WORDS(0, 2, 1, 1));
    tri_tower_free(T);
}

/* Modulo (x^2, y^2 + 1), where Euclid meets x on the way to 1/(xy + 1) = 1 - xy. */
TEST_ON_EACH_ISA(inverse_and_gcd_modulo_a_set_that_is_not_radical)
{
    tri_field *F = field_of(ctx, 7);
    const tri_poly *tails[] = {poly_of(F, WORDS(0)), poly_of(F, WORDS(1))};
    tri_tower *T;
    assert_int_equal(tri_tower_new(&T, F, 2, (const size_t[]){2, 2}, tails), TRI_OK);
    tri_defer(&ctx->scratch, free_tower, T);
    tri_poly *a = poly_of(F, WORDS(1, 0, 0, 1)), *z = poly_of(F, WORDS(0));
    assert_int_equal(tri_tower_inv(a, a, T), TRI_OK);
    assert_int_equal(tri_tower_inv(a, poly_of(F, WORDS(0, 1, 0, 1)), T), TRI_NOT_INVERTIBLE);
    assert_poly(a, WORDS(1, 0, 0, 6));

    /* Z^2 + 1, with 2Z + 2y and with xZ + 1. */
    const tri_poly *A = poly_of(F, WORDS(1, 0, 0, 0, 0, 0, 0, 0, 1));
    assert_int_equal(tri_tower_poly_gcd(a, NULL, A, poly_of(F, WORDS(0, 0, 2, 0, 2)), T), TRI_OK);
    assert_int_equal(tri_tower_poly_gcd(a, z, A, poly_of(F, WORDS(1, 0, 0, 0, 0, 1)), T),
                     TRI_NOT_INVERTIBLE);
    assert_poly(a, WORDS(0, 0, 1, 0, 1));
    assert_poly(z, WORDS(0, 1));
}

TEST_ON_EACH_ISA(refusals)
{
    tri_field *F = NULL;
    assert_int_equal(tri_field_new(&F, ctx, 0), TRI_BAD_INPUT);
    assert_int_equal(tri_field_new(&F, ctx, 1), TRI_BAD_INPUT);
    assert_int_equal(tri_field_new(&F, ctx, 3215031751), TRI_BAD_INPUT);
    assert_string_equal(tri_ctx_error(ctx), "3215031751 is not a prime");
    assert_int_equal(tri_field_new(&F, ctx, 4611686018427388039), TRI_TOO_LARGE);
    assert_null(F);

    F = field_of(ctx, 7);
    tri_poly *x = poly_of(F, WORDS(0, 1)), *zero = poly_of(F, WORDS(0));
    assert_int_equal(tri_poly_mul(x, x, poly_of(field_of(ctx, 5), WORDS(1))), TRI_BAD_INPUT);
    assert_int_equal(tri_poly_divrem(x, zero, x, zero), TRI_NOT_INVERTIBLE);
    assert_int_equal(tri_poly_divrem(x, x, x, x), TRI_BAD_INPUT);
    assert_int_equal(tri_poly_inv_series(x, x, 3), TRI_NOT_INVERTIBLE);
    assert_int_equal(tri_poly_inv_series(x, x, TRI_MAX_LENGTH + 1), TRI_TOO_LARGE);
    assert_poly(x, WORDS(0, 1));

    tri_tower *T;
    const tri_poly *tails[] = {x, x};
    assert_int_equal(tri_tower_new(&T, F, 2, (size_t[]){2, 0}, tails), TRI_BAD_INPUT);
    assert_int_equal(tri_tower_new(&T, F, 2, (size_t[]){1, 2}, tails), TRI_BAD_INPUT);
    assert_int_equal(tri_tower_new(&T, F, 2, (size_t[]){1 << 14, 1 << 14}, tails), TRI_TOO_LARGE);
    assert_int_equal(tri_tower_new(&T, F, 2, (size_t[]){2, SIZE_MAX}, tails), TRI_TOO_LARGE);
}

TEST_ON_EACH_ISA(scratch_is_at_most_ten_unreduced_products)
{
    const uint64_t primes[] = {962592769, 1000000007, 1108307720798209, 4611686018427387847};
    const size_t shapes[][3] = {{769, 1, 1}, {1100, 1, 1}, {4, 16, 1}, {16, 16, 1}, {40, 40, 1},
                                {304, 2, 1}, {2, 30, 7},   {9, 9, 9},  {30, 2, 2}};
    for (size_t i = 0; i < COUNT(primes) * COUNT(shapes); i++) {
        TRI_SCOPE(ctx);
        const tri_field *F = tri_field_make(&ctx->scratch, primes[i / COUNT(shapes)]);
        const size_t *d = shapes[i % COUNT(shapes)], dim = d[0] * d[1] * d[2];
        tri_coeff *a = tri_scratch(F, dim), *b = tri_scratch(F, dim);
        tri_vec_random(F, a, dim, &ctx->random);
        tri_vec_random(F, b, dim, &ctx->random);
        const tri_tower *T =
            tri_tower_make(&ctx->scratch, F, 3, d, (const tri_coeff *[]){a, a, a}, TRI_REM_AUTO);
        ctx->scratch.peak = ctx->scratch.used;
        tri_tower_mulmod(T, a, a, b);
        assert_in_range(ctx->scratch.peak - ctx->scratch.used, 1, 10 * T->unreduced << F->word_log);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_variable),
        cmocka_unit_test(a_product_in_a_tower),
        cmocka_unit_test(inverse_and_gcd_modulo_a_set_that_is_not_radical),
        cmocka_unit_test(refusals),
        cmocka_unit_test(scratch_is_at_most_ten_unreduced_products),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
