/* Sets whose T_1 has a zero among the points, which random ones over a large field never have. */

#include "tower/montgomery.h"

#include "core/test/unit.h"
#include "field/vec.h"

/* For T_1 = (X - r) X^(d_1 - 1). Returns whether the method applies, and then checks a square. */
static bool squares_with_root(const tri_field *F, const size_t d[2], uint64_t r)
{
    tri_ctx *ctx = F->ctx;
    TRI_SCOPE(ctx);
    const size_t dim = d[0] * d[1];
    tri_coeff *T1 = tri_scratch(F, d[0]), *a = tri_scratch(F, dim), *right = tri_scratch(F, dim);
    tri_vec_zero(F, T1, d[0]);
    tri_set(F, T1, d[0] - 1, tri_neg(F, r));
    tri_vec_random(F, a, dim, &ctx->random);
    const tri_tower *T =
        tri_tower_make(&ctx->scratch, F, 2, d, (const tri_coeff *[]){T1, a}, TRI_REM_FAST);
    const tri_montgomery *R = tri_montgomery_make(&ctx->scratch, T);
    if (!R)
        return false;
    tri_tower_mulmod(T, right, a, a);
    tri_montgomery_mulmod(R, a, a, a);
    assert_true(tri_vec_equal(F, a, right, dim));
    return true;
}

TEST_ON_EACH_ISA(exactly_the_first_set_is_refused)
{
    const tri_field *F = tri_field_make(&ctx->scratch, 97);
    for (size_t d = 4; d <= 16; d += 4) {
        size_t refused = 0;
        for (uint64_t r = 0; r < F->p; r++)
            refused += !squares_with_root(F, (size_t[]){d, 3}, r);
        assert_int_equal(refused, tri_round_up(d, tri_max(F->lanes / 2, 1)));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(exactly_the_first_set_is_refused)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
