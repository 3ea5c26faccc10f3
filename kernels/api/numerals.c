#include "api/numerals.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/parallel.h"
#include "core/stack.h"
#include "trikern_flint.h"

/* 0.00001 is written out; smaller numbers get an exponent. */
enum { LEAST_PLAIN_EXPONENT = -5 };

/* Fewer bits leave no digit that is right to within a unit. */
enum { LEAST_DECIMAL_BITS = 10 };

enum { EXPONENT_BYTES = 22 }; /* for "^%zu" */

static char *hold(tri_arena *home, char *text)
{
    tri_defer(home, flint_free, text);
    return text;
}

/* One fraction, or the two ends of an interval; and its text, once that is written. */
typedef struct {
    tri_arena *home;
    const fmpq *low, *high;
    size_t bits;
    const char *text;
} numeral;

static tri_status write_fraction(void *job)
{
    numeral *n = job;
    n->text = hold(n->home, fmpq_get_str(NULL, 10, n->low));
    return TRI_OK;
}

const char *tri_fraction_text(tri_arena *home, const fmpq_t x)
{
    numeral n = {.home = home, .low = x};
    tri_run_deep(home->ctx, write_fraction, &n);
    return n.text;
}

/* Each term is written, with its sign, from its own place in the text on. */
typedef struct {
    const fmpz *coefficients;
    const char *variable;
    char **place;
    tri_ctx *ctx;
    size_t count, work;
} terms;

static void write_terms(tri_ctx *worker, size_t from, size_t to, void *data)
{
    (void)worker;
    const terms *T = data;
    for (size_t i = from; i < to; i++) {
        const fmpz *c = T->coefficients + i;
        char *out = T->place[i];
        *out = 0;
        if (fmpz_is_zero(c))
            continue;
        const bool bare = i && fmpz_is_pm1(c);
        out = stpcpy(out, fmpz_sgn(c) > 0 ? "+" : bare ? "-" : "");
        if (!bare)
            out = stpcpy(out + strlen(fmpz_get_str(out, 10, c)), i ? "*" : "");
        if (i)
            out = stpcpy(out, T->variable);
        if (i > 1)
            snprintf(out, EXPONENT_BYTES, "^%zu", i);
    }
}

static tri_status write_all_terms(void *job)
{
    terms *T = job;
    tri_parallel_ranges(T->ctx, T->count, T->work, write_terms, T);
    return TRI_OK;
}

const char *tri_polynomial_text(tri_arena *home, const fmpz_poly_t f, const char *variable)
{
    const size_t n = (size_t)f->length, beside = strlen(variable) + EXPONENT_BYTES + 4;
    if (!n)
        return "0";
    size_t size = 0, work = 0;
    for (size_t i = 0; i < n; i++) {
        size += fmpz_sizeinbase(f->coeffs + i, 10) + beside;
        work += tri_integer_work(f->coeffs + i);
    }
    char *text = TRI_NEW(home, char, size), *end = text;
    terms T = {f->coeffs, variable, TRI_NEW(home, char *, n), home->ctx, n, work};
    for (size_t i = n; i--; end += fmpz_sizeinbase(f->coeffs + i, 10) + beside)
        T.place[i] = end;
    tri_run_deep(home->ctx, write_all_terms, &T);

    end = text;
    for (size_t i = n; i--;) {
        const size_t length = strlen(T.place[i]);
        end = (char *)memmove(end, T.place[i], length) + length;
    }
    *end = 0;
    return text + (*text == '+');
}

/* The digits of the integer nearest to |x| 10^shift. */
static char *scaled_digits(tri_arena *home, const fmpq_t x, slong shift, bool *exact)
{
    fmpq *scaled = tri_rationals(home, 1);
    fmpz *top = fmpq_numref(scaled), *bottom = fmpq_denref(scaled), *rest = tri_integers(home, 1);
    fmpq_set_si(scaled, 10, 1);
    fmpq_pow_si(scaled, scaled, shift);
    fmpz_mul(top, top, fmpq_numref(x));
    fmpz_mul(bottom, bottom, fmpq_denref(x));
    fmpz_abs(top, top);
    fmpz_fdiv_qr(top, rest, top, bottom);
    *exact = fmpz_is_zero(rest);
    fmpz_add_ui(top, top, fmpz_cmp2abs(bottom, rest) <= 0);
    return hold(home, fmpz_get_str(NULL, 10, top));
}

/* Only an exact decimal is shortened. */
static const char *decimal_text(tri_arena *home, const fmpq_t low, const fmpq_t high, size_t bits)
{
    fmpq *x = tri_rationals(home, 1);
    fmpq_add(x, low, high);
    fmpq_div_2exp(x, x, 1);
    if (fmpq_is_zero(x))
        return "0";

    /* The exponent of the first digit is sought from below: each size is exact or one too large. */
    const slong count = (slong)((double)bits * log10(2)) - 2;
    slong exponent =
        (slong)fmpz_sizeinbase(fmpq_numref(x), 10) - (slong)fmpz_sizeinbase(fmpq_denref(x), 10) - 2;
    bool exact;
    const char *digits;
    while ((slong)strlen(digits = scaled_digits(home, x, count - 1 - exponent, &exact)) > count)
        exponent++;

    const bool plain = exponent >= LEAST_PLAIN_EXPONENT && exponent < count;
    const slong whole = plain ? FLINT_MAX(exponent + 1, 0) : 1; /* digits before the point */
    slong shown = count;
    while (exact && fmpq_equal(low, high) && shown > whole && digits[shown - 1] == '0')
        shown--;

    const size_t size = (size_t)count + 32;
    char *text = TRI_NEW(home, char, size), *out = stpcpy(text, fmpq_sgn(x) < 0 ? "-" : "");
    out = whole ? mempcpy(out, digits, (size_t)whole) : stpcpy(out, "0");
    out = stpcpy(out, shown > whole ? "." : "");
    for (slong zeros = whole ? 0 : -exponent - 1; zeros; zeros--)
        *out++ = '0';
    out = mempcpy(out, digits + whole, (size_t)(shown - whole));
    *out = 0;
    if (!plain)
        snprintf(out, size - (size_t)(out - text), "e%+ld", exponent);
    return text;
}

tri_status tri_give_text(char **copy, tri_ctx *ctx, const char *text)
{
    const size_t size = strlen(text) + 1;
    char *made = malloc(size);
    if (!made)
        return tri_fail(ctx, TRI_NO_MEMORY, "out of memory");
    *copy = memcpy(made, text, size);
    return TRI_OK;
}

void tri_text_free(char *text)
{
    free(text);
}

tri_status tri_fmpz_poly_text(char **text, const fmpz_poly_t f, const char *variable, tri_ctx *ctx)
{
    TRI_ENTER(ctx);
    return tri_give_text(text, ctx, tri_polynomial_text(&ctx->scratch, f, variable));
}

static tri_status write_decimal(void *job)
{
    numeral *n = job;
    n->text = decimal_text(n->home, n->low, n->high, n->bits);
    return TRI_OK;
}

tri_status tri_fmpq_decimal(char **text, const fmpq_t low, const fmpq_t high, size_t bits,
                            tri_ctx *ctx)
{
    TRI_ENTER(ctx);
    if (bits < LEAST_DECIMAL_BITS || bits > TRI_MAX_PRECISION)
        return tri_fail(ctx, bits > TRI_MAX_PRECISION ? TRI_TOO_LARGE : TRI_BAD_INPUT,
                        "a decimal needs a precision from %d to %d bits, not %zu",
                        LEAST_DECIMAL_BITS, TRI_MAX_PRECISION, bits);
    numeral n = {&ctx->scratch, low, high, bits, NULL};
    tri_run_deep(ctx, write_decimal, &n);
    return tri_give_text(text, ctx, n.text);
}
