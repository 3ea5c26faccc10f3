/* The variants `flint` and `ntl` of the resultant of two curves: evaluation in x, the peer's
 * resultant at each point, and interpolation. All tables are made before the clock starts. */

#ifndef HARNESS_PEERS_RESULTANT_H
#define HARNESS_PEERS_RESULTANT_H

#include "harness/operation.h"
#include "harness/oracle/word_tower.h"

void flint_prepare_resultant(job *j);
void ntl_prepare_resultant(job *j);
const char *peer_points_obstacle(const problem *q);
const char *ntl_resultant_obstacle(const problem *q);

/* `count` distinct points, or none if the method does not apply. Both functions write `count`
 * words, and read at most as many. */
typedef struct {
    size_t count;
    void *state;
    void (*evaluate)(void *state, uint64_t *values, const uint64_t *a, size_t length);
    void (*interpolate)(void *state, uint64_t *out, const uint64_t *values);
} peer_points;

/* n powers of an element, for p > 2 n + 1, on a peer's products. */
peer_points geometric_points(tri_arena *home, uint64_t p, size_t n, word_arithmetic products);

/* The same by FLINT's own functions, where it has them. */
peer_points flint_geometric_points(tri_arena *home, uint64_t p, size_t n);

#endif
