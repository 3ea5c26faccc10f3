/* The normal form of a sum of products, one coefficient in X_n at a time.
 *
 * Let C be the sum, and T_n = X^d + t. Then C = Q T_n + R gives, from the top down,
 *
 *     (R + X^d Q)_k = C_k - (Q t)_k,
 *
 * where only the Q_i with i > k - d appear on the right. That side is again a sum of products, of
 * blocks, so the method recurs. The first level that can afford to expand adds up the spectra of
 * its products, and calls Rem once. Hence k levels of degree 2 take 3^k reductions below them, as
 * the lazy division of tower/rem_plain.c does, and under 3 4^k products. */

#include "tower/blocks.h"

#include "field/vec.h"
#include "tower/spectrum.h"

/* This bounds memory, not time, so it is no cut-off for the tuner. A level expands if that takes
 * few times the room of an element, or little room at all. Blocks cost about d^2 products, so a
 * larger degree is granted more. */
enum { HARMLESS_EXPANSION = 16, ROOM_PER_PRODUCT = 1 << 16 };

bool tri_tower_wants_blocks(const tri_tower *T)
{
    return T->unreduced > HARMLESS_EXPANSION * T->dim &&
           T->unreduced / ROOM_PER_PRODUCT >= T->degree * T->degree;
}

typedef struct {
    const tri_coeff *a, *b;
} product;

static void sum_of_products(const tri_tower *T, size_t levels, tri_coeff *out, product *terms,
                            size_t count);

static void sum_by_transforms(const tri_tower *T, tri_coeff *out, const product *terms,
                              size_t count)
{
    tri_arena *scratch = &T->F->ctx->scratch;
    const tri_plan plan = tri_plan_truncated(T->F, T->unreduced, count * T->dim);
    tri_spectrum *sum = tri_spectrum_new(scratch, &plan);
    for (size_t i = 0; i < count; i++) {
        TRI_SCOPE(T->F->ctx);
        (i ? tri_spectrum_addmul
           : tri_spectrum_mul)(&plan, sum, tri_tower_spectrum_of(scratch, &plan, T, terms[i].a, 1),
                               tri_tower_spectrum_of(scratch, &plan, T, terms[i].b, 1));
    }
    tri_tower_backward(T, &plan, out, 0, 1, sum);
}

static void sum_by_blocks(const tri_tower *T, size_t levels, tri_coeff *out, const product *terms,
                          size_t count)
{
    const tri_field *F = T->F;
    const tri_tower *below = T->below;
    const size_t d = T->degree;
    tri_coeff *minus_Q = tri_scratch(F, T->dim - below->dim);
    product *parts = TRI_NEW(&F->ctx->scratch, product, (count + 1) * d);
    for (size_t k = 2 * d - 1; k--;) {
        size_t n = 0;
        for (size_t i = k - tri_min(k, d - 1); i <= tri_min(k, d - 1); i++) {
            for (size_t j = 0; j < count; j++)
                parts[n++] = (product){tri_tower_at(below, terms[j].a, i),
                                       tri_tower_at(below, terms[j].b, k - i)};
            if (i < d - 1)
                parts[n++] =
                    (product){tri_tower_at(below, minus_Q, i), tri_tower_at(below, T->tail, k - i)};
        }
        tri_coeff *block =
            k < d ? tri_tower_at(below, out, k) : tri_tower_at(below, minus_Q, k - d);
        sum_of_products(below, levels, block, parts, n);
        if (k >= d)
            tri_vec_neg(F, block, block, below->dim);
    }
}

/* The terms are lost. Those with a factor in F_p need no product, and in a tower of radicals they
 * are nearly all that the tails give. */
static void sum_of_products(const tri_tower *T, size_t levels, tri_coeff *out, product *terms,
                            size_t count)
{
    const tri_field *F = T->F;
    TRI_SCOPE(F->ctx);
    tri_coeff *multiples = tri_scratch(F, T->dim);
    tri_vec_zero(F, multiples, T->dim);
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        const tri_coeff *a = terms[i].a, *b = terms[i].b;
        const size_t na = tri_vec_length(F, a, T->dim), nb = tri_vec_length(F, b, T->dim);
        if (na <= 1)
            tri_vec_addmul(F, multiples, b, tri_get(F, a, 0), nb);
        else if (nb <= 1)
            tri_vec_addmul(F, multiples, a, tri_get(F, b, 0), na);
        else
            terms[kept++] = terms[i];
    }

    if (!kept)
        tri_vec_zero(F, out, T->dim);
    else if (levels || tri_tower_wants_blocks(T))
        sum_by_blocks(T, levels ? levels - 1 : 0, out, terms, kept);
    else
        sum_by_transforms(T, out, terms, kept);
    tri_vec_add(F, out, out, multiples, T->dim);
}

void tri_blocks_mulmod(const tri_tower *T, size_t levels, tri_coeff *out, const tri_coeff *a,
                       const tri_coeff *b)
{
    TRI_SCOPE(T->F->ctx);
    tri_coeff *result = tri_scratch(T->F, T->dim);
    sum_of_products(T, levels, result, &(product){a, b}, 1);
    tri_vec_copy(T->F, out, result, T->dim);
}
