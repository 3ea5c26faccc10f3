#include "api/triangular_set.h"

#include <inttypes.h>

#define REFUSE(set, level, ...)                                                                    \
    tri_system_refuse((set)->system, (set)->first + (level), TRI_BAD_INPUT, __VA_ARGS__)

static void check_triangular(const tri_sparse_set *set, size_t level, const uint64_t *degrees)
{
    const tri_ring *R = set->system->ring;
    for (size_t i = R->variables; --i > level;)
        if (degrees[i])
            REFUSE(set, level,
                   "the set is not triangular: T%zu holds %s, which is higher than %s; "
                   "list variables and polynomials lowest first",
                   level + 1, R->names[i], R->names[level]);
    if (!degrees[level])
        REFUSE(set, level, "the set is not triangular: T%zu does not hold its variable %s",
               level + 1, R->names[level]);
}

/* If the highest term is a bare power, no other term has that power. */
static void check_monic(const tri_sparse_set *set, size_t level, const tri_sparse *poly)
{
    const tri_ring *R = set->system->ring;
    TRI_SCOPE(R->ctx);
    uint64_t leading[TRI_MAX_UNKNOWNS];
    fmpq *c = tri_fraction_new(&R->ctx->scratch);
    tri_sparse_exponents(R, leading, poly, 0);
    tri_sparse_coefficient(R, c, poly, 0);
    bool monic = fmpq_is_one(c);
    for (size_t i = 0; i < level; i++)
        monic &= !leading[i];
    if (!monic)
        REFUSE(set, level, "T%zu is not monic: its coefficient of %s^%" PRIu64 " is not 1",
               level + 1, R->names[level], leading[level]);
}

static void check_reduced(const tri_sparse_set *set, size_t level, const uint64_t *degrees)
{
    for (size_t i = 0; i < level; i++)
        if (degrees[i] >= set->degrees[i])
            REFUSE(set, level,
                   "T%zu is not reduced: its degree in %s is %" PRIu64
                   ", and must be below %zu, that of T%zu",
                   level + 1, set->system->ring->names[i], degrees[i], set->degrees[i], i + 1);
}

tri_sparse_set tri_sparse_set_at(const tri_system *system, size_t first, size_t n)
{
    const tri_ring *R = system->ring;
    if (n > R->variables)
        tri_throw(R->ctx, tri_fail(R->ctx, TRI_BAD_INPUT,
                                   "a set of %zu polynomials needs as many variables, not %zu", n,
                                   R->variables));
    if (n > TRI_MAX_VARIABLES)
        tri_throw(R->ctx, tri_fail(R->ctx, TRI_TOO_LARGE, "a set has at most %d polynomials",
                                   TRI_MAX_VARIABLES));
    if (n > TRI_MAX_VARIABLES)
        tri_throw(R->ctx, tri_fail(R->ctx, TRI_TOO_LARGE, "a set has at most %d polynomials",
                                   TRI_MAX_VARIABLES));
    tri_sparse_set set = {system, first, n, {0}};
    for (size_t level = 0, dim = 1; level < n; level++) {
        const tri_sparse *poly = tri_system_at(system, first + level);
        uint64_t degrees[TRI_MAX_UNKNOWNS];
        tri_sparse_degrees(R, degrees, poly);
        check_triangular(&set, level, degrees);
        check_monic(&set, level, poly);
        check_reduced(&set, level, degrees);
        if (degrees[level] > TRI_MAX_TERMS / dim)
            tri_system_refuse(system, first + level, TRI_TOO_LARGE,
                              "the product of the set's degrees passes the limit of %zu",
                              TRI_MAX_TERMS);
        dim *= set.degrees[level] = degrees[level];
    }
    return set;
}

tri_status tri_system_check_set(size_t *degrees, const tri_system *system, size_t first, size_t n)
{
    TRI_ENTER(system->ring->ctx);
    const tri_sparse_set set = tri_sparse_set_at(system, first, n);
    for (size_t i = 0; i < n; i++)
        degrees[i] = set.degrees[i];
    return TRI_OK;
}
