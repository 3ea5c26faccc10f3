/* The small form at a place of higher degree, whose residue field K = F_p[t] / m is a tower. The
 * paper asks for a field with enough points instead.
 *
 * The resultant and S_1 are computed once for all places, over F_p[t], by Kronecker's substitution.
 * The direct algorithm goes on from their images in K. */

#include "bivariate/subresultants.h"
#include "field/matrix.h"
#include "nonsingular/direct.h"
#include "nonsingular/places.h"
#include "tower/quotient_ring.h"

static tri_bipoly packed(const tri_field *F, tri_parametric_curve f, size_t stride)
{
    const size_t width = (f.nt - 1) * stride + f.nx;
    tri_coeff *at = tri_scratch(F, width * f.ny);
    tri_vec_zero(F, at, width * f.ny);
    for (size_t j = 0; j < f.ny; j++)
        tri_matrix_transpose(F, tri_at(F, at, j * width), stride,
                             (tri_matrix){tri_at(F, f.at, j * f.nx * f.nt), f.nx, f.nt, f.nt});
    return tri_bipoly_trim(F, (tri_bipoly){at, width, f.ny});
}

/* For curves with a common factor: the first principal subresultant that is not zero is a multiple
 * of the resultant of the cofactors. If there is none, one cofactor is free of y. */
static tri_span eliminate_cofactors(const tri_field *F, tri_bipoly f, tri_bipoly g)
{
    const tri_bipoly shorter = f.ny < g.ny ? f : g;
    const size_t q = shorter.ny - 1;
    const tri_bipoly principal = tri_principal_subresultants(F, 1, q, f, g, TRI_RESULTANT_AUTO);
    for (size_t k = 0; k < principal.ny; k++)
        if (tri_bipoly_row(F, principal, k).length)
            return tri_bipoly_row(F, principal, k);
    return tri_bipoly_row(F, shorter, q);
}

static tri_eliminant eliminant_of(tri_arena *home, const tri_parametric_pair *S)
{
    const tri_field *F = S->F;
    TRI_SCOPE(F->ctx);
    const size_t stride = tri_max(S->bezout + 1, tri_max(S->curve[0].nx, S->curve[1].nx));
    const tri_bipoly f = packed(F, S->curve[0], stride), g = packed(F, S->curve[1], stride);
    tri_elimination E = {.R = tri_span_monomial(F, 1, 0), .S = {f.at, 0, 2}};
    if (f.ny && g.ny)
        E = tri_eliminate(F, f, g);
    if (!E.R.length)
        E = (tri_elimination){eliminate_cofactors(F, f, g), {f.at, 0, 2}};
    E.S.at = tri_span_keep(home, F, (tri_span){E.S.at, E.S.nx * E.S.ny}).at;
    return (tri_eliminant){stride, tri_span_keep(home, F, E.R), E.S};
}

/* A polynomial of the eliminant, as `stride` elements of K. */
static void unpack(const tri_field *F, tri_coeff *out, tri_span a, size_t stride, tri_span place)
{
    TRI_SCOPE(F->ctx);
    const size_t nt = a.length / stride + 1;
    tri_coeff *padded = tri_scratch(F, nt * stride), *terms = tri_scratch(F, nt * stride);
    tri_vec_resize(F, padded, nt * stride, a.at, a.length);
    tri_matrix_transpose(F, terms, nt, (tri_matrix){padded, nt, stride, stride});
    tri_functions_scale(F, out, place.length - 1, (tri_bipoly){terms, nt, stride},
                        tri_span_monomial(F, 1, 0), place);
}

bool tri_form_over_extension(tri_places *P, tri_image *form, tri_span place, size_t generic)
{
    const tri_parametric_pair *curves = P->curves;
    const tri_field *F = curves->F;
    if (!P->eliminant.stride)
        P->eliminant = eliminant_of(P->home, curves);
    const tri_eliminant *whole = &P->eliminant;
    const tri_tower *K = tri_quotient_ring(F, place);
    const size_t width = whole->stride * K->dim;
    tri_coeff *R = tri_scratch(F, 3 * width), *S = tri_at(F, R, width);
    unpack(F, R, whole->R, whole->stride, place);
    for (size_t j = 0; j < 2; j++)
        unpack(F, tri_at(F, S, j * width), tri_bipoly_row(F, whole->S, j), whole->stride, place);
    const tri_elimination E = {tri_tower_span_of(K, R, whole->stride), {S, width, 2}};
    if (!E.R.length)
        return false;

    const tri_bipoly f = tri_parametric_modulo(F, curves->curve[0], place);
    const tri_bipoly g = tri_parametric_modulo(F, curves->curve[1], place);
    *form = tri_small_form_of(K, tri_nonsingular_above(K, f, g, E, generic));
    return true;
}
