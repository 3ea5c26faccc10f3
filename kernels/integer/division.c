/* Exact division over Z by divide and conquer, on the products of integer/product.c. */

#include "integer/arithmetic.h"

#include <flint/fmpz_vec.h>

/* Up to this length of the quotient or of the divisor, the schoolbook method is as fast. */
enum { SCHOOLBOOK_LENGTH = 16 };

/* Replaces the n first coefficients of the power series a by those of a / b. Returns false as soon
 * as one of them is no integer. `room` holds n integers, and at least one. */
static bool divide_series(fmpz *a, slong n, const fmpz *b, slong nb, fmpz *room)
{
    if (FLINT_MIN(n, nb) <= SCHOOLBOOK_LENGTH) {
        for (slong i = 0; i < n; i++) {
            fmpz_fdiv_qr(a + i, room, a + i, b);
            if (!fmpz_is_zero(room))
                return false;
            _fmpz_vec_scalar_submul_fmpz(a + i + 1, b + 1, FLINT_MIN(n - i, nb) - 1, a + i);
        }
        return true;
    }

    /* Only the last nb - 1 coefficients of the first half bear on the second half. */
    const slong half = n / 2, start = FLINT_MAX(half - (nb - 1), 0);
    const slong end = FLINT_MIN(n, half + nb - 1);
    if (!divide_series(a, half, b, nb, room))
        return false;
    tri_fmpz_vec_mullow(room, a + start, half - start, b, nb, end - start);
    _fmpz_vec_sub(a + half, a + half, room + half - start, end - half);
    return divide_series(a + half, n - half, b, nb, room);
}

/* The quotient, from the leading coefficients alone; false if it is not over Z. It is the reversal
 * of rev(a) / rev(b). `quotient` is neither operand, and a is not shorter than b. */
static bool leading_quotient(fmpz_poly_t quotient, const fmpz_poly_t a, const fmpz_poly_t b)
{
    const slong n = a->length - b->length + 1, nb = FLINT_MIN(b->length, n);
    fmpz *reversed = _fmpz_vec_init(nb + n), *room = reversed + nb;
    fmpz_poly_fit_length(quotient, n);
    _fmpz_poly_set_length(quotient, n);
    _fmpz_poly_reverse(quotient->coeffs, a->coeffs + a->length - n, n, n);
    _fmpz_poly_reverse(reversed, b->coeffs + b->length - nb, nb, nb);
    const bool integral = divide_series(quotient->coeffs, n, reversed, nb, room);
    _fmpz_poly_reverse(quotient->coeffs, quotient->coeffs, n, n);
    _fmpz_vec_clear(reversed, nb + n);
    return integral;
}

/* Whether b(t) divides a(t). Most divisions that fail do so at t = 0 or t = 1, and this spares
 * them a quotient whose coefficients grow without end. */
static bool value_divides(const fmpz_poly_t a, const fmpz_poly_t b, fmpz t)
{
    fmpz_t at_a, at_b;
    fmpz_init(at_a);
    fmpz_init(at_b);
    fmpz_poly_evaluate_horner_fmpz(at_a, a, &t);
    fmpz_poly_evaluate_horner_fmpz(at_b, b, &t);
    const bool divides = fmpz_is_zero(at_b) ? fmpz_is_zero(at_a) : fmpz_divisible(at_a, at_b);
    fmpz_clear(at_a);
    fmpz_clear(at_b);
    return divides;
}

bool tri_fmpz_poly_divides(fmpz_poly_t quotient, const fmpz_poly_t a, const fmpz_poly_t b)
{
    if (a->length < b->length) {
        const bool is_zero = !a->length;
        fmpz_poly_zero(quotient);
        return is_zero;
    }
    fmpz_poly_t q, low;
    fmpz_poly_init(q);
    fmpz_poly_init(low);
    bool divides = value_divides(a, b, 0) && value_divides(a, b, 1) && leading_quotient(q, a, b);
    if (divides) {
        /* q b and a agree from the degree of b upwards. */
        tri_fmpz_poly_mullow(low, q, b, b->length - 1);
        divides = fmpz_poly_equal_trunc(low, a, b->length - 1);
    }
    fmpz_poly_swap(quotient, q);
    fmpz_poly_clear(q);
    fmpz_poly_clear(low);
    return divides;
}

void tri_fmpz_poly_divexact(fmpz_poly_t quotient, const fmpz_poly_t a, const fmpz_poly_t b)
{
    fmpz_poly_t q;
    fmpz_poly_init(q);
    if (a->length >= b->length)
        leading_quotient(q, a, b);
    fmpz_poly_swap(quotient, q);
    fmpz_poly_clear(q);
}

/* The pseudo-remainder of the numerators is lc(b)^k times their remainder. */
void tri_fmpq_poly_rem(fmpq_poly_t out, const fmpq_poly_t a, const fmpq_poly_t b)
{
    fmpz_poly_t dividend, divisor, q, r;
    fmpz_t denominator;
    fmpz_poly_init(dividend);
    fmpz_poly_init(divisor);
    fmpz_poly_init(q);
    fmpz_poly_init(r);
    fmpz_init(denominator);
    fmpq_poly_get_numerator(dividend, a);
    fmpq_poly_get_numerator(divisor, b);
    ulong k;
    fmpz_poly_pseudo_divrem_basecase(q, r, &k, dividend, divisor);
    fmpz_pow_ui(denominator, fmpz_poly_lead(divisor), k);
    fmpz_mul(denominator, denominator, a->den);
    fmpq_poly_set_fmpz_poly(out, r);
    fmpq_poly_scalar_div_fmpz(out, out, denominator);
    fmpz_poly_clear(dividend);
    fmpz_poly_clear(divisor);
    fmpz_poly_clear(q);
    fmpz_poly_clear(r);
    fmpz_clear(denominator);
}

/* FLINT's modular GCD multiplies polynomials only in the trial divisions that let it stop early.
 * One that fails by mistake costs further primes. In case one has passed by mistake, we repeat
 * them; the subresultant algorithm is slow, but multiplies only integers. */
void tri_fmpz_poly_gcd(fmpz_poly_t out, const fmpz_poly_t a, const fmpz_poly_t b)
{
    fmpz_poly_t gcd, quotient;
    fmpz_poly_init(gcd);
    fmpz_poly_init(quotient);
    fmpz_poly_gcd(gcd, a, b);
    if (gcd->length > 1 &&
        !(tri_fmpz_poly_divides(quotient, a, gcd) && tri_fmpz_poly_divides(quotient, b, gcd)))
        fmpz_poly_gcd_subresultant(gcd, a, b);
    fmpz_poly_swap(out, gcd);
    fmpz_poly_clear(gcd);
    fmpz_poly_clear(quotient);
}

bool tri_fmpz_poly_is_squarefree(const fmpz_poly_t a)
{
    fmpz_poly_t repeated;
    fmpz_poly_init(repeated);
    fmpz_poly_derivative(repeated, a);
    tri_fmpz_poly_gcd(repeated, a, repeated);
    const bool squarefree = repeated->length <= 1;
    fmpz_poly_clear(repeated);
    return squarefree;
}
