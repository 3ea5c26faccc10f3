/* Division by a monic polynomial over a tower. With k terms in the quotient, these are the top k
 * of high(a) Rev(S), where S = 1/Rev(b) mod Y^k. */

#include "poly/divide.h"

#include "tower/gcd.h"

static void quotient_by_newton(const tri_tower *T, tri_coeff *q, size_t k, tri_span a, tri_span b)
{
    TRI_SCOPE(T->F->ctx);
    const size_t used = tri_min(k, b.length);
    tri_coeff *reversed = tri_scratch(T->F, k * T->dim);
    tri_tower_reverse(T, reversed, tri_tower_at(T, b.at, b.length - used), used);
    tri_tower_inv_series(T, q, k, reversed, used);
    tri_tower_reverse(T, reversed, q, k);
    tri_tower_mul_slice(T, q, k - 1, k, tri_tower_at(T, a.at, a.length - k), k, reversed, k);
}

tri_tower_division tri_tower_divide(const tri_tower *T, tri_span a, tri_span b)
{
    TRI_ASSERT(b.length &&
               tri_vec_length(T->F, b.at, b.length * T->dim) == (b.length - 1) * T->dim + 1);
    TRI_ASSERT(tri_get(T->F, b.at, (b.length - 1) * T->dim) == 1);
    const tri_field *F = T->F;
    const size_t k = tri_quotient_length(a.length, b.length), rest = b.length - 1;
    tri_coeff *q = tri_scratch(F, k * T->dim), *r = tri_scratch(F, rest * T->dim);
    if (k == 0) {
        tri_vec_resize(F, r, rest * T->dim, a.at, a.length * T->dim);
    } else if (T->dim == 1) {
        tri_divrem(F, q, r, a.at, a.length, b.at, b.length);
    } else {
        quotient_by_newton(T, q, k, a, b);
        tri_tower_mul_slice(T, r, 0, rest, q, k, b.at, rest);
        tri_vec_sub(F, r, a.at, r, rest * T->dim);
    }
    return (tri_tower_division){{q, k}, tri_tower_span_of(T, r, rest)};
}
