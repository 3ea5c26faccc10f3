/* Series side by side, one in each lane. A column of vectors is loaded once, and each of its sums
 * of products is reduced once. */

#include "tower/deform.h"

#include "field/lanes.h"

/* The sum over i < n of x[i] y[i], where y is vectors, and x is vectors or single words. */
TRI_INLINE vec inner_product(const word *x, bool words, const word *y, size_t n, const modulus *m)
{
    accumulator sum = acc_zero();
    for (size_t i = 0;; sum = acc_fold(sum, m)) {
        for (size_t end = tri_min(n, i + RUN); i < end; i++)
            sum = words ? acc_mul_broadcast(sum, v_broadcast(x[i]), v_load(y + i * LANES))
                        : acc_mul(sum, v_load(x + i * LANES), v_load(y + i * LANES));
        if (i == n)
            return acc_finish(sum, m);
    }
}

static void mul(const tri_field *F, tri_series out, tri_series a, tri_series b, size_t from)
{
    TRI_SCOPE(F->ctx);
    const modulus m = modulus_of(F);
    const size_t r = out.precision, n = out.width;
    word *reversed = (word *)tri_scratch(F, 2 * r * LANES), *column = reversed + r * LANES;
    for (size_t i = 0; i < n; i += LANES) {
        for (size_t k = 0; k < r; k++) {
            v_store(reversed + (r - 1 - k) * LANES,
                    v_operand(v_load_within((word *)a.at + k * a.stride, i, n), &m));
            v_store(column + k * LANES,
                    v_operand(v_load_within((word *)b.at + k * b.stride, i, n), &m));
        }
        for (size_t k = from; k < r; k++)
            v_store_within((word *)out.at + k * out.stride, i, n,
                           inner_product(reversed + (r - 1 - k) * LANES, false, column, k + 1, &m));
    }
}

static void pack(const tri_field *F, tri_coeff *matrix, size_t n)
{
    const modulus m = modulus_of(F);
    for (size_t i = 0; i < n; i += LANES)
        v_store_within((word *)matrix, i, n, v_operand(v_load_within((word *)matrix, i, n), &m));
}

/* Where up to LANES lines along a variable start. */
typedef struct {
    size_t start[LANES], count;
    bool adjacent;
} lines;

TRI_INLINE vec gather(const word *a, const lines *L)
{
    if (L->adjacent)
        return v_load(a + L->start[0]);
    word lanes[LANES] = {0};
    for (size_t i = 0; i < L->count; i++)
        lanes[i] = a[L->start[i]];
    return v_load(lanes);
}

TRI_INLINE void scatter(word *out, const lines *L, vec x)
{
    if (L->adjacent) {
        v_store(out + L->start[0], x);
        return;
    }
    word lanes[LANES];
    v_store(lanes, x);
    for (size_t i = 0; i < L->count; i++)
        out[L->start[i]] = lanes[i];
}

static void map(const tri_field *F, tri_series a, const tri_axis_map *M)
{
    TRI_SCOPE(F->ctx);
    const modulus m = modulus_of(F);
    const size_t r = a.precision, d = M->degree, step = M->step;
    word *column = (word *)tri_scratch(F, M->terms * d * LANES), *at = (word *)a.at;
    for (size_t block = 0, offset = 0; block < a.width;) {
        lines L = {.count = 0};
        while (L.count < LANES && block < a.width) {
            L.start[L.count++] = block + offset;
            if (++offset == step)
                block += d * step, offset = 0;
        }
        L.adjacent = L.count == LANES && L.start[LANES - 1] == L.start[0] + LANES - 1;

        for (size_t k = 0; k < M->terms; k++)
            for (size_t e = 0; e < d; e++)
                v_store(column + (k * d + e) * LANES,
                        v_operand(gather(at + k * a.stride + e * step, &L), &m));
        for (size_t j = 0; j < d; j++)
            for (size_t k = M->from; k < r; k++)
                scatter(at + k * a.stride + j * step, &L,
                        inner_product((const word *)M->matrix + (j * r + r - 1 - k) * d, true,
                                      column, tri_min(k + 1, M->terms) * d, &m));
    }
}

/* A shift, or Hadamard's butterfly if there is none. */
TRI_INLINE void butterfly(vec *x, vec *y, const fixed *shift, const modulus *m)
{
    const vec low = *x;
    *x = v_add_stored(low, shift ? v_finish(v_mul_fixed(v_lift(*y), *shift, m), m) : *y, m);
    if (!shift)
        *y = v_sub_stored(low, *y, m);
}

/* The butterflies of the variable i, whose powers are at least a vector apart. */
TRI_INLINE void across_vectors(word *a, size_t n, size_t i, const tri_fixed *shifts,
                               const modulus *m)
{
    const size_t step = (size_t)1 << i;
    const fixed shift = v_fixed(shifts ? shifts[i] : (tri_fixed){0});
    for (size_t pair = 0; pair < n / 2; pair += LANES) {
        word *at = a + pair + (pair & -step);
        vec x = v_load(at), y = v_load(at + step);
        butterfly(&x, &y, shifts ? &shift : NULL, m);
        v_store(at, x);
        v_store(at + step, y);
    }
}

/* Those of the variables within a pair of vectors, in one pass. */
TRI_INLINE void within_vectors(word *a, size_t n, size_t variables, const tri_fixed *shifts,
                               const modulus *m)
{
    for (word *at = a; at < a + n; at += (size_t)2 * LANES) {
        vec x = v_load(at), y = v_load(at + LANES);
        TRI_UNROLL
        for (unsigned i = 0; i <= (unsigned)__builtin_ctz(LANES); i++) {
            if (i >= variables)
                continue;
            const fixed shift = v_fixed(shifts ? shifts[i] : (tri_fixed){0});
            if (1U << i < LANES)
                v_exchange(&x, &y, 1U << i);
            butterfly(&x, &y, shifts ? &shift : NULL, m);
            if (1U << i < LANES)
                v_exchange(&x, &y, 1U << i);
        }
        v_store(at, x);
        v_store(at + LANES, y);
    }
}

/* Block by block within the first-level cache; a larger block follows its second half. */
TRI_INLINE void sweep(const tri_field *F, word *a, size_t n, size_t variables,
                      const tri_fixed *shifts)
{
    enum { BLOCK_LOG = 11, BLOCK = 1 << BLOCK_LOG };
    const modulus m = modulus_of(F);
    for (size_t start = 0; start < n; start += BLOCK) {
        const size_t length = tri_min(BLOCK, n - start), end = start + length;
        within_vectors(a + start, length, variables, shifts, &m);
        for (size_t i = (size_t)__builtin_ctz(LANES) + 1; i < variables; i++) {
            const size_t size = i < BLOCK_LOG ? length : (size_t)2 << i;
            if (i >= BLOCK_LOG && end & (size - 1))
                break;
            across_vectors(a + end - size, size, i, shifts, &m);
        }
    }
}

static void hadamard(const tri_field *F, tri_coeff *row, size_t width, size_t variables)
{
    sweep(F, (word *)row, width, variables, NULL);
}

__attribute__((nonnull)) static void shift(const tri_field *F, tri_coeff *row, size_t width,
                                           size_t variables, const tri_fixed *shifts)
{
    sweep(F, (word *)row, width, variables, shifts);
}

const tri_deform_kernels TRI_EXPORT(tri_deform_table) = {mul, pack, map, hadamard, shift};
