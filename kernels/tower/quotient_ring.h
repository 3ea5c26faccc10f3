/* F_p[x] / U as a tower, for a monic U that is not constant. Results lie in the scratch memory. */

#ifndef TRI_TOWER_QUOTIENT_RING_H
#define TRI_TOWER_QUOTIENT_RING_H

#include "poly/divide.h"
#include "poly/span.h"
#include "tower/tower.h"

static inline const tri_tower *tri_quotient_ring(const tri_field *F, tri_span U)
{
    return tri_tower_make(&F->ctx->scratch, F, 1, &(size_t){U.length - 1}, &U.at, TRI_REM_AUTO);
}

/* The class of a, in deg U coefficients. */
static inline tri_coeff *tri_quotient_element(const tri_field *F, tri_span a, tri_span U)
{
    tri_coeff *element = tri_scratch(F, U.length - 1);
    tri_divrem(F, NULL, element, a.at, a.length, U.at, U.length);
    return element;
}

#endif
