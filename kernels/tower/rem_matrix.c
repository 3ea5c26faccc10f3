/* Rem as a matrix product: row i of the stored matrix is the normal form of monomial i. In a small
 * dimension this is the quickest way, and the many reductions that the level above asks for become
 * one tiled product. */

#include "field/matrix.h"
#include "field/vec.h"
#include "poly/divide.h"
#include "tower/rem.h"

/* In one variable the first d monomials are their own normal forms, and have no rows. */
static size_t monomials_kept(const tri_tower *T)
{
    return T->below->dim == 1 ? T->degree : 0;
}

static void rem_matrix(const tri_tower *T, tri_coeff *out, const tri_coeff *a, size_t count)
{
    const size_t kept = monomials_kept(T);
    const tri_matrix low = {a, count, kept, T->unreduced};
    const tri_matrix high = {tri_at(T->F, a, kept), count, T->unreduced - kept, T->unreduced};
    tri_matrix_mul_packed(T->F, out, T->dim, high, T->stored, kept ? &low : NULL);
}

/* X^d, ..., X^(2d-2): each is X times the one before. */
static void powers_of_variable(const tri_tower *T, tri_coeff *rows)
{
    const tri_field *F = T->F;
    const size_t d = T->degree;
    tri_vec_neg(F, rows, T->tail, d);
    for (size_t i = 1; i < d - 1; i++)
        tri_times_x_modulo(F, tri_tower_at(T, rows, i), tri_tower_at(T, rows, i - 1), T->tail, d);
}

/* The monomials below, then those times X_n, X_n^2, ... by the same rule. */
static void all_monomials(const tri_tower *T, tri_coeff *rows)
{
    const tri_field *F = T->F;
    TRI_SCOPE(F->ctx);
    const tri_tower *below = T->below;
    const size_t u = below->unreduced, d = T->degree;
    tri_coeff *monomial = tri_scratch(F, u), *multiple = tri_scratch(F, T->dim);
    tri_vec_zero(F, rows, T->unreduced * T->dim);
    for (size_t j = 0; j < u; j++) {
        tri_vec_zero(F, monomial, u);
        tri_set(F, monomial, j, 1);
        tri_tower_rem(below, tri_tower_at(T, rows, j), monomial, 1);
    }
    for (size_t j = u; j < T->unreduced; j++) {
        tri_coeff *row = tri_tower_at(T, rows, j), *before = tri_tower_at(T, rows, j - u);
        tri_vec_copy(F, tri_tower_at(below, row, 1), before, T->dim - below->dim);
        if (j >= d * u) {
            tri_tower_mul_slice(below, multiple, 0, d, tri_tower_at(below, before, d - 1), 1,
                                T->tail, d);
            tri_vec_sub(F, row, row, multiple, T->dim);
        }
    }
}

void tri_rem_use_matrix(tri_arena *home, tri_tower *T)
{
    TRI_ASSERT(T->degree >= 2);
    TRI_SCOPE_BESIDE(home);
    const size_t count = T->unreduced - monomials_kept(T);
    tri_coeff *rows = tri_scratch(T->F, count * T->dim);
    if (monomials_kept(T))
        powers_of_variable(T, rows);
    else
        all_monomials(T, rows);
    tri_packed_matrix *matrix = TRI_NEW(home, tri_packed_matrix, 1);
    *matrix = tri_matrix_pack(home, T->F, (tri_matrix){rows, count, T->dim, T->dim});
    T->stored = matrix;
    T->rem = rem_matrix;
}
