#include "roots/local.h"

enum { GUARD_BITS = 16 }; /* so that a second attempt at a value is the last */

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

/* Putting u/2 or (1 + u)/2 for u does not add to the error; only the roundings do. */
void tri_local_half(tri_ctx *ctx, tri_local *out, const tri_local *whole, bool upper)
{
    const slong length = whole->g->length;
    if (upper) {
        /* At this precision the unit is that of the whole, or twice that. */
        fmpz one = 1;
        tri_local_expand(ctx, out, whole->g, (tri_interval){&one, &one, 1},
                         (slong)tri_integers_bits(whole->g->coeffs, (size_t)length));
    } else {
        fmpz_poly_fit_length(out->g, length);
        for (slong j = 0; j < length; j++)
            fmpz_tdiv_q_2exp(out->g->coeffs + j, whole->g->coeffs + j, (ulong)j);
        _fmpz_poly_set_length(out->g, length);
        _fmpz_poly_normalise(out->g);
        *out = (tri_local){out->g, 0, (ulong)length};
    }
    out->error += (whole->error >> out->unit) + 1;
    out->unit += whole->unit;
}

slong tri_local_accuracy(const tri_local *local)
{
    return (slong)tri_integers_bits(local->g->coeffs, (size_t)local->g->length) - 1 -
           (slong)tri_bit_length(local->error);
}

slong tri_local_size(const tri_local *local)
{
    return (slong)tri_integers_bits(local->g->coeffs, (size_t)local->g->length) + local->unit;
}

/* In lowest terms, a root is a divisor of the lowest coefficient over one of the highest. */
bool tri_is_root(const fmpz_poly_t f, const fmpq_t x)
{
    if (fmpq_is_zero(x))
        return fmpz_is_zero(f->coeffs);
    const fmpz *lowest = f->coeffs;
    while (fmpz_is_zero(lowest))
        lowest++;
    if (!fmpz_divisible(fmpz_poly_lead(f), fmpq_denref(x)) ||
        !fmpz_divisible(lowest, fmpq_numref(x)))
        return false;
    fmpq_t value;
    fmpq_init(value);
    fmpz_poly_evaluate_fmpq(value, f, x);
    const bool vanishes = fmpq_is_zero(value);
    fmpq_clear(value);
    return vanishes;
}

static bool is_root(const fmpz_poly_t f, const fmpz_t x, slong scale)
{
    fmpq_t point;
    fmpq_init(point);
    tri_dyadic(point, x, scale);
    const bool vanishes = tri_is_root(f, point);
    fmpq_clear(point);
    return vanishes;
}

int tri_local_value(tri_ctx *ctx, tri_local *value, const fmpz_poly_t f, const fmpz_t x,
                    slong scale, slong bits, slong *precision)
{
    if (fmpz_is_zero(x)) {
        fmpz_poly_set_trunc(value->g, f, 1);
        fmpz_poly_scalar_mul_2exp(value->g, value->g, (ulong)bits + 2);
        *value = (tri_local){value->g, -bits - 2, 0};
        return fmpz_sgn(f->coeffs);
    }
    fmpz no_width = 0;
    for (bool may_be_root = true;;) {
        tri_local_expand(ctx, value, f, (tri_interval){(fmpz *)x, &no_width, scale}, *precision);
        const slong accuracy = tri_local_accuracy(value);
        if (accuracy >= bits)
            return fmpz_sgn(value->g->coeffs);
        if (accuracy < 0 && may_be_root && is_root(f, x, scale))
            return 0;
        may_be_root = false;
        /* Without one sure bit there is no telling how many more cancel. */
        *precision += bits - accuracy + (accuracy < 0 ? *precision / 2 : GUARD_BITS);
    }
}
