#include "decompose/decompose.h"

#include <inttypes.h>

#include "decompose/phi.h"
#include "poly/gcd.h"

static tri_status check_characteristic(const tri_field *F, const tri_triangular *sets, size_t count)
{
    size_t degree = 0;
    for (size_t i = 0; i < count; i++)
        degree += sets[i].dim;
    if (F->p > degree)
        return TRI_OK;
    return tri_fail(F->ctx, TRI_UNSUPPORTED,
                    "the characteristic %" PRIu64 " is too small: it must be larger than the "
                    "degree of %s, which is %zu",
                    F->p, count > 1 ? "all the sets together" : "the set", degree);
}

/* Step 1. With `marks` = 1, the points carry a row that says whether they are to be removed. */
static bool find_points(const tri_field *F, tri_univariate *V, tri_triangular T,
                        const size_t *order, size_t marks, bool removed)
{
    *V = tri_univariate_room(F, T.dim, marks + T.variables);
    TRI_SCOPE(F->ctx);
    const tri_chain *chain = tri_chain_make(F, T, T.variables);
    if (!chain)
        return false;
    tri_univariate_assign(F, V, tri_chain_points(chain, order, marks));
    if (removed)
        tri_set(F, V->rows, 0, 1);
    return true;
}

/* Steps 2 and 3 at once. In the disjoint union, the copies of one point are a fibre of the map that
 * keeps all coordinates. A copy has the mark 1 if it is to be removed, and otherwise 0. There are
 * fewer than p copies, so the mean of their marks is zero only if the point stays. */
static tri_univariate identify_copies(const tri_field *F, tri_univariate V)
{
    tri_univariate parts[2] = {tri_univariate_new(F, tri_span_monomial(F, 1, 0), 0, V.variables)};
    for (const tri_fibres *f = tri_phi_decomposition(F, V, V.variables, V.carried); f;
         f = f->next) {
        tri_univariate W = f->image;
        if (W.carried)
            W = tri_split(F, W, tri_univariate_span(F, W, 0)).zero;
        parts[1] = (tri_univariate){W.P, 0, W.variables, tri_coordinate(F, W, 0)};
        parts[0] = tri_univariate_degree(parts[0]) ? tri_merge(F, parts, 2) : parts[1];
    }
    return parts[0];
}

static bool keeps_order(const size_t *order, size_t variables)
{
    for (size_t i = 0; i < variables; i++)
        if (order[i] != i)
            return false;
    return true;
}

/* A radical triangular set is its own decomposition. */
static const tri_set_node *itself(const tri_field *F, tri_triangular T, const tri_coeff *element)
{
    tri_set_node *component = TRI_NEW(&F->ctx->scratch, tri_set_node, 1);
    *component = (tri_set_node){T, element, NULL};
    return component;
}

tri_status tri_decompose_sets(const tri_field *F, const tri_set_node **answer,
                              const tri_triangular *sets, size_t plus, size_t minus,
                              const size_t *order)
{
    const size_t count = plus + minus;
    if (check_characteristic(F, sets, count))
        return TRI_UNSUPPORTED;
    tri_univariate *points = TRI_NEW(&F->ctx->scratch, tri_univariate, count);
    for (size_t i = 0; i < count; i++)
        if (!find_points(F, &points[i], sets[i], order, minus > 0, i >= plus))
            return tri_fail(F->ctx, TRI_UNSUPPORTED,
                            "the ideal of set %zu%s is not radical: it has a multiple point",
                            i < plus ? i + 1 : i + 1 - plus, i < plus ? "" : " of those to remove");
    if (!plus)
        *answer = NULL;
    else if (count > 1)
        *answer = tri_equiprojectable(F, identify_copies(F, tri_merge(F, points, count)));
    else if (keeps_order(order, sets->variables))
        *answer = itself(F, *sets, NULL);
    else
        *answer = tri_equiprojectable(F, *points);
    return TRI_OK;
}

tri_status tri_quasi_invert(const tri_field *F, const tri_set_node **zero,
                            const tri_set_node **nonzero, tri_triangular T, const tri_coeff *a,
                            const size_t *order)
{
    if (check_characteristic(F, &T, 1))
        return TRI_UNSUPPORTED;

    /* Step 1. */
    const bool same = keeps_order(order, T.variables);
    const tri_chain *chain = tri_chain_make(F, T, same ? 2 : 1 + T.variables);
    if (!chain)
        return tri_fail(F->ctx, TRI_UNSUPPORTED,
                        "the ideal of the set is not radical: it has a multiple point");
    tri_coeff *b = tri_scratch(F, T.dim), *inverse = tri_scratch(F, T.dim);
    tri_vec_copy(F, b, a, T.dim);
    tri_chain_to_univariate(chain, b, 1);

    /* Step 2. If nothing splits and the order stays, the chain leads back. */
    const tri_span P = tri_chain_polynomial(chain), image = tri_span_of(F, b, T.dim);
    const tri_span common = tri_invmod(F, inverse, image, P, TRI_GCD_AUTO);
    if (same && common.length == 1) {
        tri_chain_to_triangular(chain, inverse, 1);
        *zero = NULL;
        *nonzero = itself(F, T, inverse);
        return TRI_OK;
    }

    /* Steps 3 and 4. */
    tri_halves V = tri_split(F, tri_chain_points(chain, order, 1), common);
    const size_t degree = tri_univariate_degree(V.nonzero);
    if (degree && degree < T.dim)
        tri_invmod(F, inverse, image, V.nonzero.P, TRI_GCD_AUTO);
    tri_vec_copy(F, V.nonzero.rows, inverse, degree);
    *zero = tri_equiprojectable(
        F, (tri_univariate){V.zero.P, 0, T.variables, tri_coordinate(F, V.zero, 0)});
    *nonzero = tri_equiprojectable(F, V.nonzero);
    return TRI_OK;
}
