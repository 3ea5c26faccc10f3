/* The public functions; and what random curves over a large field never show: lanes out of step,
 * unlucky points, and resultants as large as their bound. */

#include "poly/test/objects.h"

#include "bivariate/chain.h"
#include "bivariate/subresultants.h"
#include "bivariate/supports.h"
#include "field/vec.h"
#include "reference/bivariate.h"

TRI_DISPATCH(tri_chain_kernels, tri_chain_table);

/* y^2 + x^2 - 2 and y^2 - x, in rows of three. */
TEST_ON_EACH_ISA(a_circle_and_a_parabola)
{
    tri_field *F = field_of(ctx, 7);
    tri_poly *f = poly_of(F, WORDS(5, 0, 1, 0, 0, 0, 1)),
             *g = poly_of(F, WORDS(0, 6, 0, 0, 0, 0, 1));
    tri_poly *S = poly_of(F, WORDS(0));
    size_t width = 0;
    assert_int_equal(tri_poly_subresultant_y(S, &width, 1, f, g, 3), TRI_OK);
    assert_poly(S, WORDS(2, 6, 6));
    assert_true(width >= 3);
    assert_int_equal(tri_poly_subresultant_y(S, &width, 2, f, g, 3), TRI_BAD_INPUT);
    assert_int_equal(tri_poly_resultant_y(S, f, g, 0), TRI_BAD_INPUT);
    assert_int_equal(tri_poly_resultant_y(f, f, g, 3), TRI_OK);
    assert_poly(f, WORDS(4, 3, 4, 2, 1));
}

enum { P = 6, Q = 5, COLUMNS = 128, WIDTH = P + Q + 2 };

typedef struct {
    tri_coeff *values;
    uint64_t S[COLUMNS][Q][Q]; /* of each column, the coefficients of each subresultant */
} columns;

/* Sparse columns have degrees that drop in many different ways. */
static const columns *sparse_columns(const tri_field *F)
{
    tri_random *random = &F->ctx->random;
    columns *C = TRI_NEW(&F->ctx->scratch, columns, 1);
    C->values = tri_scratch(F, (size_t)WIDTH * COLUMNS);
    for (size_t column = 0; column < COLUMNS; column++) {
        uint64_t in[WIDTH];
        for (size_t j = 0; j < WIDTH; j++) {
            const bool zero = j != WIDTH - 1 && tri_random_below(random, 3);
            in[j] = zero ? 0 : 1 + tri_random_below(random, F->p - 1);
            tri_set(F, C->values, j * COLUMNS + column, in[j]);
        }
        for (size_t k = 0; k < Q; k++)
            ref_subresultant(F->p, C->S[column][k], 1, (ref_bipoly){in, 1, P + 1},
                             (ref_bipoly){in + P + 1, 1, Q + 1}, k);
    }
    return C;
}

static void assert_follows(const tri_field *F, const columns *C, tri_chain_request R,
                           tri_chain_method *method)
{
    const size_t out = tri_chain_row(&R, R.to) * COLUMNS;
    const tri_chain_block block = {C->values, tri_scratch(F, out), tri_scratch(F, out), COLUMNS,
                                   COLUMNS};
    tri_vec_zero(F, block.numerators, out);
    tri_vec_fill(F, block.denominators, 1, out);
    method(F, &R, &block);
    for (size_t column = 0; column < COLUMNS; column++)
        for (size_t k = R.from; k < R.to; k++) {
            const uint64_t below = tri_get(F, block.denominators, (k - R.from) * COLUMNS + column);
            assert_int_not_equal(below, 0);
            for (size_t j = 0; j <= k; j++)
                assert_int_equal(
                    tri_get(F, block.numerators, (tri_chain_row(&R, k) + j) * COLUMNS + column),
                    ref_mul(F->p, C->S[column][k][j], below));
        }
}

TEST_ON_EACH_ISA(lanes_out_of_step)
{
    const uint64_t primes[] = {3, 1073741789, 1108307720798209, 4611686018427387847};
    for (size_t i = 0; i < COUNT(primes); i++) {
        const tri_field *F = field_of(ctx, primes[i]);
        const columns *C = sparse_columns(F);
        for (size_t from = 0; from < 3; from++) {
            const tri_chain_request R = {P, Q, from, Q - from, false};
            assert_follows(F, C, R, tri_chain_table[F->backend]->lanes);
            assert_follows(F, C, R, tri_chain_by_half_gcd);
        }
    }
}

static void assert_resultant(const tri_field *F, ref_bipoly f, ref_bipoly g, size_t width)
{
    TRI_SCOPE(F->ctx);
    uint64_t *right = TRI_NEW(&F->ctx->scratch, uint64_t, width);
    ref_subresultant(F->p, right, width, f, g, 0);
    tri_coeff *a = tri_scratch(F, f.nx * f.ny), *b = tri_scratch(F, g.nx * g.ny);
    tri_vec_from_words(F, a, f.at, f.nx * f.ny);
    tri_vec_from_words(F, b, g.at, g.nx * g.ny);
    const tri_span found = tri_bipoly_resultant(F, (tri_bipoly){a, f.nx, f.ny},
                                                (tri_bipoly){b, g.nx, g.ny}, TRI_RESULTANT_AUTO);
    assert_true(found.length <= width);
    for (size_t i = 0; i < width; i++)
        assert_int_equal(i < found.length ? tri_get(F, found.at, i) : 0, right[i]);
}

/* g has the leading coefficient x + c. The first points are the same for each c: a coset of roots
 * of unity modulo 193, and consecutive ones modulo 23. */
TEST_ON_EACH_ISA(the_leading_coefficient_vanishes_at_each_point)
{
    const uint64_t primes[] = {193, 23}, f[] = {1, 2, 3, 4, 5, 6, 7, 8};
    const tri_random start = ctx->random;
    for (size_t i = 0; i < COUNT(primes); i++) {
        const tri_field *F = field_of(ctx, primes[i]);
        for (uint64_t c = 0; c < F->p; c++) {
            const uint64_t g[] = {9, 1, 2, 11, c, 1};
            ctx->random = start;
            assert_resultant(F, (ref_bipoly){f, 2, 4}, (ref_bipoly){g, 2, 3}, 6);
        }
    }
}

/* F_11 has too few points for 5 x^11 y^n + x and y + 5. Over Z their resultant is
 * 5^(n+1) x^11 + (-1)^n x. */
TEST_ON_EACH_ISA(hadamards_bound_is_nearly_met)
{
    enum { NX = 12, MOST = 45 };
    const tri_field *F = field_of(ctx, 11);
    tri_coeff *f = tri_scratch(F, (size_t)NX * (MOST + 1)), *g = tri_scratch(F, 2);
    tri_vec_from_words(F, g, WORDS(5, 1));
    for (size_t n = 1; n <= MOST; n++) {
        TRI_SCOPE(ctx);
        tri_vec_zero(F, f, NX * (n + 1));
        tri_set(F, f, NX * (n + 1) - 1, 5);
        tri_set(F, f, 1, 1);
        const tri_span right = tri_span_add(F, tri_span_monomial(F, tri_pow(F, 5, n + 1), NX - 1),
                                            tri_span_monomial(F, n % 2 ? 10 : 1, 1));
        const tri_span found = tri_bipoly_resultant(F, (tri_bipoly){f, NX, n + 1},
                                                    (tri_bipoly){g, 1, 2}, TRI_RESULTANT_LANES);
        assert_true(tri_span_equal(F, found, right));
    }
}

enum { SIDE = 7 };

/* Up to four terms in x^strides.x and y^strides.y, of positive degree in y. */
static ref_bipoly few_terms(const tri_field *F, tri_bipoly *copy, tri_strides strides)
{
    tri_random *random = &F->ctx->random;
    const size_t top = 1 + tri_random_below(random, (SIDE - 1) / strides.y);
    const size_t ny = top * strides.y + 1;
    uint64_t *words = TRI_NEW(&F->ctx->scratch, uint64_t, SIDE * ny);
    memset(words, 0, SIDE * ny * sizeof *words);
    for (int term = 0; term < 4; term++) {
        const size_t i = strides.x * tri_random_below(random, (SIDE - 1) / strides.x + 1);
        const size_t j = strides.y * (term ? tri_random_below(random, top + 1) : top);
        words[i + SIDE * j] = 1 + tri_random_below(random, F->p - 1);
    }
    tri_coeff *at = tri_scratch(F, SIDE * ny);
    tri_vec_from_words(F, at, words, SIDE * ny);
    *copy = (tri_bipoly){at, SIDE, ny};
    return (ref_bipoly){words, SIDE, ny};
}

/* Newton polygons of many shapes, common strides, and linear equations. */
TEST_ON_EACH_ISA(sparse_pairs_match_sylvesters_minors)
{
    enum { ROOM = 2 * SIDE * SIDE };
    for (size_t trial = 0; trial < 200; trial++) {
        TRI_SCOPE(ctx);
        const tri_field *F = tri_field_make(&ctx->scratch, trial % 2 ? 5 : 962592769);
        const tri_strides strides = {trial % 3 ? 1 : 2, trial % 5 ? 1 : 3};
        tri_bipoly a, b, S;
        const ref_bipoly f = few_terms(F, &a, strides), g = few_terms(F, &b, strides);
        assert_resultant(F, f, g, ROOM);
        const size_t k = tri_random_below(&ctx->random, tri_min(f.ny, g.ny) - 1);
        uint64_t right[ROOM * SIDE];
        ref_subresultant(F->p, right, ROOM, f, g, k);
        tri_subresultants(F, &S, k, k + 1, a, b, TRI_RESULTANT_AUTO);
        for (size_t j = 0; j <= k; j++)
            for (size_t i = 0; i < ROOM; i++)
                assert_int_equal(i < S.nx ? tri_get(F, S.at, i + S.nx * j) : 0,
                                 right[i + ROOM * j]);
    }
}

/* x^6 y^3 + y^6 + 1 and x^5 y + y^4 + x: the degrees allow 54, and the mixed area is 33. */
TEST_ON_EACH_ISA(the_newton_polygons_give_the_degree)
{
    const tri_field *F = field_of(ctx, 962592769);
    tri_coeff *at = tri_scratch(F, (size_t)2 * SIDE * SIDE);
    tri_vec_zero(F, at, (size_t)2 * SIDE * SIDE);
    const size_t terms[][2] = {{6, 3}, {0, 6}, {0, 0}, {5, SIDE + 1}, {0, SIDE + 4}, {1, SIDE}};
    for (size_t i = 0; i < COUNT(terms); i++)
        tri_set(F, at, terms[i][0] + SIDE * terms[i][1], 1);
    const tri_bipoly f = {at, SIDE, 7}, g = {tri_at(F, at, (size_t)SIDE * SIDE), SIDE, 5};
    assert_int_equal(tri_subresultant_degree_bound(F, 0, 1, f, g), 33);
    assert_int_equal(tri_bipoly_resultant(F, f, g, TRI_RESULTANT_AUTO).length, 33 + 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_circle_and_a_parabola),
        cmocka_unit_test(lanes_out_of_step),
        cmocka_unit_test(the_leading_coefficient_vanishes_at_each_point),
        cmocka_unit_test(hadamards_bound_is_nearly_met),
        cmocka_unit_test(sparse_pairs_match_sylvesters_minors),
        cmocka_unit_test(the_newton_polygons_give_the_degree),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
