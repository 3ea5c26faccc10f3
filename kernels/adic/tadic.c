/* Products over F_p[s] / s^N, by a transform in two variables.
 *
 * Digits have no carries. Each row of digits is transformed along x, and then all columns at once
 * along s, at 2N - 1 points. On the way back only the first N rows are needed. For each prime, a
 * spectrum is these rows, `stride` values apart; the first values of each serve a shorter plan.
 *
 * A transform needs more room than it leaves values, and runs over into the next row and the next
 * prime: so forward transforms go up, and inverse ones down. */

#include "adic/tadic.h"

#include "field/vec.h"
#include "transform/crt.h"
#include "transform/roots.h"
#include "transform/values.h"

enum { TERMS_LOG = 36, STRIP = 8 };

typedef struct {
    tri_adic ring;
    const tri_field *wide; /* F_p on words like the digits */
    size_t longest;
    size_t rows, size; /* of the transform along s */
    tri_plan primes;   /* one choice for all plans, so that they share spectra */
} series;

static const series *series_of(const tri_adic *R)
{
    return (const series *)R;
}

static const tri_transform_kernels *transforms(const series *R)
{
    return tri_transform_table[R->primes.prime[0]->backend];
}

static tri_coeff *digit_row(tri_digits a, size_t j)
{
    return (tri_coeff *)(a.at + j * a.stride);
}

static void add(const tri_adic *R, tri_digits out, tri_digits a)
{
    for (size_t j = 0; j < tri_min(R->precision, a.digits); j++)
        tri_vec_add(series_of(R)->wide, digit_row(out, j), digit_row(out, j), digit_row(a, j),
                    tri_min(out.length, a.length));
}

static void sub(const tri_adic *R, tri_digits out, tri_digits a)
{
    for (size_t j = 0; j < tri_min(R->precision, a.digits); j++)
        tri_vec_sub(series_of(R)->wide, digit_row(out, j), digit_row(out, j), digit_row(a, j),
                    tri_min(out.length, a.length));
}

static void weigh(const tri_adic *R, tri_digits a, size_t first, size_t step)
{
    const tri_field *W = series_of(R)->wide;
    TRI_SCOPE(W->ctx);
    tri_coeff *weights = tri_scratch(W, a.length);
    for (size_t i = 0; i < a.length; i++)
        tri_set(W, weights, i, tri_reduce(W, first + i * step));
    for (size_t j = 0; j < R->precision; j++)
        tri_vec_mul(W, digit_row(a, j), digit_row(a, j), weights, a.length);
}

static tri_adic_plan make_plan(const tri_adic *ring, size_t length)
{
    const tri_plan *P = &series_of(ring)->primes;
    const tri_transform_extent extent = tri_plan_for_values(P->prime[0], length, 1).extent;
    for (unsigned i = 1; i < P->primes; i++)
        tri_roots_reserve(P->prime[i], extent.size);
    return (tri_adic_plan){ring, extent};
}

static tri_adic_spectrum new_spectrum(tri_arena *home, const tri_adic_plan *plan, size_t digits)
{
    (void)digits;
    const series *R = series_of(plan->R);
    const size_t width = plan->extent.length, rows = (R->primes.primes - 1) * R->rows + R->size;
    tri_coeff *values =
        tri_coeffs(home, R->primes.prime[0], (rows - 1) * width + plan->extent.room);
    return (tri_adic_spectrum){(uint64_t *)values, R->rows, width};
}

static tri_coeff *values(const series *R, tri_adic_spectrum a, unsigned prime, size_t row)
{
    return tri_at(R->primes.prime[0], (tri_coeff *)a.values, (prime * a.blocks + row) * a.stride);
}

/* Between digits and coefficients of 32 bits, in strips that the compiler makes vectors of. */
static void narrow(uint32_t *restrict out, const uint64_t *restrict a, size_t n)
{
    for (; n >= STRIP; n -= STRIP, out += STRIP, a += STRIP)
        for (size_t i = 0; i < STRIP; i++)
            out[i] = (uint32_t)a[i];
    for (size_t i = 0; i < n; i++)
        out[i] = (uint32_t)a[i];
}

static void widen(uint64_t *restrict out, const uint32_t *restrict a, size_t n)
{
    for (; n >= STRIP; n -= STRIP, out += STRIP, a += STRIP)
        for (size_t i = 0; i < STRIP; i++)
            out[i] = a[i];
    for (size_t i = 0; i < n; i++)
        out[i] = a[i];
}

static void forward(const tri_adic_plan *plan, tri_adic_spectrum out, tri_digits a,
                    tri_digits minus)
{
    const series *R = series_of(plan->R);
    const tri_field *F = R->ring.F;
    TRI_SCOPE(F->ctx);
    if (minus.length || !a.digits) {
        const tri_digits difference = tri_adic_temporary(plan->R, tri_max(a.length, minus.length));
        tri_digits_set(difference, a);
        sub(plan->R, difference, minus);
        a = difference;
    }
    const size_t filled = tri_min(a.digits, R->ring.precision);
    tri_coeff *narrowed = F->word_log == 2 ? tri_scratch(F, a.length) : NULL;
    for (unsigned i = 0; i < R->primes.primes; i++) {
        const tri_field *P = R->primes.prime[i];
        for (size_t j = 0; j < filled; j++) {
            if (narrowed)
                narrow((uint32_t *)narrowed, a.at + j * a.stride, a.length);
            transforms(R)->forward(P, values(R, out, i, j), &plan->extent, F,
                                   narrowed ? narrowed : digit_row(a, j), a.length);
        }
        if (R->rows > 1)
            transforms(R)->forward_columns(P, values(R, out, i, 0), out.stride, R->size, R->rows,
                                           filled);
    }
}

static void dot(const tri_adic_plan *plan, tri_adic_spectrum out, const tri_adic_spectrum *a,
                const tri_adic_spectrum *b, size_t terms, bool adds)
{
    const series *R = series_of(plan->R);
    for (unsigned i = 0; i < R->primes.primes; i++)
        for (size_t j = 0; j < R->rows; j++)
            for (size_t t = 0; t < terms; t++)
                (adds || t ? transforms(R)->addmul : transforms(R)->mul)(
                    R->primes.prime[i], values(R, out, i, j), values(R, a[t], i, j),
                    values(R, b[t], i, j), plan->extent.length);
}

static void dots(const tri_adic_plan *plan, const tri_adic_dots *D)
{
    for (size_t entry = 0; entry < D->rows * D->columns; entry++)
        dot(plan, D->out[entry], D->a + entry / D->columns * D->terms,
            D->b + entry % D->columns * D->terms, D->terms, D->add);
}

/* The output may also be the input, with a smaller stride. */
static void copy(const tri_adic_plan *plan, tri_adic_spectrum out, tri_adic_spectrum products)
{
    const series *R = series_of(plan->R);
    for (unsigned i = 0; i < R->primes.primes; i++)
        for (size_t j = 0; j < R->rows; j++)
            tri_vec_copy(R->primes.prime[i], values(R, out, i, j), values(R, products, i, j),
                         plan->extent.length);
}

static void inverse(const tri_adic_plan *plan, tri_digits out, size_t from,
                    tri_adic_spectrum products)
{
    const series *R = series_of(plan->R);
    const tri_field *F = R->ring.F;
    const tri_adic_spectrum packed = {products.values, products.blocks, plan->extent.length};
    if (products.stride != packed.stride)
        copy(plan, packed, products);

    TRI_SCOPE(F->ctx);
    const size_t N = R->ring.precision, n = out.length;
    const unsigned primes = R->primes.primes;
    const unsigned levels = tri_ceil_log2(plan->extent.size) + tri_ceil_log2(R->size);
    const tri_digits residues =
        tri_digits_new(&F->ctx->scratch, n, tri_plan_is_direct(&R->primes) ? 0 : primes * N);
    tri_coeff *narrowed = F->word_log == 2 ? tri_scratch(F, n) : NULL;
    for (unsigned i = primes; i--;) {
        const tri_field *P = R->primes.prime[i];
        if (R->rows > 1)
            transforms(R)->inverse_columns(P, values(R, packed, i, 0), packed.stride, R->size,
                                           R->rows);
        for (size_t j = N; j--;) {
            tri_coeff *row = narrowed ? narrowed : digit_row(out, j);
            transforms(R)->inverse(P, P == F ? row : digit_row(residues, i * N + j), from, n,
                                   values(R, packed, i, j), &plan->extent, levels);
            if (i)
                continue;
            if (P != F)
                tri_crt_combine(F, row, residues.at + j * residues.stride, N * residues.stride,
                                primes, n);
            if (narrowed)
                widen(out.at + j * out.stride, (uint32_t *)narrowed, n);
        }
    }
}

static const tri_adic *at_precision(tri_arena *home, const tri_adic *R, size_t precision)
{
    return precision == R->precision ? R
                                     : tri_tadic_make(home, R->F, precision, series_of(R)->longest);
}

static const tri_adic *for_short_factors(tri_arena *home, const tri_adic *R, size_t digits)
{
    (void)home, (void)digits;
    return R;
}

static const tri_adic_methods methods = {
    at_precision, for_short_factors, add, sub,  weigh, make_plan,
    new_spectrum, forward,           dot, dots, copy,  inverse};

const tri_adic *tri_tadic_make(tri_arena *home, const tri_field *F, size_t precision,
                               size_t longest)
{
    series *R = TRI_NEW(home, series, 1);
    const size_t rows = 2 * precision - 1, size = tri_ceil_pow2(rows);
    *R = (series){.ring = {&methods, F, precision},
                  .wide = tri_field_make_wide(home, F->p),
                  .longest = longest,
                  .rows = rows,
                  .size = size,
                  .primes = tri_plan_with_roots(F, longest, (size_t)1 << TERMS_LOG, size)};
    return &R->ring;
}
