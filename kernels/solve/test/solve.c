/* Systems whose solutions are known, also with unlucky primes and forms put in the solver's way. */

#include "core/test/unit.h"

#include <stdio.h>

#include <flint/nmod_poly.h>

#include "bivariate/reduction.h"
#include "solve/plane/certify.h"
#include "solve/solve.h"
#include "text/read.h"
#include "text/write.h"

static tri_system read_system(tri_arena *home, const char *text)
{
    tri_system system;
    assert_int_equal(tri_read(&system, home, "test", text, strlen(text), (tri_read_options){0}),
                     TRI_OK);
    return system;
}

/* The degree of the GCD of a component's polynomial and f at its points, over Q or modulo p. */
static slong zeros_among(tri_arena *home, const tri_ring *R, const tri_sparse *f,
                         tri_integer_points C)
{
    const uint64_t degree = tri_total_degree(R, f);
    fmpq_poly_struct *sum = tri_rational_polys(home, 2), *term = sum + 1;
    fmpz_poly_struct *product = tri_integer_polys(home, 2), *power = product + 1;
    fmpq *c = tri_rationals(home, 1);
    for (size_t i = 0; i < tri_sparse_length(R, f); i++) {
        uint64_t e[2] = {0, 0};
        tri_sparse_exponents(R, e, f, i);
        tri_sparse_coefficient(R, c, f, i);
        fmpz_poly_pow(product, C.D, degree - e[0] - e[1]);
        for (size_t k = 0; k < 2; k++) {
            fmpz_poly_pow(power, C.N + k, e[k]);
            fmpz_poly_mul(product, product, power);
        }
        fmpq_poly_set_fmpz_poly(term, product);
        fmpq_poly_scalar_mul_fmpq(term, term, c);
        fmpq_poly_add(sum, sum, term);
    }
    fmpq_poly_get_numerator(product, sum);
    if (!R->p) {
        fmpz_poly_gcd(product, product, C.U);
        return product->length - 1;
    }
    nmod_poly_t a, b;
    nmod_poly_init(a, R->p);
    nmod_poly_init(b, R->p);
    fmpz_poly_get_nmod_poly(a, product);
    fmpz_poly_get_nmod_poly(b, C.U);
    nmod_poly_gcd(a, a, b);
    const slong zeros = a->length - 1;
    nmod_poly_clear(a);
    nmod_poly_clear(b);
    return zeros;
}

/* Solves, substitutes, and compares with "dimension, points^multiplicity..., curve". */
static tri_solve_answer expect(tri_ctx *ctx, const char *text, tri_solve_options options,
                               const char *wanted)
{
    tri_arena *home = tri_arena_within(&ctx->scratch);
    const tri_system S = read_system(home, text);
    tri_solve_answer answer;
    assert_int_equal(tri_solve(&answer, home, S.ring, S.polys, S.count, options), TRI_OK);

    size_t points[32] = {0}, distinct = 0;
    for (size_t i = 0; i < answer.points.count; i++) {
        const tri_integer_points C = answer.points.at[i];
        const slong n = C.U->length - 1;
        for (size_t k = 0; k < S.count; k++)
            assert_int_equal(zeros_among(home, S.ring, S.polys + k, C), n);
        if (answer.curve)
            assert_int_equal(zeros_among(home, S.ring, answer.curve, C), 0);
        assert_true(C.multiplicity < COUNT(points));
        points[C.multiplicity] += (size_t)n;
        distinct += (size_t)n;
    }
    char got[512];
    size_t used = (size_t)snprintf(got, sizeof got, "%d,", answer.dimension);
    for (size_t m = 0; m < COUNT(points); m++)
        if (points[m])
            used += (size_t)snprintf(got + used, sizeof got - used, " %zu^%zu", points[m], m);
    if (answer.curve)
        (void)snprintf(got + used, sizeof got - used, ", %s",
                       tri_write(home, S.ring, answer.curve));
    assert_string_equal(got, wanted);
    assert_int_equal(answer.distinct, distinct);
    assert_true(answer.proved || !options.certify);
    return answer;
}

#define OVER(p) "x,y\n" #p "\n"

static const struct {
    const char *text, *wanted;
} known[] = {
    {OVER(0) "0, 0", "2,"},
    {OVER(0) "x, 3", "-1,"},
    {OVER(0) "x*y-1, x*y-2", "-1,"},
    {OVER(0) "x^2-1, x-2", "-1,"},
    {OVER(0) "(x-y)^2*(2*x+1)", "1,, 2*x*y+y-2*x^2-x"},
    {OVER(0) "x^2+y^2-2, x+y-2", "0, 1^2"},
    {OVER(0) "x^2+y^2-2, x+y-2, 0", "0, 1^0"},
    {OVER(0) "x^3+2*x*y^2-y+7, 3*y^3-x^2*y+x-5", "0, 9^1"},
    {OVER(0) "x*y-1, x^2*y+y^2-x-3", "0, 2^1"},
    {OVER(0) "x*(y+1), y^2+x", "0, 1^1 1^2"},
    {OVER(0) "x*(y+1), y+x+3", "0, 2^1"},
    {OVER(0) "x+2^300, 3*y-2^200", "0, 1^1"},
    {OVER(0) "5*x^2+y-1, 3*y^3-x-2", "0, 6^1"},
    {OVER(0) "x*y, y^3+x", "0, 1^4"},
    {OVER(0) "x^4, y^5", "0, 1^20"},
    /* Above x = 0, only the last coefficient tells these points from a multiple one. */
    {OVER(65521) "y^4-1+x, y^4-1-x", "0, 4^1"},
    {OVER(0) "y^3-1+x, y^3-1-x", "0, 3^1"},
    {OVER(0) "(x^2-2)^3*x, (y^2-3)^2*(y-1)", "0, 1^1 2^2 2^3 4^6"},
    {OVER(0) "x*(x-1)*(x-2)*(x-3)*(x-4), y*(y-1)*(y-2)*(y-3)*(y-4)", "0, 25^1"},
    {OVER(0) "(y-x)*(x^2-1), (y-x)^2*(y^2-1)", "1, 2^1, y-x"},
    {OVER(0) "(y-x)*(x-1), (y-x)*(y-1)", "1,, y-x"},
    {OVER(0) "x*y, x*(x+y-1), y*(x+y-1)", "0, 3^0"},
    {OVER(0) "x^2-2, y^2-2, (x-y)*(x^2+5)", "0, 2^0"},
    {OVER(0) "x^2-2, y^2-2, x^3+y", "-1,"},
    {OVER(0) "x^2-2, y^2-3, x^2*y^2-6", "0, 4^0"},
    {"x\n0\n(x^2-2)^3*(x-1), (x^2-2)^2*(x-1)*x", "0, 1^1 2^2"},
    {"x\n0\n0", "1,"},
    {OVER(2) "y^2+x^3, y", "0, 1^3"},
    {OVER(2) "(x^2+y^2+1)*x, (x^2+y^2+1)*y", "1, 1^1, y+x+1"},
    {OVER(2) "x^2+x, y^2+y", "0, 4^1"},
    {OVER(2) "x*y*(x+y), x*(x+1)*(y+1), y*(y+1)*(x+y+1), (x+1)*(x+y)*(x+y+1)", "0, 4^0"},
    {OVER(3) "x^3, y^3", "0, 1^9"},
    {OVER(7) "x^7-x, y^7-y, x^8+y^8-2", "0, 8^0"},
    {OVER(65521) "(x^2-2)^3*x, (y^2-3)^2*(y-1)", "0, 1^1 2^2 2^3 4^6"},
    {OVER(4611686018427387847) "(y-x)*(x^2-1), (y-x)^2*(y^2-1)", "1, 2^1, y+4611686018427387846*x"},
};

static const tri_solve_method methods[] = {TRI_SOLVE_CRT, TRI_SOLVE_LIFT};

TEST_ON_EACH_ISA(every_kind_of_system)
{
    for (size_t i = 0; i < COUNT(known); i++)
        for (size_t k = 0; k < 4 * COUNT(methods); k++)
            expect(ctx, known[i].text,
                   (tri_solve_options){methods[k / 4], k % 2, i + k, .unfactored = k % 4 < 2},
                   known[i].wanted);
}

/* Modulo 1009 and 1013: points merge, leave for infinity, share a fibre without a sign of it in
 * the resultant, fall on the curve or on a further equation, and the curves gain a factor. The
 * powers of 7 make the proof too dear, so that the random check has to tell. */
TEST_ON_EACH_ISA(unlucky_primes)
{
    static const uint64_t primes[] = {1009, 1013, 2, 3, 5, 7};
    static const struct {
        const char *text, *wanted;
    } traps[] = {
        {OVER(0) "x*(x-1009*1013*7^K), y-x", "0, 2^1"},
        {OVER(0) "(1009*1013*7^K*x-1)*(x-1), y-x", "0, 2^1"},
        {OVER(0) "x*y-1, x*y+1009*1013*7^K*x-2", "0, 1^1"},
        {OVER(0) "(1009*1013*x-1)*y-7^K, (1009*1013*x-1)*y+x", "0, 1^1"},
        {OVER(0) "x, y*(y-1009*1013*7^K)", "0, 2^1"},
        {OVER(0) "x^2, y^2*(y-1009*1013*7^K)", "0, 1^2 1^4"},
        {OVER(0) "y*x, y*(y-1009*1013*7^K)", "1, 1^1, y"},
        {OVER(0) "x^2-1, y, x^3+1009*1013*7^K*(x-1)-x", "0, 1^0"},
        {OVER(0) "x^2-1, y, x^3+1009*1013*7^K-x", "-1,"},
        {OVER(0) "x+y, x+y+1009*1013*7^K*x^2", "0, 1^2"},
    };
    for (size_t i = 0; i < COUNT(traps); i++)
        for (size_t k = 0; k < 4 * COUNT(methods) + 3; k++) {
            const char *mark = strchr(traps[i].text, 'K');
            char text[256];
            (void)snprintf(text, sizeof text, "%.*s%d%s", (int)(mark - traps[i].text),
                           traps[i].text, k % 4 < 2 ? 0 : 2000, mark + 1);
            const tri_solve_options options = {.method = methods[k / 4 % 2],
                                               .unfactored = k < 4 * COUNT(methods),
                                               .certify = k % 2,
                                               .primes = primes,
                                               .prime_count = COUNT(primes)};
            expect(ctx, text, options, traps[i].wanted);
        }
}

/* Modulo the first prime, the image is short enough to become a candidate. Each is wrong in one way
 * alone: in x, in y, or in a point that it takes for a zero of the curve or of a third equation. */
TEST_ON_EACH_ISA(wrong_candidates_are_found_out)
{
#define LONG_ZERO "4611686018427387847*7^3000"
    static const struct {
        const char *text, *wanted;
    } traps[] = {
        {OVER(0) "x-" LONG_ZERO ", y^2", "0, 1^2"},
        {OVER(0) "x^2, y-" LONG_ZERO, "0, 1^2"},
        {OVER(0) "y*x*(x-1), y*(y-" LONG_ZERO "*(1-x)-x)", "1, 2^1, y"},
        {OVER(0) "x^3-x, y, x^3*(x-1+" LONG_ZERO ")", "0, 1^0"},
    };
    static const uint64_t prime = 4611686018427387847;
    for (size_t i = 0; i < COUNT(traps); i++)
        for (size_t k = 0; k < 2 * COUNT(methods); k++) {
            const tri_solve_options options = {methods[k / 2], k % 2, .unfactored = true,
                                               .primes = &prime, .prime_count = 1};
            expect(ctx, traps[i].text, options, traps[i].wanted);
        }
}

/* Its resultant would lack a power of the other leading coefficient. */
TEST_ON_EACH_ISA(a_prime_that_lowers_either_degree_is_refused)
{
    static const char *const texts[] = {OVER(0) "7*y^2+y-1, 2*y-x", OVER(0) "2*y-x, 7*y^2+y-1"};
    tri_arena *home = tri_arena_within(&ctx->scratch);
    for (size_t i = 0; i < COUNT(texts); i++) {
        const tri_system S = read_system(home, texts[i]);
        const tri_sheared_pair pair = tri_shear_pair(home, S.ring, S.polys, 0);
        tri_subresultant_sequence sequence;
        assert_false(tri_pair_subresultants(&sequence, tri_field_make(&ctx->scratch, 7), &pair));
        assert_true(tri_pair_subresultants(&sequence, tri_field_make(&ctx->scratch, 11), &pair));
    }
}

TEST_ON_EACH_ISA(unlucky_forms)
{
    static const int64_t forms[] = {0, 1, -1, 2, -2, 1000};
    static const char *const grids[] = {OVER(0) "x^3-x, y^2*(y^2-1)",
                                        OVER(65521) "x^3-x, y^2*(y^2-1)"};
    for (size_t i = 0; i < COUNT(grids); i++) {
        const tri_solve_options options = {.forms = forms, .form_count = COUNT(forms)};
        assert_int_equal(expect(ctx, grids[i], options, "0, 6^1 3^2").form[1], 1000);
        assert_int_equal(expect(ctx, grids[i], (tri_solve_options){0}, "0, 6^1 3^2").form[1], 3);
    }
}

TEST_ON_EACH_ISA(certainty_is_told)
{
    const char *singular = OVER(0) "(x-7^2000)^2, y^2-x", *generic = OVER(0) "x-y-7^2000, y^2-x";
    const tri_solve_options crt = {.method = TRI_SOLVE_CRT, .unfactored = true};
    assert_false(expect(ctx, singular, crt, "0, 2^2").proved);
    assert_true(expect(ctx, generic, crt, "0, 2^1").proved);
}

/* Enough primes for a tree of them. Some of the forced ones divide a leading term. */
TEST_ON_EACH_ISA(long_coefficients)
{
    static const uint64_t primes[] = {1009, 3, 5, 7};
    const tri_solve_options options = {
        .method = TRI_SOLVE_CRT, .primes = primes, .prime_count = COUNT(primes)};
    expect(ctx, OVER(0) "3^9000*x^2+5*y-1, 7^5000*y-2^9000*x-1", options, "0, 2^1");
}

/* The candidate is one component, given by FLINT's strings. */
static bool is_certified(tri_ctx *ctx, const char *text, const char *U, const char *N, size_t m)
{
    tri_arena *home = tri_arena_within(&ctx->scratch);
    const tri_system S = read_system(home, text);
    const tri_sheared_pair pair = tri_shear_pair(home, S.ring, S.polys, 0);
    tri_integer_points C = tri_integer_points_make(home, m, 1);
    assert_int_equal(fmpz_poly_set_str(C.U, U) | fmpz_poly_set_str(C.N, N), 0);
    tri_integer_points_normalise(ctx, C);
    tri_driver driver = {ctx, .home = home};
    return tri_certify_pair(&driver, &pair, (tri_integer_components){1, &C});
}

TEST_ON_EACH_ISA(the_proof_refuses_wrong_candidates)
{
    const char *fat = OVER(0) "(y-2)^3+(x-1)*(y-2)^2, (y-2)^3+(x-1)^2";
    assert_false(is_certified(ctx, fat, "2  -1 1", "1  2", 6));
    const char *point = OVER(0) "(y-2)^3, (y-2)^3+(y-2)^2+(x-1)^2";
    assert_false(is_certified(ctx, point, "2  -1 1", "1  3", 6));
    assert_false(is_certified(ctx, point, "2  -1 1", "1  2", 5));
    assert_false(is_certified(ctx, point, "2  1 1", "1  2", 6));
    assert_false(is_certified(ctx, point, "3  1 -2 1", "2  -4 4", 3));
    assert_true(is_certified(ctx, point, "2  -1 1", "1  2", 6));
    /* The mean of two points above one root. */
    assert_false(is_certified(ctx, OVER(0) "x-1, (y-1)*(y-3)", "2  -1 1", "1  2", 2));
}

/* The one point (1/p, 0) is at infinity modulo the prime p that chooses the subresultants, so none
 * of them tells its y. */
TEST_ON_EACH_ISA(the_proof_refuses_a_fibre_that_no_subresultant_covers)
{
    tri_primes primes = tri_driver_primes(&(tri_driver){0}, 1);
    const unsigned long long p = tri_primes_next(&primes);
    char text[64], U[64];
    (void)snprintf(text, sizeof text, OVER(0) "y, y+%llu*x-1", p);
    (void)snprintf(U, sizeof U, "2  -1 %llu", p);
    assert_false(is_certified(ctx, text, U, "1  5", 1));
}

TEST_ON_EACH_ISA(limits)
{
    static const char *const texts[] = {"x,y,z\n0\nx^251*z^250, y, z", OVER(0) "x^251*y^250, x"};
    tri_arena *home = tri_arena_within(&ctx->scratch);
    for (size_t i = 0; i < COUNT(texts); i++) {
        const tri_system S = read_system(home, texts[i]);
        tri_solve_answer answer;
        assert_int_equal(tri_solve(&answer, home, S.ring, S.polys, S.count, (tri_solve_options){0}),
                         TRI_TOO_LARGE);
    }
}

TEST_ON_EACH_ISA(the_public_function)
{
    const tri_solutions *S;
    assert_int_equal(tri_solutions_new(&S, ctx, "x*(2*x-1)^2, x*(y-3)", 64, 1, 0), TRI_OK);
    assert_true(S->dimension == 1 && S->proved && S->distinct == 1 && S->real_count == 1);
    assert_string_equal(S->curve, "x");
    assert_int_equal(S->components->multiplicity, 2);
    assert_string_equal(S->components->polynomial, "2*t-1");
    assert_string_equal(S->real->low[0], "1/2");
    assert_string_equal(S->real->high[1], "3");
    tri_solutions_free(S);

    assert_int_equal(tri_solutions_new(&S, ctx, "x+(y", 64, 0, 0), TRI_BAD_INPUT);
    assert_null(S);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_kind_of_system),
        cmocka_unit_test(unlucky_primes),
        cmocka_unit_test(wrong_candidates_are_found_out),
        cmocka_unit_test(a_prime_that_lowers_either_degree_is_refused),
        cmocka_unit_test(unlucky_forms),
        cmocka_unit_test(certainty_is_told),
        cmocka_unit_test(long_coefficients),
        cmocka_unit_test(the_proof_refuses_wrong_candidates),
        cmocka_unit_test(the_proof_refuses_a_fibre_that_no_subresultant_covers),
        cmocka_unit_test(limits),
        cmocka_unit_test(the_public_function),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
