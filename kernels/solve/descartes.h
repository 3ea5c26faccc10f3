/* Isolating the roots in (0, 1). */

#ifndef TRI_SOLVE_DESCARTES_H
#define TRI_SOLVE_DESCARTES_H

#include "solve/local.h"

typedef struct tri_found {
    tri_interval interval;
    struct tri_found *next;
} tri_found;

/* For f squarefree, and not zero at 0 or 1: an open interval for each root, falling, with no root
 * at its ends and with low > 0. They last as long as `home`, which is not the scratch. */
tri_found *tri_descartes(tri_arena *home, const fmpz_poly_t f);

#endif
