/* Monic, reduced triangular sets as a file gives them, over Q or F_p. */

#ifndef CLI_RUN_SET_H
#define CLI_RUN_SET_H

#include "cli/run/source.h"

typedef struct {
    const tri_ring *ring;
    size_t variables; /* the lowest ones of the ring */
    size_t degrees[TRI_MAX_VARIABLES];
    const tri_sparse *polys;
} triangular_set;

/* Takes T_1, ..., T_variables, and refuses them unless they form such a set. */
triangular_set source_take_set(source *in, size_t variables);

#endif
