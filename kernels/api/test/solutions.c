/* The solver on FLINT's polynomials gives what it gives on text. */

#include <stdio.h>

#include "api/test/objects.h"

static const struct {
    slong variables;
    size_t count;
    const char *equations[3], *curve; /* over Q, and modulo 101 */
} systems[] = {
    {2, 2, {"x^2+y^2-2", "x+y-2"}, "1"},
    {2, 2, {"x^3-5*y^2+x*y+1", "2^70*y^3-x*y-2"}, "1"},
    {2, 2, {"(x-2*y)^2*(y-3*x)*(2*x-1)^2", "(x-2*y)^3*(y-3*x)*(y-3)"}, "(2*y-x)*(y-3*x)"},
    {2, 3, {"x^2-1", "y^2-4", "2*x-y"}, "1"},
    {2, 2, {"x+y", "x+y+1"}, "1"},
    {2, 1, {"(y-x^2)^2"}, "y-x^2"},
    {2, 2, {"0", "0"}, "0"},
    {1, 2, {"(x^2-2)^2*(x-1)", "(x^2-2)^2*x"}, "1"},
    {1, 1, {"0"}, "0"},
};

static void assert_text(char *text, const char *right)
{
    assert_string_equal(text, right);
    flint_free(text);
}

/* Frees S. */
static void compare_with_text(tri_ctx *ctx, const tri_flint_solutions *S, size_t k, int p)
{
    char text[200];
    int end = sprintf(text, "%s\n%d\n", systems[k].variables == 2 ? "x,y" : "x", p);
    for (size_t i = 0; i < systems[k].count; i++)
        end += sprintf(text + end, "%s%s", i ? "," : "", systems[k].equations[i]);
    const tri_solutions *right;
    OK(tri_solutions_new(&right, ctx, text, 80, 1, 5));
    assert_true(S->dimension == right->dimension && S->distinct == right->distinct && S->proved);
    assert_memory_equal(S->form, right->form, sizeof S->form);
    assert_int_equal(S->component_count, right->component_count);
    assert_int_equal(S->real_count, right->real_count);
    for (size_t i = 0; i < S->component_count; i++) {
        const tri_flint_component a = S->components[i];
        const tri_solution_component b = right->components[i];
        assert_int_equal(a.multiplicity, b.multiplicity);
        assert_text(fmpz_poly_get_str_pretty(a.polynomial, "t"), b.polynomial);
        assert_text(fmpz_poly_get_str_pretty(a.denominator, "t"), b.denominator);
        for (size_t v = 0; v < 2; v++)
            assert_text(fmpz_poly_get_str_pretty(a.numerators[v], "t"), b.numerators[v]);
    }
    for (size_t i = 0; i < S->real_count; i++) {
        assert_int_equal(S->real[i].multiplicity, right->real[i].multiplicity);
        for (size_t v = 0; v < 2; v++) {
            assert_text(fmpq_get_str(NULL, 10, S->real[i].low[v]), right->real[i].low[v]);
            assert_text(fmpq_get_str(NULL, 10, S->real[i].high[v]), right->real[i].high[v]);
        }
    }
    tri_solutions_free(right);
    tri_flint_solutions_free(S);
}

/* The curve replaces the first equation. */
TEST_ON_EACH_ISA(over_the_rationals_and_modulo_a_prime)
{
    const tri_field *F = field_of(ctx, 101);
    for (size_t k = 0; k < COUNT(systems); k++) {
        fmpz_ring *Z = fmpz_ring_of(F, systems[k].variables, orders[k % 3]);
        nmod_ring *R = nmod_ring_of(F, systems[k].variables, orders[k % 3]);
        for (size_t i = 0; i < systems[k].count; i++) {
            fmpz_parse(Z, i, systems[k].equations[i]);
            nmod_parse(R, i, systems[k].equations[i]);
        }
        const tri_flint_solutions *S;
        OK(tri_fmpz_mpoly_solve(&S, Z->at, Z->at, systems[k].count, 80, 1, 5, Z->ctx, ctx));
        assert_true(fmpz_mpoly_equal(Z->at, fmpz_parse(Z, 3, systems[k].curve), Z->ctx));
        compare_with_text(ctx, S, k, 0);

        OK(tri_nmod_mpoly_solve(&S, R->at, R->at, systems[k].count, 5, R->ctx, F));
        nmod_mpoly_gcd(R->at, R->at, R->at + 4, R->ctx); /* with zero, to make both monic */
        nmod_mpoly_gcd(R->at + 3, nmod_parse(R, 3, systems[k].curve), R->at + 4, R->ctx);
        assert_true(nmod_mpoly_equal(R->at, R->at + 3, R->ctx));
        compare_with_text(ctx, S, k, 101);
    }
}

TEST_ON_EACH_ISA(no_equations_and_refusals)
{
    const tri_field *F = field_of(ctx, 101);
    fmpz_ring *Z = fmpz_ring_of(F, 2, ORD_LEX), *space = fmpz_ring_of(F, 3, ORD_LEX);
    const tri_flint_solutions *S;
    OK(tri_fmpz_mpoly_solve(&S, NULL, NULL, 0, 64, 0, 0, Z->ctx, ctx));
    assert_int_equal(S->dimension, 2);
    tri_flint_solutions_free(S);

    fmpz_mpoly_struct *f = fmpz_parse(Z, 0, "x+y");
    const tri_status statuses[] = {
        tri_fmpz_mpoly_solve(&S, f, f, 1, TRI_MAX_PRECISION + 1, 0, 0, Z->ctx, ctx),
        tri_fmpz_mpoly_solve(&S, NULL, space->at, 1, 0, 0, 0, space->ctx, ctx),
        tri_fmpz_mpoly_solve(&S, f, fmpz_parse(Z, 1, "x^250*y^251"), 1, 0, 0, 0, Z->ctx, ctx),
        tri_fmpz_mpoly_solve(&S, f, fmpz_parse(Z, 2, "x^18446744073709551616"), 1, 0, 0, 0, Z->ctx,
                             ctx),
    };
    for (size_t i = 0; i < COUNT(statuses); i++)
        assert_int_equal(statuses[i], TRI_TOO_LARGE);
    assert_true(!S && f->length == 2);
    nmod_ring *R = nmod_ring_of(field_of(ctx, 5), 2, ORD_LEX);
    assert_int_equal(tri_nmod_mpoly_solve(&S, NULL, R->at, 1, 0, R->ctx, F), TRI_BAD_INPUT);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(over_the_rationals_and_modulo_a_prime),
        cmocka_unit_test(no_equations_and_refusals),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
