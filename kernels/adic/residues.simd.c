/* Each lane has another coefficient. A strip of them is gathered into the first-level cache, and
 * multiplied by the whole matrix, WIDTH vectors by one row at a time. */

#include "adic/residues.h"

#include "field/lanes.h"

#if WORD_BITS == 64

enum { WIDTH = 4, STRIP = TRI_RESIDUE_STRIP, VECTORS = STRIP / LANES, LINE = 8 };

/* Added to the carries, so that they stay positive. */
enum { BIAS = 1 << 16 };

static void prepare(tri_padic *R)
{
    for (size_t i = 0; i < R->primes; i++) {
        const tri_field *P = R->prime[i];
        const modulus m = modulus_of(P);
        word *weights = R->weights + i * R->row, *offsets = R->offsets + i * R->row;
        offsets[0] = 0;
        for (size_t j = 0; j < R->block * R->parts; j++)
            offsets[j + 1] = tri_add(P, offsets[j], tri_mul(P, weights[j], OPERAND_OFFSET));
        pack_operands(weights, weights, R->block * R->parts, &m);
    }
    const size_t n = (R->span * R->parts + 1) * (R->primes + 1);
    for (size_t i = 0; i < n; i += LANES)
        v_store_within(R->cofactors, i, n, v_lift(v_load_within(R->cofactors, i, n)));
}

/* There are more rows than the processor follows by itself. */
TRI_INLINE void prefetch_next_strip(const word *row, size_t start, size_t n)
{
    if (start + 2 * STRIP > n)
        return;
    TRI_UNROLL
    for (size_t i = STRIP; i < 2 * STRIP; i += LINE)
        __builtin_prefetch(row + start + i);
}

static void gather_digits(const tri_padic *R, vec *strip, const tri_digits *a, size_t start)
{
    for (size_t j = 0; j < a->digits; j++) {
        const word *row = a->at + j * a->stride;
        prefetch_next_strip(row, start, a->length);
        for (size_t t = 0; t < VECTORS; t++) {
            const vec digit = v_load_within(row, start + t * LANES, a->length);
            if (R->parts == 1) {
                strip[j * VECTORS + t] = v_offset_operand(digit);
            } else {
                strip[2 * j * VECTORS + t] = v_offset_operand(v_low_half(digit));
                strip[(2 * j + 1) * VECTORS + t] = v_offset_operand(v_high_half(digit));
            }
        }
    }
}

TRI_INLINE void split_tile(word *out, const vec *strip, const word *weights, size_t rows,
                           vec offset, const modulus *m)
{
    accumulator sum[WIDTH];
    TRI_UNROLL
    for (size_t t = 0; t < WIDTH; t++)
        sum[t] = acc_zero();
    for (size_t j = 0;;) {
        for (const size_t end = tri_min(rows, j + RUN); j < end; j++) {
            TRI_UNROLL
            for (size_t t = 0; t < WIDTH; t++)
                sum[t] = acc_mul(sum[t], v_broadcast(weights[j]), strip[j * VECTORS + t]);
        }
        if (j == rows)
            break;
        TRI_UNROLL
        for (size_t t = 0; t < WIDTH; t++)
            sum[t] = acc_fold(sum[t], m);
    }
    TRI_UNROLL
    for (size_t t = 0; t < WIDTH; t++)
        v_store(out + t * LANES, v_add_stored(acc_finish(sum[t], m), offset, m));
}

static void split(const tri_padic *R, uint64_t *out, size_t stride, const tri_digits *a, size_t n)
{
    TRI_SCOPE(R->ring.F->ctx);
    const size_t rows = a->digits * R->parts;
    vec *strip = TRI_NEW(tri_adic_scratch(&R->ring), vec, rows * VECTORS);
    for (size_t start = 0; start < n; start += STRIP) {
        gather_digits(R, strip, a, start);
        for (size_t i = 0; i < R->primes; i++) {
            const modulus m = modulus_of(R->prime[i]);
            const vec offset = v_broadcast(R->offsets[i * R->row + rows]);
            for (size_t t = 0; t < VECTORS && start + t * LANES < n; t += WIDTH)
                split_tile(out + i * stride + start + t * LANES, strip + t, R->weights + i * R->row,
                           rows, offset, &m);
        }
    }
}

/* sums += the first `rows` rows of the strip, weighted; for its first `count` coefficients. */
static void add_rows(exact_sum *sums, const vec *strip, const word *weights, size_t rows,
                     size_t count)
{
    for (size_t first = 0; first * LANES < count; first += WIDTH) {
        exact_sum sum[WIDTH];
        TRI_UNROLL
        for (size_t t = 0; t < WIDTH; t++)
            sum[t] = sums[first + t];
        for (size_t i = 0; i < rows; i++) {
            TRI_UNROLL
            for (size_t t = 0; t < WIDTH; t++)
                sum[t] = exact_mul(sum[t], v_broadcast(weights[i]), strip[i * VECTORS + first + t]);
        }
        TRI_UNROLL
        for (size_t t = 0; t < WIDTH; t++)
            sums[first + t] = exact_settle(sum[t], rows);
    }
}

/* The rows y_i and v of one block; v is also left in `multiples`. */
static void gather_residues(const tri_padic *R, vec *strip, word *multiples, const word *residues,
                            size_t stride, size_t start, size_t n)
{
    for (size_t i = 0; i < R->primes; i++) {
        const modulus m = modulus_of(R->prime[i]);
        const fixed scale = v_fixed(R->scales[i]);
        const word *row = residues + i * stride;
        prefetch_next_strip(row, start, n);
        for (size_t t = 0; t < VECTORS; t++) {
            const vec x = v_lift(v_load_within(row, start + t * LANES, n));
            strip[i * VECTORS + t] = v_lift(v_finish(v_mul_fixed(x, scale, &m), &m));
        }
    }
    exact_sum sums[VECTORS];
    memset(sums, 0, sizeof sums);
    add_rows(sums, strip, R->cofactors + R->span * R->parts * (R->primes + 1), R->primes,
             tri_min(STRIP, n - start));
    for (size_t k = 0; k < STRIP; k++) {
        const word twice = exact_lane(sums + k / LANES, k % LANES) >> (TRI_FRACTION_BITS - 1);
        multiples[k] = (twice + 1) / 2;
    }
    for (size_t t = 0; t < VECTORS; t++)
        strip[R->primes * VECTORS + t] = v_lift(v_load(multiples + t * LANES));
}

/* Each block has added v p^span too much, which is taken from the carry there. The carries stay
 * positive because BIAS p^N is added: as BIAS, and BIAS (p - 1) at each digit. */
static void carry_digits(const tri_padic *R, const tri_digits *out, size_t start, size_t count,
                         const exact_sum *sums, const word *multiples)
{
    const tri_field F = *R->ring.F;
    const tri_u128 bias = (tri_u128)BIAS * (F.p - 1);
    const size_t parts = R->parts;
    word carries[STRIP];
    for (size_t k = 0; k < count; k++)
        carries[k] = BIAS;
    for (size_t j = 0, due = R->span; j < R->ring.precision; j++, sums += parts * VECTORS) {
        if (j == due) {
            for (size_t k = 0; k < count; k++)
                carries[k] -= multiples[k];
            multiples += STRIP;
            due += R->block;
        }
        word *digits = out->at + j * out->stride + start;
        for (size_t k = 0; k < count; k++) {
            tri_u128 sum = exact_lane(sums + k / LANES, k % LANES) + bias + carries[k];
            if (parts == 2)
                sum += exact_lane(sums + VECTORS + k / LANES, k % LANES) << 32;
            carries[k] = tri_divide_wide(&F, sum, digits + k);
        }
    }
}

#ifdef HAS_WORD_SUMS
/* The same for a whole strip, in the lanes. */
static void carry_in_lanes(const tri_padic *R, const tri_digits *out, size_t start,
                           const exact_sum *sums, const word *multiples)
{
    const modulus m = modulus_of(R->wide);
    const word p = R->wide->p;
    word inverse = p; /* modulo 2^64; each step of Newton's iteration doubles its right bits */
    while (p * inverse != 1)
        inverse *= 2 - p * inverse;
    vec carries[VECTORS];
    for (size_t t = 0; t < VECTORS; t++)
        carries[t] = v_broadcast(BIAS);
    for (size_t j = 0, due = R->span; j < R->ring.precision; j++, sums += VECTORS) {
        if (j == due) {
            for (size_t t = 0; t < VECTORS; t++)
                carries[t] -= v_load(multiples + t * LANES);
            multiples += STRIP;
            due += R->block;
        }
        TRI_UNROLL
        for (size_t t = 0; t < VECTORS; t++) {
            vec digit;
            const exact_sum sum = exact_add(sums[t], carries[t], (tri_u128)BIAS * (p - 1));
            carries[t] = exact_divide(sum, &digit, inverse, &m);
            v_store_within(out->at + j * out->stride, start + t * LANES, out->length, digit);
        }
    }
}
#endif

static void combine(const tri_padic *R, const tri_digits *out, const uint64_t *residues,
                    size_t stride)
{
    TRI_SCOPE(R->ring.F->ctx);
    tri_arena *scratch = tri_adic_scratch(&R->ring);
    const size_t rows = R->primes + 1, parts = R->ring.precision * R->parts;
    vec *strip = TRI_NEW(scratch, vec, rows * VECTORS);
    exact_sum *sums = TRI_NEW(scratch, exact_sum, parts * VECTORS);
    word *multiples = TRI_NEW(scratch, word, R->blocks * STRIP);
    for (size_t start = 0; start < out->length; start += STRIP) {
        const size_t count = tri_min(STRIP, out->length - start);
        memset(sums, 0, parts * VECTORS * sizeof *sums);
        for (size_t b = 0; b < R->blocks; b++) {
            gather_residues(R, strip, multiples + b * STRIP, residues + b * stride,
                            R->blocks * stride, start, out->length);
            const size_t first = b * R->block * R->parts;
            for (size_t j = 0; j < tri_min(R->span * R->parts, parts - first); j++)
                add_rows(sums + (first + j) * VECTORS, strip, R->cofactors + j * rows, rows, count);
        }
#ifdef HAS_WORD_SUMS
        if (R->wide) {
            carry_in_lanes(R, out, start, sums, multiples);
            continue;
        }
#endif
        carry_digits(R, out, start, count, sums, multiples);
    }
}

/* One vector of a sum of products, tight. */
TRI_INLINE vec sum_of_products(const tri_value_rows *terms, size_t count, size_t i,
                               const modulus *m)
{
    vec sum = v_mul(v_load(terms->a + i), v_load(terms->b + i), m);
    for (const tri_value_rows *T = terms + 1; T < terms + count; T++)
        sum = v_tighten(v_add(sum, v_mul(v_load(T->a + i), v_load(T->b + i), m), m), m);
    return sum;
}

TRI_INLINE void store_sum(word *out, vec sum, bool add, const modulus *m)
{
    v_store(out, add ? v_tighten(v_add(v_load(out), sum, m), m) : sum);
}

static void dot(const tri_field *P, uint64_t *out, const tri_value_rows *terms, size_t count,
                size_t n, bool add)
{
    const modulus m = modulus_of(P);
    size_t i = 0;
#ifdef HAS_WORD_SUMS
    /* A long sum is reduced once. The product by 1 gives it the factor that v_mul leaves. */
    enum { LONG_SUM = 4 };
    for (; count >= LONG_SUM && count <= RUN && i + STRIP <= n; i += STRIP) {
        accumulator sum[VECTORS];
        TRI_UNROLL
        for (size_t t = 0; t < VECTORS; t++)
            sum[t] = acc_zero();
        for (const tri_value_rows *T = terms; T < terms + count; T++) {
            prefetch_next_strip(T->a, i, SIZE_MAX);
            prefetch_next_strip(T->b, i, SIZE_MAX);
            TRI_UNROLL
            for (size_t t = 0; t < VECTORS; t++)
                sum[t] =
                    acc_mul(sum[t], v_load(T->a + i + t * LANES), v_load(T->b + i + t * LANES));
        }
        TRI_UNROLL
        for (size_t t = 0; t < VECTORS; t++)
            store_sum(out + i + t * LANES, v_mul(acc_fold(sum[t], &m).low, v_broadcast(1), &m), add,
                      &m);
    }
#endif
    for (; i < n; i += LANES)
        store_sum(out + i, sum_of_products(terms, count, i, &m), add, &m);
}

/* x + y + carry is x - (p - 1 - y) - (1 - carry) + p, so a sum is a difference too. */
static void add(const tri_adic *R, const tri_digits *out, const tri_digits *a, bool subtract)
{
    enum { PIECE = 256 };
    const vec p = v_broadcast(R->F->p), one = v_broadcast(1);
    const size_t length = tri_min(out->length, a->length);
    for (size_t start = 0; start < length; start += PIECE) {
        const size_t n = tri_min(PIECE, length - start);
        vec borrows[PIECE / LANES];
        for (size_t i = 0; i < n; i += LANES)
            borrows[i / LANES] = v_broadcast(!subtract);
        for (size_t j = 0; j < R->precision; j++) {
            word *row = out->at + j * out->stride + start;
            for (size_t i = 0; i < n; i += LANES) {
                vec y = v_broadcast(0);
                if (j < a->digits)
                    y = v_load_within(a->at + j * a->stride + start, i, n);
                if (!subtract)
                    y = p - one - y;
                const vec digit = v_load_within(row, i, n) - y - borrows[i / LANES];
                borrows[i / LANES] = v_high_half(digit) >> 31;
                v_store_within(row, i, n, digit + (p & -borrows[i / LANES]));
            }
        }
    }
}

const tri_residue_kernels TRI_EXPORT(tri_residue_table) = {prepare, split, combine, dot, add};

#else /* no transform prime is this small */

const tri_residue_kernels TRI_EXPORT(tri_residue_table) = {0};

#endif
