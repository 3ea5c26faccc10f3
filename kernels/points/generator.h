/* Describing points over F_p by a function that tells them apart, in any characteristic. */

#ifndef TRI_POINTS_GENERATOR_H
#define TRI_POINTS_GENERATOR_H

#include "points/solutions.h"
#include "poly/span.h"
#include "tower/tower.h"

/* U is the product of the t - t_i, and N[0] / U and N[1] / U are the sums of the x_i / (t - t_i)
 * and of the y_i / (t - t_i). So the points are N / U' at the roots of U. */
typedef struct {
    tri_span U, N[2];
} tri_generated;

/* For a radical tower with the elements x and y. False if the element t does not separate the
 * points. The result lies in the scratch memory. */
bool tri_generate(tri_generated *out, const tri_tower *T, const tri_coeff *t, const tri_coeff *x,
                  const tri_coeff *y);

tri_component tri_generated_component(tri_arena *home, const tri_field *F, tri_generated points,
                                      size_t multiplicity);

#endif
