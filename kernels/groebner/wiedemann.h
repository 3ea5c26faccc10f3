/* The quotient algebra as F_p[t] / chi, by the block Wiedemann algorithm. */

#ifndef TRI_GROEBNER_WIEDEMANN_H
#define TRI_GROEBNER_WIEDEMANN_H

#include "groebner/multiplication.h"
#include "groebner/shape.h"

/* True proves that t generates the algebra, and gives its shape in the scratch memory. False means
 * that it does not, or bad luck, which is rare unless the field is small. */
bool tri_wiedemann(tri_shape_position *out, const tri_field *F, const tri_multiplication *T,
                   const tri_coeff *pool);

#endif
