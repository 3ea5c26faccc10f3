/* For the public functions that return triangular sets. */

#ifndef TRI_DECOMPOSE_PUBLIC_H
#define TRI_DECOMPOSE_PUBLIC_H

#include "decompose/decompose.h"

/* A copy of both lists for the caller to own. Each set of the second has an element, its inverse.
 */
tri_status tri_sets_hand_over(tri_sets **answer, const tri_field *F, const tri_set_node *plain,
                              const tri_set_node *inverted);

#endif
