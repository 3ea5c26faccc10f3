#include "tower/public.h"

#include "compose/charpoly.h"
#include "field/vec.h"
#include "poly/poly.h"
#include "poly/span.h"

/* Checks the arguments of a composition or a projection with f_1 f_2 terms. */
static tri_status take_powers(const tri_tower *T, tri_powers *powers, const tri_poly *g1,
                              const tri_poly *g2, size_t f1, size_t f2)
{
    tri_coeff *G[2] = {NULL, NULL};
    if (!f1 || !f2)
        return tri_fail(T->F->ctx, TRI_BAD_INPUT, "a bound on the exponents is 0");
    if (f1 > TRI_MAX_LENGTH / f2)
        return tri_fail(T->F->ctx, TRI_TOO_LARGE, "%zu by %zu powers are past the limit of 2^28",
                        f1, f2);
    if (tri_tower_element(T, &G[0], g1) || (g2 && tri_tower_element(T, &G[1], g2)))
        return TRI_BAD_INPUT;
    if (!g2 && f2 > 1)
        return tri_fail(T->F->ctx, TRI_BAD_INPUT, "powers of g2 are needed, but it is NULL");
    *powers = (tri_powers){{G[0], G[1]}, {f1, f2}};
    return TRI_OK;
}

tri_status tri_tower_compose(tri_poly *result, const tri_poly *f, size_t f1, const tri_poly *g1,
                             const tri_poly *g2, const tri_tower *tower)
{
    const tri_field *F = tower->F;
    TRI_ENTER(F->ctx);
    if (tri_poly_require(result, F) || tri_poly_require(f, F))
        return TRI_BAD_INPUT;
    const size_t length = tri_max(f->length, 1), width = tri_min(f1, length);
    tri_powers powers;
    const tri_status status =
        take_powers(tower, &powers, g1, g2, width, width ? tri_ceil_div(length, width) : 0);
    if (status)
        return status;
    tri_coeff *padded = tri_scratch(F, tri_powers_count(powers));
    tri_coeff *value = tri_scratch(F, tower->dim);
    tri_vec_resize(F, padded, tri_powers_count(powers), f->coefficients, f->length);
    tri_compose(tower, value, padded, powers);
    tri_poly_assign(result, value, tower->dim);
    return TRI_OK;
}

tri_status tri_poly_compose_mod(tri_poly *result, const tri_poly *f, const tri_poly *g,
                                const tri_poly *h)
{
    const tri_field *F = result->F;
    TRI_ENTER(F->ctx);
    if (tri_poly_require(f, F) || tri_poly_require(g, F) || tri_poly_require(h, F))
        return TRI_BAD_INPUT;
    if (!h->length)
        return tri_fail(F->ctx, TRI_NOT_INVERTIBLE, "the modulus is the zero polynomial");
    const size_t degree = f->length ? h->length - 1 : 0;
    tri_coeff *value = tri_scratch(F, degree);
    if (degree) {
        const tri_span monic = tri_span_monic(F, (tri_span){h->coefficients, h->length});
        const tri_tower *T =
            tri_tower_make(&F->ctx->scratch, F, 1, &degree, &monic.at, TRI_REM_AUTO);
        const tri_span rest = tri_span_remainder(F, (tri_span){g->coefficients, g->length}, monic);
        tri_vec_resize(F, value, degree, rest.at, rest.length);
        tri_compose(T, value, f->coefficients, tri_powers_of(value, f->length));
    }
    tri_poly_assign(result, value, degree);
    return TRI_OK;
}

tri_status tri_tower_project(tri_poly *values, const tri_poly *form, size_t f1, size_t f2,
                             const tri_poly *g1, const tri_poly *g2, const tri_tower *tower)
{
    const tri_field *F = tower->F;
    TRI_ENTER(F->ctx);
    tri_coeff *l;
    if (tri_poly_require(values, F) || tri_tower_element(tower, &l, form))
        return TRI_BAD_INPUT;
    tri_powers powers;
    const tri_status status = take_powers(tower, &powers, g1, g2, f1, f2);
    if (status)
        return status;
    tri_coeff *table = tri_scratch(F, f1 * f2);
    tri_project(tower, table, l, powers);
    tri_poly_assign(values, table, f1 * f2);
    return TRI_OK;
}

tri_status tri_tower_trace_form(tri_poly *form, const tri_tower *tower)
{
    TRI_ENTER(tower->F->ctx);
    if (tri_poly_require(form, tower->F))
        return TRI_BAD_INPUT;
    tri_coeff *traces = tri_scratch(tower->F, tower->dim);
    tri_trace_form(tower, traces);
    tri_poly_assign(form, traces, tower->dim);
    return TRI_OK;
}

tri_status tri_tower_charpoly(tri_poly *chi, const tri_poly *a, const tri_tower *tower)
{
    TRI_ENTER(tower->F->ctx);
    tri_coeff *x, *monic = tri_scratch(tower->F, tower->dim + 1);
    if (tri_poly_require(chi, tower->F) || tri_tower_element(tower, &x, a))
        return TRI_BAD_INPUT;
    tri_charpoly(tower, monic, x);
    tri_poly_assign(chi, monic, tower->dim + 1);
    return TRI_OK;
}

tri_status tri_tower_inverse_compose(tri_poly *u, const tri_poly *a, const tri_poly *b,
                                     const tri_tower *tower)
{
    const tri_field *F = tower->F;
    TRI_ENTER(F->ctx);
    tri_coeff *x, *y;
    if (tri_poly_require(u, F) || tri_tower_element(tower, &x, a) ||
        tri_tower_element(tower, &y, b))
        return TRI_BAD_INPUT;
    if (F->p <= tower->dim)
        return tri_fail(F->ctx, TRI_UNSUPPORTED, "inverse composition needs p above the degree %zu",
                        tower->dim);
    tri_coeff *U = tri_scratch(F, tower->dim);
    if (!tri_inverse_compose(tower, tri_scratch(F, tower->dim + 1), U, x, y, 1))
        return tri_fail(F->ctx, TRI_NOT_INVERTIBLE,
                        "b is no polynomial in a, or the set is not radical");
    tri_poly_assign(u, U, tower->dim);
    return TRI_OK;
}
