#include "core/test/unit.h"

#include "integer/arithmetic.h"
#include "poly/sparse_rational.h"

/* Coefficient i is 2^bits - 1 - i^step, negated for i < negative. FLINT 2.9 multiplies two of these
 * wrongly if their bits, log2 n and 1 add up to a multiple of 64; FLINT 3.6 does for n <= 64. */
static void just_below(fmpz_poly_t a, slong n, ulong bits, ulong step, slong negative)
{
    fmpz_poly_fit_length(a, n);
    _fmpz_poly_set_length(a, n);
    for (slong i = 0; i < n; i++) {
        fmpz *c = a->coeffs + i;
        fmpz_one(c);
        fmpz_mul_2exp(c, c, bits);
        fmpz_sub_ui(c, c, 1 + n_pow((ulong)i, step));
        if (i < negative)
            fmpz_neg(c, c);
    }
}

static void drawn(tri_random *random, fmpz_poly_t a, slong n)
{
    fmpz_poly_zero(a);
    for (slong i = 0; i < n; i++)
        fmpz_poly_set_coeff_si(a, i, (slong)tri_random_below(random, 199) - 99);
    fmpz_poly_set_coeff_si(a, n - 1, 1 + (slong)tri_random_below(random, 3));
}

enum { POLYS = 4 };

typedef struct {
    fmpz_poly_t a, b, product, out;
    fmpq_poly_t qa, qb, qproduct, qout;
} operands;

static int set_up(void **state)
{
    static operands X;
    fmpz_poly_struct *integral[POLYS] = {X.a, X.b, X.product, X.out};
    fmpq_poly_struct *rational[POLYS] = {X.qa, X.qb, X.qproduct, X.qout};
    for (size_t i = 0; i < POLYS; i++) {
        fmpz_poly_init(integral[i]);
        fmpq_poly_init(rational[i]);
    }
    *state = &X;
    return 0;
}

static int tear_down(void **state)
{
    operands *X = *state;
    fmpz_poly_struct *integral[POLYS] = {X->a, X->b, X->product, X->out};
    fmpq_poly_struct *rational[POLYS] = {X->qa, X->qb, X->qproduct, X->qout};
    for (size_t i = 0; i < POLYS; i++) {
        fmpz_poly_clear(integral[i]);
        fmpq_poly_clear(rational[i]);
    }
    return 0;
}

static void over(fmpq_poly_t out, const fmpz_poly_t a, slong denominator)
{
    fmpq_poly_set_fmpz_poly(out, a);
    fmpq_poly_scalar_div_si(out, out, denominator);
}

/* Everything that follows from the schoolbook product of a and b, where b is not constant. */
static void check_pair(operands *X)
{
    fmpz_poly_mul_classical(X->product, X->a, X->b);
    tri_fmpz_poly_mul(X->out, X->a, X->b);
    assert_true(fmpz_poly_equal(X->out, X->product));
    tri_fmpz_poly_mullow(X->out, X->a, X->b, X->b->length);
    assert_true(fmpz_poly_equal_trunc(X->out, X->product, X->b->length));
    assert_true(tri_fmpz_poly_divides(X->out, X->product, X->b));
    assert_true(fmpz_poly_equal(X->out, X->a));
    tri_fmpz_poly_divexact(X->out, X->product, X->a);
    assert_true(fmpz_poly_equal(X->out, X->b));
    tri_fmpz_poly_gcd(X->out, X->product, X->b);
    assert_true(fmpz_poly_equal(X->out, X->b));

    over(X->qa, X->a, 6);
    over(X->qb, X->b, -35);
    over(X->qproduct, X->product, -210);
    tri_fmpq_poly_mul(X->qout, X->qa, X->qb);
    assert_true(fmpq_poly_equal(X->qout, X->qproduct));
    fmpq_poly_derivative(X->qa, X->qb);
    fmpq_poly_add(X->qout, X->qproduct, X->qa);
    tri_fmpq_poly_rem(X->qout, X->qout, X->qb);
    assert_true(fmpq_poly_equal(X->qout, X->qa));

    /* The remainder x^2 - x shows neither at 0 nor at 1. */
    if (X->b->length > 3) {
        fmpz_add_ui(X->product->coeffs + 2, X->product->coeffs + 2, 1);
        fmpz_sub_ui(X->product->coeffs + 1, X->product->coeffs + 1, 1);
        assert_false(tri_fmpz_poly_divides(X->out, X->product, X->b));
    }

    fmpz_poly_mul_classical(X->product, X->b, X->b);
    tri_fmpz_poly_pow(X->out, X->b, 2);
    assert_true(fmpz_poly_equal(X->out, X->product));
}

static void coefficients_just_below_powers_of_two(void **state)
{
    operands *X = *state;
    for (ulong log = 3; log <= 6; log++) {
        const slong n = 1 << log;
        for (slong negative = 0; negative <= n; negative += n / 2) {
            just_below(X->a, n, 1023 - log - 509, 1, n - negative);
            just_below(X->b, n, 509, 2, FLINT_MIN(negative, n - 1));
            check_pair(X);
        }
    }
}

static void quotients_and_divisors_of_all_shapes(void **state)
{
    operands *X = *state;
    const slong lengths[] = {2, 3, 16, 17, 18, 35, 70, 150};
    tri_random random = {1};
    for (size_t i = 0; i < COUNT(lengths); i++) {
        for (size_t j = 0; j < COUNT(lengths); j++) {
            drawn(&random, X->a, lengths[i] - 1);
            drawn(&random, X->b, lengths[j]);
            check_pair(X);
        }
    }
    assert_true(tri_fmpz_poly_is_squarefree(X->b));
    assert_false(tri_fmpz_poly_is_squarefree(X->product));
}

static void a_product_of_roots_is_primitive(void **state)
{
    operands *X = *state;
    const fmpq roots[] = {{1, 2}, {-3, 1}, {0, 1}};
    tri_fmpz_poly_product_roots_fmpq_vec(X->out, roots, 3);
    fmpz_poly_set_str(X->product, "4  0 -3 5 2");
    assert_true(fmpz_poly_equal(X->out, X->product));
}

static void sparse_of(fmpq_mpoly_t out, const fmpz_poly_t a, const fmpq_mpoly_ctx_t ring)
{
    ulong exponents[2] = {0, 0};
    fmpq_mpoly_zero(out, ring);
    for (; exponents[0] < (ulong)a->length; exponents[0]++)
        fmpq_mpoly_push_term_fmpz_ui(out, a->coeffs + exponents[0], exponents, ring);
    fmpq_mpoly_sort_terms(out, ring);
    fmpq_mpoly_combine_like_terms(out, ring);
}

/* FLINT 2.9 gets this square wrong in one variable, and never ends its factorisation. */
static void sparse_polynomials_just_below_powers_of_two(void **state)
{
    operands *X = *state;
    just_below(X->a, 64, 509, 1, 32);
    fmpz_poly_mul_classical(X->product, X->a, X->a);
    for (slong variables = 1; variables <= 2; variables++) {
        fmpq_mpoly_ctx_t ring;
        fmpq_mpoly_t a, square, out;
        fmpq_mpoly_factor_t factors;
        fmpq_mpoly_ctx_init(ring, variables, ORD_LEX);
        fmpq_mpoly_init(a, ring);
        fmpq_mpoly_init(square, ring);
        fmpq_mpoly_init(out, ring);
        fmpq_mpoly_factor_init(factors, ring);
        sparse_of(a, X->a, ring);
        sparse_of(square, X->product, ring);

        assert_true(tri_fmpq_mpoly_squarefree_part(out, square, ring));
        assert_true(fmpq_mpoly_equal(out, a, ring));
        assert_true(tri_fmpq_mpoly_factor(factors, square, ring));
        assert_int_equal(factors->num, 6); /* of the degrees 1, 2, 4, ..., 32 */
        fmpq_mpoly_one(out, ring);
        for (slong i = 0; i < factors->num; i++) {
            assert_true(fmpz_equal_si(factors->exp + i, 2));
            tri_fmpq_mpoly_mul(out, out, factors->poly + i, ring);
        }
        assert_true(fmpq_mpoly_equal(out, a, ring));

        just_below(X->out, 64, 508, 2, 64);
        just_below(X->b, 64, 509, 1, 0);
        sparse_of(a, X->out, ring);
        sparse_of(out, X->b, ring);
        tri_fmpq_mpoly_mul(out, a, out, ring);
        fmpz_poly_mul_classical(X->out, X->out, X->b);
        sparse_of(square, X->out, ring);
        assert_true(fmpq_mpoly_equal(out, square, ring));

        fmpq_mpoly_factor_clear(factors, ring);
        fmpq_mpoly_clear(a, ring);
        fmpq_mpoly_clear(square, ring);
        fmpq_mpoly_clear(out, ring);
        fmpq_mpoly_ctx_clear(ring);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(coefficients_just_below_powers_of_two),
        cmocka_unit_test(quotients_and_divisors_of_all_shapes),
        cmocka_unit_test(a_product_of_roots_is_primitive),
        cmocka_unit_test(sparse_polynomials_just_below_powers_of_two)};
    return cmocka_run_group_tests(tests, set_up, tear_down);
}
