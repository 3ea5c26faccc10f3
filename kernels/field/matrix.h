/* Matrix products over a prime field. Matrices are stored by rows, `stride` coefficients apart.
 * Any dimension may be 0. An output does not overlap a factor. */

#ifndef TRI_FIELD_MATRIX_H
#define TRI_FIELD_MATRIX_H

#include "field/field.h"

typedef struct {
    const tri_coeff *entries;
    size_t rows, columns, stride;
} tri_matrix;

/* A right factor, laid out for the tiled product: panels as wide as a vector, each by rows. */
typedef struct {
    const void *panels;
    size_t rows, columns;
} tri_packed_matrix;

tri_packed_matrix tri_matrix_pack(tri_arena *home, const tri_field *F, tri_matrix b);

/* out = a b + addend, where the addend may be NULL, or the output itself. */
void tri_matrix_mul_packed(const tri_field *F, tri_coeff *out, size_t out_stride, tri_matrix a,
                           const tri_packed_matrix *b, const tri_matrix *addend);

/* out = a b: by register tiles with delayed reduction, or by one row operation for each entry. */
typedef void tri_matrix_multiplier(const tri_field *F, tri_coeff *out, size_t out_stride,
                                   tri_matrix a, tri_matrix b);

tri_matrix_multiplier tri_matrix_mul, tri_matrix_mul_plain;

/* The output has a.columns rows. */
void tri_matrix_transpose(const tri_field *F, tri_coeff *out, size_t out_stride, tri_matrix a);

typedef struct {
    void (*pack)(const tri_field *, void *panels, const tri_matrix *);
    void (*mul)(const tri_field *, tri_coeff *, size_t, const tri_matrix *,
                const tri_packed_matrix *, const tri_matrix *);
} tri_matrix_kernels;

#endif
