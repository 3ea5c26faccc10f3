/* Transforms modulo one prime P that has the roots of unity, as each back end provides them.
 * Values are in the back end's own form and order. P->roots must serve the size. */

#ifndef TRI_TRANSFORM_KERNELS_H
#define TRI_TRANSFORM_KERNELS_H

#include "field/field.h"

/* The first `length` points of a transform of `size` points, where size/2 < length <= size.
 * It is computed in `room` words, at most 4/3 of the length when that is large. */
typedef struct {
    size_t length, size, room;
} tri_transform_extent;

typedef struct {
    /* The values of a polynomial over F, of any length, whose coefficients are taken as integers.
     */
    void (*forward)(const tri_field *P, void *values, const tri_transform_extent *extent,
                    const tri_field *F, const tri_coeff *a, size_t na);

    /* Some coefficients, modulo P, from products of values, which are lost. `levels` is the
     * logarithm of the size, summed over all dimensions. The output may start at the values. */
    void (*inverse)(const tri_field *P, tri_coeff *out, size_t from, size_t count, void *values,
                    const tri_transform_extent *extent, unsigned levels);

    /* out = a b, or out += a b, for n values. */
    void (*mul)(const tri_field *P, void *out, const void *a, const void *b, size_t n);
    void (*addmul)(const tri_field *P, void *out, const void *a, const void *b, size_t n);

    /* NULL, or a quicker way to all three transforms of a product over P (transform/blocks.h). */
    void (*by_blocks)(const tri_field *P, tri_coeff *out, size_t from, size_t count,
                      const tri_transform_extent *extent, const tri_coeff *a, size_t na,
                      const tri_coeff *b, size_t nb);

    /* A further dimension: transforms all columns of `size` rows of `width` values, truncated to
     * `length` > size / 2 rows. Only the first `filled` rows are read. */
    void (*forward_columns)(const tri_field *P, void *rows, size_t width, size_t size,
                            size_t length, size_t filled);
    void (*inverse_columns)(const tri_field *P, void *rows, size_t width, size_t size,
                            size_t length);

    /* transform/values.h: the stored values at the `size` leaves below a node, and the way back. */
    void (*evaluate)(const tri_field *P, tri_coeff *values, size_t size, size_t node,
                     const tri_coeff *a, size_t na);
    void (*interpolate)(const tri_field *P, tri_coeff *values, const tri_transform_extent *extent);
} tri_transform_kernels;

TRI_DISPATCH(tri_transform_kernels, tri_transform_table);

#endif
