#include "solve/sparse/projection.h"

#include "solve/sparse/interreduce.h"

/* How many solutions the supports promise above most roots of the resultant that eliminates the
 * variable v. An equation without v leaves all the roots of the other. And if k divides every
 * exponent of v, the solutions come in orbits under the k-th roots of unity. */
static uint64_t fibre_size(const tri_ring *R, const tri_sparse pair[2], int v)
{
    uint64_t degree[2] = {0, 0}, stride = 0;
    for (int i = 0; i < 2; i++)
        for (size_t term = 0; term < tri_sparse_length(R, pair + i); term++) {
            uint64_t e[2];
            tri_sparse_exponents(R, e, pair + i, term);
            degree[i] = tri_max(degree[i], e[v]);
            stride = n_gcd(stride, e[v]);
        }
    return degree[0] && degree[1] ? stride : degree[0] + degree[1];
}

static bool prefers_y_axis(const tri_ring *R, const tri_sparse pair[2])
{
    enum { CLEAR_GAIN = 4 }; /* otherwise the form stays x, which users expect */
    const uint64_t above_x = fibre_size(R, pair, 1), above_y = fibre_size(R, pair, 0);
    if ((above_x == 1) != (above_y == 1))
        return above_y == 1;
    uint64_t f[2], g[2];
    tri_sparse_degrees(R, f, pair);
    tri_sparse_degrees(R, g, pair + 1);

    /* Without a shear, Euclid's algorithm takes the product of the degrees in y at each point. A
     * shear expands the powers of x. */
    if (above_x == 1)
        return CLEAR_GAIN * f[0] * g[0] < f[1] * g[1];
    return CLEAR_GAIN * (f[1] + g[1]) < f[0] + g[0];
}

static const tri_sparse *exchanged(tri_arena *home, const tri_ring *R, const tri_sparse *polys,
                                   size_t count)
{
    tri_sparse *out = tri_sparse_new(home, R, count);
    fmpq *c = tri_fraction_new(home);
    for (size_t i = 0; i < count; i++) {
        for (size_t term = 0; term < tri_sparse_length(R, polys + i); term++) {
            uint64_t e[2];
            tri_sparse_exponents(R, e, polys + i, term);
            tri_sparse_coefficient(R, c, polys + i, term);
            tri_sparse_push(R, out + i, c, (uint64_t[]){e[1], e[0]});
        }
        tri_sparse_sort(R, out + i);
    }
    return out;
}

bool tri_choose_projection(tri_arena *home, const tri_ring *R, tri_reduced_system *system)
{
    if (!tri_is_sparse_pair(R, system->pair, system->pair + 1) || !prefers_y_axis(R, system->pair))
        return false;
    system->pair = exchanged(home, R, system->pair, 2);
    if (system->curve)
        system->curve = exchanged(home, R, system->curve, 1);
    for (size_t i = 0; i < system->further_count; i++)
        system->further[i] = exchanged(home, R, system->further[i], 1);
    return true;
}

/* A sheared resultant has more terms than such a field has points, so it is computed over Z; and
 * most forms would fail to separate. */
bool tri_prefers_fibres(const tri_ring *R, const tri_sparse pair[2])
{
    return tri_is_sparse_pair(R, pair, pair + 1) &&
           R->p <= tri_total_degree(R, pair) * tri_total_degree(R, pair + 1);
}
