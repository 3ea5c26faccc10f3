/* How many places can mislead the random check.
 *
 * Let the curves have degrees up to d, and let B be their `height`. The argument of
 * nonsingular/small_form.c holds here, with degrees in t for bit lengths. It shows that all unlucky
 * places divide one polynomial of degree at most 10 d^2 B. A lucky place accepts a wrong candidate
 * only if it divides the difference in one entry. Candidates have degrees up to 2 B and a margin,
 * so that difference has at most 4 B and a margin.
 *
 * There are at least p^k / 2k places of degree k, and at most X / k of them divide a polynomial of
 * degree X. */

#include "nonsingular/places.h"

#include <math.h>

#include "factor/factor.h"
#include "nonsingular/direct.h"

enum { CERTAINTY_BITS = 50, LEAST_GAIN = 2 };

/* The bits of certainty that one random place of degree k gives: it misleads with a chance below
 * 2^-gain. That allows for drawing again when a place is seen to be unlucky. The last term of X
 * counts the places that divide the eliminant. */
static double gain(const tri_parametric_pair *S, size_t k)
{
    const double d = (double)tri_max(S->degree[0], S->degree[1]), B = (double)S->height;
    const double X = 10 * d * d * B + (double)tri_functions_precision(S->F, 4 * S->height) + B;
    return log2(fmax(pow((double)S->F->p, (double)k) / (k > 1 ? 2 * X : X) - 1, 1));
}

tri_places tri_places_make(const tri_parametric_pair *S)
{
    size_t k = 1;
    while (gain(S, k) < (k > 1 ? CERTAINTY_BITS : LEAST_GAIN))
        k++;
    return (tri_places){S, k, .home = tri_arena_within(&S->F->ctx->scratch)};
}

tri_span tri_place_of(const tri_field *F, uint64_t point)
{
    return tri_span_sub(F, tri_span_monomial(F, 1, 1), tri_span_monomial(F, point, 0));
}

tri_span tri_random_place(const tri_field *F, size_t degree, tri_random *random)
{
    tri_coeff *place = tri_scratch(F, degree + 1);
    tri_set(F, place, degree, 1);
    do
        tri_vec_random(F, place, degree, random);
    while (!tri_is_irreducible(F, (tri_span){place, degree + 1}));
    return (tri_span){place, degree + 1};
}

tri_bipoly tri_parametric_modulo(const tri_field *F, tri_parametric_curve f, tri_span place)
{
    const tri_bipoly values = tri_functions_mod(F, tri_parametric_terms(f), place);
    return (tri_bipoly){values.at, values.nx * f.nx, f.ny};
}

static size_t generic_count(const tri_parametric_pair *S, tri_shape shown)
{
    return tri_is_generic(shown, S->bezout) ? S->bezout : 0;
}

tri_bisets tri_sets_at_point(const tri_field *F, const tri_parametric_pair *S, uint64_t point,
                             tri_shape shown)
{
    const tri_span place = tri_place_of(F, point);
    return tri_nonsingular_of_images(F, tri_parametric_modulo(F, S->curve[0], place),
                                     tri_parametric_modulo(F, S->curve[1], place),
                                     generic_count(S, shown));
}

tri_image tri_form_at_point(const tri_field *F, const tri_parametric_pair *S, uint64_t point,
                            tri_shape shown)
{
    return tri_small_form_of(tri_tower_ground(&F->ctx->scratch, F),
                             tri_sets_at_point(F, S, point, shown));
}

bool tri_form_at_place(tri_places *P, tri_image *form, tri_span place, tri_shape shown)
{
    const tri_parametric_pair *S = P->curves;
    if (place.length > 2)
        return tri_form_over_extension(P, form, place, generic_count(S, shown));
    *form = tri_form_at_point(S->F, S, tri_neg(S->F, tri_get(S->F, place.at, 0)), shown);
    return true;
}

/* Returns the place, whose shape is no worse than one that has been shown. */
static tri_span form_at_random(tri_places *P, tri_image *form, tri_shape shown)
{
    const tri_field *F = P->curves->F;
    for (;;) {
        const tri_span place = tri_random_place(F, P->degree, &F->ctx->random);
        if (tri_form_at_place(P, form, place, shown) && tri_shape_compare(form->shape, shown) >= 0)
            return place;
    }
}

tri_shape tri_places_shape(tri_places *P)
{
    tri_image form;
    form_at_random(P, &form, (tri_shape){0});
    return form.shape;
}

static tri_verdict compare_at_random(tri_places *P, tri_shape shape, tri_bipoly fractions)
{
    const tri_field *F = P->curves->F;
    TRI_SCOPE(F->ctx);
    tri_image form;
    const tri_span place = form_at_random(P, &form, shape);
    if (tri_shape_compare(form.shape, shape))
        return TRI_OTHER_SHAPE;

    const size_t k = P->degree, n = shape.entries * k;
    tri_coeff *numerators = tri_scratch(F, n);
    tri_functions_scale(F, numerators, k, (tri_bipoly){form.entries, k, shape.entries},
                        tri_functions_denominator(F, fractions), place);
    return tri_vec_equal(F, numerators, tri_functions_mod(F, fractions, place).at, n)
               ? TRI_CONFIRMED
               : TRI_REFUTED;
}

tri_verdict tri_places_check(tri_places *P, tri_shape shape, tri_bipoly fractions)
{
    tri_verdict verdict = TRI_CONFIRMED;
    for (int rounds = (int)ceil(CERTAINTY_BITS / gain(P->curves, P->degree));
         rounds && verdict == TRI_CONFIRMED; rounds--)
        verdict = compare_at_random(P, shape, fractions);
    return verdict;
}
