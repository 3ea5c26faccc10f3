/* What is left of an algebra without some simple points. Most large systems with a singular point
 * have few such, and the dense method then works on a small algebra. */

#ifndef TRI_GROEBNER_RESIDUAL_H
#define TRI_GROEBNER_RESIDUAL_H

#include "groebner/primary.h"
#include "groebner/route.h"

/* At each root of the squarefree U, the route's form t has a solution. True proves that it is the
 * only one there, and simple, and gives the algebra of all other solutions in the scratch memory.
 * The route has its variables, and `pool` is that of its presentation. */
bool tri_residual_scheme(tri_scheme *rest, const tri_field *F, const tri_route *route,
                         tri_coeff *pool, tri_span U);

#endif
