/* The shortcuts for factors, for plain fibres and for denominators, against the lifting of the
 * whole pair, which takes none of them. */

#include "core/test/unit.h"

#include <stdlib.h>

#include "solve/solve.h"
#include "text/read.h"

/* Which stages have taken a second prime. */
typedef struct {
    bool sheared, unsheared;
} stages;

static void note_stage(void *listener, tri_solve_stage stage, const char *unit, size_t done,
                       size_t total)
{
    (void)total;
    stages *seen = listener;
    seen->sheared |= stage == TRI_STAGE_PRIMES && done && !strcmp(unit, "primes");
    seen->unsheared |= done && !strcmp(unit, "primes without the shear");
}

static bool lies_in(tri_ctx *ctx, tri_integer_points part, tri_integer_points whole)
{
    TRI_SCOPE(ctx);
    fmpz_poly_struct *other = tri_integer_polys(&ctx->scratch, 1);
    return part.multiplicity == whole.multiplicity && fmpz_poly_divides(other, whole.U, part.U) &&
           tri_same_coordinates(ctx, part, whole, part.U);
}

static tri_solve_answer solve_both_ways(tri_ctx *ctx, const char *text, tri_solve_options options)
{
    tri_arena *home = tri_arena_within(&ctx->scratch);
    tri_system S;
    assert_int_equal(tri_read(&S, home, "test", text, strlen(text), (tri_read_options){0}), TRI_OK);
    tri_solve_answer quick, plain;
    assert_int_equal(tri_solve(&quick, home, S.ring, S.polys, S.count, options), TRI_OK);
    options = (tri_solve_options){TRI_SOLVE_LIFT, .unfactored = true, .forms = quick.form + 1,
                                  .form_count = 1};
    assert_int_equal(tri_solve(&plain, home, S.ring, S.polys, S.count, options), TRI_OK);
    assert_int_equal(quick.form[1], plain.form[1]);
    assert_int_equal(quick.distinct, plain.distinct);

    fmpz_poly_struct *product = tri_integer_polys(home, 1);
    fmpz_poly_one(product);
    for (size_t i = 0; i < quick.points.count; i++) {
        const tri_integer_points *C = quick.points.at + i;
        bool found = false;
        for (size_t j = 0; j < plain.points.count; j++)
            found |= lies_in(ctx, *C, plain.points.at[j]);
        assert_true(found);
        assert_true(!i || C[-1].multiplicity <= C->multiplicity);
        fmpz_poly_mul(product, product, C->U);
    }
    assert_true(fmpz_poly_is_squarefree(product));
    return quick;
}

static const uint64_t unlucky[] = {1009, 1013, 2, 3, 10007};

TEST_ON_EACH_ISA(pairs_of_factors)
{
    static const struct {
        const char *text;
        size_t distinct, components;
    } cases[] = {
        {"x*(x-1)*(2*x-1), y*(3*y-1)", 6, 6},
        {"x*(x+y)*(x-y)^2, y*(x+2*y)*(x-1)", 3, 3}, /* pencils, and parallels */
        {"(x+y)*(x+y-1), (x+y-2)^2", 0, 0},
        {"(x^2+y^2-3)^3, (x*y-1)^2", 4, 1},
        {"(x^2+y^2-2)*(x-1), (y-1)*(y-x)", 3, 3}, /* a crossing on a conic */
        {"(y^2-x)*(y^2-2*x+2), y^2+x^2-6", 6, 3}, /* each piece shares a part */
        {"(y-x^2)^2*(y+x^2), y-2", 4, 2},
        {"(y-x)*(y+x), x^2-2", 4, 2},               /* x separates each piece, and not the whole */
        {"(y-x)*(y-x-1009*1013), x^2-2", 4, 2},     /* and the first primes do not show it */
        {"(x^2-2)*(x^2-2-1009*1013)^2, y-x", 4, 2}, /* those primes merge the pieces */
        {"(y^2-x^3-7^30)*(3^30*y-x^2), 2*y*(3^30*y-x^2)+3^30*(y^2-x^3-7^30)", 7, 2},
        /* The pieces share some of their values of x; then some points, of long coordinates. */
        {"(y-x)*(y-x-1009*1013), (x^2-2)*(x^2+y-3)+(y-x)*(y-x-1009*1013)", 8, 2},
        {"y*(y-5^40*x^2+3^70), (5^40*x^2-3^70)*(x^2+1009*1013*y-3)+y*(x+1)", 6, 3},
    };
    ctx->grain = 0;
    for (size_t i = 0; i < COUNT(cases); i++)
        for (size_t k = 0; k < 8; k++) {
            assert_int_equal(tri_ctx_set_threads(ctx, 1 + k / 4), TRI_OK);
            const tri_solve_options options = {.method = k % 2 ? TRI_SOLVE_LIFT : TRI_SOLVE_CRT,
                                               .primes = unlucky,
                                               .prime_count = k / 2 % 2 * COUNT(unlucky)};
            const tri_solve_answer answer = solve_both_ways(ctx, cases[i].text, options);
            assert_int_equal(answer.distinct, cases[i].distinct);
            assert_int_equal(answer.points.count, cases[i].components);
        }
}

/* These components are long enough to be screened before y is guessed. */
TEST_ON_EACH_ISA(a_small_polynomial_for_y_is_found)
{
    static const struct {
        const char *text;
        slong denominator; /* 0 if it is no constant */
    } cases[] = {
        {"7^40*x^40+3*x^39+x^2-5*x+1, 3*y-2*x-1", 3},
        {"7^40*x^40+3*x^39+x^2-5*x+1, y-4", 1},
        {"7^40*x^40+3*x^39+x^2-5*x+1, 5*y-x^2", 5},
        {"7^40*x^40+x+1, y-x^2", 1},
        {"x^40+3*x^39+x+1, 5*y-x^7", 5},
        {"7^40*x^6+y^6+x^5+x^5*y+1, 3^40*y^6+x^6+x*y+y^5-x^3*y^3+2", 0},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const tri_solve_answer answer = solve_both_ways(ctx, cases[i].text, (tri_solve_options){0});
        const fmpz_poly_struct *D = answer.points.at->D;
        assert_int_equal(D->length > 1 ? 0 : labs(fmpz_get_si(D->coeffs)), cases[i].denominator);
    }
}

/* The ideal of p and q, with generators of a high total degree. */
#define DISGUISED(p, q) p "+x^2*y^2*(" q "), " q "+x*y^2*(" p "+x^2*y^2*(" q "))"

/* Two points above X = 0, and one above each root of the rest. */
#define FIBRES(X, Y, rest) DISGUISED(X "*" rest, X "*(" Y "-" X "^2)^2+(" Y "^2-1)*" rest)

TEST_ON_EACH_ISA(plain_fibres_need_no_shear)
{
    static const char *const texts[] = {
        FIBRES("x", "y", "(x^5-3*x-7^30)*(5^20*x^2-3)^2"),
        FIBRES("(x-1)", "y", "(x^7-3^60*x-2)"),
        /* Asymptotes, and nothing else, ask for the shear. */
        DISGUISED("x^6-3^60*x-2", "y-x^2"),
        /* The lines x = c hold two points each; the other axis serves. */
        DISGUISED("y^6-3^60*y^2-2", "x-y^2"),
    };
    for (size_t i = 0; i < COUNT(texts); i++) {
        stages seen = {0};
        const tri_solve_options options = {TRI_SOLVE_CRT, i == 2, .progress = note_stage,
                                           .listener = &seen};
        solve_both_ways(ctx, texts[i], options);
        assert_true(seen.unsheared && !seen.sheared);
    }
}

/* Modulo the first two primes, plain points merge, or reach an asymptote, or leave for infinity. */
TEST_ON_EACH_ISA(plain_fibres_at_unlucky_primes)
{
    static const char *const texts[] = {
        FIBRES("x", "y", "(x^5-3*x-7)*(x-2)*(x-2-1009*1013)"),
        FIBRES("x", "y", "(x^7-3*x-1009*1013)"),
        DISGUISED("x^6-3*x-1009*1013", "y-x^2-1"),
        DISGUISED("1009*1013*x^7+x^6-3", "y-x^2"),
    };
    static const int64_t form = 2;
    for (size_t i = 0; i < COUNT(texts); i++)
        for (size_t first = 0; first < 2; first++) {
            const uint64_t primes[] = {first ? 1009 : 10007, 1013, 3, first ? 10007 : 1009};
            const tri_solve_options options = {TRI_SOLVE_CRT, .primes = primes, .forms = &form,
                                               .prime_count = COUNT(primes), .form_count = 1};
            solve_both_ways(ctx, texts[i], options);
        }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pairs_of_factors),
        cmocka_unit_test(a_small_polynomial_for_y_is_found),
        cmocka_unit_test(plain_fibres_need_no_shear),
        cmocka_unit_test(plain_fibres_at_unlucky_primes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
