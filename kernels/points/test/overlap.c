/* Components are made of planted rational points, so their overlap is known. */

#include "core/test/unit.h"

#include "points/overlap.h"
#include "points/union.h"

enum { POINTS = 9, TRIALS = 200 };

/* Those of the points whose bits are set. */
static tri_integer_points planted(tri_arena *home, fmpq *t, fmpq *y, unsigned set)
{
    const tri_integer_points C = tri_integer_points_make(home, 1, 1);
    for (size_t i = 0; i < POINTS; i++)
        if (set >> i & 1)
            tri_add_points(home->ctx, C, tri_integer_point(home, 1, t + i, y + i, 1));
    return C;
}

static void assert_same(tri_integer_points a, tri_integer_points b)
{
    assert_true(fmpz_poly_equal(a.U, b.U) && fmpz_poly_equal(a.N, b.N));
}

/* The points agree modulo 1009 in pairs, and a stray y agrees with the true one there. */
static tri_meeting try_two_sets(tri_ctx *ctx, size_t trial)
{
    TRI_SCOPE(ctx);
    static const uint64_t unlucky[] = {1009, 2, 3, 7};
    tri_arena *home = tri_arena_within(&ctx->scratch);
    tri_driver driver = {ctx, home, {trial}, .primes = unlucky, .prime_count = trial % 2 * 4};
    fmpq *t = tri_rationals(home, POINTS), *y = tri_rationals(home, POINTS);
    for (size_t i = 0; i < POINTS; i++) {
        fmpq_set_si(t + i, (slong)(i / 2 + i % 2 * 1009), trial % 3 ? 1 : 1000003);
        fmpq_set_si(y + i, (slong)(tri_random_word(&ctx->random) >> (trial % 60 + 2)), 1 + i);
    }
    const unsigned a = 1 + (unsigned)tri_random_below(&ctx->random, (1 << POINTS) - 1),
                   b = 1 + (unsigned)tri_random_below(&ctx->random, (1 << POINTS) - 1),
                   stray = trial % 5 < 2;
    tri_integer_points pair[2] = {planted(home, t, y, a)}, shared;
    fmpq_add_si(y, y, stray ? 1009 : 0);
    pair[1] = planted(home, t, y, b);

    const tri_field *F = tri_field_make(&ctx->scratch, trial % 4 < 2 ? 1009 : 962592769);
    const tri_meeting meeting = tri_take_overlap(&shared, &driver, F, pair);
    assert_int_equal(meeting, a & b & stray ? TRI_CLASH : a & b ? TRI_OVERLAP : TRI_DISJOINT);
    assert_false(driver.probable);
    if (meeting == TRI_OVERLAP) {
        assert_int_equal(shared.multiplicity, 2);
        assert_same(shared, planted(home, t, y, a & b));
        assert_same(pair[1], planted(home, t, y, b & ~a));
        fmpq_sub_si(y, y, stray ? 1009 : 0);
        assert_same(pair[0], planted(home, t, y, a & ~b));
    }
    return meeting;
}

TEST_ON_EACH_ISA(planted_points_are_shared_out)
{
    size_t seen[TRI_CLASH + 1] = {0};
    for (size_t trial = 0; trial < TRIALS; trial++)
        seen[try_two_sets(ctx, trial)]++;
    assert_true(seen[TRI_DISJOINT] && seen[TRI_OVERLAP] && seen[TRI_CLASH]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(planted_points_are_shared_out)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
