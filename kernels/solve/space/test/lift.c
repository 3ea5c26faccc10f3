/* Lifting against Chinese remaindering, which shares only the first prime with it. */

#include "core/test/unit.h"

#include "points/integer.h"
#include "solve/solve.h"
#include "solve/space/lift.h"
#include "text/read.h"

static tri_system read_system(tri_arena *home, const char *text)
{
    tri_system system;
    assert_int_equal(tri_read(&system, home, "test", text, strlen(text), (tri_read_options){0}),
                     TRI_OK);
    return system;
}

/* Returns the method that has served. */
static tri_solve_method compare_with_crt(tri_ctx *ctx, const char *text, tri_solve_options options)
{
    TRI_SCOPE(ctx);
    tri_arena *home = tri_arena_within(&ctx->scratch);
    const tri_system S = read_system(home, text);
    tri_solve_answer found, expected;
    assert_int_equal(tri_solve(&found, home, S.ring, S.polys, S.count, options), TRI_OK);
    options = (tri_solve_options){.method = TRI_SOLVE_CRT};
    assert_int_equal(tri_solve(&expected, home, S.ring, S.polys, S.count, options), TRI_OK);
    assert_true(expected.points.count > 0);
    assert_memory_equal(found.form, expected.form, S.ring->variables * sizeof *found.form);
    assert_int_equal(found.points.count, expected.points.count);
    for (size_t k = 0; k < found.points.count; k++) {
        const tri_integer_points a = found.points.at[k], b = expected.points.at[k];
        assert_int_equal(a.multiplicity, b.multiplicity);
        assert_true(fmpz_poly_equal(a.U, b.U) && tri_same_coordinates(ctx, a, b, a.U));
    }
    return found.method;
}

static const tri_solve_options lift = {.method = TRI_SOLVE_LIFT};

static const char *const dense = "(3*x + 5*y - 7*z + 2)^3 - 11*x*y*z + 13*x^3 - 17*y^3 + z,"
                                 "(19*x - 2*y + 23*z - 1)^3 + 29*y^2*z - 31*z^3 + 37*x,"
                                 "(41*x + 43*y + 3*z + 5)^2 - 47*x^2 + 53*y*z";

static const char *const systems[] = {
    "x^2 + y^2 + z^2 - 4, x*y - z - 1, y*z + x^2 - 3",
    "x^2 - 2, y^2 - 3, z^2 - 5",                     /* no variable separates */
    "x*y - 2, y*z - 3, x^2*y - 10",                  /* one point */
    "x^2 - 10^300*y, y^2 - z/7^90, z^2 - x - 1",     /* long coefficients */
    "z^3 - 2, x*z - 10^200, y*z - 1/3^300",          /* U is far shorter than the numerators */
    "x^2 - 2, x^3 - 2*x, y^2 - x, z^2 - y, z^4 - x", /* the first three do not suffice */
    "x^2 - x, y^2 - y, z^2 - z, x*y*z, x*y - y*z",
    "x^2*(x^2 - 2), y^2 - x - 3, (z - 1)^3*(z^2 - y)", /* simple points among others */
};

TEST_ON_EACH_ISA(simple_points_are_lifted)
{
    for (size_t i = 0; i < COUNT(systems); i++)
        assert_int_equal(compare_with_crt(ctx, systems[i], lift), TRI_SOLVE_LIFT);
    assert_int_equal(compare_with_crt(ctx, dense, lift), TRI_SOLVE_LIFT);
    assert_int_equal(compare_with_crt(ctx, "(x^2 - 2)^2, y^2 - x, z^2 - y", lift), TRI_SOLVE_CRT);
}

static void note_bits(void *bits, tri_solve_stage stage, const char *unit, size_t done,
                      size_t total)
{
    (void)unit, (void)total;
    if (stage == TRI_STAGE_LIFTING)
        *(size_t *)bits = done;
}

/* The leading coefficient of U has about 1100 bits, so one fraction would need 2200. */
TEST_ON_EACH_ISA(generic_systems_need_less_than_twice_their_height)
{
    static const char *const generic =
        "1000003*x^5 - 999331*x*y^4 + 765433*z^5 + 654323*y^5 + 543217*x^2*z^2 - 7,"
        "876553*x^4 + 912349*y^4 - 823541*z^4 + 734567*x*y*z^2 - 645679*y^3 + 11,"
        "987659*x^4 - 556781*y^4 + 667867*z^4 - 778913*x^3*y + 889001*z^3 - 13*x";
    size_t bits = 0;
    const tri_solve_options options = {
        .method = TRI_SOLVE_LIFT, .progress = note_bits, .listener = &bits};
    assert_int_equal(compare_with_crt(ctx, generic, options), TRI_SOLVE_LIFT);
    assert_in_range(bits, 1200, 2000);
}

TEST_ON_EACH_ISA(auto_lifts_only_many_points)
{
    const tri_solve_options automatic = {0};
    assert_int_equal(compare_with_crt(ctx, dense, automatic), TRI_SOLVE_CRT);
    assert_int_equal(compare_with_crt(ctx, "x^7 - y - 1, y^7 - z, z^8 - x", automatic),
                     TRI_SOLVE_LIFT);
}

TEST_ON_EACH_ISA(threads_share_the_work)
{
    tri_ctx_set_threads(ctx, 2);
    ctx->grain = 0;
    assert_int_equal(compare_with_crt(ctx, dense, lift), TRI_SOLVE_LIFT);
}

/* Modulo 10007 a point is lost, two points meet, and a point is gained. */
static const char *const unlucky[] = {
    "10007*x^3 + x^2 - 2, y^2 - x, z^2 - y",
    "x^3 - 10007*x - 5*x^2 + 50035, y^2 - x - 1, z^2 - y",
    "x^2 - x, y^2 - x - 2, z^2 - y, x*(z^4 - 10010)",
};

TEST_ON_EACH_ISA(unlucky_primes_are_replaced)
{
    static const uint64_t first[] = {10007};
    const tri_solve_options options = {.method = TRI_SOLVE_LIFT, .primes = first, .prime_count = 1};
    for (size_t i = 0; i < COUNT(unlucky); i++)
        assert_int_equal(compare_with_crt(ctx, unlucky[i], options), TRI_SOLVE_LIFT);
    assert_int_equal(compare_with_crt(ctx, dense, options), TRI_SOLVE_LIFT);
}

/* Even if no second prime has exposed the first. */
TEST_ON_EACH_ISA(the_lifting_of_a_wrong_set_ends)
{
    for (size_t i = 0; i < COUNT(unlucky); i += 2) {
        tri_arena *home = tri_arena_within(&ctx->scratch);
        const tri_system system = read_system(home, unlucky[i]);
        tri_driver driver = tri_driver_make(ctx);
        driver.home = home;
        tri_space_start S = {system.ring, system.polys, system.count,
                             .F = tri_field_make(home, 10007)};
        assert_int_equal(tri_groebner_solve(&S.first, home, S.F, S.R, S.equations, S.count,
                                            (tri_groebner_options){.simple_form = true}),
                         TRI_OK);
        while (S.first.form[S.lacking] != 1)
            S.lacking++;
        tri_integer_components points;
        assert_false(tri_space_by_lifting(&points, &driver, &S, tri_lifting_program(&driver, &S)));
    }
}

static void cancel_while_lifting(void *ctx, tri_solve_stage stage, const char *unit, size_t done,
                                 size_t total)
{
    (void)unit, (void)total;
    if (stage == TRI_STAGE_LIFTING && done > 100)
        tri_ctx_cancel(ctx);
}

static tri_status solve_until_cancelled(tri_ctx *ctx)
{
    TRI_ENTER(ctx);
    tri_arena *home = tri_arena_within(&ctx->scratch);
    const tri_system S = read_system(home, dense);
    const tri_solve_options options = {
        .method = TRI_SOLVE_LIFT, .progress = cancel_while_lifting, .listener = ctx};
    tri_solve_answer answer;
    return tri_solve(&answer, home, S.ring, S.polys, S.count, options);
}

TEST_ON_EACH_ISA(lifting_reports_and_can_be_cancelled)
{
    assert_int_equal(solve_until_cancelled(ctx), TRI_CANCELLED);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(simple_points_are_lifted),
        cmocka_unit_test(generic_systems_need_less_than_twice_their_height),
        cmocka_unit_test(auto_lifts_only_many_points),
        cmocka_unit_test(threads_share_the_work),
        cmocka_unit_test(unlucky_primes_are_replaced),
        cmocka_unit_test(the_lifting_of_a_wrong_set_ends),
        cmocka_unit_test(lifting_reports_and_can_be_cancelled),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
