/* Interval Newton, against solutions that are fractions and against the numerators. */

#include "core/test/unit.h"

#include "points/real.h"
#include "solve/solve.h"
#include "text/read.h"

static tri_system read_system(tri_arena *home, const char *text)
{
    tri_system S;
    assert_int_equal(tri_read(&S, home, "test", text, strlen(text), (tri_read_options){0}), TRI_OK);
    return S;
}

/* Starts from bounds that hold the solution off their centre. Returns whether they narrow. */
static bool narrows(tri_ctx *ctx, const char *text, const char *const solution[3], slong wanted)
{
    enum { KNOWN = 40 };
    tri_arena *home = tri_arena_within(&ctx->scratch);
    const tri_system S = read_system(home, text);
    fmpq *x = tri_rationals(home, 10), *width = x + 3, (*bound)[2] = (fmpq(*)[2])(x + 4);
    for (int i = 0; i < 3; i++) {
        assert_int_equal(fmpq_set_str(x + i, solution[i], 10), 0);
        fmpq_abs(width, x + i);
        fmpq_div_2exp(width, width, KNOWN + 1);
        fmpq_add(bound[i] + 1, x + i, width);
        fmpq_div_2exp(width, width, 3 * (ulong)i + 1);
        fmpq_sub(bound[i], x + i, width);
    }
    if (!tri_real_newton(ctx, bound, tri_real_equations_make(home, S.ring, S.polys, S.count), KNOWN,
                         wanted))
        return false;
    for (int i = 0; i < 3; i++) {
        assert_true(fmpq_cmp(bound[i], x + i) <= 0 && fmpq_cmp(x + i, bound[i] + 1) <= 0);
        fmpq_sub(width, bound[i] + 1, bound[i]);
        fmpq_mul_2exp(width, width, (ulong)wanted);
        fmpq_abs(x + i, x + i);
        assert_true(fmpq_cmp(width, x + i) <= 0);
    }
    return true;
}

TEST_ON_EACH_ISA(regular_points_stay_within_their_bounds)
{
    static const struct {
        const char *text, *solution[3];
    } regular[] = {
        {"21x*y+2, 9x^2+z-6, 49y^2*z-20", {"1/3", "-2/7", "5"}},
        {"3x-1+z*y, y*z+z, 7y+6x+z^2, 21x*y+2+z, x*z", {"1/3", "-2/7", "0"}},
        {"(3x)^400-y/7, x*z*10^30-1/9, y*z*10^30-7/3",
         {"1/3", "7", "1/3000000000000000000000000000000"}},
    };
    for (size_t i = 0; i < COUNT(regular); i++)
        for (slong bits = 41; bits < 20000; bits += bits / 3)
            assert_true(narrows(ctx, regular[i].text, regular[i].solution, bits));
}

TEST_ON_EACH_ISA(singular_points_and_near_ones_are_declined)
{
    const char *const solution[] = {"1/3", "1", "1"};
    assert_false(narrows(ctx, "(3x-1)^2, y-1, z-y", solution, 100));
    assert_false(narrows(ctx, "(3x-1)*(3x-1+1/2^45), y-1, z-y", solution, 100));
    assert_false(narrows(ctx, "x,y,z\n0\n3*x-y, y-z", solution, 100));
}

/* Some coordinates are zero, some are other fractions, and two points are very close. */
TEST_ON_EACH_ISA(the_boxes_are_those_of_the_numerators)
{
    tri_arena *home = tri_arena_within(&ctx->scratch);
    const tri_system S = read_system(
        home, "x*(3^70*x-2)*(x^2-3), (y^2-x-1)*(y^2-x-1-1/2^90), (z^2-y^2-x-2)*(z^3-2)");
    tri_solve_answer A;
    assert_int_equal(tri_solve(&A, home, S.ring, S.polys, S.count, (tri_solve_options){0}), TRI_OK);
    tri_real_solution *a, *b;
    const size_t count = tri_real_solutions(home, &a, A.points, A.form, 200);
    assert_int_equal(count, 36);
    assert_int_equal(tri_real_solutions_of(home, &b, A.points, A.form, 200,
                                           tri_real_equations_make(home, S.ring, S.polys, S.count)),
                     count);
    for (size_t k = 0; k < count; k++)
        for (size_t i = 0; i < 3; i++) {
            assert_true(fmpq_cmp(a[k].low + i, b[k].high + i) <= 0);
            assert_true(fmpq_cmp(b[k].low + i, a[k].high + i) <= 0);
            assert_int_equal(fmpq_equal(a[k].low + i, a[k].high + i),
                             fmpq_equal(b[k].low + i, b[k].high + i));
        }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(regular_points_stay_within_their_bounds),
        cmocka_unit_test(singular_points_and_near_ones_are_declined),
        cmocka_unit_test(the_boxes_are_those_of_the_numerators),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
