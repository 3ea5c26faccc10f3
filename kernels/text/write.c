#include "text/write.h"

#include <string.h>

#include "core/stack.h"

enum { WORD_DIGITS = 20 };

static char *write_word(char *out, uint64_t word)
{
    char digits[WORD_DIGITS], *first = digits + WORD_DIGITS;
    do
        *--first = (char)('0' + word % 10);
    while (word /= 10);
    return mempcpy(out, first, (size_t)(digits + WORD_DIGITS - first));
}

static char *write_integer(char *out, const fmpz_t a)
{
    return fmpz_abs_fits_ui(a) ? write_word(out, fmpz_get_ui(a))
                               : out + strlen(fmpz_get_str(out, 10, a));
}

/* c is positive. */
static char *write_term(char *out, const tri_ring *R, const fmpq_t c, const uint64_t *exponents)
{
    const char *start = out;
    if (!fmpq_is_one(c))
        out = write_integer(out, fmpq_numref(c));
    if (!fmpz_is_one(fmpq_denref(c)))
        out = write_integer(stpcpy(out, "/"), fmpq_denref(c));
    for (size_t i = 0; i < R->variables; i++) {
        if (exponents[i])
            out = stpcpy(out == start ? out : stpcpy(out, "*"), R->names[i]);
        if (exponents[i] > 1)
            out = write_word(stpcpy(out, "^"), exponents[i]);
    }
    return out == start ? stpcpy(out, "1") : out;
}

static size_t length_bound(const tri_ring *R, const tri_sparse *a)
{
    uint64_t degrees[TRI_MAX_RING_VARIABLES];
    tri_sparse_degrees(R, degrees, a);
    size_t terms = tri_sparse_length(R, a), each = sizeof "+/", coefficients = 0;
    for (size_t i = 0; i < R->variables; i++)
        each += degrees[i] ? strlen("*^") + strlen(R->names[i]) + n_sizeinbase(degrees[i], 10) : 0;
    if (R->p) {
        each += n_sizeinbase(R->p, 10);
    } else {
        each += fmpz_sizeinbase(fmpq_numref(a->rational->content), 10) +
                fmpz_sizeinbase(fmpq_denref(a->rational->content), 10);
        for (size_t i = 0; i < terms; i++)
            coefficients += fmpz_sizeinbase(a->rational->zpoly->coeffs + i, 10);
    }
    return terms * each + coefficients + sizeof "0";
}

typedef struct {
    tri_ctx *ctx;
    const tri_ring *R;
    const tri_sparse *a;
    char *text;
} writing;

static tri_status write_terms(void *job)
{
    const writing *w = job;
    const tri_ring *R = w->R;
    const tri_sparse *a = w->a;
    char *out = w->text;
    TRI_SCOPE(w->ctx);
    fmpq *c = tri_fraction_new(&w->ctx->scratch);
    for (size_t i = 0; i < tri_sparse_length(R, a); i++) {
        uint64_t exponents[TRI_MAX_RING_VARIABLES];
        tri_sparse_exponents(R, exponents, a, i);
        tri_sparse_coefficient(R, c, a, i);
        if (i || fmpq_sgn(c) < 0)
            *out++ = fmpq_sgn(c) < 0 ? '-' : '+';
        fmpq_abs(c, c);
        out = write_term(out, R, c, exponents);
    }
    if (out == w->text)
        *out++ = '0';
    *out = 0;
    return TRI_OK;
}

char *tri_write(tri_arena *home, const tri_ring *R, const tri_sparse *a)
{
    writing w = {home->ctx, R, a, TRI_NEW(home, char, length_bound(R, a))};
    tri_run_deep(home->ctx, write_terms, &w);
    return w.text;
}
