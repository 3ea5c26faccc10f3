#include "cli/run/set.h"

#include <inttypes.h>
#include <stdio.h>

#define REFUSE(in, ...) tri_throw_at((in)->home->ctx, TRI_BAD_INPUT, source_place(in), __VA_ARGS__)

static void check_triangular(const source *in, size_t level, const uint64_t *degrees)
{
    const tri_ring *R = in->system.ring;
    for (size_t i = R->variables; --i > level;)
        if (degrees[i])
            REFUSE(in,
                   "the set is not triangular: T%zu holds %s, which is higher than %s; "
                   "list variables and polynomials lowest first",
                   level + 1, R->names[i], R->names[level]);
    if (!degrees[level])
        REFUSE(in, "the set is not triangular: T%zu does not hold its variable %s", level + 1,
               R->names[level]);
}

/* If the highest term is a bare power, no other term has that power. */
static void check_monic(const source *in, size_t level, const tri_sparse *poly)
{
    TRI_SCOPE(in->home->ctx);
    const tri_ring *R = in->system.ring;
    uint64_t leading[TRI_MAX_VARIABLES];
    fmpq *c = tri_fraction_new(&in->home->ctx->scratch);
    tri_sparse_exponents(R, leading, poly, 0);
    tri_sparse_coefficient(R, c, poly, 0);
    bool monic = fmpq_is_one(c);
    for (size_t i = 0; i < level; i++)
        monic &= !leading[i];
    if (!monic)
        REFUSE(in, "T%zu is not monic: its coefficient of %s^%" PRIu64 " is not 1", level + 1,
               R->names[level], leading[level]);
}

static void check_reduced(const source *in, const triangular_set *set, size_t level,
                          const uint64_t *degrees)
{
    for (size_t i = 0; i < level; i++)
        if (degrees[i] >= set->degrees[i])
            REFUSE(in,
                   "T%zu is not reduced: its degree in %s is %" PRIu64
                   ", and must be below %zu, that of T%zu",
                   level + 1, set->ring->names[i], degrees[i], set->degrees[i], i + 1);
}

triangular_set source_take_set(source *in, size_t variables)
{
    triangular_set set = {in->system.ring, variables, {0}, &in->system.polys[in->taken]};
    size_t dim = 1;
    for (size_t level = 0; level < variables; level++) {
        char name[32];
        snprintf(name, sizeof name, "T%zu", level + 1);
        const tri_sparse *poly = source_take(in, name);
        uint64_t degrees[TRI_MAX_VARIABLES];
        tri_sparse_degrees(set.ring, degrees, poly);
        check_triangular(in, level, degrees);
        check_monic(in, level, poly);
        check_reduced(in, &set, level, degrees);
        if (degrees[level] > TRI_MAX_TERMS / dim)
            tri_throw_at(in->home->ctx, TRI_TOO_LARGE, source_place(in),
                         "the product of the set's degrees passes the limit of %zu", TRI_MAX_TERMS);
        dim *= set.degrees[level] = degrees[level];
    }
    return set;
}
