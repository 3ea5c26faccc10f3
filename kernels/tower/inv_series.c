/* Series inverses over a tower, by Newton's iteration. */

#include "field/vec.h"
#include "poly/divide.h"
#include "tower/tower.h"

void tri_tower_inv_series(const tri_tower *T, tri_coeff *out, size_t n, const tri_coeff *a,
                          size_t na)
{
    TRI_ASSERT(!n || (na >= 1 && tri_get(T->F, a, 0) == 1 && tri_vec_length(T->F, a, T->dim) == 1));
    TRI_ASSERT(tri_apart(T->F, out, n * T->dim, a, na * T->dim));
    if (T->dim == 1) {
        tri_inv_series(T->F, out, n, a, na);
        return;
    }
    if (n <= 1) {
        tri_vec_copy(T->F, out, a, n * T->dim);
        return;
    }
    /* If a s = 1 + Y^k e, the inverse is s - Y^k s e. */
    const size_t k = (n + 1) / 2;
    tri_coeff *upper = tri_tower_at(T, out, k);
    tri_tower_inv_series(T, out, k, a, na);
    tri_tower_mul_slice(T, upper, k, n - k, a, na, out, k);
    if (k > 1)
        tri_tower_multrunc(T, upper, upper, out, n - k);
    tri_vec_neg(T->F, upper, upper, (n - k) * T->dim);
}

tri_coeff *tri_tower_modulus_inverse(tri_arena *home, const tri_tower *T, size_t precision)
{
    const tri_tower *below = T->below;
    tri_coeff *S = tri_coeffs(home, T->F, precision * below->dim);
    TRI_SCOPE(T->F->ctx);
    tri_coeff *U = tri_scratch(T->F, T->dim + below->dim);
    tri_tower_reverse(below, U, T->tail, T->degree + 1);
    tri_tower_inv_series(below, S, precision, U, T->degree + 1);
    return S;
}
