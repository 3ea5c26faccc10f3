/* The public face of the direct algorithm. */

#include "decompose/public.h"
#include "nonsingular/direct.h"
#include "poly/poly.h"

static tri_bipoly in_rows(const tri_poly *f, size_t nx)
{
    const size_t ny = f->length ? (f->length - 1) / nx + 1 : 0, width = tri_min(nx, f->length);
    tri_coeff *at = tri_scratch(f->F, width * ny);
    if (ny)
        tri_vec_resize(f->F, at, width * ny, f->coefficients, f->length);
    return (tri_bipoly){at, width, ny};
}

tri_status tri_nonsingular(tri_sets **answer, const tri_poly *f, const tri_poly *g, size_t nx)
{
    const tri_field *F = f->F;
    tri_arena *scratch = &F->ctx->scratch;
    TRI_ENTER(F->ctx);
    if (tri_poly_require(g, F))
        return TRI_BAD_INPUT;
    if (!nx)
        return tri_fail(F->ctx, TRI_BAD_INPUT, "a row needs a coefficient");
    const tri_bipoly a = in_rows(f, nx), b = in_rows(g, nx);
    if (tri_max(tri_bipoly_degree(F, a), tri_bipoly_degree(F, b)) > TRI_MAX_CURVE_DEGREE)
        return tri_fail(F->ctx, TRI_TOO_LARGE, "a curve is past the total degree %d",
                        TRI_MAX_CURVE_DEGREE);

    const tri_bisets sets = tri_nonsingular_direct(F, a, b);
    const tri_set_node *list = NULL;
    for (size_t k = sets.count; k--;) {
        size_t *degrees = TRI_NEW(scratch, size_t, 2);
        const tri_coeff **tails = TRI_NEW(scratch, const tri_coeff *, 2);
        degrees[0] = sets.set[k].V.nx;
        degrees[1] = sets.set[k].V.ny - 1;
        tails[0] = sets.set[k].U.at;
        tails[1] = sets.set[k].V.at;
        tri_set_node *set = TRI_NEW(scratch, tri_set_node, 1);
        *set = (tri_set_node){{2, degrees[0] * degrees[1], degrees, tails}, tails[0], list};
        list = set;
    }
    return tri_sets_hand_over(answer, F, list, NULL);
}
