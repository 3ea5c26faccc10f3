/* From a univariate representation to triangular sets: the equiprojectable decomposition, with the
 * change of basis (Poteaux and Schost 2013, Proposition 2). */

#ifndef TRI_DECOMPOSE_EQUIPROJECTABLE_H
#define TRI_DECOMPOSE_EQUIPROJECTABLE_H

#include "decompose/chain.h"

/* A list in the canonical order: by rising d_n, then d_(n-1), and so on. No two tie. */
typedef struct tri_set_node {
    tri_triangular set;
    const tri_coeff *elements; /* the rows that were carried, modulo the set */
    const struct tri_set_node *next;
} tri_set_node;

/* In scratch, for p > deg V and points that differ in their coordinates. NULL is the empty list. */
const tri_set_node *tri_equiprojectable(const tri_field *F, tri_univariate V);

/* A copy that lasts as long as `home`, with the first `elements` of each set. */
const tri_set_node *tri_components_keep(tri_arena *home, const tri_field *F,
                                        const tri_set_node *list, size_t elements);

#endif
