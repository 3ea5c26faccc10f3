#include "core/test/unit.h"

static void take_many(tri_ctx *ctx)
{
    TRI_SCOPE(ctx);
    for (size_t size = 1; size < 1 << 20; size = 3 * size + 1) {
        char *piece = tri_alloc(&ctx->scratch, size, 1);
        assert_int_equal((uintptr_t)piece % 64, 0);
        piece[0] = piece[size - 1] = 1;
        tri_alloc(tri_arena_within(&ctx->scratch), size, 1);
    }
}

TEST_ON_EACH_ISA(a_repeated_call_allocates_nothing)
{
    size_t before = ctx->allocations;
    take_many(ctx);
    assert_true(ctx->allocations > before);
    assert_int_equal(ctx->scratch.used, 0);
    before = ctx->allocations;
    take_many(ctx);
    assert_int_equal(ctx->allocations, before);
}

static int cleaned;

static void note_order(void *digit)
{
    cleaned = 10 * cleaned + *(const char *)digit - '0';
}

static void ask_too_much(tri_ctx *ctx)
{
    TRI_SCOPE(ctx);
    tri_defer(&ctx->scratch, note_order, "1");
    tri_defer(tri_arena_within(&ctx->scratch), note_order, "2");
    tri_alloc(&ctx->scratch, SIZE_MAX / 2, 8);
    fail();
}

TEST_ON_EACH_ISA(a_throw_cleans_up_and_leaves_the_context_usable)
{
    cleaned = 0;
    assert_int_equal(run_entered(ctx, ask_too_much), TRI_NO_MEMORY);
    assert_string_equal(tri_ctx_error(ctx), "out of memory");
    assert_int_equal(cleaned, 21);
    assert_int_equal(ctx->scratch.used, 0);
    assert_int_equal(run_entered(ctx, take_many), TRI_OK);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_repeated_call_allocates_nothing),
        cmocka_unit_test(a_throw_cleans_up_and_leaves_the_context_usable),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
