/* Rem by Euclidean division: the strategy PLAIN of Li, Moreno Maza and Schost 2009, section 4.1,
 * and a lazy form of it. */

#include "field/vec.h"
#include "poly/divide.h"
#include "tower/rem.h"

static void rem_first_level(const tri_tower *T, tri_coeff *out, const tri_coeff *a, size_t count)
{
    for (size_t i = 0; i < count; i++)
        tri_divrem_plain(T->F, NULL, tri_tower_at(T, out, i), tri_at(T->F, a, i * T->unreduced),
                         T->unreduced, T->tail, T->degree + 1);
}

/* All coefficients are reduced, then divided by T_n with about d^2 products in the tower below. */
static void rem_plain(const tri_tower *T, tri_coeff *out, const tri_coeff *a, size_t count)
{
    TRI_SCOPE(T->F->ctx);
    const tri_tower *below = T->below;
    const size_t d = T->degree;
    tri_coeff *rest = tri_scratch(T->F, (2 * d - 1) * below->dim);
    tri_coeff *multiple = tri_scratch(T->F, T->dim);
    for (size_t i = 0; i < count; i++) {
        tri_tower_rem(below, rest, tri_at(T->F, a, i * T->unreduced), 2 * d - 1);
        for (size_t k = d - 1; k--;) {
            tri_coeff *window = tri_tower_at(below, rest, k);
            tri_tower_mul_slice(below, multiple, 0, d, tri_tower_at(below, window, d), 1, T->tail,
                                d);
            tri_vec_sub(T->F, window, window, multiple, T->dim);
        }
        tri_vec_copy(T->F, tri_tower_at(T, out, i), rest, T->dim);
    }
}

void tri_rem_use_plain(tri_tower *T)
{
    TRI_ASSERT(T->degree >= 2);
    T->rem = T->below->dim == 1 ? rem_first_level : rem_plain;
}

/* A coefficient is reduced only when it becomes the leading one, or at the end. That takes 2d - 1
 * reductions in the tower below, in place of d^2. For d = 2 in n variables it makes 3^n in all,
 * against the 4^n of the fast Rem. */
static void rem_lazy(const tri_tower *T, tri_coeff *out, const tri_coeff *a, size_t count)
{
    const tri_field *F = T->F;
    TRI_SCOPE(F->ctx);
    const tri_tower *below = T->below;
    const size_t d = T->degree, u = below->unreduced;
    tri_coeff *rest = tri_scratch(F, T->unreduced), *multiple = tri_scratch(F, d * u);
    tri_coeff *lead = tri_scratch(F, below->dim), *spread_lead = tri_scratch(F, u);
    for (size_t i = 0; i < count; i++) {
        tri_vec_copy(F, rest, tri_at(F, a, i * T->unreduced), T->unreduced);
        for (size_t k = d - 1; k--;) {
            tri_tower_rem(below, lead, tri_at(F, rest, (k + d) * u), 1);
            if (T->stored) {
                tri_tower_spread(below, spread_lead, lead, 1);
                tri_mul_stored(T->stored, multiple, spread_lead);
            } else {
                tri_tower_expand_slice(below, multiple, 0, d, lead, 1, T->tail, d);
            }
            tri_vec_sub(F, tri_at(F, rest, k * u), tri_at(F, rest, k * u), multiple, d * u);
        }
        tri_tower_rem(below, tri_tower_at(T, out, i), rest, d);
    }
}

void tri_rem_use_lazy(tri_tower *T)
{
    TRI_ASSERT(T->degree >= 2);
    T->rem = rem_lazy;
}

void tri_rem_use_euclid(tri_arena *home, tri_tower *T)
{
    TRI_ASSERT(T->degree >= 2);
    T->rem = rem_first_level;
    if (T->below->dim == 1)
        return;
    tri_stored_factor *tail = TRI_NEW(home, tri_stored_factor, 1);
    *tail = tri_tower_store_factor(home, T->below, 0, T->degree, 1, T->tail, T->degree);
    T->stored = tail;
    T->rem = rem_lazy;
}
