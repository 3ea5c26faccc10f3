/* The small form of two curves over F_p[t] at one place, and the check of a candidate at random
 * places. Results lie in the scratch memory. */

#ifndef TRI_NONSINGULAR_PLACES_H
#define TRI_NONSINGULAR_PLACES_H

#include "nonsingular/parametric.h"

/* Polynomials in t and x, with x^stride written for t. R is not zero, and vanishes at the x of all
 * non-singular solutions. If S is not zero, these two are as in tri_elimination. */
typedef struct {
    size_t stride;
    tri_span R;
    tri_bipoly S;
} tri_eliminant;

typedef struct {
    const tri_parametric_pair *curves;
    size_t degree;           /* of random places: 1, unless F_p is too small for a check */
    tri_arena *home;         /* of the eliminant */
    tri_eliminant eliminant; /* made for the first place that is not a point */
} tri_places;

/* The result lasts until the end of the current TRI_SCOPE. */
tri_places tri_places_make(const tri_parametric_pair *S);

/* t - point */
tri_span tri_place_of(const tri_field *F, uint64_t point);

/* Uniform among the places of this degree. */
tri_span tri_random_place(const tri_field *F, size_t degree, tri_random *random);

/* A curve over the residue field of a place. */
tri_bipoly tri_parametric_modulo(const tri_field *F, tri_parametric_curve f, tri_span place);

/* The direct algorithm at a point. `shown` is a shape that some place has shown, or empty. The
 * field may be another copy of S->F. */
tri_bisets tri_sets_at_point(const tri_field *F, const tri_parametric_pair *S, uint64_t point,
                             tri_shape shown);

/* The small form of those sets. */
tri_image tri_form_at_point(const tri_field *F, const tri_parametric_pair *S, uint64_t point,
                            tri_shape shown);

/* The same at any place, where an entry has as many coefficients as the place has degree. It is
 * false at the few places that divide the eliminant. */
bool tri_form_at_place(tri_places *P, tri_image *form, tri_span place, tri_shape shown);

/* Its part for the places that are not points. `generic` is as in nonsingular/direct.h. */
bool tri_form_over_extension(tri_places *P, tri_image *form, tri_span place, size_t generic);

/* The shape at a random place. If P->degree > 1, it is the true one but for a chance of 2^-50. */
tri_shape tri_places_shape(tri_places *P);

/* Compares a candidate, whose shape some place has shown, with the direct algorithm at as many
 * random places as confirm a wrong one with a chance below 2^-50. */
tri_verdict tri_places_check(tri_places *P, tri_shape shape, tri_bipoly fractions);

#endif
