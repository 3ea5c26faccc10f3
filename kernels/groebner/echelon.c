/* Gauss-Jordan elimination by halves: each half is brought to echelon form and reduces the other,
 * so nearly all the work lies in matrix products. */

#include "groebner/echelon.h"

#include "core/parallel.h"
#include "transform/borrow.h"

enum { BAND = 8 }; /* threads take rows in multiples of this, which fill the product's tiles */

typedef struct {
    const tri_field *F;
    tri_coeff *out;
    size_t out_stride;
    tri_matrix a;
    const tri_packed_matrix *b;
    bool add_to_out;
} shared_product;

static void multiply_bands(tri_ctx *worker, size_t from, size_t to, void *data)
{
    const shared_product *P = data;
    const tri_field *F = tri_field_borrow(worker, P->F);
    const size_t top = from * BAND, rows = tri_min(to * BAND, P->a.rows) - top;
    tri_coeff *out = tri_at(F, P->out, top * P->out_stride);
    const tri_matrix a = {tri_at(F, P->a.entries, top * P->a.stride), rows, P->a.columns,
                          P->a.stride};
    const tri_matrix addend = {out, rows, P->b->columns, P->out_stride};
    tri_matrix_mul_packed(F, out, P->out_stride, a, P->b, P->add_to_out ? &addend : NULL);
}

void tri_matrix_mul_shared(const tri_field *F, tri_coeff *out, size_t out_stride, tri_matrix a,
                           const tri_packed_matrix *b, bool add_to_out)
{
    shared_product P = {F, out, out_stride, a, b, add_to_out};
    tri_parallel_ranges(F->ctx, tri_ceil_div(a.rows, BAND), a.rows * a.columns * b->columns / 4,
                        multiply_bands, &P);
}

tri_echelon tri_echelon_make(const tri_field *F, size_t room, size_t columns)
{
    tri_arena *scratch = &F->ctx->scratch;
    return (tri_echelon){.rows = tri_scratch(F, room * columns),
                         .columns = columns,
                         .pivot = TRI_NEW(scratch, uint32_t, room),
                         .origin = TRI_NEW(scratch, uint32_t, room)};
}

/* The row operations do not disturb each other's factors, since the form is reduced. */
static void reduce_by_row_operations(const tri_field *F, const tri_echelon *E, tri_coeff *rows,
                                     size_t count)
{
    for (size_t i = 0; i < count; i++)
        for (size_t k = 0; k < E->rank; k++) {
            tri_coeff *row = tri_at(F, rows, i * E->columns);
            const uint64_t factor = tri_get(F, row, E->pivot[k]);
            if (factor)
                tri_vec_addmul(F, row, tri_echelon_row(F, E, k), factor, E->pivot[k] + 1);
        }
}

void tri_echelon_reduce(const tri_field *F, const tri_echelon *E, tri_coeff *rows, size_t count)
{
    enum { FEW_ROWS = 2, TERMS_AN_OPERATION = 5 }; /* a term being one of the matrix product */
    if (E->rank <= FEW_ROWS || !count) {
        reduce_by_row_operations(F, E, rows, count);
        return;
    }

    TRI_SCOPE(F->ctx);
    const tri_field field = *F;
    tri_coeff *factors = tri_scratch(F, count * E->rank);
    size_t width = 0, operations = 0;
    for (size_t k = 0; k < E->rank; k++)
        width = tri_max(width, E->pivot[k] + 1);
    for (size_t i = 0; i < count; i++)
        for (size_t k = 0; k < E->rank; k++) {
            const uint64_t factor = tri_get(&field, rows, i * E->columns + E->pivot[k]);
            tri_set(&field, factors, i * E->rank + k, factor);
            operations += factor != 0;
        }

    /* Packing a row, and finishing one, each cost about as much as an operation. */
    if (operations < count * E->rank / TERMS_AN_OPERATION + count + E->rank) {
        reduce_by_row_operations(F, E, rows, count);
        return;
    }
    const tri_packed_matrix packed =
        tri_matrix_pack(&F->ctx->scratch, F, (tri_matrix){E->rows, E->rank, width, E->columns});
    tri_matrix_mul_shared(F, rows, E->columns, (tri_matrix){factors, count, E->rank, E->rank},
                          &packed, true);
}

/* Takes the rows at `source`, which is no earlier than their place. */
static void take(const tri_field *F, tri_echelon *E, tri_coeff *source, size_t count)
{
    tri_echelon_reduce(F, E, source, count);
    tri_echelon fresh = {.rows = tri_echelon_row(F, E, E->rank),
                         .columns = E->columns,
                         .arrived = E->arrived,
                         .pivot = E->pivot + E->rank,
                         .origin = E->origin + E->rank};
    if (count > 1) {
        take(F, &fresh, source, count / 2);
        take(F, &fresh, tri_at(F, source, count / 2 * E->columns), count - count / 2);
    } else {
        const size_t length = tri_vec_length(F, source, E->columns);
        if (length) {
            const uint64_t scale = tri_neg(F, tri_inv(F, tri_get(F, source, length - 1)));
            tri_vec_scale(F, fresh.rows, source, scale, E->columns);
            fresh.pivot[0] = (uint32_t)length - 1;
            fresh.origin[0] = (uint32_t)E->arrived;
            fresh.rank = 1;
        }
    }
    tri_echelon_reduce(F, &fresh, E->rows, E->rank);
    E->rank += fresh.rank;
    E->arrived += count;
}

void tri_echelon_extend(const tri_field *F, tri_echelon *E, size_t count)
{
    if (count)
        take(F, E, tri_echelon_row(F, E, E->rank), count);
}
