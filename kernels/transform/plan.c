/* Choosing the points and the primes of a transform. */

#include "transform/crt.h"
#include "transform/roots.h"
#include "transform/values.h"

/* The length past size/2 is rounded up to a sixteenth of its power of two, as finer steps cost
 * more than they save. Reading a polynomial into a node of under SHORTEST_NODE vectors would wait
 * on one chain of products. */
enum { STEPS = 16, SHORTEST_NODE = 8 };

/* From this size on, a transform has the same size in lanes of either width. */
enum { SHORTEST_NARROW = 256 };

static tri_transform_extent extent_for(size_t length, size_t lanes)
{
    const size_t h = tri_max(tri_ceil_pow2(length) / 2, 2 * lanes);
    size_t rest = tri_max(length, h + 1) - h;
    const size_t node = tri_max(tri_ceil_pow2(rest), tri_min(h, SHORTEST_NODE * lanes));
    rest = tri_round_up(rest, tri_max(node / STEPS, tri_min(node, 4 * lanes)));
    return (tri_transform_extent){.length = h + rest, .size = 2 * h, .room = h + node};
}

tri_plan tri_plan_with_roots(const tri_field *F, size_t length, size_t terms, size_t order)
{
    tri_plan plan = {.F = F, .extent = extent_for(length, F->lanes), .primes = 1, .prime = {F}};
    /* Three primes in vectors are quicker than one large prime without. */
    bool has_best_lanes = F->lanes > 1 || F->ctx->isa == TRI_ISA_SCALAR;
    if (!has_best_lanes || tri_largest_transform(F) < tri_max(plan.extent.size, order)) {
        plan.primes = tri_crt_primes(F, terms);
        for (unsigned i = 0; i < plan.primes; i++)
            plan.prime[i] = tri_transform_prime(F->ctx, i);
        plan.extent = extent_for(length, plan.prime[0]->lanes);
        plan.narrow = plan.prime[0]->lanes > 1 && plan.extent.size >= SHORTEST_NARROW &&
                      plan.extent.size <= tri_largest_transform(tri_narrow_prime(F)) &&
                      tri_crt_narrow_suffices(F, terms);
    }
    for (unsigned i = 0; i < plan.primes; i++)
        tri_roots_reserve(plan.prime[i], tri_max(plan.extent.size, order));
    return plan;
}

tri_plan tri_plan_truncated(const tri_field *F, size_t length, size_t terms)
{
    return tri_plan_with_roots(F, length, terms, 1);
}

tri_plan tri_plan_cyclic(const tri_field *F, size_t length, size_t terms)
{
    return tri_plan_truncated(F, tri_ceil_pow2(length), terms);
}

/* Modulo x^N - 1 the coefficients from N on fall below length - N, which is harmless up to `from`.
 */
tri_plan tri_plan_slice(const tri_field *F, size_t length, size_t from, size_t count, size_t terms)
{
    TRI_ASSERT(from + count <= length);
    size_t cyclic = tri_ceil_pow2(tri_max(from + count, length - from));
    return cyclic < length ? tri_plan_cyclic(F, cyclic, terms)
                           : tri_plan_truncated(F, length, terms);
}

tri_plan tri_plan_for_values(const tri_field *F, size_t length, size_t count)
{
    const tri_plan plan = {
        .F = F, .extent = extent_for(length, F->lanes), .primes = 1, .prime = {F}};
    tri_roots_reserve(F, tri_max(plan.extent.size, count));
    return plan;
}
