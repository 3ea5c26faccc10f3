/* The critical pairs that F4 has yet to treat, pruned by Gebauer and Moeller's criteria. */

#ifndef TRI_GROEBNER_PAIRS_H
#define TRI_GROEBNER_PAIRS_H

#include "groebner/basis.h"

typedef struct {
    uint32_t older, newer; /* elements of the basis */
    unsigned degree;       /* of the least common multiple of their leads */
    uint64_t mask;         /* likewise */
} tri_critical_pair;

typedef struct {
    tri_critical_pair *pair;
    size_t count, capacity;
} tri_critical_pairs;

/* Brings the pairs up to date for an element with this lead, which is appended to the basis next.
 * They live in the basis's home. */
void tri_update_pairs(tri_critical_pairs *pairs, const tri_basis *B, const uint64_t *lead);

#endif
