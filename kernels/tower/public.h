/* For the public functions on towers. */

#ifndef TRI_TOWER_PUBLIC_H
#define TRI_TOWER_PUBLIC_H

#include "tower/tower.h"

/* Checks that the polynomial is an element of T, and gives it in scratch, padded to T->dim. */
tri_status tri_tower_element(const tri_tower *T, tri_coeff **element, const tri_poly *poly);

/* tri_tower_make, for the caller to own. */
tri_status tri_tower_hand_over(tri_tower **tower, const tri_field *F, size_t variables,
                               const size_t *degrees, const tri_coeff *const *tails);

#endif
