/* Triangular sets and their elements as FLINT's nmod_mpoly. Here variables are counted from 0, so
 * variable i of a tower is the ring's variable nvars - 1 - i. */

#include "api/convert.h"
#include "decompose/public.h"
#include "tower/public.h"

/* The layout of the constants, in a ring that is checked to suit a set of n variables. */
static tri_layout ground(const tri_field *F, size_t n, const nmod_mpoly_ctx_t ring)
{
    tri_require_modulus(F, ring->mod.n);
    const tri_layout L = tri_layout_make(F->ctx, ring->minfo);
    if (L.variables < n)
        tri_throw(F->ctx,
                  tri_fail(F->ctx, TRI_BAD_INPUT,
                           "the set has %zu variables, and the ring only %zu", n, L.variables));
    return L;
}

static void extend(const tri_field *F, tri_layout *L, size_t i, size_t bound)
{
    tri_layout_extend(F->ctx, L, L->variables - 1 - i, bound);
}

static size_t degree_in(const tri_field *F, const nmod_mpoly_t a, size_t i,
                        const nmod_mpoly_ctx_t ring)
{
    return tri_monomials_degrees(F->ctx, TRI_MONOMIALS(a, ring))[ring->minfo->nvars - 1 - (slong)i];
}

static tri_layout elements_of(const tri_tower *T, const nmod_mpoly_ctx_t ring)
{
    tri_layout L = ground(T->F, T->variables, ring);
    for (size_t i = 0; i < T->variables; i++)
        extend(T->F, &L, i, tri_tower_degree(T, i));
    return L;
}

tri_status tri_tower_new_nmod_mpoly(tri_tower **tower, const nmod_mpoly_struct *set, size_t n,
                                    const nmod_mpoly_ctx_t ring, const tri_field *field)
{
    tri_ctx *ctx = field->ctx;
    TRI_ENTER(ctx);
    tri_layout L = ground(field, n, ring);
    size_t *degrees = TRI_NEW(&ctx->scratch, size_t, n);
    for (size_t i = 0; i < n; i++)
        degrees[i] = degree_in(field, set + i, i, ring);
    const tri_status status = tri_tower_check_degrees(ctx, n, degrees);
    if (status)
        return status;

    const tri_coeff *tails[TRI_MAX_VARIABLES];
    for (size_t i = 0; i < n; i++) {
        const size_t below = L.size, dim = below * degrees[i];
        extend(field, &L, i, degrees[i] + 1);
        tails[i] = tri_layout_spread(field, &L, set + i, ring);
        if (tri_vec_length(field, tails[i], L.size) != dim + 1 ||
            tri_get(field, tails[i], dim) != 1)
            return tri_fail(ctx, TRI_BAD_INPUT, "T_%zu is not monic", i + 1);
        L.size = below;
        extend(field, &L, i, degrees[i]);
    }
    return tri_tower_hand_over(tower, field, n, degrees, tails);
}

static void take(tri_poly *poly, const tri_layout *L, const nmod_mpoly_t a,
                 const nmod_mpoly_ctx_t ring)
{
    tri_poly_assign(poly, tri_layout_spread(poly->F, L, a, ring), L->size);
}

static void give(nmod_mpoly_t a, const tri_layout *L, const tri_poly *poly,
                 const nmod_mpoly_ctx_t ring)
{
    tri_layout_gather(poly->F, a, L, (tri_span){poly->coefficients, poly->length},
                      tri_scratch_monomial(poly->F->ctx, ring->minfo), ring);
}

tri_status tri_poly_set_nmod_mpoly(tri_poly *poly, const nmod_mpoly_t a,
                                   const nmod_mpoly_ctx_t ring, const tri_tower *tower)
{
    const tri_field *F = tower->F;
    TRI_ENTER(F->ctx);
    if (tri_poly_require(poly, F))
        return TRI_BAD_INPUT;
    tri_layout L = elements_of(tower, ring);
    if (L.variables > tower->variables)
        extend(F, &L, tower->variables, degree_in(F, a, tower->variables, ring) + 1);
    take(poly, &L, a, ring);
    return TRI_OK;
}

tri_status tri_poly_get_nmod_mpoly(nmod_mpoly_t a, const tri_poly *poly,
                                   const nmod_mpoly_ctx_t ring, const tri_tower *tower)
{
    const tri_field *F = tower->F;
    TRI_ENTER(F->ctx);
    if (tri_poly_require(poly, F))
        return TRI_BAD_INPUT;
    tri_layout L = elements_of(tower, ring);
    if (poly->length > L.size) {
        if (L.variables == tower->variables)
            return tri_fail(F->ctx, TRI_BAD_INPUT,
                            "a polynomial over the tower needs one more variable in the ring");
        extend(F, &L, tower->variables, tri_ceil_div(poly->length, L.size));
    }
    give(a, &L, poly, ring);
    return TRI_OK;
}

tri_status tri_nmod_mpoly_mulmod(nmod_mpoly_t product, const nmod_mpoly_t a, const nmod_mpoly_t b,
                                 const nmod_mpoly_ctx_t ring, const tri_tower *tower)
{
    const tri_field *F = tower->F;
    TRI_ENTER(F->ctx);
    const tri_layout L = elements_of(tower, ring);
    tri_coeff *x = tri_layout_spread(F, &L, a, ring);
    tri_tower_mulmod(tower, x, x, a == b ? x : tri_layout_spread(F, &L, b, ring));
    give(product, &L, &(tri_poly){F, x, L.size, L.size}, ring);
    return TRI_OK;
}

tri_status tri_nmod_mpoly_invmod(nmod_mpoly_t inverse, const nmod_mpoly_t a,
                                 const nmod_mpoly_ctx_t ring, const tri_tower *tower)
{
    TRI_ENTER(tower->F->ctx);
    const tri_layout L = elements_of(tower, ring);
    tri_poly *x = tri_scratch_poly(tower->F);
    take(x, &L, a, ring);
    const tri_status status = tri_tower_inv(x, x, tower);
    if (!status)
        give(inverse, &L, x, ring);
    return status;
}

tri_status tri_sets_get_nmod_mpoly(nmod_mpoly_struct *set, nmod_mpoly_t inverse,
                                   const tri_sets *sets, size_t k, const size_t *order,
                                   const nmod_mpoly_ctx_t ring)
{
    const tri_field *F = sets->F;
    TRI_ENTER(F->ctx);
    const tri_status status = tri_sets_require(sets, k, inverse != NULL);
    if (status)
        return status;
    const tri_triangular T = sets->set[k]->set;
    size_t places[TRI_MAX_VARIABLES];
    if (tri_take_order(F->ctx, places, order, T.variables))
        return TRI_BAD_INPUT;
    tri_layout L = ground(F, T.variables, ring);
    ulong *monomial = tri_scratch_monomial(F->ctx, ring->minfo);

    /* Nothing is thrown from here on: a set's dimension is within the limit. */
    for (size_t i = 0; i < T.variables; i++) {
        extend(F, &L, places[i], T.degrees[i]);
        tri_layout_gather(F, set + i, &L, (tri_span){T.tails[i], L.size}, monomial, ring);
        memset(monomial, 0, L.variables * sizeof *monomial);
        monomial[L.variables - 1 - places[i]] = T.degrees[i];
        nmod_mpoly_set_coeff_ui_ui(set + i, 1, monomial, ring);
    }
    if (inverse)
        tri_layout_gather(F, inverse, &L, (tri_span){sets->set[k]->elements, L.size}, monomial,
                          ring);
    return TRI_OK;
}
