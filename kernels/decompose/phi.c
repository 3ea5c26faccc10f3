/* The paper's four steps, with one change. Where the linear form N takes one value at several
 * points of the image, the paper starts anew, which needs p > degree^2. We keep the fibres that N
 * does tell apart, and draw another form for the rest. Each point of the image has a chance above
 * 1 - left / p to be done with, so about log p rounds suffice for any p > degree. */

#include "decompose/phi.h"

#include "compose/charpoly.h"
#include "decompose/traces.h"
#include "poly/gcd.h"
#include "poly/squarefree.h"
#include "poly/tree.h"
#include "tower/quotient_ring.h"

/* V with one more coordinate: a random linear form, in which the last that is kept has weight 1. */
static tri_univariate with_form(const tri_field *F, tri_univariate V, size_t kept)
{
    const size_t degree = tri_univariate_degree(V);
    const tri_univariate W = tri_univariate_new(F, V.P, V.carried, V.variables + 1);
    tri_vec_copy(F, W.rows, V.rows, tri_univariate_rows(V) * degree);
    for (size_t i = 0; i < kept; i++)
        tri_vec_addmul(F, tri_coordinate(F, W, V.variables), tri_coordinate(F, V, i),
                       i + 1 < kept ? tri_random_below(&F->ctx->random, F->p) : 1, degree);
    return W;
}

static const tri_coeff *form_of(const tri_field *F, tri_univariate V)
{
    return tri_coordinate(F, V, V.variables - 1);
}

static tri_span charpoly_of_form(const tri_field *F, tri_univariate V)
{
    tri_coeff *chi = tri_scratch(F, V.P.length);
    TRI_SCOPE(F->ctx);
    tri_charpoly(tri_quotient_ring(F, V.P), chi, form_of(F, V));
    return (tri_span){chi, V.P.length};
}

/* Gives the image its rows, as means over the fibres of N. Returns the factor of its polynomial at
 * whose roots some coordinate is not its mean. The last one follows from the others and N. */
static tri_span find_image(const tri_field *F, tri_univariate V, tri_span chi, tri_univariate image)
{
    const size_t degree = tri_univariate_degree(V), rows = tri_univariate_rows(image);
    const size_t checked = image.P.length < chi.length ? image.variables - 1 : 0;
    tri_coeff *means = tri_scratch(F, checked * degree);
    {
        TRI_SCOPE(F->ctx);
        const tri_values values = tri_values_make(F, chi, image.P);
        const tri_tracer tracer = tri_tracer_make(tri_quotient_ring(F, V.P), NULL, form_of(F, V),
                                                  tri_univariate_degree(image), rows + checked);
        tri_fibre_means(&tracer, &values, image.rows,
                        tri_univariate_row(F, V, V.carried - image.carried), rows);
        if (checked)
            tri_steps_compose(tracer.steps, means, tri_coordinate(F, image, 0), checked);
    }
    tri_vec_sub(F, means, means, tri_coordinate(F, V, 0), checked * degree);
    tri_span right = V.P;
    for (size_t i = 0; i < checked; i++)
        right =
            tri_gcd(F, right, tri_span_of(F, tri_at(F, means, i * degree), degree), TRI_GCD_AUTO);
    if (right.length == V.P.length)
        return tri_span_monomial(F, 1, 0);
    const tri_univariate wrong = tri_restrict(F, V, tri_span_quotient(F, V.P, right));
    return tri_squarefree_part(F, charpoly_of_form(F, wrong));
}

/* Steps 3 and 4: for each leaf C, the points where C(N) vanishes. The paper takes a composition
 * and a GCD for each child of a node; the second child is but what the first leaves. */
static void split_along(const tri_field *F, const tri_tree *node, tri_univariate V,
                        tri_univariate *parts)
{
    if (!node->left) {
        *parts = V;
        return;
    }
    const tri_span K = node->left->product;
    tri_coeff *value = tri_scratch(F, tri_univariate_degree(V));
    {
        TRI_SCOPE(F->ctx);
        tri_compose(tri_quotient_ring(F, V.P), value, K.at, tri_powers_of(form_of(F, V), K.length));
    }
    const tri_halves halves = tri_split(F, V, tri_span_of(F, value, tri_univariate_degree(V)));
    split_along(F, node->left, halves.zero, parts);
    split_along(F, node->right, halves.nonzero, parts + node->left->count);
}

static void insert(const tri_field *F, tri_fibres **list, tri_univariate points,
                   tri_univariate image)
{
    const size_t size = tri_univariate_degree(points) / tri_univariate_degree(image);
    while (*list && (*list)->size < size)
        list = &(*list)->next;
    tri_fibres *entry = TRI_NEW(&F->ctx->scratch, tri_fibres, 1);
    *entry = (tri_fibres){size, points, image, form_of(F, points), *list};
    entry->points.variables--;
    *list = entry;
}

/* One linear form. Returns the points that it leaves. */
static tri_univariate sort_fibres(const tri_field *F, tri_fibres **list, tri_univariate V,
                                  size_t kept, size_t averaged)
{
    tri_arena *scratch = &F->ctx->scratch;

    /* Steps 1 and 2. */
    const tri_univariate W = with_form(F, V, kept);
    const tri_span chi = charpoly_of_form(F, W);
    const tri_factors_by_multiplicity C = tri_squarefree_decomposition(F, chi);
    const tri_univariate image = tri_univariate_new(
        F, tri_tree_make(scratch, F, C.factor, C.count)->product, averaged, kept);
    const tri_span mixed = find_image(F, W, chi, image);

    tri_span *leaves = TRI_NEW(scratch, tri_span, C.count + 1);
    size_t count = 0;
    for (size_t k = 0; k < C.count; k++) {
        leaves[count] =
            tri_span_quotient(F, C.factor[k], tri_gcd(F, C.factor[k], mixed, TRI_GCD_AUTO));
        count += leaves[count].length > 1;
    }
    leaves[count] = mixed;

    tri_univariate *parts = TRI_NEW(scratch, tri_univariate, count + 1);
    parts[count] = tri_restrict(F, W, tri_span_monomial(F, 1, 0));
    split_along(F, tri_tree_make(scratch, F, leaves, count + (mixed.length > 1)), W, parts);
    for (size_t k = 0; k < count; k++)
        insert(F, list, parts[k], tri_restrict(F, image, leaves[k]));
    parts[count].variables--;
    return parts[count];
}

const tri_fibres *tri_phi_decomposition(const tri_field *F, tri_univariate V, size_t kept,
                                        size_t averaged)
{
    TRI_ASSERT(kept >= 1 && kept <= V.variables && averaged <= V.carried);
    TRI_ASSERT(F->p > tri_univariate_degree(V));
    tri_fibres *list = NULL;
    while (tri_univariate_degree(V))
        V = sort_fibres(F, &list, V, kept, averaged);
    return list;
}
