/* An element t separates the points exactly if it generates the reduced algebra. Then each point is
 * one root of the characteristic polynomial of t on the whole algebra, and has that root's
 * multiplicity.
 *
 * Over a small field no element may do so: F_2 has two values for any number of rational points.
 * But coprime factors of a minimal polynomial split the algebra into a product, and the splitting
 * ends at orbits of conjugate points. The reduced algebra of an orbit is a field, which at least
 * half of its elements generate. */

#include "groebner/primary.h"

#include "factor/factor.h"
#include "groebner/shape.h"
#include "poly/gcd.h"

/* For the operators of one element on the two algebras; `minimal` gets its polynomial on the
 * reduced one. */
static bool points_by(tri_components *points, tri_span *minimal, const tri_scheme *X,
                      const tri_coeff *whole, const tri_coeff *reduced)
{
    const tri_field *F = X->whole.F;
    const size_t n = X->whole.variables;
    tri_span *N = TRI_NEW(&F->ctx->scratch, tri_span, n);
    *minimal = tri_algebra_minimal(&X->reduced, reduced, N);
    if (minimal->length <= X->reduced.dimension)
        return false;
    const size_t D = X->whole.dimension, d = X->reduced.dimension;

    /* The multiplicities are plain if there is one point, or all are simple. */
    const tri_span chi = d == 1 || d == D ? tri_span_pow(F, *minimal, D / d)
                                          : tri_algebra_characteristic(&X->whole, whole);
    return tri_shape_points(points, F, (tri_shape_position){chi, tri_span_monomial(F, 1, 0), N}, n);
}

bool tri_scheme_points(tri_components *points, const tri_scheme *X, const int64_t *form)
{
    tri_arena *scratch = &X->whole.F->ctx->scratch;
    const tri_mark mark = tri_arena_mark(scratch);
    tri_span minimal;
    if (points_by(points, &minimal, X, tri_algebra_form(&X->whole, form),
                  tri_algebra_form(&X->reduced, form)))
        return true;
    tri_arena_release(&mark);
    return false;
}

/* The product of half of the irreducible factors of a squarefree polynomial, rounded down. */
static tri_span half_of_factors(const tri_field *F, tri_span a)
{
    const tri_prime_powers factors = tri_factor(F, a, TRI_DEGREES_AUTO);
    tri_span half = tri_span_monomial(F, 1, 0);
    for (size_t i = 0; i < factors.count / 2; i++)
        half = tri_span_mul(F, half, factors.at[i].base);
    return half;
}

/* The largest divisor of a that is coprime to b. */
static tri_span coprime_part(const tri_field *F, tri_span a, tri_span b)
{
    while ((b = tri_gcd(F, a, b, TRI_GCD_AUTO)).length > 1)
        a = tri_span_quotient(F, a, b);
    return a;
}

/* The part of the algebra where `other`(t) is a unit. */
static tri_algebra away_from(const tri_algebra *A, const tri_coeff *t, tri_span other)
{
    const tri_span part = coprime_part(A->F, tri_algebra_minimal(A, t, NULL), other);
    return tri_algebra_quotient(A, tri_algebra_evaluate(A, part, t));
}

typedef struct {
    tri_arena *home;
    tri_components points;
} pieces;

/* Keeps the multiplicities rising. */
static void keep(pieces *found, const tri_field *F, tri_points points)
{
    points = tri_points_keep(found->home, F, points);
    size_t k = found->points.count++;
    for (; k && found->points.at[k - 1].multiplicity > points.multiplicity; k--)
        found->points.at[k] = found->points.at[k - 1];
    found->points.at[k] = points;
}

/* The operators of a random element of the reduced algebra, and of its preimage with the same
 * monomials. */
static void draw_element(const tri_coeff **whole, const tri_coeff **reduced, const tri_scheme *X)
{
    const tri_field *F = X->whole.F;
    const size_t D = X->whole.dimension, d = X->reduced.dimension;
    tri_coeff *element = tri_scratch(F, d), *preimage = tri_scratch(F, D);
    tri_vec_random(F, element, d, &F->ctx->random);
    for (size_t b = 0, k = 0; b < D; b++)
        tri_set(F, preimage, b,
                k < d && X->reduced.name[k] == X->whole.name[b] ? tri_get(F, element, k++) : 0);
    *reduced = tri_algebra_operator(&X->reduced, element);
    *whole = d == D ? *reduced : tri_algebra_operator(&X->whole, preimage);
}

static void split(pieces *found, const tri_scheme *X)
{
    const tri_field *F = X->whole.F;
    for (;;) {
        TRI_SCOPE(F->ctx);
        const tri_coeff *whole, *reduced;
        draw_element(&whole, &reduced, X);
        tri_components points;
        tri_span minimal;
        if (points_by(&points, &minimal, X, whole, reduced)) {
            for (size_t c = 0; c < points.count; c++)
                keep(found, F, points.at[c]);
            return;
        }

        const tri_span half = half_of_factors(F, minimal);
        if (half.length == 1)
            continue;
        const tri_span halves[] = {half, tri_span_quotient(F, minimal, half)};
        for (size_t side = 0; side < 2; side++) {
            TRI_SCOPE(F->ctx);
            tri_scheme part = {.reduced = away_from(&X->reduced, reduced, halves[side])};
            part.whole =
                whole == reduced ? part.reduced : away_from(&X->whole, whole, halves[side]);
            split(found, &part);
        }
        return;
    }
}

tri_components tri_scheme_pieces(const tri_scheme *X)
{
    tri_arena *scratch = &X->whole.F->ctx->scratch;
    pieces found = {tri_arena_within(scratch),
                    {0, TRI_NEW(scratch, tri_points, X->reduced.dimension)}};
    split(&found, X);
    return found.points;
}

tri_components tri_components_joined(const tri_field *F, tri_components a, tri_components b)
{
    const tri_components all = {a.count + b.count,
                                TRI_NEW(&F->ctx->scratch, tri_points, a.count + b.count)};
    for (size_t c = 0; c < all.count; c++)
        all.at[c] = c < a.count ? a.at[c] : b.at[c - a.count];
    return all;
}
