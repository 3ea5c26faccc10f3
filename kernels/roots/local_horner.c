/* Local expansions by Horner's rule, g <- g (low + width u) 2^-scale + f_i, on bare limbs.
 *
 * Let r = (|low| + width) 2^-scale. What is rounded at term i is later multiplied by a polynomial
 * whose coefficients add up, in absolute value, to r^i <= 2^growth(i). So if we work there in units
 * of at most 2^(unit - growth(i)), each rounding adds at most 1 to the final error.
 *
 * The products are exact, so their unit gets finer at each step. The bits by which it is finer than
 * it has to be are the slack. Whenever the slack reaches a whole limb, that limb is dropped. So
 * only the coefficients of f are ever shifted by single bits. */

#include "roots/local.h"

#include <math.h>

typedef mp_limb_t limb;

enum {
    LOG_LIMB_BITS = 6,  /* shifts and masks by limbs round downwards, as divisions would not */
    FRACTION_BITS = 32, /* of log2 r */
    SHORT_BITS = 61, /* of low and width: two products of a limb by these add up within two limbs */
    SPARE_LIMBS = 7  /* beyond the precision, for the slack, the carries and the sign */
};

/* An upper bound on log2 r: whole + fraction 2^-FRACTION_BITS. */
typedef struct {
    slong whole, fraction;
} log_radius;

static log_radius log_radius_on(tri_interval I)
{
    fmpz_t radius;
    fmpz_init(radius);
    fmpz_abs(radius, I.low);
    fmpz_add(radius, radius, I.width);
    slong exponent;
    const double mantissa = fmpz_get_d_2exp(&exponent, radius);
    fmpz_clear(radius);
    /* Adding 2 covers the cast, and the far smaller errors of the mantissa and the logarithm. */
    return (log_radius){exponent - 1 - I.scale,
                        (slong)ldexp(log2(2 * mantissa), FRACTION_BITS) + 2};
}

/* An upper bound on log2 r^i. */
static inline slong growth(log_radius s, slong i)
{
    return i * s.whole + ((i * s.fraction + ((slong)1 << FRACTION_BITS) - 1) >> FRACTION_BITS);
}

/* The limbs of an absolute value. */
typedef struct {
    const limb *at;
    slong size;
    bool negative;
} magnitude;

static inline magnitude magnitude_of(const fmpz *a, limb *room)
{
    if (COEFF_IS_MPZ(*a)) {
        const __mpz_struct *z = COEFF_TO_PTR(*a);
        return (magnitude){z->_mp_d, FLINT_ABS(z->_mp_size), z->_mp_size < 0};
    }
    *room = (limb)FLINT_ABS(*a);
    return (magnitude){room, 1, *a < 0};
}

/* The terms after the largest are compared with it, and those before it count anyway. */
static tri_terms terms_at(const fmpz_poly_t f, log_radius s, slong precision)
{
    tri_terms T = {f->length ? WORD_MIN : 0, 0};
    for (slong i = 0; i < f->length; i++) {
        if (!f->coeffs[i])
            continue;
        limb room;
        const magnitude a = magnitude_of(f->coeffs + i, &room);
        /* |f_i| r^i < 2^bits */
        const slong bits = FLINT_BITS * a.size - __builtin_clzl(a.at[a.size - 1]) + growth(s, i);
        if (bits > T.unit)
            T = (tri_terms){FLINT_MAX(T.unit, bits - precision), i + 1};
    }
    return T;
}

tri_terms tri_local_terms(const fmpz_poly_t f, tri_interval I, slong precision)
{
    return terms_at(f, log_radius_on(I), precision);
}

/* An integer in two's complement, of one limb or more. at[-1] may be written. */
typedef struct {
    limb *at;
    slong size;
} number;

static inline limb sign_of(limb top)
{
    return (limb)((slong)top >> (FLINT_BITS - 1));
}

/* Lets `size` limbs be read. */
static inline void extend(number a, slong size)
{
    for (slong k = a.size; k < size; k++)
        a.at[k] = sign_of(a.at[k - 1]);
}

static inline slong trimmed(const limb *at, slong size)
{
    while (size > 1 && at[size - 1] == sign_of(at[size - 2]))
        size--;
    return size;
}

/* a = floor((a x + b w) / 2^(64 drop)), for x + w < 2^62 and drop <= 1. */
static inline void step_short(number *a, number b, limb x, limb w, slong drop)
{
    const slong last = FLINT_MAX(a->size, b.size) - 1;
    extend(*a, last + 1);
    extend(b, last + 1);
    limb *in = a->at, *out = in - drop, carry = 0;
    for (slong k = 0; k < last; k++) {
        const tri_u128 sum = (tri_u128)in[k] * x + (tri_u128)b.at[k] * w + carry;
        out[k] = (limb)sum;
        carry = (limb)(sum >> FLINT_BITS);
    }
    const __int128 top =
        (__int128)(slong)in[last] * (slong)x + (__int128)(slong)b.at[last] * (slong)w + carry;
    out[last] = (limb)top;
    out[last + 1] = (limb)(top >> FLINT_BITS);
    a->size = trimmed(in, last + 2 - drop);
}

static inline number multiply(limb *out, number a, magnitude x)
{
    if (x.size == 1)
        out[a.size] = mpn_mul_1(out, a.at, a.size, x.at[0]);
    else if (a.size >= x.size)
        mpn_mul(out, a.at, a.size, x.at, x.size);
    else
        mpn_mul(out, x.at, x.size, a.at, a.size);
    if (sign_of(a.at[a.size - 1]))
        mpn_sub(out + a.size, out + a.size, x.size, x.at, x.size);
    return (number){out, a.size + x.size};
}

/* floor(a / 2^(64 drop)), within the limbs of a. */
static inline number lower(number a, slong drop)
{
    if (drop < a.size)
        return (number){a.at + drop, a.size - drop};
    a.at[0] = sign_of(a.at[a.size - 1]);
    return (number){a.at, 1};
}

/* The same for any x, w and drop. */
static void step_long(number *a, number b, magnitude x, magnitude w, slong drop, limb *room[2])
{
    number sum = multiply(room[0], *a, x);
    const number other = multiply(room[1], b, w);
    const slong size = FLINT_MAX(sum.size, other.size) + 1;
    extend(sum, size);
    extend(other, size);
    mpn_add_n(sum.at, sum.at, other.at, size);
    sum = lower((number){sum.at, size}, drop);
    a->size = trimmed(sum.at, sum.size);
    mpn_copyi(a->at, sum.at, a->size);
}

/* a 2^shift, rounded towards zero; it may have no limbs. */
static inline magnitude shifted(limb *out, magnitude a, slong shift)
{
    const slong limbs = -shift >> LOG_LIMB_BITS, bits = -shift & (FLINT_BITS - 1),
                size = a.size - limbs;
    if (size <= 0)
        return (magnitude){out, 0, false};
    if (limbs < 0) {
        mpn_zero(out, -limbs);
        mpn_copyi(out - limbs, a.at, a.size);
    }
    const limb *from = limbs < 0 ? out : a.at + limbs;
    if (bits)
        mpn_rshift(out, from, size, (unsigned)bits);
    return (magnitude){bits ? out : from, size, a.negative};
}

/* out = a + b, where a has room to be extended. */
static inline void add(number *out, number a, magnitude b)
{
    const slong size = FLINT_MAX(a.size, b.size) + 1;
    extend(a, size);
    if (b.negative)
        mpn_sub(out->at, a.at, size, b.at, b.size);
    else
        mpn_add(out->at, a.at, size, b.at, b.size);
    out->size = trimmed(out->at, size);
}

/* out = a / 2^shift, rounded towards zero; a is lost. */
static void export(fmpz_t out, number a, slong shift, bool negate)
{
    const bool negative = sign_of(a.at[a.size - 1]);
    if (negative)
        mpn_neg(a.at, a.at, a.size);
    if (shift)
        mpn_rshift(a.at, a.at, a.size, (unsigned)shift);
    fmpz_set_ui_array(out, a.at, a.size);
    if (negative != negate)
        fmpz_neg(out, out);
}

/* Whether -2^slack <= a < 2^slack. */
static inline bool is_negligible(number a, slong slack)
{
    return a.size == 1 && (limb)((slong)a.at[0] >> slack) == sign_of(a.at[0]);
}

/* With a scale of whole limbs the coefficients of f need no shift. It is taken if x gets no longer.
 */
static void align(tri_arena *scratch, magnitude *x, slong *scale)
{
    const unsigned bits = (unsigned)(-*scale & (FLINT_BITS - 1));
    if (!bits || x->at[x->size - 1] >> (FLINT_BITS - bits))
        return;
    limb *at = TRI_NEW(scratch, limb, (size_t)x->size);
    mpn_lshift(at, x->at, x->size, bits);
    x->at = at;
    *scale += bits;
}

/* For low < 0, it is f(-x) that is expanded at |low|, and then -u is put for u. */
void tri_local_expand(tri_ctx *ctx, tri_local *out, const fmpz_poly_t f, tri_interval I,
                      slong precision)
{
    TRI_SCOPE(ctx);
    const log_radius s = log_radius_on(I);
    const tri_terms T = terms_at(f, s, precision);
    limb small[3];
    magnitude x = magnitude_of(I.low, small);
    const magnitude w = magnitude_of(I.width, small + 1);
    if (fmpz_is_zero(I.width))
        align(&ctx->scratch, &x, &I.scale);
    const bool is_short = x.size == 1 && w.size == 1 && !((x.at[0] | w.at[0]) >> SHORT_BITS);

    /* The sums stay below 8 deg(f) 2^(precision + slack), with a slack of under one limb. */
    const slong stride = precision / FLINT_BITS + SPARE_LIMBS,
                wide = stride + FLINT_MAX(x.size, w.size);
    const slong most = fmpz_is_zero(I.width) ? 1 : FLINT_MAX(T.count, 1);
    number *g = TRI_NEW(&ctx->scratch, number, (size_t)most);
    limb *limbs = TRI_NEW(&ctx->scratch, limb, (size_t)(4 * wide + most * stride));
    limb *room[2] = {limbs, limbs + 2 * wide}, *rows = limbs + 4 * wide + 1;
    g[0] = (number){rows, 1};
    rows[0] = 0;

    /* Each term of f is rounded or left out once. */
    ulong error = (ulong)f->length;
    /* The unit at term i is T.unit - growth(i) - slack, and starts at whole limbs. */
    slong length = 1, slack = (T.unit - growth(s, T.count)) & (FLINT_BITS - 1);
    for (slong i = T.count - 1; i >= 0; i--) {
        slack += growth(s, i + 1) - growth(s, i) + I.scale;
        const slong drop = slack >> LOG_LIMB_BITS;
        slack &= FLINT_BITS - 1;
        if (length < most) {
            g[length] = (number){rows + length * stride, 1};
            g[length++].at[0] = 0;
        }
        if (is_short && w.at[0] == 1)
            for (slong j = length - 1; j; j--)
                step_short(g + j, g[j - 1], x.at[0], 1, drop);
        else if (is_short)
            for (slong j = length - 1; j; j--)
                step_short(g + j, g[j - 1], x.at[0], w.at[0], drop);
        else
            for (slong j = length - 1; j; j--)
                step_long(g + j, g[j - 1], x, w, drop, room);
        error += (ulong)length;
        for (; length > 1 && is_negligible(g[length - 1], slack); length--)
            error++;

        magnitude term = {room[1], 0, false};
        if (f->coeffs[i]) {
            term = shifted(room[1], magnitude_of(f->coeffs + i, small + 2),
                           growth(s, i) + slack - T.unit);
            term.negative ^= x.negative && i % 2;
        }
        add(g, lower(multiply(room[0], g[0], x), drop), term);
    }

    fmpz_poly_fit_length(out->g, length);
    for (slong j = 0; j < length; j++)
        export(out->g->coeffs + j, g[j], slack, x.negative && j % 2);
    _fmpz_poly_set_length(out->g, length);
    _fmpz_poly_normalise(out->g);
    *out = (tri_local){out->g, T.unit, error + (ulong)length};
}
