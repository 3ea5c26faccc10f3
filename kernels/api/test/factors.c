/* Factors, roots and irreducibility of nmod_poly, against FLINT's. */

#include "api/test/polys.h"

static void clear_list(void *list)
{
    nmod_poly_factor_clear(list);
}

static nmod_poly_factor_struct *list_of(tri_ctx *ctx)
{
    nmod_poly_factor_struct *list = TRI_NEW(&ctx->scratch, nmod_poly_factor_struct, 1);
    nmod_poly_factor_init(list);
    tri_defer(&ctx->scratch, clear_list, list);
    return list;
}

/* FLINT's lists have no fixed order, and before version 3 its roots need not be monic. */
static void assert_same_powers(const nmod_poly_factor_t ours, nmod_poly_factor_t right)
{
    assert_int_equal(ours->num, right->num);
    for (slong i = 0; i < right->num; i++) {
        nmod_poly_make_monic(right->p + i, right->p + i);
        slong k = 0;
        while (k < ours->num && !nmod_poly_equal(ours->p + k, right->p + i))
            k++;
        assert_true(k < ours->num && ours->exp[k] == right->exp[i]);
        assert_int_equal(ours->p[k].mod.n, right->p[i].mod.n);
    }
}

/* One list of ours serves every prime. */
TEST_ON_EACH_ISA(the_answers_are_those_of_flint)
{
    nmod_poly_factor_struct *ours = list_of(ctx);
    for (size_t k = 0; k < COUNT(primes); k++) {
        const tri_field *F = field_of(ctx, primes[k]);
        nmod_poly_struct *a = polys_of(ctx, F->p), *b = a + 1;
        for (size_t length = 0; length < 60; length += 1 + length / 2) {
            TRI_SCOPE(ctx);
            draw(a, length, &ctx->random);
            nmod_poly_set_coeff_ui(a, (slong)length, F->p - 1);
            int irreducible;
            OK(tri_nmod_poly_is_irreducible(&irreducible, a, F));
            assert_int_equal(irreducible, nmod_poly_is_irreducible(a));

            draw(b, length % 4, &ctx->random);
            nmod_poly_set_coeff_ui(b, (slong)(length % 4), 1);
            nmod_poly_pow(b, b, 3);
            nmod_poly_mul(a, a, b);
            nmod_poly_factor_struct *right = list_of(ctx);
            ulong unit;
            OK(tri_nmod_poly_factor(ours, &unit, a, F));
            assert_int_equal(unit, nmod_poly_factor(right, a));
            assert_same_powers(ours, right);
            for (int with_multiplicity = 0; with_multiplicity < 2; with_multiplicity++) {
                OK(tri_nmod_poly_roots(ours, a, with_multiplicity, F));
                nmod_poly_roots(right, a, with_multiplicity);
                assert_same_powers(ours, right);
            }
        }
    }
}

TEST_ON_EACH_ISA(the_input_may_lie_in_the_list)
{
    const tri_field *F = field_of(ctx, 2305843009213693951);
    nmod_poly_struct *a = polys_of(ctx, F->p);
    nmod_poly_factor_struct *list = list_of(ctx);
    nmod_poly_set_coeff_ui(a, 18, 1);
    nmod_poly_set_coeff_ui(a, 0, F->p - 1);
    nmod_poly_factor_insert(list, a, 1);
    OK(tri_nmod_poly_factor(list, NULL, list->p, F));
    assert_int_equal(list->num, 18);
    assert_int_equal(list->p[0].coeffs[0], 1);
}

TEST_ON_EACH_ISA(a_refusal_leaves_the_outputs)
{
    const tri_field *F = field_of(ctx, 7);
    nmod_poly_struct *a = polys_of(ctx, 7), *zero = a + 1, *stranger = polys_of(ctx, 15);
    nmod_poly_factor_struct *list = list_of(ctx);
    nmod_poly_set_coeff_ui(a, 2, 3);
    nmod_poly_set_coeff_ui(stranger, 2, 1);
    ulong unit;
    int irreducible = 5;
    OK(tri_nmod_poly_factor(list, &unit, a, F));

    assert_int_equal(tri_nmod_poly_factor(list, &unit, zero, F), TRI_BAD_INPUT);
    assert_string_equal(tri_ctx_error(ctx), "the zero polynomial has no factorisation");
    assert_int_equal(tri_nmod_poly_roots(list, zero, 0, F), TRI_BAD_INPUT);
    assert_string_equal(tri_ctx_error(ctx), "every element is a root of the zero polynomial");
    assert_int_equal(tri_nmod_poly_factor(list, &unit, stranger, F), TRI_BAD_INPUT);
    assert_string_equal(tri_ctx_error(ctx), "the modulus 15 is not the field's prime 7");
    assert_int_equal(tri_nmod_poly_roots(list, stranger, 0, F), TRI_BAD_INPUT);
    assert_int_equal(tri_nmod_poly_is_irreducible(&irreducible, stranger, F), TRI_BAD_INPUT);
    assert_true(irreducible == 5 && unit == 3 && list->num == 1 && list->exp[0] == 2);
    assert_true(list->p->length == 2 && list->p->coeffs[0] == 0);

    tri_field *composite = NULL;
    assert_int_equal(tri_field_new(&composite, ctx, stranger->mod.n), TRI_BAD_INPUT);
    assert_string_equal(tri_ctx_error(ctx), "15 is not a prime");
    assert_null(composite);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_answers_are_those_of_flint),
        cmocka_unit_test(the_input_may_lie_in_the_list),
        cmocka_unit_test(a_refusal_leaves_the_outputs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
