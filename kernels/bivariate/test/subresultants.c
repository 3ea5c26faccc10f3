/* The public functions; and lanes that fall out of step, which random points of a large field
 * never do. */

#include "poly/test/objects.h"

#include "bivariate/chain.h"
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

static void assert_column(const tri_field *F, const tri_chain_request *R,
                          const tri_chain_block *block, size_t column)
{
    uint64_t in[WIDTH], S[Q * WIDTH];
    for (size_t j = 0; j < WIDTH; j++)
        in[j] = tri_get(F, block->values, j * COLUMNS + column);
    for (size_t k = R->from; k < R->to; k++) {
        ref_subresultant(F->p, S, WIDTH, (ref_bipoly){in, 1, P + 1},
                         (ref_bipoly){in + P + 1, 1, Q + 1}, k);
        const uint64_t below = tri_get(F, block->denominators, (k - R->from) * COLUMNS + column);
        assert_int_not_equal(below, 0);
        for (size_t j = 0; j <= k; j++)
            assert_int_equal(
                tri_get(F, block->numerators, (tri_chain_row(R, k) + j) * COLUMNS + column),
                ref_mul(F->p, S[j * WIDTH], below));
    }
}

/* Sparse columns have degrees that drop in many different ways. */
static void follow_sparse_columns(const tri_field *F, tri_chain_request R, tri_chain_method *method)
{
    tri_random *random = &F->ctx->random;
    const size_t in = (size_t)WIDTH * COLUMNS, out = tri_chain_row(&R, R.to) * COLUMNS;
    tri_coeff *values = tri_scratch(F, in);
    for (size_t i = 0; i < in; i++) {
        const bool zero = i / COLUMNS != WIDTH - 1 && tri_random_below(random, 3);
        tri_set(F, values, i, zero ? 0 : 1 + tri_random_below(random, F->p - 1));
    }
    const tri_chain_block block = {values, tri_scratch(F, out), tri_scratch(F, out), COLUMNS,
                                   COLUMNS};
    tri_vec_zero(F, block.numerators, out);
    tri_vec_fill(F, block.denominators, 1, out);
    method(F, &R, &block);
    for (size_t column = 0; column < COLUMNS; column++)
        assert_column(F, &R, &block, column);
}

TEST_ON_EACH_ISA(lanes_out_of_step)
{
    const uint64_t primes[] = {3, 1073741789, 1108307720798209, 4611686018427387847};
    for (size_t i = 0; i < COUNT(primes); i++)
        for (size_t from = 0; from < 3; from++) {
            const tri_field *F = field_of(ctx, primes[i]);
            const tri_chain_request R = {P, Q, from, Q - from, false};
            follow_sparse_columns(F, R, tri_chain_table[F->backend]->lanes);
            follow_sparse_columns(F, R, tri_chain_by_half_gcd);
        }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_circle_and_a_parabola),
        cmocka_unit_test(lanes_out_of_step),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
