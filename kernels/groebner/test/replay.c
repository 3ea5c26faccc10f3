/* Traces: a replay gives what a fresh run gives, or says that a prime is unlucky. */

#include "groebner/test/systems.h"

static const tri_groebner_options RECORD = {.simple_form = true, .record = true};

static void assert_replays(tri_ctx *ctx, tri_system S)
{
    TRI_SCOPE(ctx);
    const tri_groebner_answer first = solved(field_for(ctx, WIDE_PRIME), S, RECORD);
    const uint64_t primes[] = {1073741789, 1073741827, HUGE_PRIME};
    for (size_t i = 0; i < COUNT(primes); i++) {
        const tri_field *F = field_for(ctx, primes[i]);
        tri_components points;
        assert_true(tri_groebner_replay(&points, F, first.trace));
        assert_same_points(F, points,
                           solved(F, S, (tri_groebner_options){.form = first.form}).points);
        assert_solutions(F, S, points.at[0], first.form);
    }
}

TEST_ON_EACH_ISA(replays_agree_with_fresh_runs)
{
    assert_replays(ctx, katsura(ctx, 0, 8));
    assert_replays(ctx, cyclic(ctx, 0, 5));
    assert_replays(ctx, eco(ctx, 0, 9));
    assert_replays(ctx, reimer(ctx, 0, 5));
    assert_replays(ctx, with_fat_origin(ctx, 0, 5));
    assert_replays(ctx, system_of(ctx, 0, 3, "x0^3-x0^2, x1-x0^2, x2^2-2/3"));
    assert_replays(ctx, system_of(ctx, 0, 3, "x0^3-x0^2, x1^3-7*x1^2, (x2-x0)^2*(x2^2-5)"));
}

static bool replays(tri_ctx *ctx, const char *equations, uint64_t first, uint64_t second)
{
    const tri_system S = system_of(ctx, 0, 3, equations);
    tri_components points;
    return tri_groebner_replay(&points, field_for(ctx, second),
                               solved(field_for(ctx, first), S, RECORD).trace);
}

TEST_ON_EACH_ISA(unlucky_primes_are_noticed)
{
    const char *const systems[] = {
        "65521*x2^3+x2^2-2, x1-x2, x0-1",       /* a point goes to infinity */
        "x2^2-65521, x1-x2, x0-1",              /* two points merge */
        "x1^2-2, x2-65521*x1, x0-1",            /* the form stops separating them */
        "x0+x1+x2-1, x0+65522*x1+2*x2, x1^2-3", /* a pivot vanishes */
    };
    for (size_t i = 0; i < COUNT(systems); i++) {
        assert_true(replays(ctx, systems[i], WIDE_PRIME, 1073741789));
        assert_false(replays(ctx, systems[i], WIDE_PRIME, 65521));
        assert_false(replays(ctx, systems[i], 65521, WIDE_PRIME));
    }

    /* A term may vanish at a later prime, but none may appear there. */
    const char *sparser = "x2^3+65521*x2-2, x1-x2, x0-1";
    assert_true(replays(ctx, sparser, WIDE_PRIME, 65521));
    assert_false(replays(ctx, sparser, 65521, WIDE_PRIME));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(replays_agree_with_fresh_runs),
        cmocka_unit_test(unlucky_primes_are_noticed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
