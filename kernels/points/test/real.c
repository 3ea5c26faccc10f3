/* Real solutions, from the text of a system to its boxes. */

#include "core/test/unit.h"

#include <string.h>

#include "points/real.h"
#include "roots/rational.h"
#include "solve/solve.h"
#include "text/read.h"

typedef struct {
    tri_real_solution *at;
    size_t count, distinct;
} boxes;

static boxes solve_with(tri_arena *home, const char *text, size_t bits, tri_solve_options options)
{
    tri_system S;
    tri_solve_answer answer;
    assert_int_equal(tri_read(&S, home, "test", text, strlen(text), (tri_read_options){0}), TRI_OK);
    assert_int_equal(tri_solve(&answer, home, S.ring, S.polys, S.count, options), TRI_OK);
    boxes found = {.distinct = answer.distinct};
    found.count = tri_real_solutions(home, &found.at, answer.points, answer.form, bits);
    return found;
}

static boxes solve(tri_ctx *ctx, const char *text, size_t bits, size_t count)
{
    const boxes found =
        solve_with(tri_arena_within(&ctx->scratch), text, bits, (tri_solve_options){0});
    assert_int_equal(found.count, count);
    return found;
}

static void assert_exact(tri_real_solution box, int i, const char *value)
{
    char *text = fmpq_get_str(NULL, 10, box.low + i);
    assert_string_equal(text, value);
    flint_free(text);
    assert_true(fmpq_equal(box.low + i, box.high + i));
}

/* Coordinate i holds the square root of 2 times 2^shift, to this relative precision. */
static void assert_root_two(tri_ctx *ctx, tri_real_solution box, int i, slong shift, size_t bits)
{
    fmpq *square = tri_rationals(&ctx->scratch, 2), *width = square + 1;
    for (int side = -1; side <= 1; side += 2) {
        fmpq_pow_si(square, (side < 0 ? box.low : box.high) + i, 2);
        (shift < 0 ? fmpq_mul_2exp : fmpq_div_2exp)(square, square, 2 * (ulong)FLINT_ABS(shift));
        assert_true(side * fmpq_cmp_ui(square, 2) > 0);
    }
    fmpq_sub(width, box.high + i, box.low + i);
    fmpq_mul_2exp(width, width, bits);
    assert_true(fmpq_cmp(width, box.low + i) <= 0);
}

TEST_ON_EACH_ISA(rational_points_are_exact)
{
    const boxes found = solve(ctx, "(3x-1)(x^2-2)(7^60*x+1), y-x^2", 64, 4);
    assert_exact(found.at[1], 0, "-1/508021860739623365322188197652216501772434524836001");
    assert_exact(found.at[2], 0, "1/3");
    assert_exact(found.at[2], 1, "1/9");
    assert_root_two(ctx, found.at[3], 0, 0, 64);
    assert_exact(found.at[3], 1, "2");
}

/* The degree passes the small primes, so f is folded before it is evaluated. */
TEST_ON_EACH_ISA(small_primes_rule_out_no_true_fraction)
{
    fmpz_poly_struct *rest = tri_integer_polys(&ctx->scratch, 2), *f = rest + 1;
    for (slong i = 0; i <= 150; i++)
        fmpz_poly_set_coeff_ui(rest, i, 1 + tri_random_below(&ctx->random, 1000));
    assert_false(tri_may_have_rational_roots(ctx, rest));
    for (slong numerator = -20; numerator <= 20; numerator++) {
        fmpz_poly_zero(f);
        fmpz_poly_set_coeff_si(f, 0, numerator);
        fmpz_poly_set_coeff_si(f, 1, 23);
        fmpz_poly_mul(f, f, rest);
        assert_true(tri_may_have_rational_roots(ctx, f));
    }
}

TEST_ON_EACH_ISA(lone_rational_coordinates_are_exact)
{
    const boxes found = solve(ctx, "x(7x-5), y^2-2", 64, 4);
    for (size_t k = 0; k < 4; k++)
        assert_exact(found.at[k], 0, k < 2 ? "0" : "5/7");
    assert_root_two(ctx, found.at[1], 1, 0, 64);
    assert_root_two(ctx, found.at[3], 1, 0, 64);
}

TEST_ON_EACH_ISA(nearly_rational_coordinates_are_not)
{
    const boxes found = solve(ctx, "x^2-2, y-1-2^-1000*x", 64, 2);
    assert_true(fmpq_cmp(found.at[1].low + 1, found.at[1].high + 1) < 0);
    assert_true(fmpq_cmp_ui(found.at[1].high + 1, 1) > 0);
}

TEST_ON_EACH_ISA(close_points_come_apart)
{
    const boxes found = solve(ctx, "x^2-2, (y-x)^2*(y-x-2^-1000)", 64, 4);
    for (size_t k = 0; k < 4; k += 2) {
        assert_true(fmpq_cmp(found.at[k].high + 1, found.at[k + 1].low + 1) < 0);
        assert_int_equal(found.at[k].multiplicity, 2);
        assert_int_equal(found.at[k + 1].multiplicity, 1);
    }
    assert_root_two(ctx, found.at[2], 1, 0, 1000);
}

TEST_ON_EACH_ISA(precision_is_relative)
{
    for (size_t bits = 1; bits < 5000; bits *= 8) {
        const boxes found = solve(ctx, "x^2-2^2001, 2^2000*y-x", bits, 2);
        assert_root_two(ctx, found.at[1], 0, 1000, bits);
        assert_root_two(ctx, found.at[1], 1, -1000, bits);
    }
}

TEST_ON_EACH_ISA(long_fractions_are_exact)
{
    const boxes found = solve(ctx, "(3^80*x-2^127+1)(x^2-3), (y^2-2)(5^55*y+2^127+3)", 64, 9);
    for (size_t k = 0; k < 3; k++) {
        assert_exact(
            found.at[3 + k], 0,
            "170141183460469231731687303715884105727/147808829414345923316083210206383297601");
        assert_exact(
            found.at[3 * k + 1], 1,
            "-170141183460469231731687303715884105731/277555756156289135105907917022705078125");
    }
}

TEST_ON_EACH_ISA(boxes_do_not_depend_on_the_threads)
{
    const char *text = "(x^2-2)^2(x^9-5x^3+y+1)(3x-1), (y^8-7y^2+x)(y-x^2)(y-x^2-2^-200)";
    const boxes one = solve_with(tri_arena_within(&ctx->scratch), text, 64, (tri_solve_options){0});
    assert_true(one.count > 10);
    assert_int_equal(tri_ctx_set_threads(ctx, 3), TRI_OK);
    ctx->grain = 0;
    const boxes three = solve(ctx, text, 64, one.count);
    for (size_t k = 0; k < one.count; k++)
        for (int i = 0; i < 2; i++)
            assert_true(fmpq_equal(one.at[k].low + i, three.at[k].low + i) &&
                        fmpq_equal(one.at[k].high + i, three.at[k].high + i));
}

static void assert_same(boxes a, boxes b)
{
    assert_int_equal(a.distinct, b.distinct);
    assert_int_equal(a.count, b.count);
    for (size_t k = 0; k < a.count; k++) {
        assert_int_equal(a.at[k].multiplicity, b.at[k].multiplicity);
        for (int i = 0; i < 2; i++)
            assert_true(fmpq_cmp(a.at[k].low + i, b.at[k].high + i) <= 0 &&
                        fmpq_cmp(b.at[k].low + i, a.at[k].high + i) <= 0);
    }
}

static void try_seeds(tri_ctx *ctx)
{
    static const char *const systems[] = {"x^2+y^2-1, y-2x^2+1", "x^2-x, y^2-y", "y^2-x^3, xy",
                                          "xy-1, xy^2+x-2", "x^2-2, y^2-2, xy-2"};
    for (size_t i = 0; i < COUNT(systems); i++) {
        const boxes first =
            solve_with(tri_arena_within(&ctx->scratch), systems[i], 64, (tri_solve_options){0});
        for (uint64_t seed = 1; seed <= 300; seed++) {
            TRI_SCOPE(ctx);
            const tri_solve_options options = {seed % 2 ? TRI_SOLVE_CRT : TRI_SOLVE_LIFT,
                                               .seed = seed};
            assert_same(first,
                        solve_with(tri_arena_within(&ctx->scratch), systems[i], 64, options));
        }
    }
}

static void every_seed_gives_the_same_solutions(void **state)
{
    (void)state;
    tri_ctx *ctx;
    assert_int_equal(tri_ctx_new(&ctx, TRI_ISA_AUTO), TRI_OK);
    assert_int_equal(run_entered(ctx, try_seeds), TRI_OK);
    tri_ctx_free(ctx);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rational_points_are_exact),
        cmocka_unit_test(small_primes_rule_out_no_true_fraction),
        cmocka_unit_test(lone_rational_coordinates_are_exact),
        cmocka_unit_test(nearly_rational_coordinates_are_not),
        cmocka_unit_test(close_points_come_apart),
        cmocka_unit_test(precision_is_relative),
        cmocka_unit_test(long_fractions_are_exact),
        cmocka_unit_test(boxes_do_not_depend_on_the_threads),
        cmocka_unit_test(every_seed_gives_the_same_solutions),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
