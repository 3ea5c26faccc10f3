/* For the public functions that return triangular sets. */

#ifndef TRI_DECOMPOSE_PUBLIC_H
#define TRI_DECOMPOSE_PUBLIC_H

#include "decompose/decompose.h"

struct tri_sets {
    const tri_field *F;
    tri_arena *owner;
    size_t count, zeros; /* the first sets, which have no inverse */
    const tri_set_node **set;
};

/* Checks that there is a set k, and that it has an inverse if one is wanted. */
tri_status tri_sets_require(const tri_sets *sets, size_t k, bool inverted);

/* Checks an order of the variables, and gives it, or the identity for NULL. */
tri_status tri_take_order(tri_ctx *ctx, size_t *out, const size_t *order, size_t variables);

/* A copy of both lists for the caller to own. Each set of the second has an element, its inverse.
 */
tri_status tri_sets_hand_over(tri_sets **answer, const tri_field *F, const tri_set_node *plain,
                              const tri_set_node *inverted);

#endif
