/* Combinations against FLINT's integers, and liftings against their equations. */

#include "core/test/unit.h"

#include "adic/padic.h"
#include "adic/system/newton.h"
#include "groebner/groebner.h"
#include "solve/space/lift/program.h"
#include "text/read.h"

static const uint64_t primes[] = {2, 10007, 962592769, 1108307720798209, 1125899906842597};

static fmpz *power_of(tri_arena *home, uint64_t p, size_t exponent)
{
    fmpz *power = tri_integers(home, 1);
    fmpz_set_ui(power, p);
    fmpz_pow_ui(power, power, exponent);
    return power;
}

/* With `extreme`, all digits and weights are p - 1, which makes the longest carries. */
static void check_combination(const tri_field *F, size_t length, size_t precision, size_t terms,
                              bool extreme)
{
    tri_arena *home = &F->ctx->scratch;
    tri_random *random = &F->ctx->random;
    TRI_SCOPE(F->ctx);
    const tri_adic *R = tri_padic_make(home, F, precision);
    fmpz *expected = tri_integers(home, 2 * length + 1), *a = expected + length, *c = a + length;
    tri_digits *values = TRI_NEW(home, tri_digits, terms);
    tri_combination sum = {0, TRI_NEW(home, tri_scaled_value, 3 * terms)};
    for (uint32_t t = 0; t < terms; t++) {
        values[t] = tri_digits_new(home, length, extreme ? precision : t % (precision + 2));
        for (size_t k = 0; k < values[t].digits * values[t].stride; k++)
            values[t].at[k] = extreme ? F->p - 1 : tri_random_below(random, F->p);
        fmpz_zero(c);
        for (size_t j = 0; j <= t % 3; j++) {
            fmpz_mul_ui(c, c, F->p);
            fmpz_add_ui(c, c, extreme ? F->p - 1 : tri_random_below(random, t % 2 ? F->p : 2));
        }
        if (tri_random_below(random, extreme ? 16 : 2) == 0)
            fmpz_neg(c, c);
        const size_t before = sum.count;
        tri_combination_append(F, &sum, t, c);
        assert_true(sum.count - before <= tri_combination_room(F, c));
        tri_padic_to_integers(F, a, values[t]);
        _fmpz_vec_scalar_addmul_fmpz(expected, a, (slong)length, c);
    }
    const tri_digits out = tri_adic_temporary(R, length);
    for (size_t round = 0; round < 2; round++) {
        tri_combine(R, &(tri_assignment){out, sum, round}, 1, values);
        tri_padic_to_integers(F, a, out);
        _fmpz_vec_scalar_mul_ui(expected, expected, (slong)length, round + 1);
        _fmpz_vec_scalar_mod_fmpz(expected, expected, (slong)length,
                                  power_of(home, F->p, precision));
        assert_true(_fmpz_vec_equal(a, expected, (slong)length));
    }
}

TEST_ON_EACH_ISA(combinations_agree_with_integers)
{
    for (size_t i = 0; i < COUNT(primes); i++) {
        const tri_field *F = tri_field_make(&ctx->scratch, primes[i]);
        check_combination(F, 3, 2, 0, false);
        check_combination(F, 1, 1, 5, false);
        check_combination(F, 131, 7, 40, false);
        check_combination(F, 64, 5, 9, true);
        check_combination(F, 33, 3, 600, true);
    }
}

static void reduce(fmpz_poly_t a, const fmpz_poly_t U, const fmpz_t modulus)
{
    fmpz_poly_rem(a, a, U);
    fmpz_poly_scalar_mod_fmpz(a, a, modulus);
}

static void assert_solves(const tri_global_newton *newton, const tri_system *S, const int64_t *form)
{
    const tri_field *F = newton->R->F;
    tri_arena *home = &F->ctx->scratch;
    TRI_SCOPE(F->ctx);
    const size_t n = S->ring->variables, d = newton->tail.length;
    const fmpz *modulus = power_of(home, F->p, newton->R->precision);
    fmpz_poly_struct *V = tri_integer_polys(home, n + 3), *U = V + n, *sum = U + 1, *term = U + 2;
    fmpz *entries = tri_integers(home, d);
    for (size_t v = 0; v <= n; v++) {
        tri_padic_to_integers(F, entries, v < n ? newton->V[v] : newton->tail);
        for (size_t k = 0; k < d; k++)
            fmpz_poly_set_coeff_fmpz(V + v, (slong)k, entries + k);
    }
    fmpz_poly_set_coeff_ui(U, (slong)d, 1);

    fmpz_poly_set_coeff_si(sum, 1, -1);
    for (size_t v = 0; v < n; v++)
        fmpz_poly_scalar_addmul_si(sum, V + v, form[v]);
    reduce(sum, U, modulus);
    assert_true(fmpz_poly_is_zero(sum));
    for (const tri_sparse *f = S->polys; f < S->polys + n; f++) {
        for (size_t k = 0; k < tri_sparse_length(S->ring, f); k++) {
            uint64_t exponents[TRI_MAX_VARIABLES];
            tri_sparse_exponents(S->ring, exponents, f, k);
            fmpz_poly_set_fmpz(term, f->rational->zpoly->coeffs + k);
            for (size_t v = 0; v < n; v++)
                for (uint64_t e = exponents[v]; e--; reduce(term, U, modulus))
                    fmpz_poly_mul(term, term, V + v);
            fmpz_poly_add(sum, sum, term);
        }
        reduce(sum, U, modulus);
        assert_true(fmpz_poly_is_zero(sum));
    }
}

typedef struct {
    tri_system system;
    tri_program program;
    const int64_t *form;
    tri_global_newton newton;
} lifting;

/* Starts from the points of the highest multiplicity. */
static bool start(lifting *L, tri_ctx *ctx, const char *text, uint64_t p)
{
    tri_arena *home = tri_arena_within(&ctx->scratch);
    const tri_system *S = &L->system;
    assert_int_equal(tri_read(&L->system, home, "test", text, strlen(text), (tri_read_options){0}),
                     TRI_OK);
    const tri_field *F = tri_field_make(home, p);
    tri_groebner_answer first;
    assert_int_equal(tri_groebner_solve(&first, home, F, S->ring, S->polys, S->count,
                                        (tri_groebner_options){.simple_form = true}),
                     TRI_OK);
    assert_int_equal(first.dimension, 0);
    const tri_points P = first.points.at[first.points.count - 1];
    L->form = first.form;
    L->program = tri_program_of_equations(home, F, S->ring, S->polys);
    return tri_global_newton_start(&L->newton, home, F, &L->program, L->form, P.U,
                                   tri_points_values(F, P));
}

TEST_ON_EACH_ISA(each_step_gives_solutions)
{
    static const char *const systems[] = {
        "x^5 - 3*x + 1",
        "3*x - 1, 5*y - x, 7*z + x*y", /* one point */
        "x^2 - x, y^2 - y, z^2 - z",
        "x*y - 1, x^2*y - x + y^2 - 4, z^2 - x",
        "x*y, x + y - 1, z^2 - 2 - y", /* no entry of a column is a unit */
        "x^2 - 10^70*y - 1, y^2 + 3^99*z, x*z - 7^50*y + 2",
        "(x + 2*y - z + 1)^3 - 5*x*y*z, (x - y + 3)^2 + z^2 - 7, x*y - 3*z + x",
        "x^37 - 2*y*x^20 + 1, x*y - 3*y - 1",
        "a*b*c*d - 1, a + 2*b - c, b*c - d + 2, a - d + 3",
    };
    static const size_t precisions[] = {2, 3, 6, 7, 14, 27, 28};
    for (size_t i = 0; i < COUNT(systems); i++) {
        TRI_SCOPE(ctx);
        lifting L;
        assert_true(start(&L, ctx, systems[i], primes[1 + (i + ctx->isa) % (COUNT(primes) - 1)]));
        for (size_t k = 0; k < COUNT(precisions); k++)
            assert_true(tri_global_newton_step(&L.newton, precisions[k]));
        assert_solves(&L.newton, &L.system, L.form);
    }
}

TEST_ON_EACH_ISA(singular_and_false_points_are_refused)
{
    lifting L;
    assert_false(start(&L, ctx, "x^2 - 10007, y - x, z^2 - 3", 10007));
    assert_true(start(&L, ctx, "x^2 - 2, y - x, z^2 - 3", 10007));
    L.newton.V[0].at[0] = (L.newton.V[0].at[0] + 1) % 10007;
    assert_false(tri_global_newton_step(&L.newton, 2));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(combinations_agree_with_integers),
        cmocka_unit_test(each_step_gives_solutions),
        cmocka_unit_test(singular_and_false_points_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
