/* Systems in three or more variables whose solutions are known, also with unlucky first primes. */

#include "core/test/unit.h"

#include <stdio.h>

#include "points/present.h"
#include "poly/gcd.h"
#include "solve/solve.h"
#include "solve/space/buchberger.h"
#include "solve/space/check.h"
#include "solve/space/crt.h"
#include "solve/space/linear.h"
#include "solve/space/substitution.h"
#include "text/read.h"

#define OVER(p) "x,y,z\n" #p "\n"
#define UNLUCKY "1108307720798209"

static const uint64_t unlucky = 1108307720798209, other_prime = 1073741827;

static tri_system read_system(tri_arena *home, const char *text)
{
    const tri_read_options options = {.max_variables = TRI_MAX_UNKNOWNS};
    tri_system system;
    assert_int_equal(tri_read(&system, home, "test", text, strlen(text), options), TRI_OK);
    return system;
}

static void assert_solutions(tri_ctx *ctx, tri_system S, const tri_solve_answer *answer)
{
    const tri_field *F = tri_field_make(&ctx->scratch, S.ring->p ? S.ring->p : other_prime);
    for (size_t k = 0; answer->form && k < answer->points.count; k++) {
        const tri_integer_points C = answer->points.at[k];
        const tri_span U = tri_span_monic(F, tri_integer_poly_mod(F, C.U));
        tri_span *x = TRI_NEW(&ctx->scratch, tri_span, C.coordinates);
        for (size_t i = 0; i < C.coordinates; i++)
            assert_true(tri_divide_modulo(x + i, F, tri_integer_poly_mod(F, C.N + i),
                                          tri_integer_poly_mod(F, C.D), U));
        tri_points P = tri_points_of_values(F, 1, U, x, C.coordinates);
        assert_true(
            tri_are_solutions(F, (tri_components){1, &P}, answer->form, S.ring, S.polys, S.count));
    }
}

/* Solves, substitutes, and compares with "dimension, points^multiplicity...". */
static tri_solve_answer expect(tri_ctx *ctx, const char *text, tri_solve_options options,
                               const char *wanted)
{
    tri_arena *home = tri_arena_within(&ctx->scratch);
    const tri_system S = read_system(home, text);
    tri_solve_answer answer;
    assert_int_equal(tri_solve(&answer, home, S.ring, S.polys, S.count, options), TRI_OK);
    assert_solutions(ctx, S, &answer);

    char got[512];
    size_t used = (size_t)snprintf(got, sizeof got, "%d,", answer.dimension);
    for (size_t k = 0, count = 0; k < answer.points.count; k++) {
        const tri_integer_points *C = answer.points.at + k;
        count += tri_integer_points_degree(*C);
        if (k + 1 < answer.points.count && C[1].multiplicity == C->multiplicity)
            continue;
        used += (size_t)snprintf(got + used, sizeof got - used, " %zu^%zu", count, C->multiplicity);
        count = 0;
    }
    assert_string_equal(got, wanted);
    assert_true(answer.proved || !options.certify);
    return answer;
}

static const struct {
    const char *text, *wanted;
} known[] = {
    {OVER(0) "0", "3,"},
    {OVER(0) "x+y+z", "2,"},
    {OVER(0) "x-1, x-2", "-1,"},
    {OVER(0) "x+y-1, y+z-2, 3*x+z/7", "0, 1^1"},
    {OVER(0) "x-y, y-z, x^3-z^2", "0, 1^1 1^2"},            /* a line is left */
    {OVER(0) "2*z-x-y, x^2+y^2-2, x*y-1", "0, 2^2"},        /* a plane */
    {OVER(0) "z-x, (x-y)*x, (x-y)*(y-1)", "1,"},            /* and a curve in it */
    {OVER(0) "z-x, x^2, x*y, y^2", "0, 1^3"},               /* and three equations in it */
    {OVER(0) "x-1, x*y-z, y^2+z^2-3*x", "0, 2^1"},          /* x = 1 makes another linear */
    {OVER(0) "x^2-2, y^2-3, z^2-5", "0, 8^1"},              /* no variable separates */
    {OVER(0) "x^2*(x-1), y^2-x*y, z^3-x*z", "0, 6^1 1^12"}, /* no form generates */
    {OVER(0) "x*y-1, y*z-2, x*z-3", "0, 2^1"},              /* some lie at infinity */
    {OVER(0) "x^2-1, y^2-1, z^2-1, x*y*z-1", "0, 4^1"},
    {OVER(0) "x*y, y*z, z*x", "1,"},
    {OVER(2) "x^2+x, y^2+y, z^2+z", "0, 8^1"},
    {OVER(3) "x^3-1, y^2-1, 2*z+y+x", "0, 2^3"},
    {OVER(7) "3*x+y+1, y^2-z^2, z^2-y", "0, 2^1 1^2"},
};

TEST_ON_EACH_ISA(known_systems_by_every_method)
{
    for (size_t i = 0; i < COUNT(known); i++)
        for (tri_solve_method method = TRI_SOLVE_AUTO; method <= TRI_SOLVE_LIFT; method++)
            expect(ctx, known[i].text,
                   (tri_solve_options){method, .certify = method == TRI_SOLVE_AUTO, .seed = i},
                   known[i].wanted);
}

/* Each shows something else modulo the prime. The equation in w keeps the systems so large that no
 * proof is tried unasked, and the second prime alone must find the fault. */
#define AND_MORE "x,y,z,w\n0\nw^9-w*z-2, "
static const struct {
    const char *text, *wanted;
} traps[] = {
    {AND_MORE UNLUCKY "*x^2+x-1, y^2-3, z^2-y", "0, 72^1"},                 /* loses points */
    {AND_MORE "x^2-" UNLUCKY ", y^2-3, z^2-y", "0, 72^1"},                  /* merges them */
    {AND_MORE "x^2-1, y^2-3, z^2-y, (x-1)*(y^2-3+" UNLUCKY ")", "0, 36^1"}, /* gains some */
    {AND_MORE "x^3, y^2-3, z^2-y, x*(y^2-3)+" UNLUCKY "*x^2", "0, 36^2"},   /* a multiplicity */
    {AND_MORE "x*y-1, x*y-1+" UNLUCKY "*(y^2-2), z^2-y", "0, 36^1"},        /* a curve */
    {AND_MORE UNLUCKY "*x*y-1, y^2-3, z^2-y", "0, 36^1"},                   /* none at all */
    {AND_MORE "x^2-2, y^2-3, z^2-y, x^2-2+" UNLUCKY, "-1,"},
    {AND_MORE UNLUCKY "*x^2+y^2-x, x*y-z^2-1, z^2+x-y^2+y", "0, 72^1"}, /* another basis */
};

TEST_ON_EACH_ISA(an_unlucky_first_prime_is_replaced)
{
    const uint64_t primes[] = {unlucky, 2, 3};
    for (size_t i = 0; i < COUNT(traps); i++)
        for (tri_solve_method method = TRI_SOLVE_CRT; method <= TRI_SOLVE_LIFT; method++)
            expect(ctx, traps[i].text,
                   (tri_solve_options){method, .primes = primes, .prime_count = COUNT(primes)},
                   traps[i].wanted);
}

TEST_ON_EACH_ISA(an_unlucky_later_prime_is_passed_over)
{
    const uint64_t primes[] = {962592769, unlucky, 2, 3, 5};
    for (size_t i = 0; i < COUNT(traps); i++)
        expect(ctx, traps[i].text,
               (tri_solve_options){TRI_SOLVE_CRT, .primes = primes, .prime_count = COUNT(primes)},
               traps[i].wanted);
}

static tri_space_start start_at(tri_ctx *ctx, const char *text, uint64_t p)
{
    tri_arena *home = tri_arena_within(&ctx->scratch);
    const tri_system S = read_system(home, text);
    tri_space_start start = {S.ring, S.polys, S.count, TRI_NEW(home, tri_primes, 1),
                             .F = tri_field_make(home, p)};
    *start.primes = tri_primes_make(TRI_WIDE_PRIMES, 8, NULL);
    const tri_groebner_options options = {.simple_form = true, .prove = true, .record = true};
    assert_int_equal(
        tri_groebner_solve(&start.first, home, start.F, S.ring, S.polys, S.count, options), TRI_OK);
    while (!start.first.dimension && start.first.form[start.lacking] != 1)
        start.lacking++;
    return start;
}

/* The points are those of the second system, which the first one has modulo the prime. */
static tri_proof judge(tri_ctx *ctx, const char *text, const char *apparent)
{
    tri_driver driver = tri_driver_make(ctx);
    driver.home = tri_arena_within(&ctx->scratch);
    driver.certify = true;
    const tri_space_start S = start_at(ctx, text, unlucky), T = start_at(ctx, apparent, unlucky);
    tri_integer_components points = {0};
    if (!T.first.dimension) {
        assert_true(tri_space_by_crt(&points, &driver, &T, 0));
        points = tri_present_rational(driver.home, points, T.first.form, T.lacking);
    }
    return tri_certify_in_space(&driver, &S, points);
}

TEST_ON_EACH_ISA(the_proof_refuses_what_an_unlucky_prime_shows)
{
    static const char *const pairs[][2] = {
        {OVER(0) "x^2-2-" UNLUCKY ", y^2-x, z^2-y", OVER(0) "x^2-2, y^2-x, z^2-y"},
        {OVER(0) "x*(" UNLUCKY "*x+1), y^2-2, z^2-y", OVER(0) "x, y^2-2, z^2-y"},
        {OVER(0) "x*(x-" UNLUCKY "), y^2-2, z^2-y", OVER(0) "x^2, y^2-2, z^2-y"},
        {OVER(0) "x^2, x*y^2-2*x+" UNLUCKY "*x, y^2-2, z^2-y", OVER(0) "x^2, y^2-2, z^2-y"},
        {OVER(0) UNLUCKY "*x*y-1, y^2-2, z^2-y", OVER(0) "1"},
        {OVER(0) "x*y-1, x*y-1+" UNLUCKY "*z^2", OVER(0) "x*y-1"},
    };
    for (size_t i = 0; i < COUNT(pairs); i++) {
        assert_int_equal(judge(ctx, pairs[i][0], pairs[i][1]), TRI_DISPROVED);
        assert_int_equal(judge(ctx, pairs[i][1], pairs[i][1]), TRI_ALL_PROVED);
    }
}

TEST_ON_EACH_ISA(a_spent_budget_proves_nothing_more)
{
    const tri_space_start S = start_at(ctx, OVER(0) "x^2*y-z^2, x*y^2-z", unlucky);
    assert_int_equal(tri_prove_by_buchberger(&S, (tri_integer_components){0}, -1),
                     TRI_POINTS_PROVED);
    assert_int_equal(tri_prove_by_buchberger(&S, (tri_integer_components){0}, 1e9), TRI_ALL_PROVED);
}

TEST_ON_EACH_ISA(the_random_check_refuses_each_wrong_entry)
{
    tri_driver driver = tri_driver_make(ctx);
    driver.home = tri_arena_within(&ctx->scratch);
    const tri_space_start S = start_at(ctx, OVER(0) "x^2*(x-1), y^2-x-2, z^2-y-1", unlucky);
    tri_integer_components points;
    assert_true(tri_space_by_crt(&points, &driver, &S, 0));
    tri_candidate candidate = tri_candidate_of_points(driver.home, points);
    const tri_problem problem = tri_substitution_problem(&S);
    assert_int_equal(tri_confirm(&driver, &problem, &candidate), TRI_CONFIRMED);
    for (size_t k = 0; k < candidate.shape.entries; k++) {
        fmpz *entry = candidate.block->numerators + k;
        fmpz_add_ui(entry, entry, unlucky);
        assert_int_equal(tri_confirm(&driver, &problem, &candidate), TRI_REFUTED);
        fmpz_sub_ui(entry, entry, unlucky);
    }
}

TEST_ON_EACH_ISA(substitution_avoids_long_expansions)
{
    tri_arena *home = tri_arena_within(&ctx->scratch);
    tri_system S = read_system(home, OVER(0) "x+y+z-1, x^400-2, y^2-3");
    const tri_substituted_system cheap = tri_substitute_linear(home, S.ring, S.polys, S.count);
    assert_true(cheap.R->variables == 2 && cheap.kept[0] == 0 && cheap.kept[1] == 1);
    assert_int_equal(tri_sparse_length(cheap.R, cheap.equations), 2);

    S = read_system(home, "x,y,z,w\n0\nx+y+z+w-1, x^400+y^400+z^400+w^400");
    assert_int_equal(tri_substitute_linear(home, S.ring, S.polys, S.count).R->variables, 4);
}

TEST_ON_EACH_ISA(the_limits)
{
    char text[TRI_MAX_UNKNOWNS * 24], *end = text;
    for (int i = 1; i < TRI_MAX_UNKNOWNS; i++)
        end += snprintf(end, 24, i % 32 ? "x%d-x%d-1," : "x%d*x%d-1,", i, i + 1);
    snprintf(end, 24, "x%d^2-2", TRI_MAX_UNKNOWNS);
    expect(ctx, text, (tri_solve_options){0}, "0, 2^1");

    tri_arena *home = tri_arena_within(&ctx->scratch);
    const tri_system S = read_system(home, OVER(0) "x^128-2, y^128-3, z^128-5");
    tri_solve_answer answer;
    assert_int_equal(tri_solve(&answer, home, S.ring, S.polys, S.count, (tri_solve_options){0}),
                     TRI_TOO_LARGE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(known_systems_by_every_method),
        cmocka_unit_test(an_unlucky_first_prime_is_replaced),
        cmocka_unit_test(an_unlucky_later_prime_is_passed_over),
        cmocka_unit_test(the_proof_refuses_what_an_unlucky_prime_shows),
        cmocka_unit_test(a_spent_budget_proves_nothing_more),
        cmocka_unit_test(the_random_check_refuses_each_wrong_entry),
        cmocka_unit_test(substitution_avoids_long_expansions),
        cmocka_unit_test(the_limits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
