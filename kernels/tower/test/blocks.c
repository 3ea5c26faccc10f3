/* Towers that are too large to expand a product in. */

#include "tower/blocks.h"

#include "core/test/unit.h"
#include "field/vec.h"

enum { MOST_LEVELS = 16 };

/* T_i = X_i^2 - X_(i-1) - 3, or with a random tail in the last level. */
static const tri_tower *square_roots(const tri_field *F, size_t levels, bool dense_top)
{
    tri_arena *home = &F->ctx->scratch;
    const tri_tower *T = tri_tower_ground(home, F);
    for (size_t i = 0; i < levels; i++) {
        tri_coeff *tail = tri_scratch(F, 2 * T->dim);
        tri_vec_zero(F, tail, 2 * T->dim);
        tri_set(F, tail, T->dim / 2, F->p - 1);
        tri_set(F, tail, 0, F->p - 3);
        if (dense_top && i + 1 == levels)
            tri_vec_random(F, tail, 2 * T->dim, &F->ctx->random);
        T = tri_tower_extend(home, T, 2, tail, TRI_REM_AUTO);
    }
    return T;
}

static void sixteen_square_roots_take_little_memory(void **state)
{
    (void)state;
    tri_ctx *ctx;
    assert_int_equal(tri_ctx_new(&ctx, TRI_ISA_AUTO), TRI_OK);
    const tri_field *F = tri_field_make(&ctx->scratch, 2147483647);
    const tri_tower *T = square_roots(F, MOST_LEVELS, false);

    /* (X_16 + X_1)^2 = 2 X_1 X_16 + X_15 + 6 */
    tri_coeff *a = tri_scratch(F, T->dim), *right = tri_scratch(F, T->dim);
    tri_vec_zero(F, a, T->dim);
    tri_vec_zero(F, right, T->dim);
    tri_set(F, a, T->dim / 2, 1);
    tri_set(F, a, 1, 1);
    tri_set(F, right, T->dim / 2 + 1, 2);
    tri_set(F, right, T->dim / 4, 1);
    tri_set(F, right, 0, 6);
    tri_tower_mulmod(T, a, a, a);
    assert_true(tri_vec_equal(F, a, right, T->dim));
    assert_true(ctx->scratch.peak < 100 << 20);
    tri_ctx_free(ctx);
}

/* Other algorithms still expand at such a level, and its Rem has nothing stored. */
static void blocks_agree_with_rem(void **state)
{
    (void)state;
    tri_ctx *ctx;
    assert_int_equal(tri_ctx_new(&ctx, TRI_ISA_AUTO), TRI_OK);
    const tri_field *F = tri_field_make(&ctx->scratch, 998244353);
    const tri_tower *T = square_roots(F, 12, true);
    assert_true(tri_tower_wants_blocks(T));
    tri_coeff *a = tri_scratch(F, T->dim), *b = tri_scratch(F, T->dim),
              *right = tri_scratch(F, T->dim);
    tri_vec_random(F, a, T->dim, &ctx->random);
    tri_vec_random(F, b, T->dim, &ctx->random);
    tri_tower_multrunc(T, right, a, b, 1);
    tri_tower_mulmod(T, a, a, b);
    assert_true(tri_vec_equal(F, a, right, T->dim));
    tri_ctx_free(ctx);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(sixteen_square_roots_take_little_memory),
                                       cmocka_unit_test(blocks_agree_with_rem)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
