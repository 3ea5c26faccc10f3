/* The points of a component at which one coordinate has a given rational value.
 *
 * Each such level takes a GCD over Z, and many real solutions may ask for the same one: most often
 * for the value 0. So the levels are kept, and threads may share them. */

#ifndef TRI_POINTS_LEVELS_H
#define TRI_POINTS_LEVELS_H

#include "points/integer.h"

typedef struct tri_levels tri_levels;

/* With room to keep so many. */
tri_levels *tri_levels_make(tri_arena *home, const tri_integer_points *component, size_t room);

/* The factor of U at whose roots coordinate i has this value. It may lie in the scratch memory. */
const fmpz_poly_struct *tri_level(tri_ctx *ctx, tri_levels *levels, size_t i, const fmpq_t value);

#endif
