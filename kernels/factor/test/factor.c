/* Factors, roots and irreducibility: all short polynomials over tiny fields, and planted answers
 * that take each path of the long algorithms. */

#include "factor/factor.h"
#include "poly/test/objects.h"

static const uint64_t primes[] = {2, 3, 65521, 962592769, 2147483647, 2305843009213693951};

static tri_span random_monic(const tri_field *F, size_t degree)
{
    tri_coeff *a = tri_scratch(F, degree + 1);
    tri_vec_random(F, a, degree, &F->ctx->random);
    tri_set(F, a, degree, 1);
    return (tri_span){a, degree + 1};
}

static tri_span product_of(const tri_field *F, tri_prime_powers list)
{
    tri_span product = tri_span_monomial(F, 1, 0);
    for (const tri_prime_power *power = list.at; power < list.at + list.count; power++)
        product = tri_span_mul(F, product, tri_span_pow(F, power->base, power->multiplicity));
    return product;
}

/* Returns whether a is irreducible. Its factors are, by the test that the caller counts with. */
static bool check_short(const tri_field *F, tri_span a)
{
    TRI_SCOPE(F->ctx);
    const bool irreducible = tri_is_irreducible(F, a);
    for (tri_degree_method m = TRI_DEGREES_PLAIN; m <= TRI_DEGREES_KALTOFEN_SHOUP; m++) {
        const tri_prime_powers list = tri_factor(F, a, m);
        assert_true(tri_span_equal(F, product_of(F, list), a));
        assert_int_equal(irreducible, list.count == 1 && list.at->multiplicity == 1);
        for (size_t i = 0; !irreducible && i < list.count; i++)
            assert_true(tri_is_irreducible(F, list.at[i].base));
    }
    for (tri_linear_method m = TRI_LINEAR_AUTO; m <= TRI_LINEAR_GRAEFFE; m++) {
        const tri_prime_powers list = tri_linear_factors(F, a, m);
        const tri_span cofactor = tri_span_quotient(F, a, product_of(F, list));
        size_t found = 0;
        for (uint64_t x = 0; x < F->p; x++) {
            assert_int_not_equal(tri_span_evaluate(F, cofactor, x), 0);
            if (!tri_span_evaluate(F, a, x)) {
                assert_true(found < list.count);
                assert_int_equal(tri_root_of_linear(F, list.at[found++].base), x);
            }
        }
        assert_int_equal(found, list.count);
    }
    return irreducible;
}

/* The numbers of irreducible polynomials are Gauss's. */
TEST_ON_EACH_ISA(all_short_polynomials_over_tiny_fields)
{
    static const struct {
        uint64_t p;
        size_t highest, irreducible[11];
    } fields[] = {{2, 10, {0, 2, 1, 2, 3, 6, 9, 18, 30, 56, 99}},
                  {3, 6, {0, 3, 3, 8, 18, 48, 116}},
                  {5, 4, {0, 5, 10, 40, 150}},
                  {13, 2, {0, 13, 78}}};
    for (size_t k = 0; k < COUNT(fields); k++) {
        const tri_field *F = field_of(ctx, fields[k].p);
        tri_coeff *a = tri_scratch(F, fields[k].highest + 1);
        for (size_t n = 0, all = 1; n <= fields[k].highest; n++, all *= F->p) {
            size_t count = 0;
            for (size_t code = 0; code < all; code++) {
                for (size_t i = 0, rest = all + code; i <= n; i++, rest /= F->p)
                    tri_set(F, a, i, rest % F->p);
                count += check_short(F, (tri_span){a, n + 1});
            }
            assert_int_equal(count, fields[k].irreducible[n]);
        }
    }
}

static tri_span random_irreducible(const tri_field *F, size_t degree)
{
    for (;;) {
        const tri_span a = random_monic(F, degree);
        if (tri_is_irreducible(F, a))
            return a;
    }
}

/* The degrees share intervals, repeat, and lie at the ends of intervals. The polynomial shrinks
 * enough for new tables, and the last two factors need the search to go half way. */
static void planted_factors_come_back(void **unused)
{
    static const size_t degrees[] = {1, 9, 9, 11, 12, 13, 22, 23, 24, 24, 24, 35, 48, 61, 61};
    tri_ctx *ctx;
    (void)unused;
    OK(tri_ctx_new(&ctx, TRI_ISA_AUTO));
    for (size_t k = 0; k < COUNT(primes); k++) {
        TRI_SCOPE(ctx);
        const tri_field *F = field_of(ctx, primes[k]);
        tri_prime_power planted[COUNT(degrees)];
        for (size_t i = 0; i < COUNT(degrees); i++)
            planted[i] = (tri_prime_power){random_irreducible(F, degrees[i]), i ? 1 : 6};
        const tri_span a = product_of(F, (tri_prime_powers){COUNT(degrees), planted});
        for (tri_degree_method m = TRI_DEGREES_PLAIN; m <= TRI_DEGREES_KALTOFEN_SHOUP; m++) {
            const tri_prime_powers list = tri_factor(F, a, m);
            assert_int_equal(list.count, COUNT(degrees));
            for (size_t i = 0; i < list.count; i++)
                assert_int_equal(list.at[i].base.length, degrees[i] + 1);
            assert_true(tri_span_equal(F, product_of(F, list), a));
        }

        /* Neither has a small factor. x^(p^n) = x for the first, so only Rabin's GCDs refuse it. */
        assert_false(tri_is_irreducible(F, tri_span_mul(F, planted[13].base, planted[14].base)));
        assert_false(tri_is_irreducible(F, tri_span_mul(F, planted[12].base, planted[14].base)));
        assert_false(tri_is_irreducible(F, tri_span_pow(F, planted[12].base, 2)));
    }
    tri_ctx_free(ctx);
}

/* Graeffe transforms without a shift would merge all these roots into one. */
TEST_ON_EACH_ISA(roots_of_unity_are_told_apart)
{
    enum { ORDER = 256 };
    const tri_field *F = field_of(ctx, 962592769);
    const tri_span a =
        tri_span_sub(F, tri_span_monomial(F, 1, ORDER + 1), tri_span_monomial(F, 1, 1));
    assert_true(tri_graeffe_suits(F->p, ORDER + 1));
    for (tri_linear_method m = TRI_LINEAR_SPLIT; m <= TRI_LINEAR_GRAEFFE; m++) {
        const tri_prime_powers list = tri_linear_factors(F, a, m);
        assert_int_equal(list.count, ORDER + 1);
        assert_true(tri_span_equal(F, product_of(F, list), a));
    }
}

TEST_ON_EACH_ISA(the_public_calls)
{
    tri_field *F = field_of(ctx, 7);
    /* 3 (x + 1)^2 (x + 5) (x^2 + 1) */
    tri_poly *a = poly_of(F, WORDS(1, 5, 1, 1, 0, 3)), *factor = poly_of(F, WORDS(4));
    tri_factorisation *factors;
    size_t multiplicity, count, multiplicities[5];
    OK(tri_poly_factor(&factors, a));
    assert_int_equal(tri_factorisation_unit(factors), 3);
    assert_int_equal(tri_factorisation_count(factors), 3);
    OK(tri_factorisation_get(factor, &multiplicity, factors, 0));
    assert_poly(factor, WORDS(1, 1));
    assert_int_equal(multiplicity, 2);
    OK(tri_factorisation_get(factor, &multiplicity, factors, 2));
    assert_int_equal(tri_factorisation_get(factor, &multiplicity, factors, 3), TRI_BAD_INPUT);
    assert_int_equal(
        tri_factorisation_get(poly_of(field_of(ctx, 5), WORDS(1)), &multiplicity, factors, 0),
        TRI_BAD_INPUT);
    assert_poly(factor, WORDS(1, 0, 1));
    assert_int_equal(multiplicity, 1);
    tri_factorisation_free(factors);

    uint64_t roots[5];
    OK(tri_poly_roots(roots, NULL, &count, a));
    OK(tri_poly_roots(roots, multiplicities, &count, a));
    assert_true(count == 2 && roots[0] == 2 && roots[1] == 6);
    assert_true(multiplicities[0] == 1 && multiplicities[1] == 2);
    int irreducible;
    OK(tri_poly_is_irreducible(&irreducible, factor));
    assert_int_equal(irreducible, 1);

    OK(tri_poly_set(a, NULL, 0));
    factors = NULL;
    assert_int_equal(tri_poly_factor(&factors, a), TRI_BAD_INPUT);
    assert_non_null(strstr(tri_ctx_error(ctx), "zero polynomial"));
    assert_int_equal(tri_poly_roots(roots, multiplicities, &count, a), TRI_BAD_INPUT);
    assert_true(!factors && count == 2 && roots[0] == 2);
    OK(tri_poly_is_irreducible(&irreducible, a));
    assert_int_equal(irreducible, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(all_short_polynomials_over_tiny_fields),
        cmocka_unit_test(planted_factors_come_back),
        cmocka_unit_test(roots_of_unity_are_told_apart),
        cmocka_unit_test(the_public_calls),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
