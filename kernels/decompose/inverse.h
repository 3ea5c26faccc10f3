/* The inverse modulo a triangular set, through a univariate representation. */

#ifndef TRI_DECOMPOSE_INVERSE_H
#define TRI_DECOMPOSE_INVERSE_H

#include "tower/tower.h"

/* As tri_tower_invert, but with TRI_NOT_INVERTIBLE for no unit; and with TRI_UNSUPPORTED unless T
 * is radical and p > T->dim. It leaves no message. */
tri_status tri_tower_invert_univariate(const tri_tower *T, tri_coeff *out, const tri_coeff *a);

/* That or tri_tower_invert, as the cut-off chooses, for every tower. */
bool tri_tower_invert_auto(const tri_tower *T, tri_coeff *out, const tri_coeff *a);

#endif
