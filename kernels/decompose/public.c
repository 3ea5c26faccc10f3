#include "decompose/public.h"

#include "decompose/inverse.h"
#include "poly/poly.h"
#include "tower/public.h"

tri_status tri_tower_inv(tri_poly *inverse, const tri_poly *a, const tri_tower *tower)
{
    TRI_ENTER(tower->F->ctx);
    tri_coeff *x;
    if (tri_poly_require(inverse, tower->F) || tri_tower_element(tower, &x, a))
        return TRI_BAD_INPUT;
    if (!tri_tower_invert_auto(tower, x, x))
        return tri_fail(tower->F->ctx, TRI_NOT_INVERTIBLE, "the element is not a unit");
    tri_poly_assign(inverse, x, tower->dim);
    return TRI_OK;
}

tri_status tri_take_order(tri_ctx *ctx, size_t *out, const size_t *order, size_t variables)
{
    if (!variables)
        return tri_fail(ctx, TRI_BAD_INPUT, "a set needs a variable");
    bool named[TRI_MAX_VARIABLES] = {false};
    for (size_t i = 0; i < variables; i++) {
        out[i] = order ? order[i] : i;
        if (out[i] >= variables || named[out[i]])
            return tri_fail(ctx, TRI_BAD_INPUT, "the order must list each of 0 to %zu once",
                            variables - 1);
        named[out[i]] = true;
    }
    return TRI_OK;
}

static tri_status fill(tri_sets **answer, tri_arena *home, const tri_field *F,
                       const tri_set_node *plain, const tri_set_node *inverted)
{
    TRI_ENTER(F->ctx);
    tri_sets *sets = TRI_NEW(home, tri_sets, 1);
    *sets = (tri_sets){.F = F, .owner = home};
    const tri_set_node *lists[] = {tri_components_keep(home, F, plain, 0),
                                   tri_components_keep(home, F, inverted, 1)};
    size_t count = 0;
    for (size_t k = 0; k < 2; k++) {
        sets->zeros = count;
        for (const tri_set_node *c = lists[k]; c; c = c->next)
            count++;
    }
    sets->set = TRI_NEW(home, const tri_set_node *, count);
    for (size_t k = 0; k < 2; k++)
        for (const tri_set_node *c = lists[k]; c; c = c->next)
            sets->set[sets->count++] = c;
    *answer = sets;
    return TRI_OK;
}

tri_status tri_sets_hand_over(tri_sets **answer, const tri_field *F, const tri_set_node *plain,
                              const tri_set_node *inverted)
{
    tri_arena *home;
    tri_status status = tri_arena_new(&home, F->ctx);
    if (!status && (status = fill(answer, home, F, plain, inverted)))
        tri_arena_delete(home);
    return status;
}

tri_status tri_decompose(tri_sets **answer, const tri_field *field, const tri_tower *const *towers,
                         size_t plus, size_t minus, const size_t *order)
{
    TRI_ENTER(field->ctx);
    tri_triangular *sets = TRI_NEW(&field->ctx->scratch, tri_triangular, plus + minus);
    for (size_t i = 0; i < plus + minus; i++) {
        if (towers[i]->F != field || towers[i]->variables != towers[0]->variables)
            return tri_fail(field->ctx, TRI_BAD_INPUT,
                            "the towers must share the field and the number of variables");
        sets[i] = tri_triangular_of(towers[i]);
    }
    size_t places[TRI_MAX_VARIABLES];
    if (plus + minus && tri_take_order(field->ctx, places, order, sets->variables))
        return TRI_BAD_INPUT;
    const tri_set_node *list;
    const tri_status status = tri_decompose_sets(field, &list, sets, plus, minus, places);
    return status ? status : tri_sets_hand_over(answer, field, list, NULL);
}

tri_status tri_quasi_inverse(tri_sets **answer, const tri_poly *a, const tri_tower *tower,
                             const size_t *order)
{
    const tri_field *F = tower->F;
    TRI_ENTER(F->ctx);
    tri_coeff *x;
    size_t places[TRI_MAX_VARIABLES];
    if (tri_tower_element(tower, &x, a) || tri_take_order(F->ctx, places, order, tower->variables))
        return TRI_BAD_INPUT;
    const tri_set_node *zero, *nonzero;
    const tri_status status =
        tri_quasi_invert(F, &zero, &nonzero, tri_triangular_of(tower), x, places);
    return status ? status : tri_sets_hand_over(answer, F, zero, nonzero);
}

void tri_sets_free(tri_sets *sets)
{
    if (sets)
        tri_arena_delete(sets->owner);
}

size_t tri_sets_count(const tri_sets *sets)
{
    return sets->count;
}

size_t tri_sets_degree(const tri_sets *sets, size_t k, size_t i)
{
    return k < sets->count && i < sets->set[k]->set.variables ? sets->set[k]->set.degrees[i] : 0;
}

tri_status tri_sets_tail(tri_poly *tail, const tri_sets *sets, size_t k, size_t i)
{
    TRI_ENTER(sets->F->ctx);
    if (tri_poly_require(tail, sets->F))
        return TRI_BAD_INPUT;
    if (!tri_sets_degree(sets, k, i))
        return tri_fail(sets->F->ctx, TRI_BAD_INPUT, "there is no polynomial %zu of a set %zu", i,
                        k);
    const tri_triangular T = sets->set[k]->set;
    size_t dim = 1;
    for (size_t j = 0; j <= i; j++)
        dim *= T.degrees[j];
    tri_poly_assign(tail, T.tails[i], dim);
    return TRI_OK;
}

tri_status tri_sets_require(const tri_sets *sets, size_t k, bool inverted)
{
    if (k >= sets->count)
        return tri_fail(sets->F->ctx, TRI_BAD_INPUT, "there is no set %zu", k);
    if (inverted && k < sets->zeros)
        return tri_fail(sets->F->ctx, TRI_NOT_INVERTIBLE, "set %zu has no inverse", k);
    return TRI_OK;
}

tri_status tri_sets_tower(tri_tower **tower, const tri_sets *sets, size_t k)
{
    if (tri_sets_require(sets, k, false))
        return TRI_BAD_INPUT;
    const tri_triangular T = sets->set[k]->set;
    return tri_tower_hand_over(tower, sets->F, T.variables, T.degrees, T.tails);
}

tri_status tri_sets_inverse(tri_poly *inverse, const tri_sets *sets, size_t k)
{
    TRI_ENTER(sets->F->ctx);
    if (tri_poly_require(inverse, sets->F))
        return TRI_BAD_INPUT;
    const tri_status status = tri_sets_require(sets, k, true);
    if (status)
        return status;
    tri_poly_assign(inverse, sets->set[k]->elements, sets->set[k]->set.dim);
    return TRI_OK;
}
