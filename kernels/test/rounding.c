/* Under any floating-point environment, every call gives the answer that it gives under the default
 * one, and leaves the environment as it was. */

#include <fenv.h>

#include "test/calls.h"

static const int modes[] = {FE_DOWNWARD, FE_UPWARD, FE_TOWARDZERO};

/* The back ends on doubles take the first as it is, and the others through transform primes. */
static const uint64_t primes[] = {1108307720798209, 1125899906842597, 2305843009213693951};

/* The mode in which sums are rounded; fegetround may ask another unit of the CPU. */
static int mode_in_force(void)
{
    volatile double one = 1, tiny = 0x1.8p-53;
    const bool up = one + tiny > 1, down = -one - tiny < -1;
    const int mode = up ? (down ? FE_TONEAREST : FE_UPWARD) : (down ? FE_DOWNWARD : FE_TOWARDZERO);
    return mode == fegetround() ? mode : -1;
}

/* Sets the mode on the threads that OpenMP keeps for us. Returns whether all had the old one. */
static bool switch_threads(tri_ctx *ctx, int old, int mode)
{
    bool kept = true;
#pragma omp parallel num_threads(ctx->threads) reduction(&& : kept)
    {
        kept = mode_in_force() == old;
        fesetround(mode);
    }
    fesetround(mode); /* LLVM's OpenMP gives the caller its mode back at the end of a region */
    return kept;
}

static void share_all_loops(tri_ctx *ctx)
{
    assert_int_equal(tri_ctx_set_threads(ctx, 2), TRI_OK);
    ctx->grain = 0;
}

/* The field is made under the mode too, and with it all its tables. */
static tri_status run_under(int mode, scene *s, uint64_t p, const call *c)
{
    static const size_t lengths[MOST_ARGUMENTS] = {30, 30, 30, 30, 30};
    assert_true(switch_threads(s->ctx, FE_TONEAREST, mode));
    *s = scene_make(s->ctx, p, 5, 6);
    set_arguments(s, c, lengths, 1);
    const tri_status status = c->run(s);
    expect(c, switch_threads(s->ctx, mode, FE_TONEAREST));
    return status;
}

TEST_ON_EACH_ISA(every_call_is_right_under_every_mode)
{
    share_all_loops(ctx);
    for (size_t k = 0; k < COUNT(primes); k++) {
        for (const call *c = calls; c < calls + COUNT(calls); c++) {
            TRI_SCOPE(ctx);
            scene right = {.ctx = ctx}, s = right;
            const tri_status status = run_under(FE_TONEAREST, &right, primes[k], c);
            for (size_t m = 0; m < COUNT(modes); m++) {
                expect(c, run_under(modes[m], &s, primes[k], c) == status);
                for (size_t i = 0; i < c->outputs; i++)
                    expect(c, same_words(s.x[i], right.x[i]));
            }
        }
    }
}

/* Rounding the wrong way spoils only sums that come near their bound, as those of -1 do. */
static const tri_poly *largest_square_under(int mode, tri_ctx *ctx, uint64_t p, size_t d1)
{
    enum { D2 = 4, MOST = 64 * D2 };
    uint64_t words[MOST];
    for (size_t i = 0; i < MOST; i++)
        words[i] = p - 1;
    fesetround(mode);
    tri_field *F = field_of(ctx, p);
    const tri_poly *tails[] = {poly_of(F, words, d1), poly_of(F, words, d1 * D2)};
    tri_poly *square = poly_of(F, words, d1 * D2);
    tri_tower *T;
    assert_int_equal(tri_tower_new(&T, F, 2, (size_t[]){d1, D2}, tails), TRI_OK);
    assert_int_equal(tri_tower_mul(square, square, tails[1], T), TRI_OK);
    tri_tower_free(T);
    fesetround(FE_TONEAREST);
    return square;
}

TEST_ON_EACH_ISA(products_of_the_largest_coefficients_are_right)
{
    for (size_t k = 0; k < COUNT(primes); k++) {
        for (size_t d1 = 20; d1 <= 64; d1 += 11) {
            TRI_SCOPE(ctx);
            const tri_poly *right = largest_square_under(FE_TONEAREST, ctx, primes[k], d1);
            for (size_t m = 0; m < COUNT(modes); m++)
                assert_true(same_words(largest_square_under(modes[m], ctx, primes[k], d1), right));
        }
    }
}

typedef struct {
    int mode;
    size_t calls, strange;
} listener;

/* A careless hook, which leaves another mode behind. */
static void hook(void *data, const char *unit, size_t done, size_t total)
{
    (void)unit, (void)done, (void)total;
    listener *L = data;
    L->calls++;
    L->strange += mode_in_force() != L->mode;
    fesetround(FE_UPWARD);
}

static const tri_solutions *solve_under(tri_ctx *ctx, int mode)
{
    static const char text[] = "x^7+3^70*x*y^2-y^4+x-5, y^6-7^40*x^2*y+x^3+y-11";
    listener L = {mode, 0, 0};
    const tri_solutions *S;
    tri_ctx_set_progress(ctx, hook, &L);
    assert_true(switch_threads(ctx, FE_TONEAREST, mode));
    const tri_status status = tri_solutions_new(&S, ctx, text, 100, 1, 7);
    assert_true(switch_threads(ctx, mode, FE_TONEAREST));
    tri_ctx_set_progress(ctx, NULL, NULL);
    assert_true(!status && L.calls && !L.strange);
    return S;
}

TEST_ON_EACH_ISA(the_solver_is_right_and_its_hook_sees_the_mode_of_the_caller)
{
    share_all_loops(ctx);
    const tri_solutions *right = solve_under(ctx, FE_TONEAREST);
    assert_true(right->distinct == 42 && right->real_count);
    for (size_t m = 0; m < COUNT(modes); m++) {
        const tri_solutions *S = solve_under(ctx, modes[m]);
        assert_int_equal(S->real_count, right->real_count);
        assert_string_equal(S->components->polynomial, right->components->polynomial);
        for (size_t i = 0; i < S->real_count; i++)
            assert_string_equal(S->real[i].low[1], right->real[i].low[1]);
        tri_solutions_free(S);
    }
    tri_solutions_free(right);
}

static void throw_too_large(tri_ctx *ctx)
{
    assert_int_equal(mode_in_force(), FE_TONEAREST);
    tri_throw(ctx, TRI_TOO_LARGE);
}

TEST_ON_EACH_ISA(a_throw_restores_the_mode)
{
    fesetround(FE_DOWNWARD);
    assert_int_equal(run_entered(ctx, throw_too_large), TRI_TOO_LARGE);
    assert_int_equal(mode_in_force(), FE_DOWNWARD);
    fesetround(FE_TONEAREST);
}

/* Few CPUs but x86-64 can trap. */
TEST_ON_EACH_ISA(a_caller_may_trap_inexact_results)
{
    const tri_solutions *S;
    feclearexcept(FE_ALL_EXCEPT);
    if (feenableexcept(FE_INEXACT) < 0)
        return;
    const tri_status status = tri_solutions_new(&S, ctx, "x^2+y^2-4, x*y-1", 64, 0, 1);
    assert_int_equal(fedisableexcept(FE_INEXACT), FE_INEXACT);
    assert_true(!status && S->real_count == 4);
    tri_solutions_free(S);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_call_is_right_under_every_mode),
        cmocka_unit_test(products_of_the_largest_coefficients_are_right),
        cmocka_unit_test(the_solver_is_right_and_its_hook_sees_the_mode_of_the_caller),
        cmocka_unit_test(a_throw_restores_the_mode),
        cmocka_unit_test(a_caller_may_trap_inexact_results),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
