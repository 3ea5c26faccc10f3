/* The trace form, level by level.
 *
 * The trace of X_n^i down to the tower below is the power sum s_i of T_n, and these are the
 * coefficients of Rev(T_n') / Rev(T_n). So the trace of X_n^i m is that of s_i m below. */

#include "compose/charpoly.h"
#include "field/vec.h"
#include "tower/transposed.h"

/* The first `count` power sums of a monic polynomial over T. */
static void power_sums(const tri_tower *T, tri_coeff *sums, size_t count, const tri_coeff *monic,
                       size_t degree)
{
    const tri_field *F = T->F;
    TRI_SCOPE(F->ctx);
    tri_coeff *reversed = tri_scratch(F, (degree + 1) * T->dim);
    tri_tower_reverse(T, reversed, monic, degree + 1);
    tri_tower_inv_series(T, sums, count, reversed, degree + 1);

    tri_coeff *weights = tri_scratch(F, degree * T->dim);
    for (size_t i = 0; i < degree; i++) {
        const uint64_t weight = tri_reduce(F, degree - i);
        for (size_t k = 0; k < T->dim; k++)
            tri_set(F, weights, i * T->dim + k, weight);
    }
    tri_vec_mul(F, reversed, reversed, weights, degree * T->dim);
    tri_tower_mul_slice(T, sums, 0, count, sums, count, reversed, degree);
}

void tri_trace_form(const tri_tower *T, tri_coeff *form)
{
    const tri_field *F = T->F;
    if (T->dim == 1) {
        tri_set(F, form, 0, 1);
        return;
    }
    TRI_SCOPE(F->ctx);
    tri_coeff *lower = tri_scratch(F, T->below->dim);
    tri_trace_form(T->below, lower);
    power_sums(T->below, form, T->degree, T->tail, T->degree);
    if (T->below->dim > 1)
        tri_tower_mulmod_transposed_row(T->below, form, form, T->degree, lower);
}
