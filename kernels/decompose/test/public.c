/* Decompositions as a program sees them, through trikern.h. */

#include "poly/test/objects.h"

static void free_sets(void *sets)
{
    tri_sets_free(sets);
}

static const tri_tower *plane_set(tri_field *F, size_t d1, const tri_poly *tail1, size_t d2,
                                  const tri_poly *tail2)
{
    tri_tower *T;
    assert_int_equal(
        tri_tower_new(&T, F, 2, (size_t[]){d1, d2}, (const tri_poly *[]){tail1, tail2}), TRI_OK);
    tri_defer(&F->ctx->scratch, free_tower, T);
    return T;
}

static void assert_member(tri_field *F, const tri_sets *sets, size_t k, size_t i, size_t degree,
                          const uint64_t *words, size_t n)
{
    tri_poly *tail = poly_of(F, WORDS(1));
    assert_int_equal(tri_sets_degree(sets, k, i), degree);
    assert_int_equal(tri_sets_tail(tail, sets, k, i), TRI_OK);
    assert_poly(tail, words, n);
}

/* {1, 2} x {1, 2} less (2, 1): y = 1 has the fibre {1}, and y = 2 has {1, 2}. */
TEST_ON_EACH_ISA(a_square_less_a_corner_in_the_other_order)
{
    tri_field *F = field_of(ctx, 7);
    const tri_tower *towers[] = {
        plane_set(F, 2, poly_of(F, WORDS(2, 4)), 2, poly_of(F, WORDS(2, 0, 4))),
        plane_set(F, 1, poly_of(F, WORDS(5)), 1, poly_of(F, WORDS(6)))};
    tri_sets *sets;
    assert_int_equal(tri_decompose(&sets, F, towers, 1, 1, (size_t[]){1, 0}), TRI_OK);
    tri_defer(&ctx->scratch, free_sets, sets);
    assert_int_equal(tri_sets_count(sets), 2);
    assert_member(F, sets, 0, 0, 1, WORDS(6));
    assert_member(F, sets, 0, 1, 1, WORDS(6));
    assert_member(F, sets, 1, 0, 1, WORDS(5));
    assert_member(F, sets, 1, 1, 2, WORDS(2, 4));
    assert_int_equal(tri_sets_tail(poly_of(F, WORDS(1)), sets, 2, 0), TRI_BAD_INPUT);

    assert_int_equal(tri_decompose(&sets, F, towers, 1, 1, (size_t[]){1, 1}), TRI_BAD_INPUT);
    assert_int_equal(tri_decompose(&sets, F, NULL, 0, 0, NULL), TRI_OK);
    tri_defer(&ctx->scratch, free_sets, sets);
    assert_int_equal(tri_sets_count(sets), 0);
}

/* Modulo (x^2 - 3, y^2 - 3), x + y is zero where y = -x, and elsewhere has the inverse x/6. */
TEST_ON_EACH_ISA(a_quasi_inverse_at_points_that_are_not_rational)
{
    tri_field *F = field_of(ctx, 5);
    const tri_tower *T = plane_set(F, 2, poly_of(F, WORDS(2)), 2, poly_of(F, WORDS(2)));
    tri_poly *a = poly_of(F, WORDS(0, 1, 1));
    tri_sets *sets;
    assert_int_equal(tri_quasi_inverse(&sets, a, T, NULL), TRI_OK);
    tri_defer(&ctx->scratch, free_sets, sets);
    assert_int_equal(tri_sets_count(sets), 2);
    assert_member(F, sets, 0, 1, 1, WORDS(0, 1));
    assert_member(F, sets, 1, 1, 1, WORDS(0, 4));
    assert_int_equal(tri_sets_inverse(a, sets, 0), TRI_NOT_INVERTIBLE);
    assert_int_equal(tri_sets_inverse(a, sets, 1), TRI_OK);
    assert_poly(a, WORDS(0, 1));
}

TEST_ON_EACH_ISA(a_refusal_says_which)
{
    tri_field *F = field_of(ctx, 5);
    const tri_tower *towers[] = {
        plane_set(F, 2, poly_of(F, WORDS(0, 1)), 2, poly_of(F, WORDS(0, 1))),
        plane_set(F, 1, poly_of(F, WORDS(1)), 1, poly_of(F, WORDS(1)))};
    tri_sets *sets = NULL;
    assert_int_equal(tri_decompose(&sets, F, towers, 1, 0, NULL), TRI_UNSUPPORTED);
    assert_non_null(strstr(tri_ctx_error(ctx), "not radical"));
    assert_int_equal(tri_decompose(&sets, F, towers, 2, 0, NULL), TRI_UNSUPPORTED);
    assert_non_null(strstr(tri_ctx_error(ctx), "characteristic 5 is too small"));
    assert_null(sets);
}

/* X_1^2 = c, X_i^2 = X_(i-1) + 1. The cut-off asks for one variable, which fails for c = 0 and for
 * p = 7; then 1 / (X_1 + 1) = (X_1 - 1) / (c - 1) must come from Euclid's algorithm. */
TEST_ON_EACH_ISA(the_inverse_falls_back)
{
    enum { N = 7 };
    const tri_cutoff *cutoff = tri_cutoff_named((tri_word){"tower-inv", strlen("tower-inv")});
    static const uint64_t cases[][2] = {{7681, 2}, {7681, 0}, {7, 2}};
    for (size_t k = 0; k < COUNT(cases); k++) {
        const uint64_t p = cases[k][0], c = cases[k][1];
        tri_field *F = field_of(ctx, p);
        assert_null(tri_rule_parse(tri_ctx_rule(ctx, cutoff, F->kind), cutoff, "univariate"));
        const tri_poly *tails[N] = {poly_of(F, WORDS(p - c))};
        size_t degrees[N] = {2};
        for (size_t i = 1; i < N; i++) {
            uint64_t words[1 << N] = {p - 1};
            words[1 << (i - 1)] = p - 1;
            tails[i] = poly_of(F, words, COUNT(words));
            degrees[i] = 2;
        }
        tri_tower *T;
        assert_int_equal(tri_tower_new(&T, F, N, degrees, tails), TRI_OK);
        tri_defer(&ctx->scratch, free_tower, T);
        tri_poly *a = poly_of(F, WORDS(1, 1));
        assert_int_equal(tri_tower_inv(a, a, T), TRI_OK);
        assert_poly(a, WORDS(c ? p - 1 : 1, c ? 1 : p - 1));
        assert_int_equal(tri_tower_inv(a, poly_of(F, WORDS(0)), T), TRI_NOT_INVERTIBLE);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_square_less_a_corner_in_the_other_order),
        cmocka_unit_test(a_quasi_inverse_at_points_that_are_not_rational),
        cmocka_unit_test(a_refusal_says_which),
        cmocka_unit_test(the_inverse_falls_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
