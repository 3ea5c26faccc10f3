/* From an algebra with one generator to its points, and the change to a plainer form. Results lie
 * in the scratch memory. */

#ifndef TRI_GROEBNER_SHAPE_H
#define TRI_GROEBNER_SHAPE_H

#include "groebner/equations.h"
#include "points/points.h"

/* chi is the characteristic polynomial of a function t that separates the points. At its roots,
 * variable i is N[i] / denominator. */
typedef struct {
    tri_span chi, denominator, *N;
} tri_shape_position;

/* False if the denominator vanishes at a root. */
bool tri_shape_points(tri_components *points, const tri_field *F, tri_shape_position shape,
                      size_t variables);

/* Replaces the form of some points by a variable if one separates them, and otherwise by a sparse
 * form with small coefficients. In a small field it may find none, and then changes nothing. */
void tri_simplify_form(const tri_field *F, tri_components *points, int64_t *form);

/* Whether the points solve the equations, and t is the form at each. */
bool tri_points_solve(const tri_field *F, tri_points points, const int64_t *form,
                      const tri_equations *E, const tri_coeff *pool);

#endif
