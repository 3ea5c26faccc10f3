/* An element of a tower that serves in many products. */

#ifndef TRI_TOWER_STORED_H
#define TRI_TOWER_STORED_H

#include "tower/tower.h"

typedef struct tri_stored_element tri_stored_element;

/* Prepares b, which is copied, for products. This costs less than one product. */
typedef const tri_stored_element *tri_element_storer(tri_arena *home, const tri_tower *T,
                                                     const tri_coeff *b);

tri_element_storer tri_store_element, tri_store_element_plain, tri_store_element_shoup;

/* a b mod T. The output may be a. */
void tri_mulmod_stored(const tri_stored_element *b, tri_coeff *out, const tri_coeff *a);

#endif
