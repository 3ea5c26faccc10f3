/* The fast Rem with the transforms of the modulus stored, which the paper left undone.
 *
 * With A = low + X^d high, the quotient Q is the top d - 1 coefficients of high Rev(S), so nothing
 * is reversed at run time. The low half is not reduced before Q T_n is taken off it, which makes 3d
 * reductions below in place of 4d. */

#include "field/vec.h"
#include "tower/rem.h"

typedef struct {
    tri_stored_factor inverse; /* Rev(S) */
    tri_stored_factor tail;
    tri_plan cyclic; /* for T_1, which then replaces the tail */
    const tri_spectrum *modulus;
} stored;

/* out = the next factor's slice for the d - 1 unreduced elements a; `normal` and `spread` are
 * room for d - 1 elements of either kind. */
static void reduce_and_multiply(const tri_tower *T, const tri_stored_factor *factor, tri_coeff *out,
                                const tri_coeff *a, tri_coeff *normal, tri_coeff *spread)
{
    if (T->below->dim > 1) {
        tri_tower_rem(T->below, normal, a, T->degree - 1);
        tri_tower_spread(T->below, spread, normal, T->degree - 1);
    } else {
        tri_vec_copy(T->F, spread, a, T->degree - 1);
    }
    tri_mul_stored(factor, out, spread);
}

static void rem_newton(const tri_tower *T, tri_coeff *out, const tri_coeff *a, size_t count)
{
    const tri_field *F = T->F;
    TRI_SCOPE(F->ctx);
    const stored *S = T->stored;
    const size_t d = T->degree, low = d * T->below->unreduced;
    tri_coeff *product = tri_scratch(F, low), *spread = tri_scratch(F, low);
    for (size_t i = 0; i < count; i++) {
        const tri_coeff *A = tri_at(F, a, i * T->unreduced);
        tri_coeff *result = tri_tower_at(T, out, i);
        reduce_and_multiply(T, &S->inverse, product, tri_at(F, A, low), result, spread);
        reduce_and_multiply(T, &S->tail, product, product, result, spread);
        tri_vec_sub(F, product, A, product, low);
        tri_tower_rem(T->below, result, product, d);
    }
}

/* In one variable the remainder A - Q T_1 has d terms, so it is itself modulo x^N - 1, N >= d. */
static void rem_cyclic(const tri_tower *T, tri_coeff *out, const tri_coeff *a, size_t count)
{
    const tri_field *F = T->F;
    TRI_SCOPE(F->ctx);
    const stored *S = T->stored;
    const size_t d = T->degree, size = tri_min(S->cyclic.extent.size, T->unreduced);
    tri_coeff *product = tri_scratch(F, d);
    for (size_t i = 0; i < count; i++) {
        const tri_coeff *A = tri_at(F, a, i * T->unreduced);
        tri_coeff *result = tri_tower_at(T, out, i);
        tri_mul_stored(&S->inverse, product, tri_at(F, A, d));
        tri_convolve_stored(&S->cyclic, product, 0, d, product, d - 1, S->modulus);
        tri_vec_sub(F, result, A, product, d);
        tri_vec_add(F, result, result, tri_at(F, A, size), T->unreduced - size);
    }
}

static tri_stored_factor store_inverse(tri_arena *home, const tri_tower *T)
{
    TRI_SCOPE_BESIDE(home);
    const tri_field *F = T->F;
    const tri_tower *below = T->below;
    const size_t d = T->degree;
    tri_coeff *reversed = tri_scratch(F, T->dim);
    tri_tower_reverse(below, reversed, tri_tower_modulus_inverse(&F->ctx->scratch, T, d - 1),
                      d - 1);
    return tri_tower_store_factor(home, below, d - 2, d - 1, d - 1, reversed, d - 1);
}

void tri_tower_quotient(const tri_tower *T, tri_coeff *out, const tri_coeff *high)
{
    const tri_field *F = T->F;
    TRI_SCOPE(F->ctx);
    const tri_stored_factor inverse = T->rem == rem_newton || T->rem == rem_cyclic
                                          ? ((const stored *)T->stored)->inverse
                                          : store_inverse(&F->ctx->scratch, T);
    tri_coeff *spread = tri_scratch(F, T->unreduced / 2),
              *product = tri_scratch(F, T->unreduced / 2);
    tri_tower_spread(T->below, spread, high, T->degree - 1);
    tri_mul_stored(&inverse, product, spread);
    tri_tower_rem(T->below, out, product, T->degree - 1);
}

void tri_rem_use_newton(tri_arena *home, tri_tower *T)
{
    TRI_ASSERT(T->degree >= 2);
    const tri_field *F = T->F;
    const tri_tower *below = T->below;
    const size_t d = T->degree;
    stored *S = TRI_NEW(home, stored, 1);
    T->stored = S;

    S->inverse = store_inverse(home, T);
    if (below->dim == 1 && S->inverse.spectrum) {
        S->cyclic = tri_plan_cyclic(F, d, 2 * d);
        S->modulus = tri_spectrum_of(home, &S->cyclic, T->tail, d + 1);
        T->rem = rem_cyclic;
    } else {
        S->tail = tri_tower_store_factor(home, below, 0, d, d - 1, T->tail, d);
        T->rem = rem_newton;
    }
}
