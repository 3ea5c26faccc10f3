/* Newton's identities modulo a power of a small prime, for tri_charpoly. */

#ifndef TRI_COMPOSE_POWER_SUMS_H
#define TRI_COMPOSE_POWER_SUMS_H

#include "field/field.h"

/* tri_from_power_sums over R = Z/qZ, where q > degree is a power of p, and the sums are those of a
 * polynomial over R. The answer is that polynomial modulo p only. */
void tri_from_power_sums_modulo(const tri_field *R, uint64_t p, tri_coeff *monic,
                                const tri_coeff *sums, size_t degree);

#endif
