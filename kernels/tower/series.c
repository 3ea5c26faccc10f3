/* Arrays of series (tower/deform.h). */

#include "field/matrix.h"
#include "field/vec.h"
#include "poly/mul.h"
#include "tower/deform.h"

tri_series tri_series_make(tri_arena *home, const tri_field *F, size_t width, size_t precision)
{
    /* An odd number of pairs keeps the rows in different sets of the cache. */
    const size_t pair = 2 * (size_t)F->lanes, stride = (tri_ceil_div(width, pair) | 1) * pair;
    tri_series a = {tri_coeffs(home, F, precision * stride), width, stride, precision};
    tri_vec_zero(F, a.at, precision * stride);
    return a;
}

/* A few series at a time are laid end to end, and multiplied one by one. */
static void mul_by_transforms(const tri_field *F, tri_series out, tri_series a, tri_series b)
{
    enum { BAND = 16 };
    TRI_SCOPE(F->ctx);
    const size_t r = out.precision;
    tri_coeff *x = tri_scratch(F, BAND * r), *y = tri_scratch(F, BAND * r);
    tri_coeff *product = tri_scratch(F, BAND * r);
    for (size_t i = 0; i < out.width; i += BAND) {
        const size_t count = tri_min(BAND, out.width - i);
        tri_matrix_transpose(F, x, r, (tri_matrix){tri_at(F, a.at, i), r, count, a.stride});
        tri_matrix_transpose(F, y, r, (tri_matrix){tri_at(F, b.at, i), r, count, b.stride});
        for (size_t k = 0; k < count * r; k += r)
            tri_mul_slice(F, tri_at(F, product, k), 0, r, tri_at(F, x, k), r, tri_at(F, y, k), r);
        tri_matrix_transpose(F, tri_at(F, out.at, i), out.stride,
                             (tri_matrix){product, count, r, r});
    }
}

/* The lanes compute half a product and move nothing, so they hold out for about twice as long. */
void tri_series_mul(const tri_field *F, tri_series out, tri_series a, tri_series b)
{
    const size_t half = tri_ceil_div(out.precision, 2);
    if (tri_mul_wants_transform(F, half, half))
        mul_by_transforms(F, out, a, b);
    else
        tri_deform_table[F->backend]->mul(F, out, a, b, 0);
}
