/* With m = deg U and a dividend a of m + k coefficients, the quotient is the upper half of
 * (a div x^m) (x^(m+k-1) div U). The remainder has degree below m, so it is computed modulo
 * x^M - 1, for a power of two M >= m. A product is known there from the first M points of its
 * spectrum: hence its lower half is never converted to digits. */

#include "adic/modulus.h"

/* out = 1/a as a series, for a(0) = 1 and a.length >= out.length. */
static void invert_series(const tri_adic *R, tri_digits out, tri_digits a)
{
    if (out.length == 1) {
        tri_digits_set(out, a);
        return;
    }
    const tri_digits known = tri_digits_slice(out, 0, (out.length + 1) / 2);
    const tri_digits rest = tri_digits_slice(out, known.length, out.length);
    invert_series(R, known, a);

    /* Both products fit one plan: what wraps around in the first falls on known terms. */
    TRI_SCOPE(R->F->ctx);
    const tri_adic_plan plan =
        R->methods->plan(R, tri_min(out.length + known.length - 1, tri_ceil_pow2(out.length)));
    const tri_adic_spectrum stored = tri_adic_spectrum_of(tri_adic_scratch(R), &plan, known);
    tri_adic_mul_stored(&plan, rest, known.length, tri_digits_slice(a, 0, out.length), stored);
    tri_adic_mul_stored(&plan, rest, 0, rest, stored);
    tri_adic_negate(R, rest);
}

tri_adic_modulus tri_adic_modulus_make(tri_arena *home, const tri_adic *R, tri_digits tail,
                                       size_t longest)
{
    const size_t m = tail.length, k = tri_max(tri_max(longest, 2 * m - 1), m + 1) - m;
    tri_adic_modulus U = {.R = R, .degree = m, .excess = k};
    U.cyclic = R->methods->plan(R, tri_ceil_pow2(m));
    U.whole = R->methods->plan(R, tri_max(m + k, U.cyclic.extent.length));
    U.quotient = R->methods->plan(R, 2 * k - 1);
    U.reciprocal = R->methods->spectrum(home, &U.quotient, R->precision);
    U.minus_u = R->methods->spectrum(home, &U.cyclic, tail.digits);

    TRI_SCOPE(R->F->ctx);
    tri_arena *scratch = tri_adic_scratch(R);
    const size_t padding = k > m + 1 ? k - m - 1 : 0;
    const tri_digits padded = tri_digits_zero(scratch, padding + m + 1, R->precision);
    const tri_digits monic = tri_digits_slice(padded, padding, m + 1);
    tri_digits_set(monic, tail);
    monic.at[m] = 1;
    R->methods->forward(&U.cyclic, U.minus_u, tri_digits_window(monic, 0, 0), monic);

    const tri_digits series = tri_adic_temporary(R, k);
    invert_series(R, series, tri_digits_reversed(scratch, padded, 1));
    R->methods->forward(&U.quotient, U.reciprocal, tri_digits_reversed(scratch, series, 1),
                        tri_digits_slice(series, 0, 0));
    return U;
}

/* The first coefficients of the quotient, from those of the dividend from x^m on. */
static void divide(const tri_adic_modulus *U, tri_digits quotient, tri_digits top)
{
    tri_adic_mul_stored(&U->quotient, quotient, U->excess - 1, top, U->reciprocal);
}

/* out = products - quotient U, modulo x^M - 1. */
static void subtract_multiple(const tri_adic_modulus *U, tri_digits out, tri_adic_spectrum products,
                              tri_digits quotient)
{
    const tri_adic_spectrum q = tri_adic_spectrum_of(tri_adic_scratch(U->R), &U->cyclic, quotient);
    tri_adic_multiply(&U->cyclic, products, q, U->minus_u, true);
    U->R->methods->inverse(&U->cyclic, out, 0, products);
}

void tri_adic_rem(const tri_adic_modulus *U, tri_digits out, tri_digits a)
{
    const tri_adic *R = U->R;
    if (a.length <= U->degree) {
        tri_digits_set(tri_digits_window(out, 0, R->precision), a);
        return;
    }
    TRI_SCOPE(R->F->ctx);
    const tri_digits quotient = tri_adic_temporary(R, a.length - U->degree);
    divide(U, quotient, tri_digits_slice(a, U->degree, a.length));
    tri_adic_mul_stored(&U->cyclic, out, 0, quotient, U->minus_u);
    for (size_t start = 0; start < a.length; start += U->cyclic.extent.size)
        R->methods->add(R, out, tri_digits_slice(a, start, U->degree));
}

void tri_adic_rem_products(const tri_adic_modulus *U, tri_digits out, tri_adic_spectrum products)
{
    const tri_adic *R = U->R;
    TRI_SCOPE(R->F->ctx);
    const tri_adic_spectrum folded = tri_adic_products(&U->cyclic);
    R->methods->copy(&U->cyclic, folded, products);
    const tri_digits quotient = tri_adic_temporary(R, U->excess);
    R->methods->inverse(&U->whole, quotient, U->degree, products);
    divide(U, quotient, quotient);
    subtract_multiple(U, out, folded, quotient);
}

tri_adic_factor tri_adic_factor_make(tri_arena *home, const tri_adic_modulus *U, tri_digits b,
                                     tri_adic_spectrum value)
{
    const tri_adic *R = U->R;
    const tri_adic_factor factor = {value, R->methods->spectrum(home, &U->whole, R->precision)};
    TRI_SCOPE(R->F->ctx);
    const tri_digits quotient = tri_adic_temporary(R, U->degree - 1);
    divide(U, quotient, tri_digits_slice(b, 1, b.length));
    R->methods->forward(&U->whole, factor.quotient, quotient, tri_digits_slice(b, 0, 0));
    return factor;
}

/* The quotient of a b by U is that of a b->quotient by x^(m-1) (Shoup). */
void tri_adic_mul_factor(const tri_adic_modulus *U, tri_digits out, tri_adic_spectrum a,
                         const tri_adic_factor *b)
{
    const tri_adic *R = U->R;
    TRI_SCOPE(R->F->ctx);
    const tri_adic_spectrum products = tri_adic_products(&U->whole);
    const tri_digits quotient = tri_adic_temporary(R, U->degree - 1);
    tri_adic_multiply(&U->whole, products, a, b->quotient, false);
    R->methods->inverse(&U->whole, quotient, U->degree - 1, products);
    tri_adic_multiply(&U->cyclic, products, a, b->value, false);
    subtract_multiple(U, out, products, quotient);
}
