#include "solve/space/substitution.h"

#include "groebner/shape.h"
#include "poly/squarefree.h"

bool tri_are_solutions(const tri_field *F, tri_components points, const int64_t *form,
                       const tri_ring *R, const tri_sparse *equations, size_t count)
{
    TRI_SCOPE(F->ctx);
    const tri_points all = tri_points_union(F, points.at, points.count);
    tri_equations E;
    if (!tri_is_squarefree(F, all.U) ||
        tri_equations_make(&E, tri_arena_within(&F->ctx->scratch), R, equations, count) != TRI_OK)
        return false;
    tri_coeff *pool = tri_scratch(F, E.pool_length);
    tri_equations_reduce(F, pool, &E);
    return tri_points_solve(F, all, form, &E, pool);
}
