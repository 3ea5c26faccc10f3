/* Products modulo a set of univariate polynomials, by deformation (Li, Moreno Maza and Schost 2009,
 * section 2.3). The product is never expanded, so this goes far past the limit of tower/tower.h,
 * whose layout of elements and of tails it shares. */

#ifndef TRI_TOWER_SPLIT_H
#define TRI_TOWER_SPLIT_H

#include "tower/tower.h"

typedef enum {
    TRI_SPLIT_DEFORM, /* MulUnivariate */
    TRI_SPLIT_HYBRID, /* Theorem 2: that for the small degrees, and the fast Rem for the others */
} tri_split_method;

/* NULL, or why the method cannot take these degrees. The hybrid takes all that a tower does. */
const char *tri_split_obstacle(uint64_t p, size_t variables, const size_t *degrees,
                               tri_split_method method);

/* For univariate T_i, and degrees without an obstacle; the tails are copied. This tower serves
 * tri_tower_mulmod alone: it has only its F, variables, dim and split. */
tri_tower *tri_split_tower(tri_arena *home, const tri_field *F, size_t variables,
                           const size_t *degrees, const tri_coeff *const *tails,
                           tri_split_method method);

/* The hybrid, if each T_i is univariate and the cut-off prefers it to a tower; otherwise NULL. */
const tri_deformation *tri_split_if_faster(tri_arena *home, const tri_field *F, size_t variables,
                                           const size_t *degrees, const tri_coeff *const *tails);

/* a b mod T. The output may be an input. */
void tri_split_mulmod(const tri_deformation *S, tri_coeff *out, const tri_coeff *a,
                      const tri_coeff *b);

#endif
