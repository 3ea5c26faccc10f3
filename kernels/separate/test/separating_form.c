/* Separating forms of systems whose solutions are known, also where the first primes are unlucky.
 */

#include "core/test/unit.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "multimod/driver.h"
#include "separate/lucky_prime.h"
#include "text/read.h"

#define OVER_Q "x,y\n0\n"

static tri_separation separate(tri_ctx *ctx, const char *text, tri_separation_method method)
{
    tri_separation found;
    assert_int_equal(tri_separate(&found, ctx, text, method, 1), TRI_OK);
    return found;
}

static tri_generic_resultant resultant_of(tri_ctx *ctx, const char *text)
{
    tri_system S;
    assert_int_equal(tri_read(&S, tri_arena_within(&ctx->scratch), "test", text, strlen(text),
                              (tri_read_options){0}),
                     TRI_OK);
    return tri_generic_resultant_make(ctx, S.ring, S.polys);
}

TEST_ON_EACH_ISA(known_forms)
{
    static const struct {
        const char *text;
        size_t distinct;
        int64_t a[3]; /* by method */
    } cases[] = {
        {OVER_Q "x^2+y^2-2, x+y-2", 1, {0, 0, 0}},
        {OVER_Q "x^3-x, y^2*(y^2-1)", 9, {3, 3, 3}},
        {OVER_Q "x*(y+1), y^2*(y-1)+x", 3, {-1, 3, 3}},
        {OVER_Q "x*y-1, x*y-2", 0, {1, 1, 0}},
        {OVER_Q "x/2-1/3, y", 1, {0, 1, 1}},
        {OVER_Q "x+y, 5", 0, {0, 0, 0}},
        /* Modulo the lucky prime 37, x + y is zero at both (0, 0) and (36, 1). */
        {OVER_Q "x*(x-36), y*(y-1)", 4, {1, 2, 1}},
    };
    for (size_t i = 0; i < COUNT(cases); i++)
        for (tri_separation_method m = 0; m <= TRI_SEPARATE_CLASSICAL; m++) {
            const tri_separation found = separate(ctx, cases[i].text, m);
            assert_int_equal(found.distinct, cases[i].distinct);
            assert_int_equal(found.a, cases[i].a[m]);
        }
}

/* The points are (2, 1) and (2, -1), so R = (T - 2)^2 - S^2. */
TEST_ON_EACH_ISA(known_resultant)
{
    const tri_generic_resultant G = resultant_of(ctx, OVER_Q "x-2, y^2-1");
    const fmpz R[] = {4, -4, 1, 0, 0, 0, -1, 0, 0}, leads[] = {0, -1};
    assert_true(G.R.nx == 3 && G.R.ny == 3 && _fmpz_vec_equal(G.R.at, R, 9));
    assert_true(G.leads->length == 2 && _fmpz_vec_equal(G.leads->coeffs, leads, 2));
}

/* For d = 2 the primes are 37, 41, 43, 47, ..., and 65231 is the product of the first three. */
TEST_ON_EACH_ISA(unlucky_primes)
{
    static const struct {
        const char *text;
        tri_lucky_prime wanted;
    } cases[] = {
        {OVER_Q "x^2-1, y^2-1", {37, 4, 1}},
        {OVER_Q "x*(x-65231), y^2-1", {47, 4, 4}},       /* solutions meet */
        {OVER_Q "65231*x^2+x, y^2-1", {47, 4, 4}},       /* a degree drops */
        {OVER_Q "x*y-1, x-65231*y", {47, 2, 4}},         /* solutions go to infinity */
        {OVER_Q "x^2-y, x^2+1516*y", {43, 1, 0}},        /* the curves become one */
        {OVER_Q "x*y-1, x*y-38", {41, 0, 2}},            /* likewise, with no solution over Q */
        {OVER_Q "x^2+37*y^2-1, x*y+41*y^2", {37, 4, 1}}, /* only the first shear fails */
        {OVER_Q "x*(x-65231), y^2", {47, 2, 0}},         /* multiple solutions meet */
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const tri_generic_resultant G = resultant_of(ctx, cases[i].text);
        const tri_lucky_prime found = tri_find_lucky_prime(ctx, &G), wanted = cases[i].wanted;
        assert_int_equal(found.mu, wanted.mu);
        assert_int_equal(found.distinct, wanted.distinct);
        if (wanted.primes) {
            assert_int_equal(found.primes, wanted.primes);
            continue;
        }
        /* With a multiple solution, the product of the primes has to pass the bound. */
        fmpz *product = tri_integers(&ctx->scratch, 1);
        fmpz_one(product);
        for (uint64_t k = 0, mu = 32; k < found.primes; k++)
            fmpz_mul_ui(product, product, mu = n_nextprime(mu, 1));
        assert_true(fmpz_bits(product) > tri_unlucky_bound(G.d, G.tau));
    }
}

/* Modulo the first prime of the seed the two solutions meet. */
TEST_ON_EACH_ISA(an_unlucky_first_prime_is_outvoted)
{
    tri_driver driver = {ctx, .random = {1}};
    tri_primes primes = tri_driver_primes(&driver, 2);
    char text[64];
    snprintf(text, sizeof text, OVER_Q "x*(x-%" PRIu64 "), y", tri_primes_next(&primes));
    const tri_separation found = separate(ctx, text, TRI_SEPARATE_MONTE_CARLO);
    assert_int_equal(found.distinct, 2);
    assert_int_equal(found.primes, 2);
}

/* For d = 2 and tau = 8: sigma = 6, a shear has 13 bits, R has 72, R(T, a) 125 and its derivative
 * 129. So Xi = 2 * 28 + 125 + (9 * 262 + 1). */
static void known_bound(void **state)
{
    (void)state;
    assert_int_equal(tri_unlucky_bound(2, 8), 2540);
}

static void note_total(void *data, const char *unit, size_t done, size_t total)
{
    (void)unit;
    if (done && done < total)
        *(size_t *)data = total;
}

TEST_ON_EACH_ISA(progress)
{
    size_t total = 0;
    tri_ctx_set_progress(ctx, note_total, &total);
    separate(ctx, OVER_Q "x^2, y-255", TRI_SEPARATE_DETERMINISTIC);
    assert_int_equal(total, 2540);
    separate(ctx, OVER_Q "x^2, y-255", TRI_SEPARATE_CLASSICAL);
    assert_int_equal(total, 16);
}

TEST_ON_EACH_ISA(refusals)
{
    static const char *const bad[] = {OVER_Q "x*y, x*(y+1)", OVER_Q "0, 0", OVER_Q "x+y",
                                      OVER_Q "x, y, x+y", "x,y\n7\nx, y"};
    tri_separation found;
    for (tri_separation_method m = 0; m <= TRI_SEPARATE_CLASSICAL; m++) {
        for (size_t i = 0; i < COUNT(bad); i++)
            assert_int_equal(tri_separate(&found, ctx, bad[i], m, 0), TRI_BAD_INPUT);
        assert_int_equal(tri_separate(&found, ctx, OVER_Q "x^40-y, y^40-2", m, 0),
                         m == TRI_SEPARATE_MONTE_CARLO ? TRI_OK : TRI_TOO_LARGE);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(known_forms),
        cmocka_unit_test(known_resultant),
        cmocka_unit_test(unlucky_primes),
        cmocka_unit_test(known_bound),
        cmocka_unit_test(progress),
        cmocka_unit_test(refusals),
        cmocka_unit_test(an_unlucky_first_prime_is_outvoted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
