#include "solve/local.h"

#include <math.h>

tri_interval tri_interval_make(tri_arena *home)
{
    fmpz *ends = tri_integers(home, 2);
    return (tri_interval){ends, ends + 1, 0};
}

void tri_integer_shift(fmpz_t out, const fmpz_t a, slong shift)
{
    if (shift >= 0)
        fmpz_mul_2exp(out, a, (ulong)shift);
    else
        fmpz_tdiv_q_2exp(out, a, (ulong)-shift);
}

void tri_dyadic(fmpq_t out, const fmpz_t x, slong scale)
{
    fmpz_set(fmpq_numref(out), x);
    fmpz_one(fmpq_denref(out));
    if (scale >= 0)
        fmpq_div_2exp(out, out, (ulong)scale);
    else
        fmpq_mul_2exp(out, out, (ulong)-scale);
}

/* The terms f_i r^i, where r = (|low| + width) 2^-scale is not zero. */
typedef struct {
    double slope; /* log2 r */
    slong unit, count;
} terms;

static slong growth(const terms *T, slong i)
{
    return (slong)ceil((double)i * T->slope);
}

static slong term_bits(const terms *T, const fmpz_poly_t f, slong i)
{
    return fmpz_is_zero(f->coeffs + i) ? WORD_MIN : (slong)fmpz_bits(f->coeffs + i) + growth(T, i);
}

static terms terms_on(const fmpz_poly_t f, tri_interval I, slong precision)
{
    fmpz_t radius;
    fmpz_init(radius);
    fmpz_abs(radius, I.low);
    fmpz_add(radius, radius, I.width);
    slong exponent;
    const double mantissa = fmpz_get_d_2exp(&exponent, radius);
    fmpz_clear(radius);

    terms T = {log2(mantissa) + (double)(exponent - I.scale), WORD_MIN + precision, f->length};
    slong largest = T.unit;
    for (slong i = 0; i < f->length; i++)
        largest = FLINT_MAX(largest, term_bits(&T, f, i));
    T.unit = f->length ? largest - precision : 0;
    while (T.count && term_bits(&T, f, T.count - 1) <= T.unit)
        T.count--;
    return T;
}

slong tri_local_terms(const fmpz_poly_t f, tri_interval I, slong precision)
{
    return terms_on(f, I, precision).count;
}

/* g[0..length) = g (low + width u) 2^shift, where g[length - 1] is zero. */
static void times_linear(mpz_t *g, slong length, const mpz_t low, const mpz_t width, slong shift)
{
    for (slong j = length - 1; j >= 0; j--) {
        mpz_mul(g[j], g[j], low);
        if (j)
            mpz_addmul(g[j], g[j - 1], width);
        if (shift < 0)
            mpz_tdiv_q_2exp(g[j], g[j], (ulong)-shift);
        else
            mpz_mul_2exp(g[j], g[j], (ulong)shift);
    }
}

/* Horner's rule. What is rounded at term i is later multiplied by r^i, so the unit there is
 * 2^-growth(i) times the last; each rounding then adds less than 2 to the error, with the slack
 * for the logarithm. */
void tri_local_expand(tri_local *out, const fmpz_poly_t f, tri_interval I, slong precision)
{
    const terms T = terms_on(f, I, precision);
    const slong room = fmpz_is_zero(I.width) ? 1 : T.count + 1;
    mpz_t *g = flint_malloc((size_t)room * sizeof *g), low, width, term;
    for (slong j = 0; j < room; j++)
        mpz_init(g[j]);
    mpz_inits(low, width, term, NULL);
    fmpz_get_mpz(low, I.low);
    fmpz_get_mpz(width, I.width);
    fmpz_t rounded;
    fmpz_init(rounded);

    ulong roundings = (ulong)f->length;
    slong length = 1;
    for (slong i = T.count - 1; i >= 0; i--) {
        length = FLINT_MIN(length + 1, room);
        times_linear(g, length, low, width, growth(&T, i) - growth(&T, i + 1) - I.scale);
        roundings += (ulong)length;
        while (length > 1 && !mpz_sgn(g[length - 1]))
            length--;
        tri_integer_shift(rounded, f->coeffs + i, growth(&T, i) - T.unit);
        fmpz_get_mpz(term, rounded);
        mpz_add(g[0], g[0], term);
    }

    fmpz_poly_zero(out->g);
    for (slong j = room - 1; j >= 0; j--) {
        fmpz_set_mpz(rounded, g[j]);
        fmpz_poly_set_coeff_fmpz(out->g, j, rounded);
        mpz_clear(g[j]);
    }
    out->unit = T.unit;
    out->error = 2 * roundings;
    fmpz_clear(rounded);
    mpz_clears(low, width, term, NULL);
    flint_free(g);
}

/* Putting u/2 or (1 + u)/2 for u does not add to the error; only the last rounding does. */
void tri_local_half(tri_local *out, const tri_local *whole, bool upper)
{
    fmpz_poly_struct *g = out->g;
    fmpz_poly_set(g, whole->g);
    const slong length = g->length, guard = upper ? length : 0;
    for (slong j = 0; j < length; j++)
        tri_integer_shift(g->coeffs + j, g->coeffs + j, guard - j);
    if (upper) {
        const fmpz one = 1;
        _fmpz_poly_taylor_shift(g->coeffs, &one, length);
        _fmpz_vec_scalar_tdiv_q_2exp(g->coeffs, g->coeffs, length, (ulong)guard);
    }
    _fmpz_poly_normalise(g);
    out->unit = whole->unit;
    out->error = whole->error + (ulong)length;
}

slong tri_local_accuracy(const tri_local *local)
{
    return (slong)tri_integers_bits(local->g->coeffs, (size_t)local->g->length) - 1 -
           (slong)tri_bit_length(local->error);
}

/* The denominator of a rational root divides the leading coefficient. */
static bool is_root(const fmpz_poly_t f, const fmpz_t x, slong scale)
{
    if (scale - (slong)fmpz_val2(x) > (slong)fmpz_val2(f->coeffs + f->length - 1))
        return false;
    fmpq_t point, value;
    fmpq_init(point);
    fmpq_init(value);
    tri_dyadic(point, x, scale);
    fmpz_poly_evaluate_fmpq(value, f, point);
    const bool vanishes = fmpq_is_zero(value);
    fmpq_clear(point);
    fmpq_clear(value);
    return vanishes;
}

int tri_local_value(tri_local *value, const fmpz_poly_t f, const fmpz_t x, slong scale, slong bits,
                    slong *precision)
{
    if (fmpz_is_zero(x)) {
        fmpz_poly_set_trunc(value->g, f, 1);
        fmpz_poly_scalar_mul_2exp(value->g, value->g, (ulong)bits + 2);
        *value = (tri_local){value->g, -bits - 2, 0};
        return fmpz_sgn(f->coeffs);
    }
    fmpz no_width = 0;
    for (bool may_be_root = true;;) {
        tri_local_expand(value, f, (tri_interval){(fmpz *)x, &no_width, scale}, *precision);
        const slong accuracy = tri_local_accuracy(value);
        if (accuracy >= bits)
            return fmpz_sgn(value->g->coeffs);
        if (accuracy < 0 && may_be_root && is_root(f, x, scale))
            return 0;
        may_be_root = false;
        *precision += bits - accuracy + (accuracy < 0 ? *precision / 2 : 16);
    }
}
