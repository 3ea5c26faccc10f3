/* Sparse systems and equations in one variable. Most would take the dense solver minutes. */

#include "core/test/unit.h"

#include "points/real.h"
#include "solve/solve.h"
#include "text/read.h"

typedef struct {
    const char *text;
    size_t distinct, total, real; /* `total` counts with multiplicity, where there is one */
} known_system;

static tri_solve_answer solved(tri_arena *home, const char *text, tri_solve_options options)
{
    tri_system S;
    assert_int_equal(tri_read(&S, home, "test", text, strlen(text), (tri_read_options){0}), TRI_OK);
    tri_solve_answer answer;
    assert_int_equal(tri_solve(&answer, home, S.ring, S.polys, S.count, options), TRI_OK);
    return answer;
}

static void assert_counts(tri_ctx *ctx, const known_system *cases, size_t count, bool rational)
{
    for (const known_system *known = cases; known < cases + count; known++) {
        TRI_SCOPE(ctx);
        tri_arena *home = tri_arena_within(&ctx->scratch);
        const tri_solve_answer answer = solved(home, known->text, (tri_solve_options){0});
        size_t total = 0;
        for (size_t i = 0; i < answer.points.count; i++) {
            const tri_integer_points *C = answer.points.at + i;
            assert_true(!i || C[-1].multiplicity <= C->multiplicity);
            total += C->multiplicity * tri_integer_points_degree(*C);
        }
        assert_int_equal(answer.distinct, known->distinct);
        assert_int_equal(total, known->total);
        tri_real_solution *boxes;
        if (rational)
            assert_int_equal(tri_real_solutions(home, &boxes, answer.points, answer.form, 64),
                             known->real);
    }
}

TEST_ON_EACH_ISA(curves_that_are_hard_to_factor)
{
    static const known_system cases[] = {
        {"x^30+y^30-1, x^2+y^2-1", 52, 56, 4},
        {"x^60+y^60-1, 2*x-1", 60, 60, 2},
        {"(x^24+y^24-1)*(x-y)^2, (x^2-2)*(y^2-3)", 100, 104, 4},
    };
    assert_counts(ctx, cases, COUNT(cases), true);
}

TEST_ON_EACH_ISA(equations_that_divide_each_other)
{
    static const known_system cases[] = {
        {"x^103+x^2*y^3+x^101*y^103+y^106, x^2-1", 211, 212, 3},
        {"x^250*y^250-1, x^250*y^250-2", 0, 0, 0},
        {"x^100*y^101-1, x^101*y^102-2", 1, 1, 1},
        {"x^200*y^201-1, x^199*y^202-1", 401, 401, 1},
        {"x^200-2, y^2-x^199", 400, 400, 2},
        {"(x-y+5)*(x^100*y^101-1), (x-y+5)*(x^101*y^102-2)", 1, 1, 1},
        /* x is no unit here, and the origin stays. */
        {"x^100*y^101-x, x^101*y^102-2*y", 203, 203, 3},
    };
    assert_counts(ctx, cases, COUNT(cases), true);
}

TEST_ON_EACH_ISA(lattices_of_binomials)
{
    static const known_system cases[] = {
        {"x^200-1, y^200-1, x^201-y^203", 200, 0, 2},
        {"x^242-1, y^278-1, x^178-y^220", 4, 0, 4},
        {"x^255-1, 5*y^248+1, x^92*y^86-1", 0, 0, 0},
        {"x^30-2^30, y^42-3^42, 2^5*y^7-3^7*x^5", 210, 0, 2},
        {"x^60*y^90-1, x^40*y^60-1, x^100*y^150-1, x-y", 50, 0, 2},
        {"x^30-y^31, x^31-y^30, x^2-y^2", 2, 0, 2},
    };
    assert_counts(ctx, cases, COUNT(cases), true);
}

TEST_ON_EACH_ISA(prime_fields)
{
    static const known_system cases[] = {
        {"x,y\n101\nx^101-x, y^101-y", 10201, 10201, 0},
        {"x,y\n101\nx^101-x, y^101-y, x^2+y^2-1", 100, 0, 0},
        {"x,y\n7\nx^49-x, y^49-y", 2401, 2401, 0},
        {"x,y\n101\nx^100*y-1, y^100-x", 10001, 10001, 0},
        {"x,y\n65521\nx^200-1, y^200-1, x^201-y^203", 200, 0, 0},
        {"x,y\n65521\nx^30-2^30, y^42-3^42, 2^5*y^7-3^7*x^5", 210, 0, 0},
        {"x\n7\n(x^49-x)^7*(x-1)^2", 49, 345, 0},
    };
    assert_counts(ctx, cases, COUNT(cases), false);
}

/* The pair is solved with its variables exchanged: x = 3, and y = -2 or 2. */
TEST_ON_EACH_ISA(the_y_axis_serves)
{
    tri_arena *home = tri_arena_within(&ctx->scratch);
    const tri_solve_answer answer =
        solved(home, "x^40+y^40-3^40-2^40, x-3", (tri_solve_options){0});
    assert_true(answer.form[0] == 0 && answer.form[1] == 1);
    tri_real_solution *boxes;
    assert_int_equal(tri_real_solutions(home, &boxes, answer.points, answer.form, 64), 2);
    for (slong i = 0; i < 2; i++)
        assert_true(fmpq_equal_si(boxes[i].low, 3) && fmpq_equal_si(boxes[i].low + 1, 4 * i - 2));
}

TEST_ON_EACH_ISA(one_variable)
{
    static const known_system cases[] = {
        {"x^5000-x-1", 5000, 5000, 2},
        {"x^100000-1", 100000, 100000, 2},
        {"x^6000-1, x^4500-1", 1500, 1500, 2},
        {"x^7*(x^3000-2)^2*(3*x-1)", 3002, 6008, 4},
    };
    assert_counts(ctx, cases, COUNT(cases), true);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(curves_that_are_hard_to_factor),
        cmocka_unit_test(equations_that_divide_each_other),
        cmocka_unit_test(lattices_of_binomials),
        cmocka_unit_test(prime_fields),
        cmocka_unit_test(the_y_axis_serves),
        cmocka_unit_test(one_variable),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
