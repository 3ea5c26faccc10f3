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

#endif
