/* Against enumeration, and sets worked out by hand. `verify nonsingular` has the general cases. */

#include "core/test/unit.h"

#include "nonsingular/direct.h"

static tri_bipoly curve(const tri_field *F, const uint64_t *words, size_t nx, size_t ny)
{
    tri_coeff *at = tri_scratch(F, nx * ny);
    tri_vec_from_words(F, at, words, nx * ny);
    return (tri_bipoly){at, nx, ny};
}

static const tri_tower *ground(const tri_field *F)
{
    return tri_tower_ground(&F->ctx->scratch, F);
}

static uint64_t value(const tri_field *F, tri_bipoly f, uint64_t x, uint64_t y)
{
    uint64_t sum = 0;
    for (size_t j = f.ny; j--;)
        sum = tri_add(F, tri_mul(F, sum, y), tri_span_evaluate(F, tri_bipoly_row(F, f, j), x));
    return sum;
}

static void assert_rational_points(const tri_field *F, tri_bipoly f, tri_bipoly g)
{
    TRI_SCOPE(F->ctx);
    const tri_bisets sets = tri_nonsingular_direct(F, f, g);
    const tri_bipoly J = tri_bipoly_jacobian(ground(F), f, g);
    for (uint64_t x = 0; x < F->p; x++)
        for (uint64_t y = 0; y < F->p; y++) {
            size_t found = 0;
            for (size_t i = 0; i < sets.count; i++)
                found += !tri_span_evaluate(F, sets.set[i].U, x) && !value(F, sets.set[i].V, x, y);
            assert_int_equal(found, !value(F, f, x, y) && !value(F, g, x, y) && value(F, J, x, y));
        }
}

/* The bits of `code` are the coefficients of 1, x, x^2, y, x y and y^2. */
static tri_bipoly conic(const tri_field *F, uint64_t code)
{
    const uint64_t words[] = {code, code >> 1, code >> 2, code >> 3, code >> 4, 0, code >> 5, 0, 0};
    return curve(F, words, 3, 3);
}

TEST_ON_EACH_ISA(all_pairs_of_conics_modulo_two)
{
    const tri_field *F = tri_field_make(&ctx->scratch, 2);
    for (uint64_t a = 0; a < 64; a++)
        for (uint64_t b = 0; b <= a; b++)
            assert_rational_points(F, conic(F, a), conic(F, b));
}

static void assert_set(const tri_field *F, tri_biset set, uint64_t root, const uint64_t *V,
                       size_t rows)
{
    assert_int_equal(set.U.length, 2);
    assert_int_equal(tri_span_evaluate(F, set.U, root), 0);
    assert_int_equal(set.V.ny, rows);
    assert_true(tri_vec_equal(F, set.V.at, curve(F, V, 1, rows).at, rows));
}

/* Modulo x (x - 1), f = x y^2 + x y is 0 or y (y + 1), and g = x y is 0 or y. */
TEST_ON_EACH_ISA(a_regular_gcd_splits_the_modulus)
{
    const tri_field *F = tri_field_make(&ctx->scratch, 7);
    const tri_span R = tri_bipoly_row(F, curve(F, (uint64_t[]){0, 6, 1}, 3, 1), 0);
    const tri_bipoly f = curve(F, (uint64_t[]){0, 0, 0, 1, 0, 1}, 2, 3);
    const tri_bisets gcd =
        tri_regular_gcd(ground(F), R, f, curve(F, (uint64_t[]){0, 0, 0, 1}, 2, 2));
    assert_int_equal(gcd.count, 2);
    const size_t at_one = gcd.set[1].V.ny > 0;
    assert_set(F, gcd.set[at_one], 1, (uint64_t[]){0, 1}, 2);
    assert_int_equal(gcd.set[!at_one].V.ny, 0);
}

/* V = y^2 (y + 1) and g = y. */
TEST_ON_EACH_ISA(a_quotient_removes_a_point_once_and_a_saturation_wholly)
{
    const tri_field *F = tri_field_make(&ctx->scratch, 2);
    const tri_biset T = {tri_span_monomial(F, 1, 1), curve(F, (uint64_t[]){0, 0, 1, 1}, 1, 4)};
    const tri_bipoly g = curve(F, (uint64_t[]){0, 1}, 1, 2);
    assert_set(F, *tri_regular_quotient(ground(F), T, g).set, 0, (uint64_t[]){0, 1, 1}, 3);
    tri_bisets family = tri_bisets_make(F, 1);
    tri_bisets_add_saturated(ground(F), &family, T, g);
    assert_set(F, *family.set, 0, (uint64_t[]){1, 1}, 2);
}

/* x^2 = x and y (x y - 1) = 0: one solution over x = 0, and two over x = 1. */
TEST_ON_EACH_ISA(the_public_function_gives_the_sets)
{
    tri_field *F = tri_field_make(&ctx->scratch, 5);
    tri_poly *f, *g;
    tri_sets *sets = NULL;
    assert_int_equal(tri_poly_new(&f, F) | tri_poly_new(&g, F), TRI_OK);
    assert_int_equal(tri_poly_set(f, (uint64_t[]){0, 4, 1}, 3), TRI_OK);
    assert_int_equal(tri_poly_set(g, (uint64_t[]){0, 0, 0, 4, 0, 0, 0, 1}, 8), TRI_OK);
    assert_int_equal(tri_nonsingular(&sets, f, g, 0), TRI_BAD_INPUT);
    assert_int_equal(tri_nonsingular(&sets, f, g, 3), TRI_OK);
    assert_int_equal(tri_sets_count(sets), 2);
    assert_int_equal(tri_sets_degree(sets, 0, 1), 1);
    assert_int_equal(tri_sets_degree(sets, 1, 1), 2);
    assert_int_equal(tri_sets_tail(f, sets, 1, 0) | tri_sets_tail(g, sets, 1, 1), TRI_OK);
    assert_int_equal(tri_poly_coefficient(f, 0), 4);
    assert_int_equal(tri_poly_coefficient(g, 1), 4);
    tri_sets_free(sets);
    tri_poly_free(f);
    tri_poly_free(g);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(all_pairs_of_conics_modulo_two),
        cmocka_unit_test(a_regular_gcd_splits_the_modulus),
        cmocka_unit_test(a_quotient_removes_a_point_once_and_a_saturation_wholly),
        cmocka_unit_test(the_public_function_gives_the_sets),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
