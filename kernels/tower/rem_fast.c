/* Rem by Newton inversion, step for step as in Li, Moreno Maza and Schost 2009, Fig. 1.
 *
 * With d = deg T_n and deg A <= 2d - 2, the quotient is the reversal of Rev(A) S mod X^(d-1),
 * where S = 1/Rev(T_n) is precomputed. */

#include "field/vec.h"
#include "tower/rem.h"

static void rem_fast(const tri_tower *T, tri_coeff *out, const tri_coeff *a, size_t count)
{
    const tri_field *F = T->F;
    TRI_SCOPE(F->ctx);
    const tri_tower *below = T->below;
    const size_t d = T->degree;
    const tri_coeff *S = T->stored;
    tri_coeff *A = tri_scratch(F, (2 * d - 1) * below->dim);
    tri_coeff *P = tri_scratch(F, T->dim), *Q = tri_scratch(F, T->dim), *B = Q;
    for (size_t i = 0; i < count; i++) {
        tri_tower_rem(below, A, tri_at(F, a, i * T->unreduced), 2 * d - 1);
        tri_tower_reverse(below, B, tri_tower_at(below, A, d), d - 1);
        tri_tower_multrunc(below, P, B, S, d - 1);
        tri_tower_reverse(below, Q, P, d - 1);
        tri_tower_mul_slice(below, P, 0, d, Q, d - 1, T->tail, d);
        tri_vec_sub(F, tri_tower_at(T, out, i), A, P, T->dim);
    }
}

void tri_rem_use_fast(tri_arena *home, tri_tower *T)
{
    TRI_ASSERT(T->degree >= 2);
    T->stored = tri_tower_modulus_inverse(home, T, T->degree - 1);
    T->rem = rem_fast;
}
