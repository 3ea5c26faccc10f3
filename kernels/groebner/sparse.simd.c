#include "groebner/sparse.h"

#include "field/lanes.h"

/* No tile is taller than RUN, so its products for one column fit between two folds. */
enum { TALLEST = 8, MOST_SUMS = TILE < TALLEST ? TILE : TALLEST };

/* Runs the statement with the constant HEIGHT for `height`, so that the loops over a tile are
 * unrolled. */
#define WITH_HEIGHT(height, statement)                                                             \
    do {                                                                                           \
        IF_HEIGHT(1, height, statement);                                                           \
        IF_HEIGHT(2, height, statement);                                                           \
        IF_HEIGHT(3, height, statement);                                                           \
        IF_HEIGHT(4, height, statement);                                                           \
        IF_HEIGHT(5, height, statement);                                                           \
        IF_HEIGHT(6, height, statement);                                                           \
        IF_HEIGHT(7, height, statement);                                                           \
        IF_HEIGHT(8, height, statement);                                                           \
    } while (0)
#define IF_HEIGHT(value, height, statement)                                                        \
    do {                                                                                           \
        enum { HEIGHT = (value) };                                                                 \
        if ((height) == HEIGHT)                                                                    \
            (statement);                                                                           \
    } while (0)

TRI_INLINE vec factor_of(word coefficient, const modulus *m)
{
    return v_operand(v_broadcast(coefficient), m);
}

/* Adds the terms k, ..., k + ways - 1 of each row, each to a sum of its own. */
TRI_INLINE void add_terms(accumulator *sum, size_t height, size_t ways, const word *block,
                          const uint32_t *columns, const word *const *coefficients, size_t k,
                          const modulus *m)
{
    TRI_UNROLL
    for (size_t w = 0; w < ways; w++) {
        const vec values = v_operand(v_load(block + (size_t)columns[k + w] * LANES), m);
        TRI_UNROLL
        for (size_t r = 0; r < height; r++)
            sum[w * height + r] = acc_mul_broadcast(sum[w * height + r],
                                                    factor_of(coefficients[r][k + w], m), values);
    }
}

/* Each row is summed in several `ways`, where one sum would wait for the multiplier. */
TRI_INLINE void evaluate_tile(word *out, const word *block, const tri_row *rows, size_t height,
                              size_t ways, const word *pool, const modulus *m)
{
    const uint32_t *columns = rows->columns;
    const size_t length = rows->length;
    const word *coefficients[TALLEST];
    accumulator sum[TALLEST];
    TRI_UNROLL
    for (size_t r = 0; r < height; r++)
        coefficients[r] = pool + rows[r].offset;
    TRI_UNROLL
    for (size_t s = 0; s < height * ways; s++)
        sum[s] = acc_zero();

    size_t k = 0;
    while (k + RUN * ways <= length) {
        for (size_t turn = 0; turn < RUN; turn++, k += ways)
            add_terms(sum, height, ways, block, columns, coefficients, k, m);
        TRI_UNROLL
        for (size_t s = 0; s < height * ways; s++)
            sum[s] = acc_fold(sum[s], m);
    }
    for (; k + ways <= length; k += ways)
        add_terms(sum, height, ways, block, columns, coefficients, k, m);
    TRI_UNROLL
    for (size_t w = 0; w + 1 < ways; w++)
        if (k + w < length)
            add_terms(sum + w * height, height, 1, block, columns, coefficients, k + w, m);

    TRI_UNROLL
    for (size_t r = 0; r < height; r++) {
        vec total = acc_finish(sum[r], m);
        TRI_UNROLL
        for (size_t w = 1; w < ways; w++)
            total = v_add_stored(total, acc_finish(sum[w * height + r], m), m);
        v_store(out + r * LANES, total);
    }
}

enum { LEAST_WINOGRAD_LENGTH = 16 };

static uint64_t winograd_term(const tri_field *F, const tri_coeff *coefficients, size_t length)
{
    const word *c = (const word *)coefficients;
    uint64_t sum = 0;
    for (size_t k = 0; WINOGRAD && k + 1 < length;) {
        tri_u128 run = sum;
        for (const size_t end = tri_min(length - 1, k + RUN); k < end; k += 2)
            run += (tri_u128)c[k] * c[k + 1];
        sum = tri_reduce(F, run);
    }
    return tri_neg(F, sum);
}

TRI_INLINE void evaluate_tile_in_pairs(word *out, const word *block, const tri_row *rows,
                                       size_t height, const word *pool, const modulus *m)
{
    const uint32_t *columns = rows->columns;
    const size_t length = rows->length, paired = length - length % 2;
    const word *coefficients[TALLEST];
    accumulator sum[TALLEST], common = acc_zero();
    TRI_UNROLL
    for (size_t r = 0; r < height; r++) {
        coefficients[r] = pool + rows[r].offset;
        sum[r] = acc_zero();
    }
    if (paired < length)
        add_terms(sum, height, 1, block, columns, coefficients, paired, m);

    for (size_t k = 0;;) {
        for (const size_t end = tri_min(paired, k + RUN); k < end; k += 2) {
            const vec x0 = v_load(block + (size_t)columns[k] * LANES);
            const vec x1 = v_load(block + (size_t)columns[k + 1] * LANES);
            common = acc_mul(common, x0, x1);
            TRI_UNROLL
            for (size_t r = 0; r < height; r++)
                sum[r] =
                    acc_mul_pair(sum[r], coefficients[r][k], coefficients[r][k + 1], x0, x1, m);
        }
        if (k == paired)
            break;
        common = acc_fold(common, m);
        TRI_UNROLL
        for (size_t r = 0; r < height; r++)
            sum[r] = acc_fold(sum[r], m);
    }

    const vec surplus = acc_finish(common, m);
    TRI_UNROLL
    for (size_t r = 0; r < height; r++) {
        const vec correction = v_sub_stored(v_broadcast(coefficients[r][length]), surplus, m);
        v_store(out + r * LANES, v_add_stored(acc_finish(sum[r], m), correction, m));
    }
}

static void evaluate(const tri_field *F, tri_coeff *out, const tri_coeff *block,
                     const tri_row *rows, size_t count, const tri_coeff *pool, bool in_pairs)
{
    enum { SLOW_SUMS = WORD_BITS == 64 && LANES > 1, LONG_ROW = 24 };
    const modulus m = modulus_of(F);
    const word *in = (const word *)block, *coefficients = (const word *)pool;
    for (size_t i = 0, height; i < count; i += height) {
        const tri_row *tile = rows + i;
        word *values = (word *)out + i * LANES;
        for (height = 1; height < MOST_SUMS && i + height < count; height++)
            if (!tri_rows_share_columns(tile, tile + height))
                break;
        if (!tile->length)
            memset(values, 0, height * sizeof(vec));
        else if (height == 1 && tile->length == 1 && coefficients[tile->offset] == 1)
            v_store(values, v_load(in + (size_t)tile->columns[0] * LANES));
        else if (SLOW_SUMS && height == 1 && tile->length >= LONG_ROW)
            evaluate_tile(values, in, tile, 1, 3, coefficients, &m);
        else if (WINOGRAD && in_pairs && height > 1 && tile->length >= LEAST_WINOGRAD_LENGTH)
            WITH_HEIGHT(height, evaluate_tile_in_pairs(values, in, tile, HEIGHT, coefficients, &m));
        else
            WITH_HEIGHT(height, evaluate_tile(values, in, tile, HEIGHT, 1, coefficients, &m));
    }
}

/* Where a run is short, each tile ends with a fold. Otherwise all sums are folded once in a run. */
enum { FOLD_EACH_TILE = RUN < 2 * TALLEST };

/* Adds the tails of some rows, times their factors, to the sums of their columns. */
TRI_INLINE void spread_tile(accumulator *sums, const tri_row *tile, size_t height,
                            const vec *factors, const word *const *tails, const modulus *m)
{
    vec factor[TALLEST];
    const word *coefficients[TALLEST];
    TRI_UNROLL
    for (size_t r = 0; r < height; r++) {
        factor[r] = factors[r];
        coefficients[r] = tails[r];
    }
    const uint32_t *columns = tile->columns;
    for (size_t k = 0, length = tile->length; k < length; k++) {
        accumulator *place = sums + columns[k], sum = *place;
        TRI_UNROLL
        for (size_t r = 0; r < height; r++)
            sum = acc_mul_broadcast(sum, factor_of(coefficients[r][k], m), factor[r]);
        *place = FOLD_EACH_TILE ? acc_fold(sum, m) : sum;
    }
}

static void rewrite(tri_ctx *ctx, const tri_field *F, tri_coeff *block, const tri_macaulay *M,
                    const tri_coeff *pool)
{
    TRI_SCOPE(ctx);
    const modulus m = modulus_of(F);
    word *given = (word *)block;
    accumulator *sums = TRI_NEW(&ctx->scratch, accumulator, M->standard + M->reducers);
    for (size_t j = 0; j < M->standard + M->reducers; j++)
        sums[j] = acc_zero();

    for (size_t left = M->reducers, unfolded = 0; left;) {
        /* Gather a tile, without the rows that no lane needs. */
        const tri_row *tile = M->reducer + left - 1;
        vec factors[TALLEST];
        const word *tails[TALLEST];
        size_t height = 0;
        for (; left && height < TALLEST && tri_rows_share_columns(tile, M->reducer + left - 1);
             left--) {
            const size_t j = M->standard + left - 1;
            factors[height] =
                v_operand(v_add_stored(v_load(given + j * LANES), acc_finish(sums[j], &m), &m), &m);
            tails[height] = (const word *)pool + M->reducer[left - 1].offset;
            height += v_zero_lanes(factors[height]) != (1U << LANES) - 1;
        }
        if (!FOLD_EACH_TILE && (unfolded += height) > RUN) {
            for (size_t j = 0; j < M->standard + left; j++)
                sums[j] = acc_fold(sums[j], &m);
            unfolded = height;
        }
        WITH_HEIGHT(height, spread_tile(sums, tile, HEIGHT, factors, tails, &m));
    }
    for (size_t j = 0; j < M->standard; j++)
        v_store(given + j * LANES,
                v_add_stored(v_load(given + j * LANES), acc_finish(sums[j], &m), &m));
}

const tri_sparse_kernels TRI_EXPORT(tri_sparse_table) = {evaluate, rewrite, winograd_term};
