#include "field/matrix.h"

#include "field/vec.h"

TRI_DISPATCH(tri_matrix_kernels, tri_matrix_table);

/* Whether the rows of an output leave those of `a` alone. The rows of the two may alternate. */
static bool leaves_alone(const tri_field *F, tri_matrix out, tri_matrix a)
{
    if (tri_apart(F, out.entries, out.rows * out.stride + out.columns, a.entries,
                  a.rows * a.stride + a.columns))
        return true;
    for (size_t i = 0; i < out.rows; i++)
        for (size_t j = 0; j < a.rows; j++)
            if (!tri_apart(F, tri_at(F, out.entries, i * out.stride), out.columns,
                           tri_at(F, a.entries, j * a.stride), a.columns))
                return false;
    return true;
}

tri_packed_matrix tri_matrix_pack(tri_arena *home, const tri_field *F, tri_matrix b)
{
    void *panels = tri_coeffs(home, F, b.rows * tri_round_up(b.columns, F->lanes));
    tri_matrix_table[F->backend]->pack(F, panels, &b);
    return (tri_packed_matrix){panels, b.rows, b.columns};
}

void tri_matrix_mul_packed(const tri_field *F, tri_coeff *out, size_t out_stride, tri_matrix a,
                           const tri_packed_matrix *b, const tri_matrix *addend)
{
    TRI_ASSERT(a.columns == b->rows);
    TRI_ASSERT(leaves_alone(F, (tri_matrix){out, a.rows, b->columns, out_stride}, a));
    tri_matrix_table[F->backend]->mul(F, out, out_stride, &a, b, addend);
}

void tri_matrix_mul(const tri_field *F, tri_coeff *out, size_t out_stride, tri_matrix a,
                    tri_matrix b)
{
    TRI_ASSERT(leaves_alone(F, (tri_matrix){out, a.rows, b.columns, out_stride}, b));
    TRI_SCOPE(F->ctx);
    tri_packed_matrix packed = tri_matrix_pack(&F->ctx->scratch, F, b);
    tri_matrix_mul_packed(F, out, out_stride, a, &packed, NULL);
}

void tri_matrix_mul_plain(const tri_field *F, tri_coeff *out, size_t out_stride, tri_matrix a,
                          tri_matrix b)
{
    TRI_ASSERT(a.columns == b.rows);
    TRI_ASSERT(leaves_alone(F, (tri_matrix){out, a.rows, b.columns, out_stride}, a));
    TRI_ASSERT(leaves_alone(F, (tri_matrix){out, a.rows, b.columns, out_stride}, b));
    for (size_t i = 0; i < a.rows; i++) {
        tri_coeff *row = tri_at(F, out, i * out_stride);
        tri_vec_zero(F, row, b.columns);
        for (size_t k = 0; k < a.columns; k++)
            tri_vec_addmul(F, row, tri_at(F, b.entries, k * b.stride),
                           tri_get(F, a.entries, i * a.stride + k), b.columns);
    }
}

void tri_matrix_transpose(const tri_field *F, tri_coeff *out, size_t out_stride, tri_matrix a)
{
    TRI_ASSERT(leaves_alone(F, (tri_matrix){out, a.columns, a.rows, out_stride}, a));
    enum { BAND = 16 }; /* rows read together, so that whole cache lines are written */
    const tri_field field = *F;
    for (size_t top = 0; top < a.rows; top += BAND)
        for (size_t j = 0; j < a.columns; j++)
            for (size_t i = top; i < tri_min(top + BAND, a.rows); i++)
                tri_set(&field, out, j * out_stride + i,
                        tri_get(&field, a.entries, i * a.stride + j));
}
