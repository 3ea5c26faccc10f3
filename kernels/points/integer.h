/* The one type of a finite set of points, over Z. points/points.h has the same over F_p. */

#ifndef TRI_POINTS_INTEGER_H
#define TRI_POINTS_INTEGER_H

#include "multimod/shape.h"
#include "points/points.h"

/* The points (N[0], N[1], ...) / D at the roots of a squarefree U, which is coprime to D.
 *
 * The solvers and the functions of this header keep D = U'. The three are then those of
 * points/points.h, times their least common denominator. Only points/present.h gives another D. */
typedef struct {
    size_t multiplicity; /* 0 where it is not defined */
    size_t coordinates;
    fmpz_poly_struct *U, *D, *N; /* they lie side by side, in the order D, N[0], N[1], ..., U */
} tri_integer_points;

/* Disjoint sets of points, none of them empty. */
typedef struct {
    size_t count;
    tri_integer_points *at;
} tri_integer_components;

/* The empty set, whose U is 1. */
tri_integer_points tri_integer_points_make(tri_arena *home, size_t multiplicity,
                                           size_t coordinates);

/* One point, at which the form has the value t. */
tri_integer_points tri_integer_point(tri_arena *home, size_t multiplicity, const fmpq_t t,
                                     const fmpq *values, size_t coordinates);

static inline size_t tri_integer_points_degree(tri_integer_points P)
{
    return (size_t)P.U->length - 1;
}

/* After U and N have been set: takes out their common content, and sets D. */
void tri_integer_points_normalise(tri_ctx *ctx, tri_integer_points P);

/* The bit length of the largest coefficient of U and N. */
size_t tri_integer_points_bits(tri_integer_points P);

/* In the scratch memory; false if p divides the leading coefficient of U. */
bool tri_integer_points_mod(tri_points *image, const tri_field *F, tri_integer_points P);

/* Whether a and b, whose D may be any, have the same coordinates at the roots of a primitive A. */
bool tri_same_coordinates(tri_ctx *ctx, tri_integer_points a, tri_integer_points b,
                          const fmpz_poly_t A);

/* Divides `count` polynomials that lie side by side by the GCD of all their coefficients. */
void tri_remove_content(tri_ctx *ctx, fmpz_poly_struct *polys, size_t count);

/* Points as the driver sees them. Each component is a block, with its multiplicity for a label. Its
 * rows are the numerators, and last U without its leading 1. */

/* Sets the shape and the entries. */
void tri_set_image_of_points(tri_image *image, tri_components C);

tri_integer_components tri_points_of_candidate(tri_arena *home, const tri_candidate *candidate);
tri_candidate tri_candidate_of_points(tri_arena *home, tri_integer_components C);

#endif
