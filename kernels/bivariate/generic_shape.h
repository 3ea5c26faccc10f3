/* The generic shape needs no rational reconstruction, and no check.
 *
 * Let f and g have the total degrees d and e, and let c be the resultant of their forms of top
 * degree. With these degrees taken as those in y, and with d e solutions P,
 *
 *     Res_y(f(x - a y, y), g(x - a y, y)) = +-c prod (x - x_P - a y_P).
 *
 * At a = 0 this is c U, and its derivative in a is c N(x, 0): both lie in Z[x]. */

#ifndef TRI_BIVARIATE_GENERIC_SHAPE_H
#define TRI_BIVARIATE_GENERIC_SHAPE_H

#include "bivariate/curves.h"
#include "multimod/shape.h"

/* Whether the shape has one block, with as many values of x as Bezout's number allows. A prime that
 * shows so many proves that there are as many over Q. */
static inline bool tri_is_generic(tri_shape shape, size_t bezout)
{
    return shape.count == 1 && shape.block->degree == bezout;
}

/* |c|, for curves that have shown the generic shape. */
void tri_generic_denominator(tri_ctx *ctx, fmpz_t c, const tri_curves *curves);

/* A bound on the bit length of the coefficients of c U and c N(x, 0). */
size_t tri_generic_height(tri_ctx *ctx, const tri_curves *curves);

/* Both at once, as the `bound` of a tri_problem. */
double tri_generic_bound(tri_ctx *ctx, fmpz_t c, tri_shape shape, const tri_curves *curves);

#endif
