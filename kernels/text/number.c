#include "text/number.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

#include "text/extent.h"

enum { DIGITS_IN_A_WORD = 19 };

static const double BITS_PER_DIGIT = M_LN10 / M_LN2;

static ulong residue(const fmpq_t c)
{
    return fmpz_get_ui(fmpq_numref(c));
}

static void set_word(fmpq_t c, ulong word)
{
    fmpz_set_ui(fmpq_numref(c), word);
    fmpz_one(fmpq_denref(c));
}

/* The common case: an integer that fits in a word. */
static bool read_word(ulong *word, const tri_scanner *in)
{
    *word = 0;
    for (const char *at = in->start; at < in->end; at++) {
        if (!tri_is_digit(*at) || at - in->start == DIGITS_IN_A_WORD)
            return false;
        *word = 10 * *word + (ulong)(*at - '0');
    }
    return true;
}

/* Copies the digits alone, and returns the end of the copy. */
static char *copy_digits(char *out, const char *from, const char *to)
{
    for (; from < to; from++)
        if (tri_is_digit(*from))
            *out++ = *from;
    *out = 0;
    return out;
}

static void read_decimal(fmpq_t c, const tri_scanner *in)
{
    TRI_SCOPE(in->ctx);
    const char *point = in->start, *e = in->start;
    while (e < in->end && *e != 'e' && *e != 'E')
        e++;
    while (point < e && *point != '.')
        point++;

    /* The number is digits * 10^scale. */
    char *digits = TRI_NEW(&in->ctx->scratch, char, tri_token_length(in) + 1);
    double scale = copy_digits(digits, e, in->end) > digits ? strtod(digits, NULL) : 0;
    if (e < in->end && e[1] == '-')
        scale = -scale;
    char *decimals = copy_digits(digits, in->start, point), *end = copy_digits(decimals, point, e);
    scale -= (double)(end - decimals);
    tri_check_coefficient(in->ctx, in->place,
                          ((double)(end - digits) + fabs(scale)) * BITS_PER_DIGIT);

    fmpz_set_str(fmpq_numref(c), digits, 10);
    fmpz_set_ui(fmpq_denref(c), 10);
    fmpz_pow_ui(fmpq_denref(c), fmpq_denref(c), (ulong)fabs(scale));
    if (scale > 0) {
        fmpz_mul(fmpq_numref(c), fmpq_numref(c), fmpq_denref(c));
        fmpz_one(fmpq_denref(c));
    }
    fmpq_canonicalise(c);
}

static ulong invert(tri_ctx *ctx, tri_place place, const tri_ring *R, ulong a)
{
    if (!a)
        tri_throw_at(ctx, TRI_BAD_INPUT, place,
                     "division by a multiple of the characteristic %" PRIu64, R->p);
    return n_invmod(a, R->p);
}

void tri_number_read(const tri_ring *R, fmpq_t c, const tri_scanner *in)
{
    ulong word;
    if (read_word(&word, in)) {
        set_word(c, R->p && word >= R->p ? word % R->p : word);
        return;
    }
    read_decimal(c, in);
    if (R->p) {
        ulong inverse = invert(in->ctx, in->place, R, fmpz_fdiv_ui(fmpq_denref(c), R->p));
        set_word(c, nmod_mul(fmpz_fdiv_ui(fmpq_numref(c), R->p), inverse, R->modular->mod));
    }
}

static double log2_abs(const fmpz_t a)
{
    if (fmpz_is_zero(a) || fmpz_is_pm1(a))
        return 0;
    slong exponent;
    double mantissa = fmpz_get_d_2exp(&exponent, a);
    return log2(fabs(mantissa)) + (double)exponent;
}

double tri_number_bits(const tri_ring *R, const fmpq_t c)
{
    return R->p ? 0 : log2_abs(fmpq_numref(c)) + log2_abs(fmpq_denref(c));
}

void tri_number_neg(const tri_ring *R, fmpq_t c)
{
    if (R->p)
        set_word(c, nmod_neg(residue(c), R->modular->mod));
    else
        fmpq_neg(c, c);
}

void tri_number_mul(tri_ctx *ctx, tri_place place, const tri_ring *R, fmpq_t c, const fmpq_t b)
{
    if (fmpq_is_one(c)) {
        fmpq_set(c, b);
    } else if (R->p) {
        set_word(c, nmod_mul(residue(c), residue(b), R->modular->mod));
    } else {
        tri_check_coefficient(ctx, place, tri_number_bits(R, c) + tri_number_bits(R, b));
        fmpq_mul(c, c, b);
    }
}

void tri_number_pow(tri_ctx *ctx, tri_place place, const tri_ring *R, fmpq_t c, int64_t exponent)
{
    if (exponent == 1)
        return;
    if (R->p) {
        ulong base = exponent < 0 ? invert(ctx, place, R, residue(c)) : residue(c);
        set_word(c, nmod_pow_ui(base, (ulong)imaxabs(exponent), R->modular->mod));
        return;
    }
    if (exponent < 0 && fmpq_is_zero(c))
        tri_throw_at(ctx, TRI_BAD_INPUT, place, "division by zero");
    tri_check_coefficient(ctx, place, tri_number_bits(R, c) * fabs((double)exponent));
    fmpq_pow_si(c, c, exponent);
}
