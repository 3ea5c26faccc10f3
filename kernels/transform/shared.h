/* One large product on several threads. */

#ifndef TRI_TRANSFORM_SHARED_H
#define TRI_TRANSFORM_SHARED_H

#include "core/parallel.h"
#include "transform/spectrum.h"

void tri_convolve_on_threads(const tri_plan *plan, tri_coeff *out, size_t from, size_t count,
                             const tri_coeff *a, size_t na, const tri_coeff *b, size_t nb);

/* The work of a product, understated since values must pass from one core's cache to another's. */
static inline size_t tri_shared_work(const tri_plan *plan)
{
    return 8 * plan->extent.length * plan->primes;
}

/* tri_convolve, on the context's threads if they pay. */
static inline void tri_convolve_shared(const tri_plan *plan, tri_coeff *out, size_t from,
                                       size_t count, const tri_coeff *a, size_t na,
                                       const tri_coeff *b, size_t nb)
{
    const bool shared = tri_threads_for(plan->F->ctx, tri_shared_work(plan)) > 1;
    (shared ? tri_convolve_on_threads : tri_convolve)(plan, out, from, count, a, na, b, nb);
}

#endif
