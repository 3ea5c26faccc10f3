/* The transform as evaluation and interpolation, for work at each point that is no mere product.
 * Values are stored coefficients, in the back end's order of the points. */

#ifndef TRI_TRANSFORM_VALUES_H
#define TRI_TRANSFORM_VALUES_H

#include "transform/spectrum.h"

/* For at least `length` points, taken `count` at a time. The field has the roots of unity for both,
 * and count is at least 64. */
tri_plan tri_plan_for_values(const tri_field *F, size_t length, size_t count);

/* The values of a at `count` points from `first` on. The count is a power of two, at least na and
 * as planned, and divides `first`. */
static inline void tri_values_at(const tri_plan *plan, tri_coeff *values, size_t first,
                                 size_t count, const tri_coeff *a, size_t na)
{
    TRI_ASSERT(count == tri_ceil_pow2(count) && count >= na && first % count == 0);
    tri_transform_table[plan->F->backend]->evaluate(plan->F, values, count, first / count, a, na);
}

/* In place, from extent.length values, in extent.room words, to as many coefficients. */
static inline void tri_values_interpolate(const tri_plan *plan, tri_coeff *values)
{
    tri_transform_table[plan->F->backend]->interpolate(plan->F, values, &plan->extent);
}

#endif
