/* The quotient algebra as F_p[t] / chi, by the block Wiedemann algorithm. */

#ifndef TRI_GROEBNER_WIEDEMANN_H
#define TRI_GROEBNER_WIEDEMANN_H

#include "groebner/multiplication.h"
#include "points/points.h"

/* True proves that t generates the algebra, and gives the first `coordinates` coordinates of the
 * points in the scratch memory. False means that it does not, or bad luck, which is rare unless the
 * field is small. */
bool tri_wiedemann(tri_components *points, const tri_field *F, const tri_multiplication *T,
                   const tri_coeff *pool, size_t coordinates);

#endif
