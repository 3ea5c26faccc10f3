/* Euclid's algorithm over a tower on Q, with monic remainders. */

#include "numberfield/gcd.h"

#include <flint/fmpq_mat.h>

/* Solves a x = 1 as a linear system, which finds every unit, be the tower a field or not. */
static bool invert(const tri_number_field *K, fmpq_poly_t out, const fmpq_poly_t a)
{
    if (a->length == 1) {
        fmpq_poly_inv(out, a);
        return true;
    }
    TRI_SCOPE(K->ctx);
    const slong dim = (slong)K->dim;
    fmpq_poly_struct *columns = tri_rational_polys(&K->ctx->scratch, K->dim);
    fmpq_poly_set(columns, a);
    for (size_t j = 1; j < K->dim; j++) {
        /* Monomial j is an earlier one times its lowest variable. */
        const tri_number_field *level = K;
        while (j % level->below->dim)
            level = level->below;
        fmpq_poly_set_coeff_ui(columns + j, (slong)level->below->dim, 1);
        tri_number_mulmod(K, columns + j, columns + j, columns + j - level->below->dim);
    }

    fmpq_mat_t matrix, one, x;
    fmpq_mat_init(matrix, dim, dim);
    fmpq_mat_init(one, dim, 1);
    fmpq_mat_init(x, dim, 1);
    fmpq_one(fmpq_mat_entry(one, 0, 0));
    for (slong j = 0; j < dim; j++)
        for (slong i = 0; i < dim; i++)
            fmpq_poly_get_coeff_fmpq(fmpq_mat_entry(matrix, i, j), columns + j, i);
    const bool is_unit = fmpq_mat_solve(x, matrix, one);
    fmpq_poly_zero(out);
    for (slong i = 0; is_unit && i < dim; i++)
        fmpq_poly_set_coeff_fmpq(out, i, fmpq_mat_entry(x, i, 0));
    fmpq_mat_clear(matrix);
    fmpq_mat_clear(one);
    fmpq_mat_clear(x);
    return is_unit;
}

bool tri_number_gcd_euclid(const tri_number_field *K, fmpq_poly_t out, const fmpq_poly_t a,
                           const fmpq_poly_t b)
{
    if (tri_number_length(K, a) < tri_number_length(K, b))
        return tri_number_gcd_euclid(K, out, b, a);
    TRI_SCOPE(K->ctx);
    fmpq_poly_struct *upper = tri_rational_polys(&K->ctx->scratch, 3), *lower = upper + 1;
    fmpq_poly_struct *inverse = upper + 2;
    fmpq_poly_set(b->length ? upper : lower, a);
    if (b->length)
        fmpq_poly_set(lower, b);
    while (lower->length) {
        fmpq_poly_shift_right(out, lower, (slong)((tri_number_length(K, lower) - 1) * K->dim));
        if (!invert(K, inverse, out))
            return false;
        tri_number_mulmod(K, lower, lower, inverse);
        tri_number_rem(K, upper, upper, lower);
        fmpq_poly_swap(upper, lower);
    }
    fmpq_poly_swap(out, upper);
    return true;
}
