/* Products in a tower of many small degrees, in memory of the order of an element.
 *
 * An unreduced element is (3/2)^n times as long as an element for n variables of degree 2. So the
 * upper levels of such a tower never expand a product: they cut the factors into blocks, which are
 * elements of the level below. */

#ifndef TRI_TOWER_BLOCKS_H
#define TRI_TOWER_BLOCKS_H

#include "tower/tower.h"

/* Whether the top level of T is one of those. It then stores nothing but its tail. */
bool tri_tower_wants_blocks(const tri_tower *T);

/* a b mod T, by blocks in the top `levels` variables and in any others that want them. The output
 * may be an input. */
void tri_blocks_mulmod(const tri_tower *T, size_t levels, tri_coeff *out, const tri_coeff *a,
                       const tri_coeff *b);

#endif
