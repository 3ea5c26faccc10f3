/* Products in one variable.
 *
 * A polynomial is an array and a length, lowest coefficient first; the top ones may be zero, and
 * the length may be 0. Outputs do not overlap inputs. Passing one array twice makes a square. */

#ifndef TRI_POLY_MUL_H
#define TRI_POLY_MUL_H

#include "field/field.h"

static inline size_t tri_product_length(size_t na, size_t nb)
{
    return na && nb ? na + nb - 1 : 0;
}

/* The tri_product_length(na, nb) coefficients of a b. */
typedef void tri_multiplier(const tri_field *F, tri_coeff *out, const tri_coeff *a, size_t na,
                            const tri_coeff *b, size_t nb);

tri_multiplier tri_mul_auto, tri_mul_plain, tri_mul_fft, tri_mul_tft;

/* The coefficients from, ..., from + count - 1 of a b, be they past its degree: a low product
 * when from = 0, a middle product when from = nb - 1 and count = na - nb + 1. */
typedef void tri_slicer(const tri_field *F, tri_coeff *out, size_t from, size_t count,
                        const tri_coeff *a, size_t na, const tri_coeff *b, size_t nb);

tri_slicer tri_mul_slice, tri_mul_slice_plain, tri_mul_slice_transform;

/* Whether tri_mul_slice would use transforms: if so, a factor that serves often is worth storing.
 */
bool tri_mul_wants_transform(const tri_field *F, size_t na, size_t nb);

typedef struct {
    tri_slicer *plain; /* for na >= nb >= 1, and a slice within the product */
} tri_mul_kernels;

#endif
