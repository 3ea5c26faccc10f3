/* Polynomials over A / m^N, where A is Z or k[T] and the residue field is F_p: all that normal
 * forms and Newton's iteration know of their coefficients. adic/padic.h has Z / p^N.
 *
 * A coefficient is its N digits in [0, p). Digits of one weight lie side by side, so vector lanes
 * run along the polynomial, and a lower precision or a quotient by m^k is only another view.
 * An input is zero past its length and its digits, and its digits from N on are ignored. An output
 * has room for N digits. */

#ifndef TRI_ADIC_ADIC_H
#define TRI_ADIC_ADIC_H

#include "transform/kernels.h"

/* Digit j of coefficient i is at[j stride + i]. */
typedef struct {
    uint64_t *at;
    size_t length, digits, stride;
} tri_digits;

/* Room for a polynomial, and the polynomial zero. */
tri_digits tri_digits_new(tri_arena *home, size_t length, size_t digits);
tri_digits tri_digits_zero(tri_arena *home, size_t length, size_t digits);

/* The coefficients from, ..., from + count - 1, as far as there are any. */
static inline tri_digits tri_digits_slice(tri_digits a, size_t from, size_t count)
{
    from = tri_min(from, a.length);
    return (tri_digits){a.at + from, tri_min(count, a.length - from), a.digits, a.stride};
}

/* The digits from, ..., from + count - 1 likewise: a / m^from, modulo m^count. */
static inline tri_digits tri_digits_window(tri_digits a, size_t from, size_t count)
{
    from = tri_min(from, a.digits);
    return (tri_digits){a.at + from * a.stride, a.length, tri_min(count, a.digits - from),
                        a.stride};
}

/* Without the digits on top that are zero throughout. */
tri_digits tri_digits_trim(tri_digits a);

/* Fills all of `out` with a, cut or padded. The arrays of these three do not overlap. */
void tri_digits_set(tri_digits out, tri_digits a);

/* The same with each row, where rows have `out_width` and `width` coefficients. */
void tri_digits_set_rows(tri_digits out, size_t out_width, tri_digits a, size_t width);

/* The rows of a in the opposite order. */
tri_digits tri_digits_reversed(tri_arena *home, tri_digits a, size_t width);

typedef struct tri_adic tri_adic;

/* As in transform/spectrum.h. A plan of 2^k points multiplies modulo x^(2^k) - 1, and a spectrum
 * also serves the plans with fewer points. A sum has at most 2^36 products of digits. */
typedef struct {
    const tri_adic *R;
    tri_transform_extent extent;
} tri_adic_plan;

typedef struct {
    uint64_t *values;
    size_t blocks, stride;
} tri_adic_spectrum;

/* out[r columns + c] is the sum of the a[r terms + t] b[c terms + t] for t < terms; with `add`,
 * that is added to it. */
typedef struct {
    const tri_adic_spectrum *out, *a, *b;
    size_t rows, columns, terms;
    bool add;
} tri_adic_dots;

typedef struct {
    /* The same ring A, at another precision. */
    const tri_adic *(*at_precision)(tri_arena *home, const tri_adic *R, size_t precision);

    /* The same ring and precision, for products in which one factor has at most `digits` digits.
     * Its spectra may be smaller, and do not mix with those of R. */
    const tri_adic *(*for_short_factors)(tri_arena *home, const tri_adic *R, size_t digits);

    /* out += a and out -= a, on the coefficients that both have. */
    void (*add)(const tri_adic *R, tri_digits out, tri_digits a);
    void (*sub)(const tri_adic *R, tri_digits out, tri_digits a);

    /* Multiplies coefficient i by the integer first + i step. */
    void (*weigh)(const tri_adic *R, tri_digits a, size_t first, size_t step);

    tri_adic_plan (*plan)(const tri_adic *R, size_t length);

    /* Room for the spectrum of a polynomial with so many digits; N for a product. */
    tri_adic_spectrum (*spectrum)(tri_arena *home, const tri_adic_plan *plan, size_t digits);

    /* The spectrum of a - minus. The latter keeps negative integers short, and may be empty. */
    void (*forward)(const tri_adic_plan *plan, tri_adic_spectrum out, tri_digits a,
                    tri_digits minus);

    /* Sets out to the sum of the a[t] b[t] for t < terms, or with `add` adds that to it. It may be
     * a[0], unless it is added to. */
    void (*dot)(const tri_adic_plan *plan, tri_adic_spectrum out, const tri_adic_spectrum *a,
                const tri_adic_spectrum *b, size_t terms, bool add);

    /* Several of those at once, which share their factors while these are in the cache. */
    void (*dots)(const tri_adic_plan *plan, const tri_adic_dots *dots);

    void (*copy)(const tri_adic_plan *plan, tri_adic_spectrum out, tri_adic_spectrum products);

    /* The coefficients from `from` on of a sum of products, whose spectrum is lost. */
    void (*inverse)(const tri_adic_plan *plan, tri_digits out, size_t from,
                    tri_adic_spectrum products);
} tri_adic_methods;

struct tri_adic {
    const tri_adic_methods *methods;
    const tri_field *F; /* the residue field */
    size_t precision;   /* N >= 1 */
};

static inline tri_arena *tri_adic_scratch(const tri_adic *R)
{
    return &R->F->ctx->scratch;
}

/* Room in the scratch memory for a polynomial, and for the spectrum of a product. */
static inline tri_digits tri_adic_temporary(const tri_adic *R, size_t length)
{
    return tri_digits_new(tri_adic_scratch(R), length, R->precision);
}

static inline tri_adic_spectrum tri_adic_products(const tri_adic_plan *plan)
{
    return plan->R->methods->spectrum(tri_adic_scratch(plan->R), plan, plan->R->precision);
}

/* `dot` with one term. */
static inline void tri_adic_multiply(const tri_adic_plan *plan, tri_adic_spectrum out,
                                     tri_adic_spectrum a, tri_adic_spectrum b, bool add)
{
    plan->R->methods->dot(plan, out, &a, &b, 1, add);
}

tri_adic_spectrum tri_adic_spectrum_of(tri_arena *home, const tri_adic_plan *plan, tri_digits a);

/* The coefficients from `from` on of a b; they lie within the product. The output of these two may
 * overlap the factors. */
void tri_adic_mul(const tri_adic *R, tri_digits out, size_t from, tri_digits a, tri_digits b);
void tri_adic_mul_stored(const tri_adic_plan *plan, tri_digits out, size_t from, tri_digits a,
                         tri_adic_spectrum b);

/* The tail with a last row 1 of `width` coefficients, in the scratch memory. */
tri_digits tri_adic_monic(const tri_adic *R, tri_digits tail, size_t width);

/* a = -a */
void tri_adic_negate(const tri_adic *R, tri_digits a);

#endif
