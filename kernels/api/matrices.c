/* The product of FLINT's nmod_mat. The output is written last, so it may overlap a factor. */

#include "api/convert.h"
#include "field/matrix.h"

/* A copy in scratch. It goes row by row, because those of a window need not be evenly spaced. */
static tri_matrix copy_of(const tri_field *F, const nmod_mat_t a)
{
    const size_t rows = (size_t)a->r, columns = (size_t)a->c;
    tri_coeff *entries = tri_scratch(F, rows * columns);
    for (size_t i = 0; columns && i < rows; i++)
        tri_vec_from_words(F, tri_at(F, entries, i * columns), &nmod_mat_entry(a, i, 0), columns);
    return (tri_matrix){entries, rows, columns, columns};
}

tri_status tri_nmod_mat_mul(nmod_mat_t product, const nmod_mat_t a, const nmod_mat_t b,
                            const tri_field *field)
{
    TRI_ENTER(field->ctx);
    tri_require_modulus(field, product->mod.n);
    tri_require_modulus(field, a->mod.n);
    tri_require_modulus(field, b->mod.n);
    if (a->c != b->r || product->r != a->r || product->c != b->c)
        return tri_fail(field->ctx, TRI_BAD_INPUT,
                        "matrices of %ld by %ld and %ld by %ld have no product of %ld by %ld",
                        (long)a->r, (long)a->c, (long)b->r, (long)b->c, (long)product->r,
                        (long)product->c);
    const size_t rows = (size_t)a->r, inner = (size_t)a->c, columns = (size_t)b->c;
    if (tri_require_length(field, tri_max(inner * tri_max(rows, columns), rows * columns)))
        return TRI_TOO_LARGE;
    tri_coeff *out = tri_scratch(field, rows * columns);
    tri_matrix_mul(field, out, columns, copy_of(field, a), copy_of(field, b));
    for (size_t i = 0; columns && i < rows; i++)
        tri_vec_to_words(field, &nmod_mat_entry(product, i, 0), tri_at(field, out, i * columns),
                         columns);
    return TRI_OK;
}
