/* Multiplied out as it stands, an interval product takes l products modulo f. But it is the value
 * at H of one polynomial P, and Paterson and Stockmeyer's rule needs only about 2 sqrt(l) of them.
 * Its l products by the coefficients of P are made on stored spectra, in linear time each. */

#include "factor/interval.h"

#include <math.h>

#include "tower/spectrum.h"
#include "tower/stored.h"

static tri_spectrum **spectra_of(const tri_tower *T, const tri_plan *plan, const tri_coeff *a,
                                 size_t count)
{
    tri_arena *scratch = &T->F->ctx->scratch;
    tri_spectrum **spectra = TRI_NEW(scratch, tri_spectrum *, count);
    for (size_t i = 0; i < count; i++)
        spectra[i] = tri_tower_spectrum_of(scratch, plan, T, tri_tower_at(T, a, i), 1);
    return spectra;
}

/* The l lower coefficients of P, by a product tree. The halves Y^a + A and Y^b + B give
 * A B + Y^a B + Y^b A. In Y the product is the schoolbook one, on spectra in x. */
static void multiply_halves(const tri_tower *T, tri_coeff *tail, const tri_coeff *h, size_t l)
{
    const tri_field *F = T->F;
    if (l == 1) {
        tri_vec_neg(F, tail, h, T->dim);
        return;
    }
    TRI_SCOPE(F->ctx);
    const size_t a = l / 2, b = l - a;
    tri_coeff *A = tri_scratch(F, l * T->dim), *B = tri_tower_at(T, A, a);
    multiply_halves(T, A, h, a);
    multiply_halves(T, B, tri_tower_at(T, h, a), b);

    const tri_plan plan = tri_plan_truncated(F, T->unreduced, a * T->dim);
    tri_spectrum **spectra = spectra_of(T, &plan, A, l);
    tri_spectrum *sum = tri_spectrum_new(&F->ctx->scratch, &plan);
    for (size_t k = 0; k + 1 < l; k++) {
        const size_t first = k < b ? 0 : k - b + 1;
        for (size_t i = first; i < a && i <= k; i++)
            (i == first ? tri_spectrum_mul : tri_spectrum_addmul)(&plan, sum, spectra[i],
                                                                  spectra[a + k - i]);
        tri_tower_backward(T, &plan, tri_tower_at(T, tail, k), 0, 1, sum);
    }
    tri_vec_zero(F, tri_tower_at(T, tail, l - 1), T->dim);
    tri_vec_add(F, tri_tower_at(T, tail, a), tri_tower_at(T, tail, a), B, b * T->dim);
    tri_vec_add(F, tri_tower_at(T, tail, b), tri_tower_at(T, tail, b), A, a * T->dim);
}

void tri_interval_polynomial(const tri_tower *T, tri_coeff *P, const tri_coeff *h, size_t l)
{
    TRI_ASSERT(l >= 1);
    multiply_halves(T, P, h, l);
    tri_vec_zero(T->F, tri_tower_at(T, P, l), T->dim);
    tri_set(T->F, tri_tower_at(T, P, l), 0, 1);
}

/* A power of H costs about four transforms, and a block about six. */
tri_interval_table tri_interval_table_make(const tri_tower *T, const tri_coeff *h,
                                           const tri_coeff *P, size_t l)
{
    tri_interval_table interval = {.T = T, .l = l, .h = h, .P = P};
    if (P) {
        interval.block = tri_ceil_div(l, (size_t)lround(sqrt((double)l / 1.5)));
        interval.blocks = tri_ceil_div(l, interval.block);
        interval.plan = tri_plan_truncated(T->F, T->unreduced, interval.block * T->dim);
        interval.spectra = spectra_of(T, &interval.plan, P, l + 1);
    }
    return interval;
}

static void multiply_out(const tri_interval_table *interval, tri_coeff *out, const tri_coeff *H)
{
    const tri_tower *T = interval->T;
    tri_coeff *difference = tri_scratch(T->F, T->dim);
    tri_vec_sub(T->F, out, H, interval->h, T->dim);
    for (size_t i = 1; i < interval->l; i++) {
        tri_vec_sub(T->F, difference, H, tri_tower_at(T, interval->h, i), T->dim);
        tri_tower_mulmod(T, out, out, difference);
    }
}

/* Horner's rule in H^block. The value so far takes the place of the top coefficient of the next
 * block, so each block is one sum of products with one reduction. */
static void paterson_stockmeyer(const tri_interval_table *interval, tri_coeff *out,
                                const tri_coeff *H)
{
    const tri_tower *T = interval->T;
    const tri_plan *plan = &interval->plan;
    const size_t l = interval->l, block = interval->block;
    tri_arena *scratch = &T->F->ctx->scratch;
    const tri_stored_element *stored = tri_store_element(scratch, T, H);
    tri_spectrum **powers = TRI_NEW(scratch, tri_spectrum *, block + 1);
    for (size_t k = 1; k <= block; k++) {
        if (k > 1)
            tri_mulmod_stored(stored, out, k == 2 ? H : out);
        powers[k] = tri_tower_spectrum_of(scratch, plan, T, k == 1 ? H : out, 1);
    }

    tri_spectrum *sum = tri_spectrum_new(scratch, plan);
    for (size_t j = interval->blocks; j--;) {
        const size_t start = j * block, end = tri_min(start + block, l);
        if (end < l)
            tri_tower_forward(T, plan, sum, out, 1);
        tri_spectrum_mul(plan, sum, end < l ? sum : interval->spectra[l], powers[end - start]);
        for (size_t i = start + 1; i < end; i++)
            tri_spectrum_addmul(plan, sum, interval->spectra[i], powers[i - start]);
        tri_tower_backward(T, plan, out, 0, 1, sum);
        tri_vec_add(T->F, out, out, tri_tower_at(T, interval->P, start), T->dim);
    }
}

void tri_interval_product(const tri_interval_table *interval, tri_coeff *out, const tri_coeff *H)
{
    TRI_SCOPE(interval->T->F->ctx);
    (interval->P ? paterson_stockmeyer : multiply_out)(interval, out, H);
}
