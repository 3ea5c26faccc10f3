/* Lifting from unlucky primes, to an exact precision, and with early termination. */

#include "core/test/unit.h"

#include "nonsingular/nonsingular.h"

#include <flint/fmpz_mpoly.h>

enum { SIDE = 8, P = 10007 };

static tri_integer_bipoly curve(tri_ctx *ctx, const char *text)
{
    const char *names[] = {"x", "y"};
    fmpz_mpoly_ctx_t ring;
    fmpz_mpoly_t f;
    fmpz_mpoly_ctx_init(ring, 2, ORD_LEX);
    fmpz_mpoly_init(f, ring);
    assert_int_equal(fmpz_mpoly_set_str_pretty(f, text, names, ring), 0);
    fmpz *at = tri_integers(&ctx->scratch, SIDE * SIDE);
    for (ulong i = 0; i < SIDE * SIDE; i++)
        fmpz_mpoly_get_coeff_fmpz_ui(at + i, f, (ulong[]){i % SIDE, i / SIDE}, ring);
    fmpz_mpoly_clear(f, ring);
    fmpz_mpoly_ctx_clear(ring);
    return (tri_integer_bipoly){at, SIDE, SIDE};
}

static const struct {
    const char *f, *g;
    size_t sets, entries;
    bool lucky; /* is P */
} systems[] = {
    {"3*x^3-5*x*y^2+y^3-7*y+2", "x^2*y+4*y^3-2*x^3+x-9", 1, 18, true},
    {"x^3-2*x+5", "y^4-x*y+3", 1, 15, true},
    /* Two and three points over the values of x: one class of the normal forms. */
    {"(x^2-2)*(x^2-3)", "(x^2-2)*y^3+y^2-x*y+7", 2, 14, true},
    {"x*(x-1)*(x-2)", "x*(x-1)*y^5+x*y^2+y-3", 3, 11, true},
    {"x+y", "x+y+1", 0, 0, true},
    /* Modulo P: a solution goes to infinity; two meet; two share their x; none is left. */
    {"(10007*x-1)*(x-2)", "y-x", 1, 4, false},
    {"(x-1)*(x-10008)*(x-5)", "y-x", 1, 6, false},
    {"y^2-3", "x-10007*y", 1, 4, false},
    {"y^2-3", "x-10007^9*y", 1, 4, false},
    {"x^2-10007", "y-x", 1, 4, false},
    {"10007*(x^2+y^2-5)", "x*y-1", 1, 8, false},
};

/* The entries modulo an integer are those of the form over Q. */
static void assert_image(tri_ctx *ctx, tri_small_form image, tri_small_form form)
{
    fmpz *difference = tri_integers(&ctx->scratch, 1);
    assert_int_equal(tri_shape_compare(image.shape, form.shape), 0);
    for (size_t i = 0; i < form.entries.n; i++) {
        fmpz_mul(difference, image.entries.numerators + i, form.entries.denominator);
        fmpz_sub(difference, difference, form.entries.numerators + i);
        assert_true(fmpz_divisible(difference, image.modulus));
    }
}

TEST_ON_EACH_ISA(lifting_agrees_with_chinese_remaindering)
{
    static const uint64_t forced[] = {P, 2, 3, 5};
    tri_arena *home = &ctx->scratch;
    for (size_t k = 0; k < COUNT(systems); k++) {
        TRI_SCOPE(ctx);
        const tri_curves curves = {curve(ctx, systems[k].f), curve(ctx, systems[k].g)};
        const tri_small_form right = tri_nonsingular_crt(home, &curves, NULL, 0);
        assert_int_equal(right.shape.count, systems[k].sets);
        assert_int_equal(right.entries.n, systems[k].entries);
        for (size_t skip = 0; skip <= COUNT(forced); skip++) {
            const tri_small_form form =
                tri_nonsingular_lift(home, &curves, forced + skip, COUNT(forced) - skip);
            assert_int_equal(tri_shape_compare(form.shape, right.shape), 0);
            assert_true(fmpz_equal(form.entries.denominator, right.entries.denominator));
            assert_true(_fmpz_vec_equal(form.entries.numerators, right.entries.numerators,
                                        (slong)right.entries.n));
        }

        fmpz *power = tri_integers(home, 1);
        for (size_t precision = 1; precision < 100; precision = 3 * precision + 3) {
            const tri_small_form image = tri_modular_lift(home, &curves, P, precision);
            fmpz_set_ui(power, P);
            fmpz_pow_ui(power, power, precision);
            const int order = fmpz_cmp(image.modulus, power);
            assert_true(systems[k].lucky ? order == 0 : order > 0);
            assert_image(ctx, image, right);
        }
    }
}

static void note_bits(void *most, const char *unit, size_t done, size_t total)
{
    (void)unit, (void)total;
    *(size_t *)most = tri_max(*(size_t *)most, done);
}

TEST_ON_EACH_ISA(a_small_answer_ends_the_lifting_early)
{
    const tri_curves curves = {curve(ctx, "x^2-2*10^40+7^3000*(y^2-x*y-3)"),
                               curve(ctx, "y^2-x*y-3")};
    size_t bits = 0;
    tri_ctx_set_progress(ctx, note_bits, &bits);
    const tri_small_form form = tri_nonsingular_lift(&ctx->scratch, &curves, NULL, 0);
    assert_int_equal(form.entries.n, 6);
    assert_in_range(bits, 1, 500);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lifting_agrees_with_chinese_remaindering),
        cmocka_unit_test(a_small_answer_ends_the_lifting_early),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
