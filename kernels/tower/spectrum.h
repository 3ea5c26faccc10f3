/* Spectra of polynomials over a tower, through Kronecker's substitution. */

#ifndef TRI_TOWER_SPECTRUM_H
#define TRI_TOWER_SPECTRUM_H

#include "tower/tower.h"

/* The spectrum of a row of `length` elements. */
static inline void tri_tower_forward(const tri_tower *T, const tri_plan *plan, tri_spectrum *out,
                                     const tri_coeff *a, size_t length)
{
    TRI_SCOPE(T->F->ctx);
    if (T->row < T->dim || (T->dim > 1 && length > 1)) {
        tri_coeff *spread = tri_scratch(T->F, length * T->unreduced);
        tri_tower_spread(T, spread, a, length);
        a = spread;
    }
    tri_forward(plan, out, a, tri_tower_spread_length(T, length));
}

static inline tri_spectrum *tri_tower_spectrum_of(tri_arena *home, const tri_plan *plan,
                                                  const tri_tower *T, const tri_coeff *a,
                                                  size_t length)
{
    tri_spectrum *spectrum = tri_spectrum_new(home, plan);
    tri_tower_forward(T, plan, spectrum, a, length);
    return spectrum;
}

/* The elements from, ..., from + count - 1 of a sum of products, whose spectrum is lost. */
static inline void tri_tower_backward(const tri_tower *T, const tri_plan *plan, tri_coeff *out,
                                      size_t from, size_t count, tri_spectrum *products)
{
    TRI_SCOPE(T->F->ctx);
    tri_coeff *unreduced = T->dim == 1 ? out : tri_scratch(T->F, count * T->unreduced);
    tri_inverse(plan, unreduced, from * T->unreduced, count * T->unreduced, products);
    if (T->dim > 1)
        tri_tower_rem(T, out, unreduced, count);
}

#endif
