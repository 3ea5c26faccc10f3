/* The tiled matrix product. A tile is TILE rows by one vector of the output, held in registers
 * through the whole inner dimension and reduced once. */

#include "field/matrix.h"

#include "field/lanes.h"
#include "field/vec.h"

/* Panels that are used together should stay in the second-level cache. */
enum { PANEL_GROUP_BYTES = 192 << 10 };

typedef struct {
    word *out;
    const word *a, *panels, *addend;
    size_t out_stride, a_stride, addend_stride;
    size_t inner, columns;
    const word *row_terms; /* for Winograd's inner product, or NULL */
} product;

static void pack(const tri_field *F, void *panels, const tri_matrix *b)
{
    enum { BAND = 16 }; /* rows read together */
    const modulus m = modulus_of(F);
    for (size_t top = 0; top < b->rows; top += BAND)
        for (size_t j = 0; j < b->columns; j += LANES)
            for (size_t k = top; k < tri_min(top + BAND, b->rows); k++) {
                vec entries =
                    v_load_within((const word *)b->entries + k * b->stride, j, b->columns);
                v_store((word *)panels + j * b->rows + k * LANES, v_operand(entries, &m));
            }
}

/* sum[r width + c] += a[r][k] panel_c[k] */
TRI_INLINE void add_terms(accumulator *sum, size_t height, size_t width, const product *P,
                          const word *a, const word *panel, size_t k)
{
    TRI_UNROLL
    for (size_t t = 0; t < height * width; t++)
        sum[t] = acc_mul_broadcast(sum[t], v_broadcast(a[t / width * P->a_stride + k]),
                                   v_load(panel + (t % width * P->inner + k) * LANES));
}

TRI_INLINE void store_entries(const product *P, size_t row, size_t column, vec entries,
                              const modulus *m)
{
    if (P->addend)
        entries = v_add_stored(
            entries, v_load_within(P->addend + row * P->addend_stride, column, P->columns), m);
    v_store_within(P->out + row * P->out_stride, column, P->columns, entries);
}

/* The tile of `height` rows from row i, and `width` vectors from column j. */
TRI_INLINE void tile(const product *P, size_t height, size_t width, size_t i, size_t j,
                     const modulus *m)
{
    const word *a = P->a + i * P->a_stride, *panel = P->panels + j * P->inner;
    accumulator sum[TILE];
    TRI_UNROLL
    for (size_t t = 0; t < height * width; t++)
        sum[t] = acc_zero();

    for (size_t k = 0;;) {
        for (size_t end = tri_min(P->inner, k + RUN); k < end; k++)
            add_terms(sum, height, width, P, a, panel, k);
        if (k == P->inner)
            break;
        TRI_UNROLL
        for (size_t t = 0; t < height * width; t++)
            sum[t] = acc_fold(sum[t], m);
    }

    TRI_UNROLL
    for (size_t t = 0; t < height * width; t++)
        store_entries(P, i + t / width, j + t % width * LANES, acc_finish(sum[t], m), m);
}

/* An upright tile by Winograd's inner product (field/lanes.h), which pairs each term of the first
 * half with one of the second. */
TRI_INLINE void tile_in_pairs(const product *P, size_t i, size_t j, const modulus *m)
{
    const word *a = P->a + i * P->a_stride, *panel = P->panels + j * P->inner;
    const size_t half = P->inner / 2;
    accumulator sum[TILE], common = acc_zero();
    TRI_UNROLL
    for (size_t t = 0; t < TILE; t++)
        sum[t] = acc_zero();
    if (P->inner % 2)
        add_terms(sum, TILE, 1, P, a, panel, 2 * half);

    for (size_t k = 0;;) {
        for (size_t end = tri_min(half, k + RUN / 2); k < end; k++) {
            const vec b0 = v_load(panel + k * LANES), b1 = v_load(panel + (half + k) * LANES);
            common = acc_mul(common, b0, b1);
            TRI_UNROLL
            for (size_t t = 0; t < TILE; t++)
                sum[t] = acc_mul_pair(sum[t], a[t * P->a_stride + k], a[t * P->a_stride + half + k],
                                      b0, b1, m);
        }
        if (k == half)
            break;
        common = acc_fold(common, m);
        TRI_UNROLL
        for (size_t t = 0; t < TILE; t++)
            sum[t] = acc_fold(sum[t], m);
    }

    const vec column_terms = acc_finish(common, m);
    TRI_UNROLL
    for (size_t t = 0; t < TILE; t++) {
        const vec surplus = v_add_stored(v_broadcast(P->row_terms[i + t]), column_terms, m);
        store_entries(P, i + t, j, v_sub_stored(acc_finish(sum[t], m), surplus, m), m);
    }
}

/* The columns [from, to) of the output. Rows that fill no upright tile get flat ones. */
TRI_INLINE void tiles(const product *P, size_t rows, size_t from, size_t to, const modulus *m)
{
    enum { FLAT = TILE < 4 ? TILE : 4 };
    size_t i = 0;
    for (; i + TILE <= rows; i += TILE)
        for (size_t j = from; j < to; j += LANES)
            if (WINOGRAD && P->row_terms)
                tile_in_pairs(P, i, j, m);
            else
                tile(P, TILE, 1, i, j, m);
    for (; i < rows; i++) {
        size_t j = from;
        for (; j + (size_t)(FLAT - 1) * LANES < to; j += (size_t)FLAT * LANES)
            tile(P, 1, FLAT, i, j, m);
        for (; j < to; j += LANES)
            tile(P, 1, 1, i, j, m);
    }
}

static void mul(const tri_field *F, tri_coeff *out, size_t out_stride, const tri_matrix *a,
                const tri_packed_matrix *b, const tri_matrix *addend)
{
    TRI_SCOPE(F->ctx);
    const modulus m = modulus_of(F);
    const size_t rows = a->rows;
    product P = {.out = (word *)out,
                 .a = (const word *)a->entries,
                 .panels = b->panels,
                 .addend = addend ? (const word *)addend->entries : NULL,
                 .out_stride = out_stride,
                 .a_stride = a->stride,
                 .addend_stride = addend ? addend->stride : 0,
                 .inner = b->rows,
                 .columns = b->columns};
    if (!OPERANDS_ARE_STORED) {
        P.a_stride = tri_round_up(P.inner, LANES);
        word *operands = (word *)tri_scratch(F, rows * P.a_stride);
        for (size_t i = 0; i < rows; i++)
            pack_operands(operands + i * P.a_stride, P.a + i * a->stride, P.inner, &m);
        P.a = operands;
    }

    /* A row's term costs about as much as the pairs save on a hundred products by a vector. */
    if (WINOGRAD && P.inner >= 8 && P.inner * tri_ceil_div(P.columns, LANES) >= 128) {
        word *terms = (word *)tri_scratch(F, rows);
        for (size_t i = 0; i < rows - rows % TILE; i++) {
            const tri_coeff *row = tri_at(F, a->entries, i * a->stride);
            terms[i] = (word)tri_vec_dot(F, row, tri_at(F, row, P.inner / 2), P.inner / 2);
        }
        P.row_terms = terms;
    }

    size_t group = LANES * (1 + PANEL_GROUP_BYTES / sizeof(vec) / tri_ceil_pow2(P.inner));
    for (size_t from = 0; from < P.columns; from += group) {
        tri_checkpoint(F->ctx);
        tiles(&P, rows, from, tri_min(from + group, P.columns), &m);
    }
}

const tri_matrix_kernels TRI_EXPORT(tri_matrix_table) = {pack, mul};
