#include "poly/sparse.h"

#include <flint/mpoly.h>

#include "core/bits.h"
#include "poly/sparse_rational.h"

/* Up to this many terms, FLINT's recurrence for a power over Q beats repeated squaring. */
enum { FEW_TERMS = 16 };

typedef struct {
    const tri_ring *R;
    size_t count;
    tri_sparse polys[];
} row;

static void clear_ring(void *ring)
{
    tri_ring *R = ring;
    if (R->p)
        nmod_mpoly_ctx_clear(R->modular);
    else
        fmpq_mpoly_ctx_clear(R->rational);
}

const tri_ring *tri_ring_make(tri_arena *home, uint64_t p, size_t variables,
                              const char *const *names)
{
    tri_ring *R = TRI_NEW(home, tri_ring, 1);
    *R = (tri_ring){.ctx = home->ctx, .p = p, .variables = variables, .names = names};
    if (p)
        nmod_mpoly_ctx_init(R->modular, (slong)variables, ORD_LEX, p);
    else
        fmpq_mpoly_ctx_init(R->rational, (slong)variables, ORD_LEX);
    tri_defer(home, clear_ring, R);
    return R;
}

static void init(const tri_ring *R, tri_sparse *a)
{
    if (R->p)
        nmod_mpoly_init(a->modular, R->modular);
    else
        fmpq_mpoly_init(a->rational, R->rational);
}

static void clear(const tri_ring *R, tri_sparse *a)
{
    if (R->p)
        nmod_mpoly_clear(a->modular, R->modular);
    else
        fmpq_mpoly_clear(a->rational, R->rational);
}

static void clear_row(void *object)
{
    row *held = object;
    for (size_t i = 0; i < held->count; i++)
        clear(held->R, &held->polys[i]);
}

tri_sparse *tri_sparse_new(tri_arena *home, const tri_ring *R, size_t count)
{
    row *held = tri_alloc(home, 1, sizeof *held + count * sizeof(tri_sparse));
    held->R = R;
    held->count = count;
    for (size_t i = 0; i < count; i++)
        init(R, &held->polys[i]);
    tri_defer(home, clear_row, held);
    return held->polys;
}

static void clear_fraction(void *fraction)
{
    fmpq_clear(fraction);
}

fmpq *tri_fraction_new(tri_arena *home)
{
    fmpq *fraction = TRI_NEW(home, fmpq, 1);
    fmpq_init(fraction);
    tri_defer(home, clear_fraction, fraction);
    return fraction;
}

void tri_sparse_exponents(const tri_ring *R, uint64_t *exponents, const tri_sparse *a, size_t term)
{
    ulong reversed[TRI_MAX_RING_VARIABLES];
    if (R->p)
        nmod_mpoly_get_term_exp_ui(reversed, a->modular, (slong)term, R->modular);
    else
        fmpq_mpoly_get_term_exp_ui(reversed, a->rational, (slong)term, R->rational);
    for (size_t i = 0; i < R->variables; i++)
        exponents[i] = reversed[tri_generator(R, i)];
}

void tri_sparse_coefficient(const tri_ring *R, fmpq_t c, const tri_sparse *a, size_t term)
{
    if (R->p)
        fmpq_set_ui(c, a->modular->coeffs[term], 1);
    else
        fmpq_mpoly_get_term_coeff_fmpq(c, a->rational, (slong)term, R->rational);
}

void tri_sparse_degrees(const tri_ring *R, uint64_t *degrees, const tri_sparse *a)
{
    slong reversed[TRI_MAX_RING_VARIABLES];
    if (R->p)
        nmod_mpoly_degrees_si(reversed, a->modular, R->modular);
    else
        fmpq_mpoly_degrees_si(reversed, a->rational, R->rational);
    for (size_t i = 0; i < R->variables; i++)
        degrees[i] = tri_sparse_length(R, a) ? (uint64_t)reversed[tri_generator(R, i)] : 0;
}

size_t tri_total_degree(const tri_ring *R, const tri_sparse *a)
{
    /* In the lexicographic order, the fields of a packed monomial are just its exponents. FLINT's
     * own function makes an fmpz of each, and is ten times slower. */
    const mpoly_ctx_struct *order = R->p ? R->modular->minfo : R->rational->zctx->minfo;
    const ulong *packed = R->p ? a->modular->exps : a->rational->zpoly->exps;
    const flint_bitcnt_t bits = R->p ? a->modular->bits : a->rational->zpoly->bits;
    const slong words = mpoly_words_per_exp(bits, order);
    size_t most = 0;
    for (size_t left = tri_sparse_length(R, a); left--; packed += words) {
        size_t degree = 0;
        for (slong k = 0; k < words; k++)
            for (ulong word = packed[k]; word; word = bits < FLINT_BITS ? word >> bits : 0)
                degree += bits < FLINT_BITS ? word & ((UWORD(1) << bits) - 1) : word;
        most = tri_max(most, degree);
    }
    return most;
}

void tri_sparse_push(const tri_ring *R, tri_sparse *a, const fmpq_t c, const uint64_t *exponents)
{
    ulong reversed[TRI_MAX_RING_VARIABLES];
    if (fmpq_is_zero(c))
        return;
    for (size_t i = 0; i < R->variables; i++)
        reversed[tri_generator(R, i)] = exponents[i];
    if (R->p)
        nmod_mpoly_push_term_ui_ui(a->modular, fmpz_get_ui(fmpq_numref(c)), reversed, R->modular);
    else
        fmpq_mpoly_push_term_fmpq_ui(a->rational, c, reversed, R->rational);
}

void tri_sparse_sort(const tri_ring *R, tri_sparse *a)
{
    if (R->p) {
        nmod_mpoly_sort_terms(a->modular, R->modular);
        nmod_mpoly_combine_like_terms(a->modular, R->modular);
    } else {
        fmpq_mpoly_sort_terms(a->rational, R->rational);
        fmpq_mpoly_combine_like_terms(a->rational, R->rational);
    }
}

void tri_sparse_zero(const tri_ring *R, tri_sparse *a)
{
    clear(R, a);
    init(R, a);
}

void tri_sparse_add(const tri_ring *R, tri_sparse *a, const tri_sparse *b)
{
    if (R->p)
        nmod_mpoly_add(a->modular, a->modular, b->modular, R->modular);
    else
        fmpq_mpoly_add(a->rational, a->rational, b->rational, R->rational);
}

void tri_sparse_mul(const tri_ring *R, tri_sparse *a, const tri_sparse *b)
{
    if (R->p)
        nmod_mpoly_mul(a->modular, a->modular, b->modular, R->modular);
    else
        tri_fmpq_mpoly_mul(a->rational, a->rational, b->rational, R->rational);
}

/* FLINT's power over F_p multiplies `exponent` times, so it serves monomials only. */
void tri_sparse_pow(const tri_ring *R, tri_sparse *a, uint64_t exponent)
{
    size_t length = tri_sparse_length(R, a);
    if (R->p && (length <= 1 || !exponent)) {
        nmod_mpoly_pow_ui(a->modular, a->modular, exponent, R->modular);
    } else if (!R->p && (length <= FEW_TERMS || !exponent)) {
        tri_fmpq_mpoly_pow_ui(a->rational, a->rational, exponent, R->rational);
    } else {
        tri_sparse base;
        init(R, &base);
        tri_sparse_add(R, &base, a);
        for (unsigned bit = tri_bit_length(exponent) - 1; bit--;) {
            tri_sparse_mul(R, a, a);
            if (exponent >> bit & 1)
                tri_sparse_mul(R, a, &base);
        }
        clear(R, &base);
    }
}
