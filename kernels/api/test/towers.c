/* Towers and sets of nmod_mpoly, against FLINT's division by an ideal. */

#include "api/test/objects.h"

static tri_tower *tower_of(const tri_field *F, nmod_ring *R, size_t n)
{
    tri_tower *T;
    OK(tri_tower_new_nmod_mpoly(&T, R->at, n, R->ctx, F));
    tri_defer(&F->ctx->scratch, free_tower, T);
    return T;
}

/* Modulo the first n polynomials of a ring in ORD_LEX, whose last five serve as room. */
static const nmod_mpoly_struct *product_by_flint(nmod_ring *R, size_t n, const nmod_mpoly_t a,
                                                 const nmod_mpoly_t b)
{
    nmod_mpoly_struct *room = R->at + ROOM - 5, *set[] = {R->at, R->at + 1, R->at + 2};
    nmod_mpoly_struct *quotients[] = {room + 2, room + 3, room + 4};
    nmod_mpoly_mul(room + 1, a, b, R->ctx);
    nmod_mpoly_divrem_ideal(quotients, room, room + 1, set, (slong)n, R->ctx);
    return room;
}

TEST_ON_EACH_ISA(products_and_inverses)
{
    size_t units = 0;
    for (size_t trial = 0; trial < 120; trial++) {
        TRI_SCOPE(ctx);
        tri_field *F = field_of(ctx, primes[trial % COUNT(primes)]);
        const size_t n = 1 + trial % 3, variables = n + trial % 2;
        nmod_ring *R = nmod_ring_of(F, (slong)variables, ORD_LEX);
        size_t bounds[] = {1, 1, 1, 1};
        for (size_t i = 0, v = variables - 1; i < n; i++, v--) {
            ulong lead[COUNT(names)] = {0};
            lead[v] = bounds[v] = 1 + tri_random_below(&ctx->random, 4);
            nmod_draw(R, i, 20, bounds, &ctx->random);
            nmod_mpoly_set_coeff_ui_ui(R->at + i, 1, lead, R->ctx);
        }
        const tri_tower *T = tower_of(F, R, n);
        nmod_mpoly_struct *a = R->at + 3, *b = a + 1, *c = a + 2;
        nmod_draw(R, 3, trial % 11, bounds, &ctx->random);
        nmod_draw(R, 4, 30, bounds, &ctx->random);
        if (tri_nmod_mpoly_invmod(c, a, R->ctx, T) == TRI_OK) {
            assert_true(nmod_mpoly_is_one(product_by_flint(R, n, a, c), R->ctx));
            units++;
        }
        const nmod_mpoly_struct *right = product_by_flint(R, n, a, b);
        c = a + tri_random_below(&ctx->random, 3);
        OK(tri_nmod_mpoly_mulmod(c, a, b, R->ctx, T));
        assert_true(nmod_mpoly_equal(c, right, R->ctx));
    }
    assert_true(units > 60);
}

TEST_ON_EACH_ISA(the_layout_is_the_same_in_each_order)
{
    tri_field *F = field_of(ctx, 7);
    for (size_t k = 0; k < COUNT(orders); k++) {
        nmod_ring *R = nmod_ring_of(F, 3, orders[k]);
        nmod_parse(R, 0, "z^3-2");
        nmod_parse(R, 1, "y^2-y*z^2-1");
        const tri_tower *T = tower_of(F, R, 2);
        tri_poly *ours = poly_of(F, NULL, 0);
        OK(tri_poly_set_nmod_mpoly(ours, nmod_parse(R, 2, "1+2*z^2+3*y+4*x*z"), R->ctx, T));
        assert_poly(ours, WORDS(1, 0, 2, 3, 0, 0, 0, 4));
        OK(tri_poly_get_nmod_mpoly(R->at + 3, ours, R->ctx, T));
        assert_true(nmod_mpoly_equal(R->at + 3, R->at + 2, R->ctx));
        nmod_mpoly_struct *y = nmod_parse(R, 2, "y");
        OK(tri_nmod_mpoly_mulmod(y, y, y, R->ctx, T));
        assert_true(nmod_mpoly_equal(y, nmod_parse(R, 3, "y*z^2+1"), R->ctx));
    }
}

/* The points (x, y) are (2, 1), (-2, 1), (3, -1) and (-3, -1), and x - 2 is zero at the first. */
TEST_ON_EACH_ISA(sets_keep_the_names_of_their_variables)
{
    static const size_t reversed[] = {1, 0};
    tri_field *F = field_of(ctx, 101);
    nmod_ring *R = nmod_ring_of(F, 2, ORD_LEX);
    nmod_parse(R, 0, "y^2-1");
    nmod_parse(R, 1, "x^2+53*y+44");
    const tri_tower *T = tower_of(F, R, 2);
    tri_poly *a = poly_of(F, NULL, 0);
    OK(tri_poly_set_nmod_mpoly(a, nmod_parse(R, 2, "x-2"), R->ctx, T));
    tri_sets *sets;
    OK(tri_quasi_inverse(&sets, a, T, reversed));
    assert_int_equal(tri_sets_count(sets), 2);

    nmod_mpoly_struct *set = R->at, *inverse = R->at + 3;
    assert_int_equal(tri_sets_get_nmod_mpoly(set, inverse, sets, 0, reversed, R->ctx),
                     TRI_NOT_INVERTIBLE);
    assert_int_equal(tri_sets_get_nmod_mpoly(set, NULL, sets, 2, NULL, R->ctx), TRI_BAD_INPUT);
    assert_int_equal(tri_sets_get_nmod_mpoly(set, NULL, sets, 0, (size_t[]){1, 1}, R->ctx),
                     TRI_BAD_INPUT);
    assert_true(nmod_mpoly_equal(set, nmod_parse(R, 4, "y^2-1"), R->ctx));
    OK(tri_sets_get_nmod_mpoly(set, NULL, sets, 0, NULL, R->ctx));
    assert_true(nmod_mpoly_equal(set, nmod_parse(R, 4, "y-2"), R->ctx));

    OK(tri_sets_get_nmod_mpoly(set, inverse, sets, 1, reversed, R->ctx));
    assert_true(nmod_mpoly_equal(set, nmod_parse(R, 4, "(x+2)*(x^2-9)"), R->ctx));
    assert_true(nmod_mpoly_equal(set + 1, nmod_parse(R, 4, "y+61*x^2+58"), R->ctx));
    assert_true(nmod_mpoly_is_one(product_by_flint(R, 1, inverse, R->at + 2), R->ctx));
    tri_sets_free(sets);
}

TEST_ON_EACH_ISA(refusals)
{
    static const char *const no_sets[][2] = {
        {"y^2", "2*x^2"}, {"y^2", "x^2*y+x^2"}, {"y^2", "x^2*y"}, {"y^2", "x^2+y^2"},
        {"y^2+x", "x^2"}, {"x^2", "y^2"},       {"1", "x"},       {"y", "0"}};
    tri_field *F = field_of(ctx, 7);
    nmod_ring *R = nmod_ring_of(F, 2, ORD_LEX), *line = nmod_ring_of(F, 1, ORD_LEX);
    nmod_ring *stranger = nmod_ring_of(field_of(ctx, 5), 2, ORD_LEX);
    tri_tower *T = NULL;
    for (size_t i = 0; i < COUNT(no_sets); i++) {
        nmod_parse(R, 0, no_sets[i][0]);
        nmod_parse(R, 1, no_sets[i][1]);
        assert_int_equal(tri_tower_new_nmod_mpoly(&T, R->at, 2, R->ctx, F), TRI_BAD_INPUT);
    }
    assert_int_equal(tri_tower_new_nmod_mpoly(&T, R->at, 3, R->ctx, F), TRI_BAD_INPUT);
    nmod_parse(R, 0, "y^20000");
    nmod_parse(R, 1, "x^20000");
    assert_int_equal(tri_tower_new_nmod_mpoly(&T, R->at, 2, R->ctx, F), TRI_TOO_LARGE);
    assert_null(T);

    nmod_parse(R, 0, "y^2");
    nmod_parse(R, 1, "x^2");
    T = tower_of(F, R, 2);
    nmod_mpoly_struct *a = nmod_parse(R, 2, "x+y"), *b = line->at, *c = stranger->at;
    tri_poly *long_poly = poly_of(F, WORDS(1, 2, 3, 4, 5)),
             *alien = poly_of(field_of(ctx, 7), NULL, 0);
    assert_int_equal(tri_nmod_mpoly_invmod(a, a, R->ctx, T), TRI_NOT_INVERTIBLE);
    assert_int_equal(tri_nmod_mpoly_mulmod(a, a, R->at, R->ctx, T), TRI_BAD_INPUT);
    assert_int_equal(tri_nmod_mpoly_mulmod(b, b, b, line->ctx, T), TRI_BAD_INPUT);
    assert_int_equal(tri_nmod_mpoly_mulmod(c, c, c, stranger->ctx, T), TRI_BAD_INPUT);
    assert_int_equal(tri_poly_get_nmod_mpoly(a, long_poly, R->ctx, T), TRI_BAD_INPUT);
    assert_int_equal(tri_poly_get_nmod_mpoly(a, alien, R->ctx, T), TRI_BAD_INPUT);
    assert_int_equal(tri_poly_set_nmod_mpoly(alien, a, R->ctx, T), TRI_BAD_INPUT);
    assert_true(nmod_mpoly_equal(a, nmod_parse(R, 3, "x+y"), R->ctx));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(products_and_inverses),
        cmocka_unit_test(the_layout_is_the_same_in_each_order),
        cmocka_unit_test(sets_keep_the_names_of_their_variables),
        cmocka_unit_test(refusals),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
