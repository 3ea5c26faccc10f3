/* The paper first splits V by each projection, and then converts each part. We do both in one
 * descent, since points whose fibres have the size d_n split further just as their image does, and
 * that is d_n times smaller. The image carries the d_n coefficients of T_n along, and those of each
 * row that V carried. When no variable is left, the rows are numbers: the coefficients of the
 * elements, and then of T_n, ..., T_1. */

#include "decompose/equiprojectable.h"

#include "decompose/phi.h"
#include "decompose/traces.h"

typedef struct {
    const tri_field *F;
    size_t variables;
    size_t degrees[TRI_MAX_VARIABLES];
    const tri_set_node **end; /* of the list */
} descent;

/* From `count` numbers, laid out as the descent leaves them. */
static tri_set_node *component_of(tri_arena *home, const tri_field *F, size_t variables,
                                  const size_t *degrees, const tri_coeff *numbers, size_t count)
{
    size_t *copy = TRI_NEW(home, size_t, variables), dim = 1;
    const tri_coeff **tails = TRI_NEW(home, const tri_coeff *, variables);
    for (size_t i = 0; i < variables; i++) {
        dim *= copy[i] = degrees[i];
        tails[i] = tri_at(F, numbers, count -= dim);
    }
    tri_set_node *component = TRI_NEW(home, tri_set_node, 1);
    *component = (tri_set_node){{variables, dim, copy, tails}, numbers, NULL};
    return component;
}

const tri_set_node *tri_components_keep(tri_arena *home, const tri_field *F,
                                        const tri_set_node *list, size_t elements)
{
    if (!list)
        return NULL;
    const tri_triangular T = list->set;
    size_t count = elements * T.dim;
    tri_coeff *numbers = tri_coeffs(home, F, count + T.variables * T.dim);
    if (elements)
        tri_vec_copy(F, numbers, list->elements, count);
    for (size_t i = T.variables, dim = T.dim; i--; count += dim, dim /= T.degrees[i])
        tri_vec_copy(F, tri_at(F, numbers, count), T.tails[i], dim);
    tri_set_node *copy = component_of(home, F, T.variables, T.degrees, numbers, count);
    copy->next = tri_components_keep(home, F, list->next, elements);
    return copy;
}

/* Whether t is a function of the first `count` coordinates, for a plain reason. */
static bool plainly_generate(const tri_field *F, tri_univariate V, size_t count)
{
    const tri_span t = tri_span_monomial(F, 1, 1);
    bool found = tri_univariate_degree(V) == 1;
    for (size_t i = 0; i < count; i++)
        found |= tri_span_equal(F, tri_univariate_span(F, V, V.carried + i), t);
    return found;
}

/* The image of fibres of one point, under the same t. The tail is minus the last coordinate. */
static tri_univariate drop_last(const tri_field *F, tri_univariate V)
{
    const size_t degree = tri_univariate_degree(V);
    const tri_univariate W = tri_univariate_new(F, V.P, V.carried + 1, V.variables - 1);
    tri_vec_copy(F, W.rows, V.rows, V.carried * degree);
    tri_vec_neg(F, tri_univariate_row(F, W, V.carried), tri_coordinate(F, V, W.variables), degree);
    tri_vec_copy(F, tri_coordinate(F, W, 0), tri_coordinate(F, V, 0), W.variables * degree);
    return W;
}

static tri_univariate loaded_image(const tri_field *F, const tri_fibres *fibres)
{
    const tri_univariate V = fibres->points, image = fibres->image;
    const tri_univariate W =
        tri_univariate_new(F, image.P, (V.carried + 1) * fibres->size, image.variables);
    tri_to_bivariate(F, W.rows, V, W.P, fibres->N, tri_coordinate(F, V, W.variables));
    tri_vec_copy(F, tri_coordinate(F, W, 0), image.rows, W.variables * tri_univariate_degree(W));
    return W;
}

static void finish(descent *D, tri_univariate V)
{
    const tri_field *F = D->F;
    const size_t degree = D->degrees[0] = tri_univariate_degree(V), size = V.carried * degree;
    tri_coeff *numbers = tri_scratch(F, size + degree);
    if (degree > 1 && plainly_generate(F, V, 1)) {
        tri_vec_copy(F, numbers, V.rows, size);
        tri_vec_copy(F, tri_at(F, numbers, size), V.P.at, degree);
    } else if (degree > 1) {
        tri_to_bivariate(F, numbers, V, tri_span_monomial(F, 1, 1), NULL, tri_coordinate(F, V, 0));
    } else {
        numbers = drop_last(F, V).rows;
    }
    tri_set_node *component =
        component_of(&F->ctx->scratch, F, D->variables, D->degrees, numbers, size + degree);
    *D->end = component;
    D->end = &component->next;
}

static void descend(descent *D, tri_univariate V)
{
    const tri_field *F = D->F;
    const size_t lower = V.variables - 1;
    if (!lower) {
        finish(D, V);
        return;
    }
    if (plainly_generate(F, V, lower)) {
        D->degrees[lower] = 1;
        descend(D, drop_last(F, V));
        return;
    }
    for (const tri_fibres *fibres = tri_phi_decomposition(F, V, lower, 0); fibres;) {
        D->degrees[lower] = fibres->size;
        tri_univariate images[2];
        images[0] = loaded_image(F, fibres);
        while ((fibres = fibres->next) && fibres->size == D->degrees[lower]) {
            images[1] = loaded_image(F, fibres);
            images[0] = tri_merge(F, images, 2);
        }
        descend(D, images[0]);
    }
}

const tri_set_node *tri_equiprojectable(const tri_field *F, tri_univariate V)
{
    TRI_ASSERT(F->p > tri_univariate_degree(V));
    const tri_set_node *list = NULL;
    descent D = {.F = F, .variables = V.variables, .end = &list};
    if (tri_univariate_degree(V))
        descend(&D, V);
    return list;
}
