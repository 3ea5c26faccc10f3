/* Planted solutions, under primes that are unlucky in each way. */

#include "core/test/unit.h"

#include "bivariate/generic_shape.h"
#include "harness/inputs/integer_curves.h"
#include "nonsingular/nonsingular.h"

static tri_nonsingular_solver *const solvers[] = {tri_nonsingular_crt, tri_nonsingular_lift};

/* The coefficients of 1, x, x^2, y, x y and y^2. */
static tri_integer_bipoly conic(tri_ctx *ctx, const slong c[6])
{
    fmpz *at = tri_integers(&ctx->scratch, 9);
    for (int i = 0; i < 6; i++)
        fmpz_set_si(at + i + (i == 5), c[i]);
    return (tri_integer_bipoly){at, 3, 3};
}

static void assert_form(tri_small_form form, tri_bidegree set, const slong *numerators,
                        slong denominator)
{
    assert_int_equal(form.shape.count, 1);
    assert_int_equal(tri_bidegree_of(form.shape, 0).m, set.m);
    assert_int_equal(tri_bidegree_of(form.shape, 0).n, set.n);
    assert_true(fmpz_equal_si(form.entries.denominator, denominator));
    for (size_t i = 0; i < form.entries.n; i++)
        assert_true(fmpz_equal_si(form.entries.numerators + i, numerators[i]));
}

/* The primes come in every rotation; then the stream goes on by itself. */
static void assert_solves(tri_ctx *ctx, tri_curves curves, uint64_t p, tri_bidegree set,
                          const slong *numerators, slong denominator)
{
    const uint64_t primes[] = {p, 101, 2, p, 101};
    for (size_t k = 0; k < COUNT(solvers); k++)
        for (size_t start = 0; start < 3; start++)
            for (size_t count = 0; count <= 3; count++)
                assert_form(solvers[k](&ctx->scratch, &curves, primes + start, count), set,
                            numerators, denominator);
}

/* The first prime of the stream, which is large enough for a wrong answer to be reconstructed. */
static slong first_prime(tri_ctx *ctx)
{
    const tri_integer_bipoly f = conic(ctx, (slong[]){0, 0, 1, 0, 0, 0});
    tri_primes primes = tri_curves_primes(&(tri_curves){f, f}, TRI_WIDE_PRIMES, NULL);
    return (slong)tri_primes_next(&primes);
}

TEST_ON_EACH_ISA(unlucky_primes_are_dropped)
{
    const slong primes[] = {3, 65537, first_prime(ctx)};
    const tri_integer_bipoly diagonal = conic(ctx, (slong[]){0, -1, 0, 1, 0, 0});
    const tri_integer_bipoly two_rows = conic(ctx, (slong[]){0, 0, 0, -1, 0, 1});
    for (const slong *p = primes; p < primes + COUNT(primes); p++) {
        /* (0, 0) and (p, p) meet. */
        assert_solves(ctx, (tri_curves){conic(ctx, (slong[]){0, -*p, 1, 0, 0, 0}), diagonal}, *p,
                      (tri_bidegree){2, 1}, (slong[]){0, -*p, 0, -*p}, 1);
        /* (0, 0) and (p, 1) come onto one vertical line. */
        assert_solves(ctx, (tri_curves){conic(ctx, (slong[]){0, 1, 0, -*p, 0, 0}), two_rows}, *p,
                      (tri_bidegree){2, 1}, (slong[]){0, -*p, 0, -1}, 1);
        /* (1/p, 0) and (1/p, 1) go to infinity. */
        assert_solves(ctx, (tri_curves){conic(ctx, (slong[]){-1, *p, 0, 0, 0, 0}), two_rows}, *p,
                      (tri_bidegree){1, 2}, (slong[]){-1, 0, -*p}, *p);
        /* y = x and y = x - p (x^2 - x), with a top form that is short in y, become one curve. */
        assert_solves(ctx, (tri_curves){conic(ctx, (slong[]){0, -1 - *p, *p, 1, 0, 0}), diagonal},
                      *p, (tri_bidegree){2, 1}, (slong[]){0, -1, 0, -1}, 1);
    }
}

TEST_ON_EACH_ISA(the_check_rejects_a_wrong_entry_and_a_poor_shape)
{
    const tri_curves curves =
        integer_curves_generate(&ctx->scratch, &ctx->random, FAMILY_DENSE, 4, 20);
    tri_small_form form = tri_nonsingular_crt(&ctx->scratch, &curves, NULL, 0);
    tri_driver driver = tri_driver_make(ctx);
    const tri_problem problem = tri_small_form_problem(ctx, &curves);
    tri_candidate candidate = {form.shape, .block = &form.entries};
    assert_int_equal(tri_confirm(&driver, &problem, &candidate), TRI_CONFIRMED);
    fmpz *last = form.entries.numerators + form.entries.n - 1;
    fmpz_add_si(last, last, first_prime(ctx));
    assert_int_equal(tri_confirm(&driver, &problem, &candidate), TRI_REFUTED);
    assert_int_equal(tri_confirm(&driver, &problem, &(tri_candidate){0}), TRI_OTHER_SHAPE);
}

TEST_ON_EACH_ISA(the_generic_bound_holds_and_is_close)
{
    for (size_t d = 1; d <= 10; d++) {
        const tri_curves curves =
            integer_curves_generate(&ctx->scratch, &ctx->random, FAMILY_DENSE, d, 40);
        const tri_small_form form = tri_nonsingular_crt(&ctx->scratch, &curves, NULL, 0);
        assert_true(form.proved);
        const size_t bits = tri_integers_bits(form.entries.numerators, form.entries.n);
        assert_in_range(tri_generic_height(ctx, &curves), bits, bits + 6 * d + 16);
        assert_true(bits <= tri_small_form_height(&curves));
    }
}

static void note_primes(void *data, const char *unit, size_t done, size_t total)
{
    if (strcmp(unit, "primes") != 0)
        return;
    ((size_t *)data)[0] = done;
    ((size_t *)data)[1] = total;
}

TEST_ON_EACH_ISA(a_small_answer_ends_the_work_early)
{
    size_t primes[2] = {0};
    tri_ctx_set_progress(ctx, note_primes, primes);
    const tri_curves curves =
        integer_curves_generate(&ctx->scratch, &ctx->random, FAMILY_MASKED, 6, 1000);
    assert_false(tri_nonsingular_crt(&ctx->scratch, &curves, NULL, 0).proved);
    assert_in_range(primes[0], 1, 10);
    assert_true(primes[1] > 240);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(unlucky_primes_are_dropped),
        cmocka_unit_test(the_check_rejects_a_wrong_entry_and_a_poor_shape),
        cmocka_unit_test(the_generic_bound_holds_and_is_close),
        cmocka_unit_test(a_small_answer_ends_the_work_early),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
