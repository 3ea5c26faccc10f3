/* The direct algorithm, with two departures from the paper.
 *
 * Step 4 takes a radical, which needs a large characteristic. It is left out: at a multiple root of
 * the GCD, f_y and g_y both vanish, and so does J. Step 6 divides by a power of J instead.
 *
 * Where the coefficient of y in S_1 is not zero, the vertical line has one solution, and none at
 * infinity, so its intersection multiplicity is that of the root of R. Such a solution is
 * non-singular just if that root is simple, and J is not needed. */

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

/* Steps 2 to 6, for curves whose resultant is not zero. A vertical line that they share has V = 0,
 * and is dropped: J vanishes on it. */
static tri_bisets solve_coprime(const tri_field *F, tri_bipoly f, tri_bipoly g, tri_elimination E)
{
    tri_bisets family = tri_bisets_make(F, E.R.length - 1);
    whole_set whole = {E.S, tri_scratch(F, 2 * E.R.length), false};
    const tri_factors_by_multiplicity R = tri_squarefree_beside(F, E.R, try_whole_set, &whole);
    if (whole.found && R.factor->length == E.R.length) {
        family.set[family.count++] = (tri_biset){*R.factor, {whole.V, E.R.length - 1, 2}};
        return family;
    }

    tri_span rest = tri_span_monomial(F, 1, 0);
    for (size_t i = 0; i < R.count; i++) {
        const tri_span open =
            R.multiplicity[i] == 1
                ? tri_bisets_add_monic(F, &family, R.factor[i], E.S)
                : tri_gcd(F, R.factor[i], tri_bipoly_row(F, E.S, 1), TRI_GCD_AUTO);
        rest = tri_span_mul(F, rest, open);
    }
    if (rest.length == 1)
        return family;

    const tri_bisets gcds = tri_regular_gcd(F, rest, f, g);
    const tri_bipoly J = tri_bipoly_jacobian(F, f, g);
    for (size_t i = 0; i < gcds.count; i++)
        tri_bisets_add_saturated(F, &family, gcds.set[i], J);
    return family;
}

tri_bisets tri_nonsingular_direct(const tri_field *F, tri_bipoly f, tri_bipoly g)
{
    if (!tri_bipoly_trim(F, f).ny || !tri_bipoly_trim(F, g).ny)
        return tri_bisets_make(F, 0);
    tri_elimination E = tri_eliminate(F, f, g);
    if (E.R.length)
        return tri_bisets_merge(F, solve_coprime(F, f, g, E));

    /* Step 0. At a solution of the cofactors, J is their Jacobian times H^2. */
    const tri_bipoly H = tri_bipoly_remove_gcd(F, &f, &g);
    E = tri_eliminate(F, f, g);
    const tri_bisets all = solve_coprime(F, f, g, E);
    tri_bisets family = tri_bisets_make(F, E.R.length - 1);
    for (size_t i = 0; i < all.count; i++)
        tri_bisets_add_saturated(F, &family, all.set[i], H);
    return tri_bisets_merge(F, family);
}
