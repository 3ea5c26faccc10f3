#include "factor/frobenius.h"

#include <math.h>

/* Both costs are counted in products modulo f. That of a composition is its share of the baby
 * steps, its giant steps, and its matrix product. */
static bool powers_are_quicker(const tri_tower *T, size_t k, size_t uses)
{
    const uint64_t p = T->F->p;
    const double n = (double)T->dim, ones = __builtin_popcountll(p);
    const double powers = (double)k * (tri_bit_length(p) - 1 + (ones - 1) / 2);
    return powers < 1 + 0.8 * sqrt(n / (double)uses) + n / 400;
}

tri_frobenius tri_frobenius_make(const tri_tower *T, const tri_coeff *image, size_t k, size_t uses)
{
    tri_arena *scratch = &T->F->ctx->scratch;
    if (powers_are_quicker(T, k, uses))
        return (tri_frobenius){T, k, NULL};
    const tri_steps *steps = tri_steps_make(scratch, T, tri_powers_of(image, T->dim), uses);
    return (tri_frobenius){T, k, tri_steps_store(scratch, steps)};
}

void tri_frobenius_apply(const tri_frobenius *map, tri_coeff *out, const tri_coeff *a, size_t count)
{
    const tri_tower *T = map->T;
    if (map->steps) {
        tri_stored_steps_compose(map->steps, out, a, count);
        return;
    }
    tri_vec_copy(T->F, out, a, count * T->dim);
    for (size_t i = 0; i < count; i++)
        for (size_t step = 0; step < map->k; step++)
            tri_residue_power(T, tri_tower_at(T, out, i), tri_tower_at(T, out, i), T->F->p);
}

tri_coeff *tri_frobenius_image(const tri_tower *T)
{
    tri_coeff *x = tri_residue_of_x(T);
    tri_residue_power(T, x, x, T->F->p);
    return x;
}

/* With t_k the sum of the first k terms, t_2k = t_k + t_k^(p^k) and t_(k+1) = a + t_k^p. So the
 * pair of t_k and x^(p^k) follows the bits of d. The last step needs only t_k. */
tri_coeff *tri_frobenius_trace(const tri_tower *T, const tri_coeff *x_to_p, const tri_coeff *a,
                               size_t d)
{
    const tri_field *F = T->F;
    const size_t n = T->dim;
    tri_coeff *pair = tri_scratch(F, 2 * n), *image = tri_at(F, pair, n);
    tri_vec_copy(F, pair, a, n);
    tri_vec_copy(F, image, x_to_p, n);

    TRI_SCOPE(F->ctx);
    tri_coeff *before = tri_scratch(F, n);
    const tri_frobenius once =
        tri_frobenius_make(T, x_to_p, 1, 2 * (size_t)__builtin_popcountll(d));
    for (size_t bit = tri_ceil_pow2(d + 1) / 4; bit; bit /= 2) {
        TRI_SCOPE(F->ctx);
        const size_t k = d / (2 * bit), count = bit > 1 ? 2 : 1;
        const tri_frobenius doubling = k == 1 ? once : tri_frobenius_make(T, image, k, count);
        tri_vec_copy(F, before, pair, n);
        tri_frobenius_apply(&doubling, pair, pair, count);
        tri_vec_add(F, pair, pair, before, n);
        if (d & bit) {
            tri_frobenius_apply(&once, pair, pair, count);
            tri_vec_add(F, pair, pair, a, n);
        }
    }
    return pair;
}
