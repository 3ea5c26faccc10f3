/* Solving without a shear, which a tiny field may not have.
 *
 * The order of the resultant at x is the sum of the multiplicities above x, or more if both leading
 * coefficients vanish there. Where a regular GCD shows one point above x, that settles it, and x
 * itself is the parameter. Other fibres are factored into orbits of conjugate points. Each orbit
 * generates an extension, in which its multiplicity is computed, and any generator of that field
 * brings the points back to F_p. */

#include "solve/small_field/small_field.h"

#include <stdlib.h>

#include "bivariate/regular.h"
#include "bivariate/subresultants.h"
#include "factor/factor.h"
#include "poly/gcd.h"
#include "poly/squarefree.h"
#include "solve/small_field/extension.h"
#include "tower/quotient_ring.h"

typedef struct {
    tri_arena *home;
    const tri_field *F;
    tri_bipoly f, g;
    tri_span leads; /* the GCD of the leading coefficients in y */
    tri_random *random;
    tri_components points;
} solver;

static void add(solver *S, tri_points points, size_t multiplicity)
{
    points.multiplicity = multiplicity;
    S->points.at[S->points.count++] = tri_points_keep(S->home, S->F, points);
}

/* The points of (U, y + v(x)), with t = x. */
static tri_points graph_over_x(const tri_field *F, tri_biset T)
{
    const tri_span values[] = {tri_span_monomial(F, 1, 1),
                               tri_span_scale(F, tri_bipoly_row(F, T.V, 0), F->p - 1)};
    return tri_points_of_values(F, 0, T.U, values, 2);
}

/* A set that defines a field. At least half of its elements generate it. */
static tri_points orbit(const solver *S, tri_biset set)
{
    const tri_field *F = S->F;
    if (set.V.ny == 2)
        return graph_over_x(F, set);
    const tri_tower *T = tri_tower_extend(&F->ctx->scratch, tri_quotient_ring(F, set.U),
                                          set.V.ny - 1, set.V.at, TRI_REM_AUTO);
    const tri_span x_mod_U = tri_span_remainder(F, tri_span_monomial(F, 1, 1), set.U);
    tri_coeff *x = tri_scratch(F, 3 * T->dim), *y = tri_tower_at(T, x, 1),
              *t = tri_tower_at(T, x, 2);
    tri_vec_resize(F, x, 2 * T->dim, x_mod_U.at, x_mod_U.length);
    tri_set(F, y, T->below->dim, 1);
    for (tri_vec_copy(F, t, y, T->dim);; tri_vec_random(F, t, T->dim, S->random)) {
        const tri_points points = tri_points_of_tower(T, 0, t, x, 2);
        if (tri_is_squarefree(F, points.U))
            return points;
    }
}

static size_t multiplicity_of(const solver *S, tri_points points, size_t bound)
{
    TRI_SCOPE(S->F->ctx);
    const tri_extension *K = tri_extension_make(S->F, points.U);
    fq_nmod_struct *x = tri_extension_element(K, points.N[0]);
    fq_nmod_struct *y = tri_extension_element(K, points.N[1]);
    const fq_nmod_struct *derivative =
        tri_extension_element(K, tri_span_derivative(S->F, points.U));
    fq_nmod_div(x, x, derivative, K->ctx);
    fq_nmod_div(y, y, derivative, K->ctx);
    return tri_intersection_multiplicity(K, S->f, S->g, x, y, bound);
}

static bool has_asymptotes(const solver *S, tri_span U)
{
    TRI_SCOPE(S->F->ctx);
    return tri_gcd(S->F, U, S->leads, TRI_GCD_AUTO).length > 1;
}

/* The points of V above the roots of an irreducible U, where the resultant has this order. */
static void solve_fibre(solver *S, tri_span U, tri_bipoly V, size_t order)
{
    TRI_SCOPE(S->F->ctx);
    tri_bipoly *factors;
    const size_t count = tri_extension_factors(tri_extension_make(S->F, U), &factors, V);
    size_t waiting = 0; /* points, each of which takes at least 1 of the order */
    for (size_t i = 0; i < count; i++)
        waiting += factors[i].ny - 1;
    for (size_t i = 0; i < count; i++) {
        const size_t size = factors[i].ny - 1;
        const tri_points points = orbit(S, (tri_biset){U, factors[i]});
        waiting -= size;
        size_t multiplicity = (order - waiting) / size;
        if (multiplicity > 1 && (waiting || has_asymptotes(S, U)))
            multiplicity = multiplicity_of(S, points, multiplicity);
        order -= multiplicity * size;
        add(S, points, multiplicity);
    }
}

/* If V is free of x and has as many distinct roots as the order, the points form a grid and are all
 * simple. A root of V in F_p then gives a whole row of it at once. Returns the rest of V, and takes
 * the rows from the order. */
static tri_bipoly take_rows(solver *S, tri_biset T, size_t *order)
{
    const tri_field *F = S->F;
    tri_coeff *column = tri_scratch(F, T.V.ny);
    for (size_t j = 0; j < T.V.ny; j++) {
        if (tri_bipoly_row(F, T.V, j).length > 1)
            return T.V;
        tri_set(F, column, j, tri_get(F, T.V.at, j * T.V.nx));
    }
    tri_span V = {column, T.V.ny};
    if (V.length != *order + 1 || !tri_is_squarefree(F, V))
        return T.V;
    const tri_prime_powers linear = tri_linear_factors(F, V, TRI_LINEAR_AUTO);
    for (const tri_prime_power *W = linear.at; W < linear.at + linear.count; W++) {
        add(S, graph_over_x(F, (tri_biset){T.U, {W->base.at, 1, 2}}), 1);
        V = tri_span_quotient(F, V, W->base);
        --*order;
    }
    return (tri_bipoly){V.at, 1, V.length};
}

static void solve_above(solver *S, tri_span R, size_t order)
{
    const tri_field *F = S->F;
    TRI_SCOPE(F->ctx);
    const tri_bisets family = tri_regular_gcd(tri_tower_ground(&F->ctx->scratch, F), R, S->f, S->g);
    for (const tri_biset *T = family.set; T < family.set + family.count; T++) {
        if (T->V.ny < 2)
            continue;
        if (T->V.ny == 2 && (order == 1 || !has_asymptotes(S, T->U))) {
            add(S, graph_over_x(F, *T), order);
            continue;
        }
        size_t left = order;
        const tri_bipoly V = take_rows(S, *T, &left);
        if (V.ny < 2)
            continue;
        const tri_prime_powers factors = tri_factor(F, T->U, TRI_DEGREES_AUTO);
        for (size_t i = 0; i < factors.count; i++)
            solve_fibre(S, factors.at[i].base, V, left);
    }
}

static int by_multiplicity_and_degree(const void *first, const void *second)
{
    const tri_points *a = first, *b = second;
    if (a->multiplicity != b->multiplicity)
        return a->multiplicity < b->multiplicity ? -1 : 1;
    return (int)a->U.length - (int)b->U.length;
}

tri_components tri_solve_in_extension(tri_arena *home, const tri_field *F, tri_bipoly f,
                                      tri_bipoly g, tri_random *random)
{
    TRI_SCOPE(F->ctx);
    solver S = {.home = home,
                .F = F,
                .f = tri_bipoly_trim(F, f),
                .g = tri_bipoly_trim(F, g),
                .random = random};
    S.leads = tri_gcd(F, tri_bipoly_row(F, S.f, S.f.ny - 1), tri_bipoly_row(F, S.g, S.g.ny - 1),
                      TRI_GCD_AUTO);
    const tri_span R = tri_bipoly_resultant(F, f, g, TRI_RESULTANT_AUTO);
    S.points.at = TRI_NEW(home, tri_points, R.length);
    const tri_factors_by_multiplicity parts = tri_squarefree_decomposition(F, R);
    for (size_t i = 0; i < parts.count; i++)
        solve_above(&S, parts.factor[i], parts.multiplicity[i]);
    qsort(S.points.at, S.points.count, sizeof(tri_points), by_multiplicity_and_degree);
    return S.points;
}
