/* The direct algorithm. docs/algorithms/nonsingular.md lists its departures from the paper; two of
 * them shape this file.
 *
 * Step 4 takes a radical, which needs a large characteristic. We leave it out. At a multiple root
 * of the GCD, f_y and g_y both vanish, and so does the Jacobian determinant J. So Step 6 removes
 * those points too, if it divides by a power of J.
 *
 * Where the coefficient of y in S_1 is not zero, the vertical line has one solution, and none at
 * infinity. Its intersection multiplicity is then the order of the root of R. So it is non-singular
 * exactly when that root is simple, and J is not needed. */

#include "nonsingular/direct.h"

#include "bivariate/subresultants.h"
#include "poly/gcd.h"
#include "poly/squarefree_beside.h"

tri_elimination tri_eliminate(const tri_field *F, tri_bipoly f, tri_bipoly g)
{
    f = tri_bipoly_trim(F, f);
    g = tri_bipoly_trim(F, g);
    const tri_bipoly shorter = f.ny < g.ny ? f : g;
    if (shorter.ny > 2) {
        tri_bipoly S[2];
        tri_subresultants(F, S, 0, 2, f, g, TRI_RESULTANT_AUTO);
        return (tri_elimination){tri_bipoly_row(F, S[0], 0), S[1]};
    }
    const tri_bipoly zero = {f.at, 0, 2};
    return (tri_elimination){tri_bipoly_resultant(F, f, g, TRI_RESULTANT_AUTO),
                             shorter.ny == 2 ? shorter : zero};
}

/* S made monic modulo all of the resultant, in case that is squarefree. */
typedef struct {
    tri_bipoly S;
    tri_coeff *V;
    bool found;
} whole_set;

static void try_whole_set(const tri_field *F, tri_span U, void *data)
{
    whole_set *W = data;
    const size_t m = U.length - 1;
    tri_span constant;
    W->found =
        tri_divide_modulo(&constant, F, tri_bipoly_row(F, W->S, 0), tri_bipoly_row(F, W->S, 1), U);
    if (W->found) {
        tri_vec_resize(F, W->V, 2 * m, constant.at, constant.length);
        tri_set(F, W->V, m, 1);
    }
}

/* A vertical line that the curves share has V = 0, and is dropped: J vanishes on it. */
static tri_bisets solve_at_roots(const tri_tower *K, tri_bipoly f, tri_bipoly g, tri_elimination E)
{
    const tri_field *F = K->F;
    tri_bisets family = tri_bisets_make(F, E.R.length - 1);
    whole_set whole = {E.S, tri_scratch(F, 2 * E.R.length), false};
    const tri_factors_by_multiplicity R = K->dim == 1
                                              ? tri_squarefree_beside(F, E.R, try_whole_set, &whole)
                                              : tri_simple_and_multiple_roots(K, E.R);
    if (whole.found && R.factor->length == E.R.length) {
        family.set[family.count++] = (tri_biset){*R.factor, {whole.V, E.R.length - 1, 2}};
        return family;
    }

    tri_span rest = tri_tower_span_one(K);
    for (size_t i = 0; i < R.count; i++) {
        const tri_span open =
            R.multiplicity[i] == 1
                ? tri_bisets_add_monic(K, &family, R.factor[i], E.S)
                : tri_tower_span_gcd(K, R.factor[i], tri_bipoly_row_over(K, E.S, 1));
        rest = tri_tower_span_mul(K, rest, open);
    }
    if (rest.length == 1)
        return family;

    const tri_bisets gcds = tri_regular_gcd(K, rest, f, g);
    const tri_bipoly J = tri_bipoly_jacobian(K, f, g);
    for (size_t i = 0; i < gcds.count; i++)
        tri_bisets_add_saturated(K, &family, gcds.set[i], J);
    return family;
}

/* Curves of the generic shape have one set (U, N). With S = s_1 y + s_0, it satisfies N s_1 = U'
 * s_0 modulo U. If R keeps its degree modulo p, then p divides no denominator of U or N
 * (bivariate/generic_shape.h). Their images satisfy the same relation, even if that of U is not
 * squarefree. So we need not test that. */
tri_bisets tri_nonsingular_above(const tri_tower *K, tri_bipoly f, tri_bipoly g, tri_elimination E,
                                 size_t generic)
{
    tri_bisets whole = tri_bisets_make(K->F, 1);
    if (generic && E.R.length == generic + 1 &&
        tri_bisets_add_monic(K, &whole, tri_tower_span_monic(K, E.R), E.S).length == 1)
        return whole;
    return tri_bisets_merge(K, solve_at_roots(K, f, g, E));
}

tri_bisets tri_nonsingular_of_images(const tri_field *F, tri_bipoly f, tri_bipoly g, size_t generic)
{
    if (!tri_bipoly_trim(F, f).ny || !tri_bipoly_trim(F, g).ny)
        return tri_bisets_make(F, 0);
    const tri_tower *K = tri_tower_ground(&F->ctx->scratch, F);
    tri_elimination E = tri_eliminate(F, f, g);
    if (E.R.length)
        return tri_nonsingular_above(K, f, g, E, generic);

    /* Step 0. At a solution of the cofactors, J is their Jacobian times H^2. */
    const tri_bipoly H = tri_bipoly_remove_gcd(F, &f, &g);
    E = tri_eliminate(F, f, g);
    const tri_bisets all = solve_at_roots(K, f, g, E);
    tri_bisets family = tri_bisets_make(F, E.R.length - 1);
    for (size_t i = 0; i < all.count; i++)
        tri_bisets_add_saturated(K, &family, all.set[i], H);
    return tri_bisets_merge(K, family);
}
