/* Products in a tower and over it: expand by Kronecker's substitution, then Rem. This is MulTrunc
 * of Li, Moreno Maza and Schost 2009, Fig. 1, for any range of coefficients. */

#include "poly/mul.h"

#include "field/vec.h"
#include "tower/blocks.h"
#include "tower/montgomery.h"
#include "tower/rem.h"
#include "tower/split.h"
#include "tower/table.h"

TRI_DISPATCH(tri_tower_kernels, tri_tower_table);

void tri_tower_spread(const tri_tower *T, tri_coeff *out, const tri_coeff *a, size_t count)
{
    TRI_ASSERT(tri_reduced(T->F, a, count * T->dim));
    if (T->dim == 1)
        tri_vec_copy(T->F, out, a, count);
    else
        tri_tower_table[T->F->backend]->spread(T, out, a, count);
}

void tri_tower_reverse(const tri_tower *T, tri_coeff *out, const tri_coeff *a, size_t n)
{
    TRI_ASSERT(tri_apart(T->F, out, n * T->dim, a, n * T->dim));
    if (T->dim == 1) {
        tri_vec_reverse(T->F, out, a, n);
        return;
    }
    for (size_t i = 0; i < n; i++)
        tri_vec_copy(T->F, tri_tower_at(T, out, i), tri_tower_at(T, a, n - 1 - i), T->dim);
}

static const tri_coeff *spread_in_scratch(const tri_tower *T, const tri_coeff *a, size_t n)
{
    if (T->dim == 1)
        return a;
    tri_coeff *spread = tri_scratch(T->F, n * T->unreduced);
    tri_tower_spread(T, spread, a, n);
    return spread;
}

void tri_tower_expand_slice(const tri_tower *T, tri_coeff *out, size_t from, size_t count,
                            const tri_coeff *a, size_t na, const tri_coeff *b, size_t nb)
{
    TRI_ASSERT(tri_apart(T->F, out, count * T->unreduced, a, na * T->dim) &&
               tri_apart(T->F, out, count * T->unreduced, b, nb * T->dim));
    TRI_SCOPE(T->F->ctx);
    na = tri_min(na, from + count);
    nb = tri_min(nb, from + count);
    const tri_coeff *x = spread_in_scratch(T, a, na);
    const tri_coeff *y = a == b && na == nb ? x : spread_in_scratch(T, b, nb);
    tri_mul_slice(T->F, out, from * T->unreduced, count * T->unreduced, x,
                  tri_tower_spread_length(T, na), y, tri_tower_spread_length(T, nb));
}

void tri_tower_mul_slice(const tri_tower *T, tri_coeff *out, size_t from, size_t count,
                         const tri_coeff *a, size_t na, const tri_coeff *b, size_t nb)
{
    TRI_SCOPE(T->F->ctx);
    tri_coeff *product = tri_scratch(T->F, count * T->unreduced);
    tri_tower_expand_slice(T, product, from, count, a, na, b, nb);
    tri_tower_rem(T, out, product, count);
}

tri_stored_factor tri_tower_store_factor(tri_arena *home, const tri_tower *T, size_t from,
                                         size_t count, size_t na, const tri_coeff *b, size_t nb)
{
    TRI_ASSERT(from + count < na + nb);
    TRI_SCOPE_BESIDE(home);
    return tri_store_factor(home, T->F, from * T->unreduced, count * T->unreduced,
                            tri_tower_spread_length(T, na), spread_in_scratch(T, b, nb),
                            tri_tower_spread_length(T, nb));
}

void tri_tower_mulmod(const tri_tower *T, tri_coeff *out, const tri_coeff *a, const tri_coeff *b)
{
    TRI_ASSERT(tri_entrywise(T->F, out, a, T->dim) && tri_entrywise(T->F, out, b, T->dim));
    if (T->dim == 1) {
        tri_set(T->F, out, 0, tri_mul(T->F, tri_get(T->F, a, 0), tri_get(T->F, b, 0)));
        return;
    }
    if (T->table) {
        tri_table_mulmod(T->table, out, a, b);
        return;
    }
    if (T->split) {
        tri_split_mulmod(T->split, out, a, b);
        return;
    }
    if (T->montgomery) {
        tri_montgomery_mulmod(T->montgomery, out, a, b);
        return;
    }
    while (T->degree == 1)
        T = T->below;
    if (tri_tower_wants_blocks(T)) {
        tri_blocks_mulmod(T, 0, out, a, b);
        return;
    }
    TRI_SCOPE(T->F->ctx);
    tri_coeff *product = tri_scratch(T->F, T->unreduced);
    tri_tower_expand_slice(T->below, product, 0, 2 * T->degree - 1, a, T->degree, b, T->degree);
    tri_tower_rem(T, out, product, 1);
}
