/* Work modulo a polynomial, at points and on matrices: what `verify drop-in` does not reach.
 * Outputs are inputs, operands are unreduced or empty, and refusals change nothing. */

#include "api/test/polys.h"

static tri_tower *modulus_of(const tri_field *F, const nmod_poly_t f)
{
    tri_tower *T;
    OK(tri_tower_new_nmod_poly(&T, f, F));
    tri_defer(&F->ctx->scratch, free_tower, T);
    return T;
}

static void compare_modulo(const tri_field *F, nmod_poly_struct *f, const nmod_poly_t a)
{
    nmod_poly_struct *reduced = f + 1, *ours = f + 2, *right = f + 3;
    const tri_tower *T = modulus_of(F, f);
    nmod_poly_rem(reduced, a, f);
    nmod_poly_set(ours, a);
    OK(tri_nmod_poly_mulmod(ours, ours, ours, T));
    nmod_poly_mulmod(right, reduced, reduced, f);
    assert_true(nmod_poly_equal(ours, right));

    /* Exponents of 0 to 1000 bits take every width of window. */
    fmpz_t e;
    fmpz_init(e);
    for (ulong k = 0; k < (f->length < 10 ? 700 : 50); k = 2 * k + k % 3 + !k) {
        fmpz_set_ui(e, 3);
        fmpz_pow_ui(e, e, k);
        fmpz_sub_ui(e, e, 1);
        nmod_poly_one(right);
        for (ulong bit = fmpz_bits(e); bit--;) {
            nmod_poly_mulmod(right, right, right, f);
            if (fmpz_tstbit(e, bit))
                nmod_poly_mulmod(right, right, reduced, f);
        }
        nmod_poly_set(ours, a);
        OK(fmpz_abs_fits_ui(e) ? tri_nmod_poly_powmod_ui(ours, ours, fmpz_get_ui(e), T)
                               : tri_nmod_poly_powmod_fmpz(ours, ours, e, T));
        assert_true(nmod_poly_equal(ours, right));
    }
    fmpz_clear(e);

    nmod_poly_gcd(right, a, f);
    nmod_poly_set(ours, a);
    const bool unit = nmod_poly_is_one(right);
    assert_int_equal(tri_nmod_poly_invmod(ours, ours, f, F), unit ? TRI_OK : TRI_NOT_INVERTIBLE);
    if (unit)
        OK(tri_nmod_poly_mulmod(right, ours, a, T));
    assert_true(unit ? nmod_poly_is_one(right) && ours->length < f->length
                     : nmod_poly_equal(ours, a));
}

TEST_ON_EACH_ISA(products_powers_and_inverses)
{
    static const size_t degrees[] = {1, 2, 7, 70}, lengths[] = {0, 1, 2, 7, 100, 200};
    for (size_t k = 0; k < COUNT(primes); k++) {
        const tri_field *F = field_of(ctx, primes[k]);
        nmod_poly_struct *a = polys_of(ctx, F->p), *f = a + 1;
        for (size_t code = 0; code < COUNT(degrees) * COUNT(lengths); code++) {
            TRI_SCOPE(ctx);
            const size_t degree = degrees[code % COUNT(degrees)];
            draw(f, degree, &ctx->random);
            nmod_poly_set_coeff_ui(f, (slong)degree, F->p - 1);
            draw(a, lengths[code / COUNT(degrees)], &ctx->random);
            if (a->length == 2)
                a->coeffs[1] = 1;
            compare_modulo(F, f, a);
        }
    }
}

TEST_ON_EACH_ISA(refusals_modulo_a_polynomial)
{
    tri_field *F = field_of(ctx, 7);
    nmod_poly_struct *a = polys_of(ctx, 7), *one = a + 1, *stranger = polys_of(ctx, 11);
    nmod_poly_set_coeff_ui(a, 3, 2);
    nmod_poly_one(one);
    nmod_poly_set_coeff_ui(stranger, 3, 2);
    tri_tower *none = NULL, *T = modulus_of(F, a), *ground;
    OK(tri_tower_new(&ground, F, 0, NULL, NULL));
    tri_defer(&ctx->scratch, free_tower, ground);
    const tri_status statuses[] = {
        tri_tower_new_nmod_poly(&none, one, F),     tri_tower_new_nmod_poly(&none, stranger, F),
        tri_nmod_poly_mulmod(a, a, stranger, T),    tri_nmod_poly_mulmod(stranger, a, a, T),
        tri_nmod_poly_mulmod(a, one, one, ground),  tri_nmod_poly_powmod_ui(a, stranger, 0, T),
        tri_nmod_poly_powmod_ui(stranger, a, 0, T), tri_nmod_poly_powmod_fmpz(a, a, &(fmpz){-1}, T),
        tri_nmod_poly_invmod(a, one, one, F),       tri_nmod_poly_invmod(a, one, stranger, F),
        tri_nmod_poly_invmod(stranger, one, a, F)};
    for (size_t i = 0; i < COUNT(statuses); i++)
        assert_int_equal(statuses[i], TRI_BAD_INPUT);
    assert_true(!none && a->length == 4 && stranger->length == 4);
}

TEST_ON_EACH_ISA(points)
{
    const tri_field *F = field_of(ctx, 7);
    nmod_poly_struct *a = polys_of(ctx, 7), *stranger = polys_of(ctx, 11);
    ulong words[] = {1, 2, 3}, values[] = {2, 5, 3}, equal[] = {1, 2, 8};
    OK(tri_nmod_poly_interpolate_nmod_vec(a, words, values, 3, F));
    assert_int_equal(tri_nmod_poly_interpolate_nmod_vec(a, equal, values, 3, F), TRI_BAD_INPUT);
    assert_int_equal(tri_nmod_poly_interpolate_nmod_vec(a, words, values, -1, F), TRI_BAD_INPUT);
    assert_int_equal(tri_nmod_poly_interpolate_nmod_vec(stranger, words, values, 3, F),
                     TRI_BAD_INPUT);
    assert_true(a->length == 3 && a->coeffs[0] == 1 && a->coeffs[1] == 0 && a->coeffs[2] == 1);
    assert_int_equal(tri_nmod_poly_evaluate_nmod_vec(words, a, words, -1, F), TRI_BAD_INPUT);
    assert_int_equal(tri_nmod_poly_evaluate_nmod_vec(words, stranger, words, 3, F), TRI_BAD_INPUT);
    OK(tri_nmod_poly_evaluate_nmod_vec(words, a, words, 3, F));
    assert_memory_equal(words, values, sizeof words);
    OK(tri_nmod_poly_evaluate_nmod_vec(NULL, a, NULL, 0, F));
    OK(tri_nmod_poly_interpolate_nmod_vec(a, NULL, NULL, 0, F));
    assert_int_equal(a->length, 0);
}

static void clear_matrix(void *matrix)
{
    nmod_mat_clear(matrix);
}

static nmod_mat_struct *matrix_of(tri_ctx *ctx, slong rows, slong columns, uint64_t p)
{
    nmod_mat_struct *a = TRI_NEW(&ctx->scratch, nmod_mat_struct, 1);
    nmod_mat_init(a, rows, columns, p);
    tri_defer(&ctx->scratch, clear_matrix, a);
    for (slong i = 0; i < rows * columns; i++)
        nmod_mat_entry(a, i / columns, i % columns) = tri_random_below(&ctx->random, p);
    return a;
}

TEST_ON_EACH_ISA(matrices)
{
    static const slong sizes[] = {0, 1, 19};
    for (size_t k = 0; k < COUNT(primes); k++) {
        const tri_field *F = field_of(ctx, primes[k]);
        for (size_t code = 0; code < 27; code++) {
            const slong rows = sizes[code % 3], inner = sizes[code / 3 % 3],
                        columns = sizes[code / 9];
            nmod_mat_struct *a = matrix_of(ctx, rows, inner, F->p),
                            *b = matrix_of(ctx, inner, columns, F->p);
            nmod_mat_struct *ours = matrix_of(ctx, rows, columns, F->p),
                            *right = matrix_of(ctx, rows, columns, F->p);
            OK(tri_nmod_mat_mul(ours, a, b, F));
            nmod_mat_mul(right, a, b);
            assert_true(nmod_mat_equal(ours, right));
        }

        nmod_mat_struct *whole = matrix_of(ctx, 9, 9, F->p), *right = matrix_of(ctx, 5, 5, F->p);
        nmod_mat_t window;
        nmod_mat_window_init(window, whole, 1, 2, 6, 7);
        nmod_mat_mul(right, window, window);
        OK(tri_nmod_mat_mul(window, window, window, F));
        assert_int_equal(tri_nmod_mat_mul(window, window, whole, F), TRI_BAD_INPUT);
        assert_int_equal(tri_nmod_mat_mul(window, whole, whole, F), TRI_BAD_INPUT);
        assert_int_equal(tri_nmod_mat_mul(window, window, matrix_of(ctx, 5, 5, 6), F),
                         TRI_BAD_INPUT);
        assert_true(nmod_mat_equal(window, right));
        nmod_mat_window_clear(window);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(products_powers_and_inverses),
        cmocka_unit_test(refusals_modulo_a_polynomial),
        cmocka_unit_test(points),
        cmocka_unit_test(matrices),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
