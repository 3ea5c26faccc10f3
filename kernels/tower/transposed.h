/* Transposed products, modulo a tower of any number of variables.
 *
 * A linear form is stored like an element: as its values at the monomials. So its value at an
 * element is their tri_vec_dot. The form b . l takes the value l(a b) at a. */

#ifndef TRI_TOWER_TRANSPOSED_H
#define TRI_TOWER_TRANSPOSED_H

#include "tower/tower.h"

/* b . form. The output may be an input. */
void tri_tower_mulmod_transposed(const tri_tower *T, tri_coeff *out, const tri_coeff *b,
                                 const tri_coeff *form);

/* The same for a b that serves many times. */

typedef struct tri_transposer tri_transposer;

const tri_transposer *tri_transposer_make(tri_arena *home, const tri_tower *T, const tri_coeff *b);
void tri_transposer_apply(const tri_transposer *b, tri_coeff *out, const tri_coeff *form);

#endif
