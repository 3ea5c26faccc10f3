#include "poly/stored.h"

#include "field/vec.h"
#include "poly/mul.h"

tri_stored_factor tri_store_factor(tri_arena *home, const tri_field *F, size_t from, size_t count,
                                   size_t na, const tri_coeff *b, size_t nb)
{
    TRI_ASSERT(na >= 1 && nb >= 1 && from + count <= na + nb - 1);
    /* No coefficient past the slice reaches it. */
    na = tri_min(na, tri_max(from + count, 1));
    nb = tri_min(nb, tri_max(from + count, 1));
    tri_stored_factor factor = {.plan.F = F, .na = na, .nb = nb, .from = from, .count = count};
    if (tri_mul_wants_transform(F, na, nb)) {
        factor.plan = tri_plan_slice(F, na + nb - 1, from, count, tri_min(na, nb));
        factor.spectrum = tri_spectrum_of(home, &factor.plan, b, nb);
    } else {
        tri_coeff *copy = tri_coeffs(home, F, nb);
        tri_vec_copy(F, copy, b, nb);
        factor.b = copy;
    }
    return factor;
}

void tri_mul_stored(const tri_stored_factor *factor, tri_coeff *out, const tri_coeff *a)
{
    TRI_ASSERT(tri_apart(factor->plan.F, out, factor->count, a, factor->na));
    if (factor->spectrum)
        tri_convolve_stored(&factor->plan, out, factor->from, factor->count, a, factor->na,
                            factor->spectrum);
    else
        tri_mul_slice_plain(factor->plan.F, out, factor->from, factor->count, a, factor->na,
                            factor->b, factor->nb);
}
