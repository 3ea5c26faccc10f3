#include "groebner/sparse.h"

#include "field/lanes.h"

TRI_INLINE void clear(accumulator *sum, size_t width)
{
    TRI_UNROLL
    for (size_t w = 0; w < width; w++)
        sum[w] = acc_zero();
}

TRI_INLINE void fold(accumulator *sum, size_t width, const modulus *m)
{
    TRI_UNROLL
    for (size_t w = 0; w < width; w++)
        sum[w] = acc_fold(sum[w], m);
}

TRI_INLINE void add_line(accumulator *sum, size_t width, word coefficient, const word *line,
                         const modulus *m)
{
    const vec factor = v_operand(v_broadcast(coefficient), m);
    TRI_UNROLL
    for (size_t w = 0; w < width; w++)
        sum[w] = acc_mul_broadcast(sum[w], factor, v_operand(v_load(line + w * LANES), m));
}

/* Runs `step` for k from `first` to `end` - 1, and folds the sums after each run. A short run is
 * unrolled. */
#define SUM_IN_RUNS(k, first, end, step)                                                           \
    do {                                                                                           \
        size_t k = first;                                                                          \
        while (k + RUN <= (end)) {                                                                 \
            _Pragma("GCC unroll 8") for (size_t turn = 0; turn < RUN; turn++, k++) step;           \
            fold(sum, width, &m);                                                                  \
        }                                                                                          \
        for (; k < (end); k++)                                                                     \
            step;                                                                                  \
    } while (0)

TRI_INLINE void evaluate_at_width(const tri_field *F, word *out, const word *block, size_t width,
                                  const tri_row *rows, size_t count, const word *pool)
{
    const modulus m = modulus_of(F);
    const size_t line = width * LANES;
    for (size_t i = 0; i < count; i++) {
        const tri_row row = rows[i];
        const word *coefficients = pool + row.offset;
        accumulator sum[TRI_BLOCK_WIDTH];
        clear(sum, width);
        SUM_IN_RUNS(k, 0, row.length,
                    add_line(sum, width, coefficients[k], block + row.columns[k] * line, &m));
        TRI_UNROLL
        for (size_t w = 0; w < width; w++)
            v_store(out + i * line + w * LANES, acc_finish(sum[w], &m));
    }
}

TRI_INLINE void rewrite_at_width(const tri_field *F, word *block, size_t width,
                                 const tri_columns *columns, const word *pool)
{
    const modulus m = modulus_of(F);
    const size_t line = width * LANES;
    const tri_term *term = columns->term;
    for (size_t j = columns->count; j--;) {
        const size_t first = columns->start[j], end = columns->start[j + 1];
        if (first == end)
            continue;
        accumulator sum[TRI_BLOCK_WIDTH];
        clear(sum, width);
        SUM_IN_RUNS(
            k, first, end,
            add_line(sum, width, pool[term[k].coefficient], block + term[k].source * line, &m));
        TRI_UNROLL
        for (size_t w = 0; w < width; w++) {
            word *place = block + j * line + w * LANES;
            v_store(place, v_add_stored(v_load(place), acc_finish(sum[w], &m), &m));
        }
    }
}

static void evaluate(const tri_field *F, tri_coeff *out, const tri_coeff *block, size_t width,
                     const tri_row *rows, size_t count, const tri_coeff *pool)
{
    if (width == 1)
        evaluate_at_width(F, (word *)out, (const word *)block, 1, rows, count, (const word *)pool);
    else if (width == 2)
        evaluate_at_width(F, (word *)out, (const word *)block, 2, rows, count, (const word *)pool);
    else if (width == 3)
        evaluate_at_width(F, (word *)out, (const word *)block, 3, rows, count, (const word *)pool);
    else
        evaluate_at_width(F, (word *)out, (const word *)block, 4, rows, count, (const word *)pool);
}

static void rewrite(const tri_field *F, tri_coeff *block, size_t width, const tri_columns *columns,
                    const tri_coeff *pool)
{
    if (width == 1)
        rewrite_at_width(F, (word *)block, 1, columns, (const word *)pool);
    else if (width == 2)
        rewrite_at_width(F, (word *)block, 2, columns, (const word *)pool);
    else if (width == 3)
        rewrite_at_width(F, (word *)block, 3, columns, (const word *)pool);
    else
        rewrite_at_width(F, (word *)block, 4, columns, (const word *)pool);
}

const tri_sparse_kernels TRI_EXPORT(tri_sparse_table) = {evaluate, rewrite};
