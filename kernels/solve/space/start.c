#include "solve/space/start.h"

#include <stdlib.h>

tri_components tri_without_lacking(const tri_field *F, const tri_space_start *S, tri_components C)
{
    const tri_components out = {C.count, TRI_NEW(&F->ctx->scratch, tri_points, C.count)};
    for (size_t k = 0; k < C.count; k++) {
        const tri_points P = C.at[k];
        tri_span *N = TRI_NEW(&F->ctx->scratch, tri_span, P.coordinates - 1);
        for (size_t j = 0; j + 1 < P.coordinates; j++)
            N[j] = P.N[j + (j >= S->lacking)];
        out.at[k] = (tri_points){P.multiplicity, P.U, P.coordinates - 1, N};
    }
    return out;
}

static int falling(const void *left, const void *right)
{
    const size_t a = *(const size_t *)left, b = *(const size_t *)right;
    return (a < b) - (a > b);
}

double tri_bezout_bound(const tri_ring *R, const tri_sparse *equations, size_t count)
{
    TRI_SCOPE(R->ctx);
    size_t *degrees = TRI_NEW(&R->ctx->scratch, size_t, count);
    for (size_t i = 0; i < count; i++)
        degrees[i] = tri_total_degree(R, equations + i);
    qsort(degrees, count, sizeof *degrees, falling);
    double product = 1;
    for (size_t i = 0; i < tri_min(count, R->variables); i++)
        product *= (double)degrees[i];
    return product;
}
