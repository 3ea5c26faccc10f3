/* The one type of a finite set of points, over F_p: a rational univariate representation (Rouillier
 * 1999). Every solver ends in it. points/integer.h has the same over Z.
 *
 * A function t, mostly a linear form, takes a different value t_k at each point. U is the monic
 * product of the t - t_k. For a coordinate x, its numerator N is given by
 *
 *     N / U = sum of x_k / (t - t_k),    so that x_k = N(t_k) / U'(t_k).
 *
 * Over Q these numerators are as short as U, where x as a polynomial in t is deg U times as long.
 * Results lie in the scratch memory, as in poly/span.h. */

#ifndef TRI_POINTS_POINTS_H
#define TRI_POINTS_POINTS_H

#include "poly/span.h"
#include "tower/tower.h"

/* Points that all have one multiplicity. */
typedef struct {
    size_t multiplicity;
    tri_span U; /* monic and squarefree */
    size_t coordinates;
    tri_span *N; /* one for each coordinate, of a degree below that of U */
} tri_points;

/* Disjoint sets of points, none of them empty, by rising multiplicity. */
typedef struct {
    size_t count;
    tri_points *at;
} tri_components;

/* The points at the roots of U whose coordinates are these polynomials in t. */
tri_points tri_points_of_values(const tri_field *F, size_t multiplicity, tri_span U,
                                const tri_span *values, size_t coordinates);

/* The way back; NULL if U is not squarefree after all. */
tri_span *tri_points_values(const tri_field *F, tri_points P);

/* The points of a radical tower, for a function t and coordinates that are its elements and lie end
 * to end. So this changes the form. U is squarefree just if t separates the points. */
tri_points tri_points_of_tower(const tri_tower *T, size_t multiplicity, const tri_coeff *t,
                               const tri_coeff *elements, size_t coordinates);

/* A copy that lasts as long as `home`. */
tri_points tri_points_keep(tri_arena *home, const tri_field *F, tri_points P);

/* The union of count >= 1 sets, with the multiplicity of the first. */
tri_points tri_points_union(const tri_field *F, const tri_points *parts, size_t count);

/* The points of P that are not in `part`; false if U is no multiple of that of the part. */
bool tri_points_remove(tri_points *rest, const tri_field *F, tri_points P, tri_points part);

/* The points at the roots of a monic factor of U; false if it is not coprime to its cofactor. */
bool tri_points_restrict(tri_points *part, const tri_field *F, tri_points P, tri_span factor);

/* Inserts, as coordinate i, the one that is lacking in t = form[0] x_0 + form[1] x_1 + ..., where
 * form[i] is 1. */
tri_points tri_points_complete(const tri_field *F, tri_points P, const int64_t *form, size_t i);

size_t tri_components_degree(tri_components C);

#endif
