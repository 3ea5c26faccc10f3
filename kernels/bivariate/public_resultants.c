/* The public functions on resultants and subresultants. */

#include "bivariate/subresultants.h"
#include "poly/poly.h"

/* Checks the arguments, and lays both out in whole rows. */
static tri_status take(const tri_field *F, tri_bipoly out[2], const tri_poly *f, const tri_poly *g,
                       size_t width)
{
    if (tri_poly_require(f, F) || tri_poly_require(g, F))
        return TRI_BAD_INPUT;
    if (!width)
        return tri_fail(F->ctx, TRI_BAD_INPUT, "the width of a row is 0");
    const tri_poly *polys[2] = {f, g};
    for (size_t i = 0; i < 2; i++) {
        const size_t nx = tri_min(width, tri_max(polys[i]->length, 1));
        const size_t ny = tri_ceil_div(polys[i]->length, nx);
        tri_coeff *at = tri_scratch(F, nx * ny);
        tri_vec_resize(F, at, nx * ny, polys[i]->coefficients, polys[i]->length);
        out[i] = (tri_bipoly){at, nx, ny};
    }
    return tri_require_length(F, out[0].nx * out[1].ny + out[1].nx * out[0].ny);
}

tri_status tri_poly_resultant_y(tri_poly *resultant, const tri_poly *f, const tri_poly *g,
                                size_t width)
{
    const tri_field *F = resultant->F;
    TRI_ENTER(F->ctx);
    tri_bipoly in[2] = {{0}};
    const tri_status status = take(F, in, f, g, width);
    if (status)
        return status;
    const tri_span result = tri_bipoly_resultant(F, in[0], in[1], TRI_RESULTANT_AUTO);
    tri_poly_assign(resultant, result.at, result.length);
    return TRI_OK;
}

tri_status tri_poly_subresultant_y(tri_poly *subresultant, size_t *result_width, size_t k,
                                   const tri_poly *f, const tri_poly *g, size_t width)
{
    const tri_field *F = subresultant->F;
    TRI_ENTER(F->ctx);
    tri_bipoly in[2] = {{0}}, S;
    const tri_status status = take(F, in, f, g, width);
    if (status)
        return status;
    if (k >= tri_max(tri_min(in[0].ny, in[1].ny), 1) - 1)
        return tri_fail(F->ctx, TRI_BAD_INPUT, "the index %zu is not below both degrees in y", k);
    if (tri_require_length(F, (k + 1) * (in[0].nx * in[1].ny + in[1].nx * in[0].ny)))
        return TRI_TOO_LARGE;
    tri_subresultants(F, &S, k, k + 1, in[0], in[1], TRI_RESULTANT_AUTO);
    tri_poly_assign(subresultant, S.at, S.nx * S.ny);
    *result_width = S.nx;
    return TRI_OK;
}
