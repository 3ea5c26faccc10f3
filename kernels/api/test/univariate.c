/* Each call on nmod_poly against the one of FLINT that it replaces. */

#include "api/test/polys.h"

enum { MUL, MULLOW, DIVREM, INV_SERIES, GCD, XGCD, RESULTANT, REM, COMPOSE_MOD, CALLS };
enum { PRECISION = 50 };

/* The three inputs are at `in`. Returns the number of outputs, or 0 where FLINT would abort. */
static size_t by_flint(int call, nmod_poly_struct *out, const nmod_poly_struct *in)
{
    switch (call) {
    case MUL:
        return nmod_poly_mul(out, in, in + 1), 1;
    case MULLOW:
        return nmod_poly_mullow(out, in, in + 1, PRECISION), 1;
    case DIVREM:
        return in[1].length ? nmod_poly_divrem(out, out + 1, in, in + 1), 2 : 0;
    case INV_SERIES:
        return nmod_poly_get_coeff_ui(in, 0) ? nmod_poly_inv_series(out, in, PRECISION), 1 : 0;
    case GCD:
        return nmod_poly_gcd(out, in, in + 1), 1;
    case XGCD:
        return nmod_poly_xgcd(out, out + 1, out + 2, in, in + 1), 3;
    case RESULTANT:
        nmod_poly_zero(out);
        return nmod_poly_set_coeff_ui(out, 0, nmod_poly_resultant(in, in + 1)), 1;
    case REM:
        return in[1].length ? nmod_poly_rem(out, in, in + 1), 1 : 0;
    default:
        return in[2].length ? nmod_poly_compose_mod(out, in, in + 1, in + 2), 1 : 0;
    }
}

static tri_status by_us(int call, nmod_poly_struct *const *out, const nmod_poly_struct *in,
                        const tri_field *F)
{
    ulong value = 0;
    switch (call) {
    case MUL:
        return tri_nmod_poly_mul(*out, in, in + 1, F);
    case MULLOW:
        return tri_nmod_poly_mullow(*out, in, in + 1, PRECISION, F);
    case DIVREM:
        return tri_nmod_poly_divrem(*out, out[1], in, in + 1, F);
    case INV_SERIES:
        return tri_nmod_poly_inv_series(*out, in, PRECISION, F);
    case GCD:
        return tri_nmod_poly_gcd(*out, in, in + 1, F);
    case XGCD:
        return tri_nmod_poly_xgcd(*out, out[1], out[2], in, in + 1, F);
    case RESULTANT:
        if (tri_nmod_poly_resultant(&value, in, in + 1, F))
            return TRI_BAD_INPUT;
        nmod_poly_zero(*out);
        return nmod_poly_set_coeff_ui(*out, 0, value), TRI_OK;
    case REM:
        return tri_nmod_poly_rem(*out, in, in + 1, F);
    default:
        return tri_nmod_poly_compose_mod(*out, in, in + 1, in + 2, F);
    }
}

/* Our outputs are our inputs, in each rotation. */
static void compare(const tri_field *F, nmod_poly_struct *in)
{
    nmod_poly_struct *right = in + 3, *ours = in + 6;
    for (int call = 0; call < CALLS; call++) {
        const size_t outputs = by_flint(call, right, in);
        for (size_t turn = 0; turn < 3; turn++) {
            nmod_poly_struct *out[3];
            for (size_t i = 0; i < 3; i++) {
                nmod_poly_set(ours + i, in + i);
                out[i] = ours + (i + turn) % 3;
            }
            assert_int_equal(by_us(call, out, ours, F), outputs ? TRI_OK : TRI_NOT_INVERTIBLE);
            for (size_t i = 0; i < 3; i++)
                if (!nmod_poly_equal(out[i], i < outputs ? right + i : in + (i + turn) % 3))
                    fail_msg("call %d, output %zu, p = %lu, lengths %ld, %ld and %ld", call, i,
                             F->p, in[0].length, in[1].length, in[2].length);
        }
    }
}

TEST_ON_EACH_ISA(the_answers_are_those_of_flint)
{
    static const size_t lengths[] = {0, 1, 2, 7, 21, 130};
    const size_t n = COUNT(lengths);
    for (size_t k = 0; k < COUNT(primes); k++) {
        const tri_field *F = field_of(ctx, primes[k]);
        nmod_poly_struct *in = polys_of(ctx, primes[k]);
        for (size_t code = 0; code < n * n * n; code++) {
            draw(in, lengths[code % n], &ctx->random);
            draw(in + 1, lengths[code / n % n], &ctx->random);
            draw(in + 2, lengths[code / n / n], &ctx->random);
            if (code % 3 == 1) {
                nmod_poly_mul(in, in, in + 2);
                nmod_poly_mul(in + 1, in + 1, in + 2);
            }
            compare(F, in);
        }
    }
}

TEST_ON_EACH_ISA(a_repeated_product_builds_and_allocates_nothing)
{
    for (size_t k = 0; k < COUNT(primes); k++) {
        const tri_field *F = field_of(ctx, primes[k]);
        nmod_poly_struct *a = polys_of(ctx, primes[k]);
        draw(a, 3000, &ctx->random);
        OK(tri_nmod_poly_mul(a + 1, a, a, F));
        const size_t allocations = ctx->allocations, tables = F->tables->used;
        OK(tri_nmod_poly_mul(a + 1, a, a, F));
        assert_true(ctx->allocations == allocations && F->tables->used == tables);
        nmod_poly_mul(a, a, a);
        assert_true(nmod_poly_equal(a, a + 1));
    }
}

TEST_ON_EACH_ISA(conversions_and_refusals)
{
    tri_field *F = field_of(ctx, 7);
    nmod_poly_struct *a = polys_of(ctx, 7), *stranger = polys_of(ctx, 8);
    tri_poly *ours = poly_of(F, WORDS(1, 0, 5)), *back = poly_of(F, WORDS(3));
    OK(tri_poly_get_nmod_poly(a, ours));
    assert_true(a->length == 3 && a->coeffs[2] == 5);
    OK(tri_poly_set_nmod_poly(back, a));
    assert_true(tri_poly_equal(ours, back));

    assert_int_equal(tri_poly_get_nmod_poly(stranger, ours), TRI_BAD_INPUT);
    assert_int_equal(tri_poly_set_nmod_poly(ours, stranger), TRI_BAD_INPUT);
    for (int call = 0; call < CALLS; call++) {
        nmod_poly_struct *out[] = {a, a + 1, a + 2};
        assert_int_equal(by_us(call, out, stranger, F), TRI_BAD_INPUT);
        out[0] = stranger;
        assert_true(call == RESULTANT || by_us(call, out, a, F) == TRI_BAD_INPUT);
    }
    assert_int_equal(tri_nmod_poly_divrem(a, a, a, a, F), TRI_BAD_INPUT);
    assert_int_equal(tri_nmod_poly_xgcd(a, a + 1, a, a, a, F), TRI_BAD_INPUT);
    assert_int_equal(tri_nmod_poly_mullow(a, a, a, -1, F), TRI_BAD_INPUT);
    assert_int_equal(tri_nmod_poly_inv_series(a, a, WORD_MAX, F), TRI_TOO_LARGE);
    assert_int_equal(a->length, 3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_answers_are_those_of_flint),
        cmocka_unit_test(a_repeated_product_builds_and_allocates_nothing),
        cmocka_unit_test(conversions_and_refusals),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
