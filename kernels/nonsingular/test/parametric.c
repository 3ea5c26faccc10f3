/* Both methods over F_p(t): from unlucky points, over tiny fields, and with early termination. */

#include "core/test/unit.h"

#include "nonsingular/parametric.h"

#include <flint/nmod_mpoly.h>

enum { SIDE = 6 };

static tri_parametric_curve surface(const tri_field *F, const char *text)
{
    const char *names[] = {"t", "x", "y"};
    nmod_mpoly_ctx_t ring;
    nmod_mpoly_t f;
    nmod_mpoly_ctx_init(ring, 3, ORD_LEX, F->p);
    nmod_mpoly_init(f, ring);
    assert_int_equal(nmod_mpoly_set_str_pretty(f, text, names, ring), 0);
    const size_t nt = (size_t)nmod_mpoly_degree_si(f, 0, ring) + 1;
    tri_coeff *at = tri_scratch(F, nt * SIDE * SIDE);
    for (ulong i = 0; i < nt * SIDE * SIDE; i++)
        tri_set(
            F, at, i,
            nmod_mpoly_get_coeff_ui_ui(f, (ulong[]){i % nt, i / nt % SIDE, i / nt / SIDE}, ring));
    nmod_mpoly_clear(f, ring);
    nmod_mpoly_ctx_clear(ring);
    return (tri_parametric_curve){at, nt, SIDE, SIDE};
}

static tri_parametric_pair curves_of(tri_ctx *ctx, uint64_t p, const char *f, const char *g)
{
    const tri_field *F = tri_field_make(&ctx->scratch, p);
    return tri_parametric_make(F, surface(F, f), surface(F, g));
}

static const struct {
    uint64_t p;
    const char *f, *g;
    size_t sets, entries;
    bool generic, lifts;
} systems[] = {
    {10007, "t*x^3-5*x*y^2+y^3-7*y+t^2", "x^2*y+4*t*y^3-2*x^3+x-9", 1, 18, true, true},
    {10007, "x*(x-1)*(x-t)", "x*(x-1)*y^3+x*y^2+t*y-3", 3, 9, false, true},
    {10007, "x+y", "x+y+t", 0, 0, false, true},
    /* At 0, 1 and 2: a solution goes to infinity; two meet; two share their x; none is left. */
    {962592769, "(t*(t-1)*(t-2)*x-1)*(x-2)", "y-x", 1, 4, true, true},
    {962592769, "(x-1)*(x-1-t*(t-1)*(t-2))*(x-5)", "y-x", 1, 6, true, true},
    {962592769, "y^2-3", "x-t^9*(t-1)*(t-2)*y", 1, 4, true, true},
    {962592769, "t*(t-1)*(t-2)*(x^2+y^2-5)", "x*y-1", 1, 8, true, true},
    /* Only the point 2 is lucky; then none is. */
    {3, "t*(t-1)*x-1", "y^2+y+t", 1, 3, false, true},
    {3, "(t^3-t)*x^2-1", "y-t*x", 1, 4, true, false},
    /* The resultant is a square, and the curves share a factor. */
    {2, "(x+t*y)*((t^2+t)*x^2+x+t)", "(x+t*y)*((t^2+t)*y^2+(t^2+t)*y+x)", 1, 6, false, false},
    /* The root of t is inseparable, and so singular. */
    {2, "(x^2+t)*(x+1)", "y+t*x", 1, 2, false, true},
};

static void assert_same(const tri_field *F, tri_function_form a, tri_function_form b)
{
    assert_int_equal(tri_shape_compare(a.shape, b.shape), 0);
    assert_int_equal(a.fractions.nx, b.fractions.nx);
    assert_true(tri_vec_equal(F, a.fractions.at, b.fractions.at, a.fractions.nx * a.fractions.ny));
}

TEST_ON_EACH_ISA(lifting_agrees_with_interpolation)
{
    for (size_t i = 0; i < COUNT(systems); i++) {
        const tri_parametric_pair S = curves_of(ctx, systems[i].p, systems[i].f, systems[i].g);
        const tri_function_form form = tri_parametric_crt(&ctx->scratch, &S);
        assert_int_equal(form.shape.count, systems[i].sets);
        assert_int_equal(form.shape.entries, systems[i].entries);
        assert_int_equal(tri_is_generic(form.shape, S.bezout), systems[i].generic);
        assert_true(systems[i].generic || !form.proved);
        assert_int_equal(!tri_parametric_lift_obstacle(&S), systems[i].lifts);
        if (systems[i].lifts)
            assert_same(S.F, form, tri_parametric_lift(&ctx->scratch, &S));
    }
}

TEST_ON_EACH_ISA(threads_give_the_same_answer)
{
    const tri_parametric_pair S =
        curves_of(ctx, 962592769, "(t-3)*(t-9)*x^3+t^5*y^2-x", "y^3+t^4*x*y-2");
    const tri_function_form alone = tri_parametric_crt(&ctx->scratch, &S);
    assert_true(alone.proved);
    tri_ctx_set_threads(ctx, 3);
    ctx->grain = 0;
    assert_same(S.F, alone, tri_parametric_crt(&ctx->scratch, &S));
}

static void note_most(void *most, const char *unit, size_t done, size_t total)
{
    (void)unit, (void)total;
    *(size_t *)most = tri_max(*(size_t *)most, done);
}

TEST_ON_EACH_ISA(a_small_answer_ends_both_early)
{
    const tri_parametric_pair S =
        curves_of(ctx, 962592769, "x^2-t-2+(t+1)^300*(y^2-x*y-3)", "y^2-x*y-3");
    tri_parametric_solver *const solvers[] = {tri_parametric_crt, tri_parametric_lift};
    for (size_t i = 0; i < COUNT(solvers); i++) {
        size_t most = 0;
        tri_ctx_set_progress(ctx, note_most, &most);
        const tri_function_form form = solvers[i](&ctx->scratch, &S);
        assert_int_equal(form.shape.entries, 6);
        assert_int_equal(form.fractions.nx, 2);
        assert_in_range(most, 1, 20);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lifting_agrees_with_interpolation),
        cmocka_unit_test(threads_give_the_same_answer),
        cmocka_unit_test(a_small_answer_ends_both_early),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
