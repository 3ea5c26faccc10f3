/* Products over Z / p^N, modulo many transform primes.
 *
 * The digits are cut into B blocks of c, so a coefficient is a polynomial in p^c. Each block is
 * transformed modulo about 2c + 1 primes, and at each point these polynomials are multiplied
 * plainly, modulo the B-th power. Whatever c is, that makes about 2N transforms. A coefficient
 * costs O(N c) to convert and O(N B) to multiply, so c is near the square root of N; with one
 * block, as is usual, the conversions would cost O(N^2).
 *
 * If one factor has only s < c digits, c + s + 1 primes are enough. The product of blocks is then
 * linear in B, so the blocks are short. */

#include "adic/padic.h"

#include <math.h>

#include "adic/residues.h"
#include "core/parallel.h"
#include "field/primes.h"
#include "field/vec.h"
#include "transform/borrow.h"
#include "transform/roots.h"
#include "transform/spectrum.h"

TRI_DISPATCH(tri_residue_kernels, tri_residue_table);

enum {
    SHORTEST_BLOCK = 8,  /* in a shorter one, the headroom would weigh */
    LONGEST_BLOCK = 256, /* keeps an exact sum, which three blocks may share, within its bounds */
    MOST_PRIMES = 3 * LONGEST_BLOCK,
    HEADROOM = 40, /* bits of Q past a product of two blocks */
    ROOTS_LOG = 30,
    LINE = 8,
};

typedef struct tri_prime_pool {
    tri_primes stream;
    size_t count;
    tri_field *prime[MOST_PRIMES];
} tri_prime_pool;

/* The context keeps the fields, with their tables of roots, for all rings. */
static const tri_field *pooled_prime(tri_ctx *ctx, size_t i)
{
    if (!ctx->prime_pool) {
        ctx->prime_pool = TRI_NEW(&ctx->lasting, tri_prime_pool, 1);
        ctx->prime_pool->stream = tri_primes_make(TRI_WIDE_PRIMES, ROOTS_LOG, NULL);
        ctx->prime_pool->count = 0;
    }
    tri_prime_pool *pool = ctx->prime_pool;
    for (; pool->count <= i; pool->count++)
        pool->prime[pool->count] = tri_field_make(&ctx->lasting, tri_primes_next(&pool->stream));
    return pool->prime[i];
}

static const tri_padic *padic(const tri_adic *R)
{
    return (const tri_padic *)R;
}

static const tri_residue_kernels *conversions(const tri_padic *R)
{
    return tri_residue_table[R->prime[0]->backend];
}

static const tri_transform_kernels *transforms(const tri_padic *R)
{
    return tri_transform_table[R->prime[0]->backend];
}

static void add(const tri_adic *R, tri_digits out, tri_digits a)
{
    conversions(padic(R))->add(R, &out, &a, false);
}

static void sub(const tri_adic *R, tri_digits out, tri_digits a)
{
    conversions(padic(R))->add(R, &out, &a, true);
}

static void weigh(const tri_adic *R, tri_digits a, size_t first, size_t step)
{
    TRI_SCOPE(R->F->ctx);
    uint64_t *carries = tri_digits_zero(tri_adic_scratch(R), a.length, 1).at;
    for (size_t j = 0; j < R->precision; j++) {
        uint64_t *row = a.at + j * a.stride;
        for (size_t i = 0; i < a.length; i++)
            carries[i] =
                tri_divide_wide(R->F, (tri_u128)row[i] * (first + i * step) + carries[i], row + i);
    }
}

static tri_adic_plan make_plan(const tri_adic *ring, size_t length)
{
    const tri_padic *R = padic(ring);
    if (length >> ROOTS_LOG)
        tri_throw(ring->F->ctx, tri_fail(ring->F->ctx, TRI_TOO_LARGE,
                                         "a product of %zu coefficients is too long", length));
    const tri_transform_extent extent = tri_plan_truncated(R->prime[0], length, 1).extent;
    for (size_t i = 1; i < R->primes; i++)
        tri_roots_reserve(R->prime[i], extent.size);
    return (tri_adic_plan){ring, extent};
}

static tri_adic_spectrum new_spectrum(tri_arena *home, const tri_adic_plan *plan, size_t digits)
{
    const tri_padic *R = padic(plan->R);
    const size_t blocks = tri_min(R->blocks, tri_ceil_div(tri_max(digits, 1), R->block));
    const tri_digits rows = tri_digits_new(home, plan->extent.room, R->primes * blocks);
    return (tri_adic_spectrum){rows.at, blocks, rows.stride};
}

static uint64_t *values(tri_adic_spectrum a, size_t prime, size_t block)
{
    return a.values + (prime * a.blocks + block) * a.stride;
}

/* The threads share the strips of a conversion, and the primes of all else. They follow one product
 * by the next and so stay awake, which makes less work worth sharing. */
enum { AWAKE = 8 };

static size_t conversion_work(const tri_padic *R, size_t n, size_t digits)
{
    return AWAKE * n * R->primes * (digits + 4);
}

static size_t transform_work(const tri_adic_plan *plan, size_t blocks)
{
    return AWAKE * padic(plan->R)->primes * blocks * plan->extent.length * 16;
}

static tri_padic borrow(tri_ctx *worker, const tri_adic *ring)
{
    tri_padic R = *padic(ring);
    R.ring.F = tri_field_borrow(worker, ring->F);
    return R;
}

/* One block of a polynomial on its way to a spectrum, or all blocks on the way back. */
typedef struct {
    const tri_adic_plan *plan;
    tri_adic_spectrum spectrum;
    size_t n, from;       /* coefficients */
    tri_digits digits[2]; /* the second is subtracted */
    size_t block, terms;
    tri_digits residues; /* a row for each term and prime */
} conversion;

static void split_strips(tri_ctx *worker, size_t from, size_t to, void *data)
{
    const conversion *W = data;
    const tri_padic R = borrow(worker, W->plan->R);
    const size_t start = from * TRI_RESIDUE_STRIP, stride = W->residues.stride;
    const size_t n = tri_min(to * TRI_RESIDUE_STRIP, W->n) - start;
    for (size_t t = 0; t < W->terms; t++) {
        const tri_digits block = tri_digits_slice(
            tri_digits_window(W->digits[t], W->block * R.block, R.block), start, n);
        conversions(&R)->split(&R, W->residues.at + t * R.primes * stride + start, stride, &block,
                               n);
    }
}

static void forward_primes(tri_ctx *worker, size_t from, size_t to, void *data)
{
    const conversion *W = data;
    const tri_padic *R = padic(W->plan->R);
    for (size_t i = from; i < to; i++) {
        const tri_field *P = tri_field_borrow(worker, R->prime[i]);
        tri_coeff *x = (tri_coeff *)(W->residues.at + i * W->residues.stride);
        if (W->terms == 2)
            tri_vec_sub(P, x, x, tri_at(P, x, R->primes * W->residues.stride), W->n);
        transforms(R)->forward(P, values(W->spectrum, i, W->block), &W->plan->extent, P, x, W->n);
    }
}

static void forward(const tri_adic_plan *plan, tri_adic_spectrum out, tri_digits a,
                    tri_digits minus)
{
    const tri_padic *R = padic(plan->R);
    tri_ctx *ctx = plan->R->F->ctx;
    TRI_SCOPE(ctx);
    conversion W = {plan, out, tri_max(a.length, minus.length), .digits = {a, minus},
                    .terms = minus.length ? 2 : 1};
    const size_t strips = tri_ceil_div(W.n, TRI_RESIDUE_STRIP);
    W.residues = tri_digits_new(&ctx->scratch, strips * TRI_RESIDUE_STRIP, W.terms * R->primes);
    for (; W.block < out.blocks; W.block++) {
        tri_parallel_ranges(ctx, strips, conversion_work(R, W.n, tri_min(a.digits, R->block)),
                            split_strips, &W);
        tri_parallel_ranges(ctx, R->primes, transform_work(plan, 1), forward_primes, &W);
    }
}

typedef struct {
    const tri_adic_plan *plan;
    const tri_adic_dots *dots;
} dot_products;

/* One entry of the output, at n points from `start` on, modulo prime i. `rows` is room for the
 * terms of a block. The highest block goes first, since the output may be a factor. */
static void dot_entry(const tri_padic *R, const tri_adic_dots *D, tri_value_rows *rows,
                      size_t entry, size_t i, size_t start, size_t n)
{
    const tri_adic_spectrum *left = D->a + entry / D->columns * D->terms;
    const tri_adic_spectrum *right = D->b + entry % D->columns * D->terms;
    for (size_t k = R->blocks; k--;) {
        size_t count = 0;
        for (size_t t = 0; t < D->terms; t++) {
            const tri_adic_spectrum a = left[t], b = right[t];
            for (size_t j = k < a.blocks ? 0 : k - a.blocks + 1; j <= k && j < b.blocks; j++)
                rows[count++] =
                    (tri_value_rows){values(a, i, k - j) + start, values(b, i, j) + start};
        }
        uint64_t *sum = values(D->out[entry], i, k) + start;
        if (count)
            conversions(R)->dot(R->prime[i], sum, rows, count, n, D->add);
        else if (!D->add)
            memset(sum, 0, n * sizeof *sum);
    }
}

static void dot_primes(tri_ctx *worker, size_t from, size_t to, void *data)
{
    enum { PIECE = 256 }; /* points at which all factors stay in the cache */
    TRI_SCOPE(worker);
    const dot_products *P = data;
    const tri_padic *R = padic(P->plan->R);
    const size_t length = P->plan->extent.length;
    tri_value_rows *rows = TRI_NEW(&worker->scratch, tri_value_rows, P->dots->terms * R->blocks);
    for (size_t i = from; i < to; i++)
        for (size_t start = 0; start < length; start += PIECE)
            for (size_t entry = 0; entry < P->dots->rows * P->dots->columns; entry++)
                dot_entry(R, P->dots, rows, entry, i, start, tri_min(PIECE, length - start));
}

static void dots(const tri_adic_plan *plan, const tri_adic_dots *D)
{
    const tri_padic *R = padic(plan->R);
    const size_t products = D->rows * D->columns * D->terms * R->blocks * R->blocks;
    tri_parallel_ranges(plan->R->F->ctx, R->primes, transform_work(plan, products) / 4, dot_primes,
                        &(dot_products){plan, D});
}

static void dot(const tri_adic_plan *plan, tri_adic_spectrum out, const tri_adic_spectrum *a,
                const tri_adic_spectrum *b, size_t terms, bool add)
{
    dots(plan, &(tri_adic_dots){&out, a, b, 1, 1, terms, add});
}

static void copy(const tri_adic_plan *plan, tri_adic_spectrum out, tri_adic_spectrum products)
{
    const tri_padic *R = padic(plan->R);
    for (size_t i = 0; i < R->primes; i++)
        for (size_t b = 0; b < R->blocks; b++)
            memcpy(values(out, i, b), values(products, i, b),
                   plan->extent.length * sizeof(uint64_t));
}

static void inverse_primes(tri_ctx *worker, size_t from, size_t to, void *data)
{
    const conversion *W = data;
    const tri_padic *R = padic(W->plan->R);
    const tri_transform_extent *extent = &W->plan->extent;
    for (size_t i = from; i < to; i++) {
        const tri_field *P = tri_field_borrow(worker, R->prime[i]);
        for (size_t b = 0; b < R->blocks; b++) {
            uint64_t *x = values(W->spectrum, i, b);
            transforms(R)->inverse(P, (tri_coeff *)x, W->from, W->n, x, extent,
                                   tri_ceil_log2(extent->size));
        }
    }
}

static void combine_strips(tri_ctx *worker, size_t from, size_t to, void *data)
{
    const conversion *W = data;
    const tri_padic R = borrow(worker, W->plan->R);
    const size_t start = from * TRI_RESIDUE_STRIP;
    const tri_digits out = tri_digits_slice(W->digits[0], start, (to - from) * TRI_RESIDUE_STRIP);
    conversions(&R)->combine(&R, &out, W->spectrum.values + start, W->spectrum.stride);
}

static void inverse(const tri_adic_plan *plan, tri_digits out, size_t from,
                    tri_adic_spectrum products)
{
    const tri_padic *R = padic(plan->R);
    tri_ctx *ctx = plan->R->F->ctx;
    conversion W = {plan, products, out.length, from, .digits = {out}};
    tri_parallel_ranges(ctx, R->primes, transform_work(plan, R->blocks), inverse_primes, &W);
    tri_parallel_ranges(ctx, tri_ceil_div(W.n, TRI_RESIDUE_STRIP),
                        2 * conversion_work(R, W.n, R->ring.precision), combine_strips, &W);
}

static const tri_adic *at_precision(tri_arena *home, const tri_adic *R, size_t precision)
{
    return precision == R->precision ? R : tri_padic_make(home, R->F, precision);
}

static const tri_adic *make_ring(tri_arena *home, const tri_field *F, size_t precision,
                                 size_t factor_digits);

static const tri_adic *for_short_factors(tri_arena *home, const tri_adic *R, size_t digits)
{
    return digits < tri_min(padic(R)->block, SHORTEST_BLOCK)
               ? make_ring(home, R->F, R->precision, digits)
               : R;
}

static const tri_adic_methods methods = {
    at_precision, for_short_factors, add, sub,  weigh, make_plan,
    new_spectrum, forward,           dot, dots, copy,  inverse};

static void make_weights(tri_padic *R)
{
    for (size_t i = 0; i < R->primes; i++) {
        const tri_field *P = R->prime[i];
        uint64_t *weights = R->weights + i * R->row, power = 1;
        for (size_t j = 0; j < R->block; j++) {
            weights[j * R->parts] = power;
            if (R->parts == 2)
                weights[2 * j + 1] = tri_mul(P, power, (uint64_t)1 << 32);
            power = tri_mul(P, power, R->ring.F->p);
        }
    }
}

static void make_cofactors(tri_padic *R)
{
    const tri_field *F = R->ring.F;
    TRI_SCOPE(F->ctx);
    const size_t row = R->primes + 1;
    fmpz *cofactors = tri_integers(&F->ctx->scratch, row + 1), *Q = cofactors + row;
    fmpz_one(Q);
    for (size_t i = 0; i < R->primes; i++)
        fmpz_mul_ui(Q, Q, R->prime[i]->p);

    uint64_t *fractions = R->cofactors + R->span * R->parts * row;
    for (size_t i = 0; i < R->primes; i++) {
        const tri_field *P = R->prime[i];
        fmpz_divexact_ui(cofactors + i, Q, P->p);
        R->scales[i] = tri_fix(P, tri_inv(P, tri_integer_mod(P, cofactors + i)));
        fractions[i] = (uint64_t)(((tri_u128)1 << TRI_FRACTION_BITS) / P->p);
    }
    fractions[R->primes] = 0;
    fmpz *complement = cofactors + R->primes;
    fmpz_set_ui(complement, F->p);
    fmpz_pow_ui(complement, complement, R->span);
    fmpz_neg(Q, Q);
    fmpz_mod(complement, Q, complement);

    tri_padic_from_integers(F, (tri_digits){R->cofactors, row, R->span, R->parts * row}, cofactors);
    for (size_t j = 0; R->parts == 2 && j < R->span; j++)
        for (uint64_t *digit = R->cofactors + 2 * j * row, *end = digit + row; digit < end;
             digit++) {
            digit[row] = *digit >> 32;
            *digit &= UINT32_MAX;
        }
}

/* In each product, one factor has at most `factor_digits` digits. */
static const tri_adic *make_ring(tri_arena *home, const tri_field *F, size_t precision,
                                 size_t factor_digits)
{
    tri_padic *R = TRI_NEW(home, tri_padic, 1);
    *R = (tri_padic){.ring = {&methods, F, precision}, .parts = F->p >> TRI_WIDE_PRIMES ? 2 : 1};
    const size_t balanced = tri_max(SHORTEST_BLOCK, n_sqrt(2 * precision));
    const size_t longest =
        factor_digits < precision ? SHORTEST_BLOCK : tri_min(balanced, LONGEST_BLOCK);
    R->block = tri_ceil_div(precision, tri_ceil_div(precision, longest));
    R->blocks = tri_ceil_div(precision, R->block);

    const double digit_bits = log2((double)F->p);
    double bits = 0;
    while (bits < (double)(R->block + tri_min(R->block, factor_digits)) * digit_bits + HEADROOM)
        bits += log2((double)pooled_prime(F->ctx, R->primes++)->p);
    R->prime = F->ctx->prime_pool->prime;
    const tri_field *wide =
        F->word_log == R->prime[0]->word_log ? F : tri_field_make_wide(home, F->p);
    R->wide = F->p % 2 && R->parts == 1 && wide->backend == R->prime[0]->backend ? wide : NULL;
    R->span = tri_min(precision, (size_t)(bits / digit_bits + 0x1p-20) + 1);

    R->row = tri_round_up(R->block * R->parts + 1, LINE);
    R->weights = TRI_NEW(home, uint64_t, R->primes * R->row);
    R->offsets = TRI_NEW(home, uint64_t, R->primes * R->row);
    R->cofactors = TRI_NEW(home, uint64_t, (R->span * R->parts + 1) * (R->primes + 1));
    R->scales = TRI_NEW(home, tri_fixed, R->primes);
    make_weights(R);
    make_cofactors(R);
    conversions(R)->prepare(R);
    return &R->ring;
}

const tri_adic *tri_padic_make(tri_arena *home, const tri_field *F, size_t precision)
{
    return make_ring(home, F, precision, precision);
}
