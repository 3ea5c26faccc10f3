#include "integer/arithmetic.h"

#include "core/bits.h"
#include "poly/flint_products.h"

/* Kronecker's substitution makes one product of integers, and does not have the fault. */
void tri_fmpz_vec_mullow(fmpz *out, const fmpz *a, slong na, const fmpz *b, slong nb, slong n)
{
    const bool a_is_longer = na >= nb;
    const fmpz *longer = a_is_longer ? a : b, *shorter = a_is_longer ? b : a;
    const slong nl = FLINT_MIN(FLINT_MAX(na, nb), n), ns = FLINT_MIN(FLINT_MIN(na, nb), n);
    if (tri_all_below_powers_of_two(longer, nl) || tri_all_below_powers_of_two(shorter, ns))
        _fmpz_poly_mullow_KS(out, longer, nl, shorter, ns, n);
    else if (n == nl + ns - 1)
        _fmpz_poly_mul(out, longer, nl, shorter, ns);
    else
        _fmpz_poly_mullow(out, longer, nl, shorter, ns, n);
}

void tri_fmpz_poly_mullow(fmpz_poly_t out, const fmpz_poly_t a, const fmpz_poly_t b, slong n)
{
    n = a->length && b->length ? FLINT_MIN(n, a->length + b->length - 1) : 0;
    fmpz_poly_t product;
    fmpz_poly_init2(product, n);
    if (n)
        tri_fmpz_vec_mullow(product->coeffs, a->coeffs, a->length, b->coeffs, b->length, n);
    _fmpz_poly_set_length(product, n);
    _fmpz_poly_normalise(product);
    fmpz_poly_swap(out, product);
    fmpz_poly_clear(product);
}

void tri_fmpz_poly_mul(fmpz_poly_t out, const fmpz_poly_t a, const fmpz_poly_t b)
{
    tri_fmpz_poly_mullow(out, a, b, WORD_MAX);
}

void tri_fmpz_poly_pow(fmpz_poly_t out, const fmpz_poly_t a, ulong exponent)
{
    fmpz_poly_t power;
    fmpz_poly_init(power);
    fmpz_poly_one(power);
    for (unsigned bit = tri_bit_length(exponent); bit--;) {
        tri_fmpz_poly_mul(power, power, power);
        if (exponent >> bit & 1)
            tri_fmpz_poly_mul(power, power, a);
    }
    fmpz_poly_swap(out, power);
    fmpz_poly_clear(power);
}

void tri_fmpq_poly_mul(fmpq_poly_t out, const fmpq_poly_t a, const fmpq_poly_t b)
{
    /* FLINT multiplies the numerators as they are, and cancels afterwards. */
    if (!a->length || !b->length ||
        !(tri_all_below_powers_of_two(a->coeffs, a->length) ||
          tri_all_below_powers_of_two(b->coeffs, b->length))) {
        fmpq_poly_mul(out, a, b);
        return;
    }
    const slong n = a->length + b->length - 1;
    fmpq_poly_t product;
    fmpq_poly_init2(product, n);
    tri_fmpz_vec_mullow(product->coeffs, a->coeffs, a->length, b->coeffs, b->length, n);
    fmpz_mul(product->den, a->den, b->den);
    _fmpq_poly_set_length(product, n);
    fmpq_poly_canonicalise(product);
    fmpq_poly_swap(out, product);
    fmpq_poly_clear(product);
}

void tri_fmpz_poly_product_roots_fmpq_vec(fmpz_poly_t out, const fmpq *roots, slong count)
{
    if (count > 1) {
        fmpz_poly_t others;
        fmpz_poly_init(others);
        tri_fmpz_poly_product_roots_fmpq_vec(out, roots, count / 2);
        tri_fmpz_poly_product_roots_fmpq_vec(others, roots + count / 2, count - count / 2);
        tri_fmpz_poly_mul(out, out, others);
        fmpz_poly_clear(others);
    } else if (count) {
        fmpz_poly_set_fmpz(out, fmpq_numref(roots));
        fmpz_poly_neg(out, out);
        fmpz_poly_set_coeff_fmpz(out, 1, fmpq_denref(roots));
    } else {
        fmpz_poly_one(out);
    }
}
