/* The isolated solutions of a system in two variables, over Q or F_p. */

#ifndef TRI_POINTS_SOLUTIONS_H
#define TRI_POINTS_SOLUTIONS_H

#include "integer/integers.h"

/* The points (numerators[0], numerators[1]) / denominator at the roots of `polynomial`, which is
 * squarefree, not constant, and coprime to the denominator. Over F_p the coefficients lie in
 * [0, p). */
typedef struct {
    size_t multiplicity; /* 0 where it is not defined */
    fmpz_poly_struct *polynomial, *denominator, *numerators;
} tri_component;

/* If there is a form, t = form[0] x + form[1] y at each point, and it separates them all. */
typedef struct {
    size_t count;
    tri_component *component;
    bool has_form;
    int64_t form[2];
} tri_parametrisation;

/* A component whose polynomials are zero. */
static inline tri_component tri_component_make(tri_arena *home, size_t multiplicity)
{
    fmpz_poly_struct *polys = tri_integer_polys(home, 4);
    return (tri_component){multiplicity, polys, polys + 1, polys + 2};
}

#endif
