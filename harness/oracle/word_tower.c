#include "harness/oracle/word_tower.h"

#include <string.h>

#include "core/context.h"

struct word_tower {
    tri_ctx *ctx;
    uint64_t p;
    word_arithmetic arithmetic;
    const word_tower *below; /* NULL for the field */
    size_t degree, dim, unreduced;
    const uint64_t *tail;
    const uint64_t *S; /* 1/rev(T_n) mod X_n^(d_n - 1) */
};

static uint64_t *scratch(const word_tower *T, size_t words)
{
    return TRI_NEW(&T->ctx->scratch, uint64_t, words);
}

static void reverse(const word_tower *T, uint64_t *out, const uint64_t *a, size_t count)
{
    for (size_t i = 0; i < count; i++)
        memcpy(out + i * T->dim, a + (count - 1 - i) * T->dim, T->dim * sizeof *out);
}

static void subtract(const word_tower *T, uint64_t *out, const uint64_t *a, const uint64_t *b,
                     size_t count)
{
    for (size_t i = 0, n = count * T->dim; i < n; i++)
        out[i] = tri_min(a[i] - b[i], a[i] - b[i] + T->p);
}

static void spread(const word_tower *T, uint64_t *zeros, const uint64_t *a, size_t count)
{
    if (!T->below)
        memcpy(zeros, a, count * sizeof *a);
    else
        for (size_t i = 0; i < count; i++)
            spread(T->below, zeros + i * T->unreduced, a + i * T->dim, T->degree);
}

/* The upper half of an element that is spread holds only zeros. */
static size_t kronecker_length(const word_tower *T, size_t count)
{
    return count * T->unreduced - T->unreduced / 2;
}

static const uint64_t *kronecker(const word_tower *T, const uint64_t *a, size_t count)
{
    uint64_t *packed = scratch(T, kronecker_length(T, count));
    memset(packed, 0, kronecker_length(T, count) * sizeof *packed);
    spread(T, packed, a, count);
    return packed;
}

void word_tower_mullow(const word_tower *T, uint64_t *out, size_t n, const uint64_t *a, size_t na,
                       const uint64_t *b, size_t nb)
{
    na = tri_min(na, n);
    nb = tri_min(nb, n);
    size_t count = na && nb ? tri_min(n, na + nb - 1) : 0;
    memset(out + count * T->dim, 0, (n - count) * T->dim * sizeof *out);
    if (count == 0)
        return;

    TRI_SCOPE(T->ctx);
    uint64_t *product = scratch(T, count * T->unreduced);
    const uint64_t *A = kronecker(T, a, na), *B = a == b && na == nb ? A : kronecker(T, b, nb);
    T->arithmetic.mullow(T->arithmetic.state, product, count * T->unreduced, A,
                         kronecker_length(T, na), B, kronecker_length(T, nb));
    word_tower_rem(T, out, product, count);
}

/* One element, for d >= 2. */
static void rem_newton(const word_tower *T, uint64_t *out, const uint64_t *a)
{
    TRI_SCOPE(T->ctx);
    const word_tower *L = T->below;
    size_t d = T->degree;
    uint64_t *A = scratch(T, 2 * T->dim), *top = A + T->dim;
    word_tower_rem(L, A, a, 2 * d - 1);

    /* The quotient replaces the top of A. For d = 2 it is that top. */
    if (d > 2) {
        uint64_t *B = scratch(T, T->dim), *P = scratch(T, T->dim);
        reverse(L, B, top, d - 1);
        word_tower_mullow(L, P, d - 1, B, d - 1, T->S, d - 1);
        reverse(L, top, P, d - 1);
    }
    word_tower_mullow(L, out, d, top, d - 1, T->tail, d);
    subtract(L, out, A, out, d);
}

void word_tower_rem(const word_tower *T, uint64_t *out, const uint64_t *a, size_t count)
{
    if (!T->below)
        memcpy(out, a, count * sizeof *a);
    else if (T->degree == 1)
        word_tower_rem(T->below, out, a, count);
    else if (!T->below->below && T->arithmetic.rem)
        for (size_t i = 0; i < count; i++)
            T->arithmetic.rem(T->arithmetic.state, out + i * T->dim, a + i * T->unreduced);
    else
        for (size_t i = 0; i < count; i++)
            rem_newton(T, out + i * T->dim, a + i * T->unreduced);
}

/* If a out = 1 + Y^k E, the next terms are those of -out E. */
void word_tower_inv_series(const word_tower *T, uint64_t *out, size_t n, const uint64_t *a,
                           size_t na)
{
    TRI_SCOPE(T->ctx);
    uint64_t *product = scratch(T, n * T->dim), *step = scratch(T, n * T->dim);
    for (size_t i = 0; i < n * T->dim; i++)
        out[i] = i == 0;
    for (size_t k = 1; k < n; k *= 2) {
        size_t more = tri_min(k, n - k), known = k * T->dim;
        word_tower_mullow(T, product, k + more, a, na, out, k);
        word_tower_mullow(T, step, more, out, k, product + known, more);
        subtract(T, out + known, out + known, step, more);
    }
}

const word_tower *word_tower_make(tri_arena *home, ref_tower set, word_arithmetic arithmetic)
{
    word_tower *T = TRI_NEW(home, word_tower, 1);
    *T = (word_tower){home->ctx, set.p, arithmetic, .degree = 1, .dim = 1, .unreduced = 1};
    if (set.variables == 0)
        return T;

    const word_tower *L = T->below = word_tower_make(home, ref_tower_below(set), arithmetic);
    size_t d = T->degree = set.degrees[set.variables - 1];
    T->tail = set.tails[set.variables - 1];
    T->dim = d * L->dim;
    T->unreduced = (2 * d - 1) * L->unreduced;
    uint64_t *S = TRI_NEW(home, uint64_t, T->dim);
    T->S = S;

    TRI_SCOPE(T->ctx);
    uint64_t *U = scratch(T, L->dim + T->dim);
    for (size_t i = 0; i < L->dim; i++)
        U[i] = i == 0;
    reverse(L, U + L->dim, T->tail, d);
    word_tower_inv_series(L, S, d - 1, U, d + 1);
    return T;
}
