/* Monic, reduced triangular sets as a system holds them, over Q or F_p. */

#ifndef TRI_API_TRIANGULAR_SET_H
#define TRI_API_TRIANGULAR_SET_H

#include "api/system.h"

typedef struct {
    const tri_system *system;
    size_t first;     /* the index of T_1 */
    size_t variables; /* the lowest ones of the ring */
    size_t degrees[TRI_MAX_VARIABLES];
} tri_sparse_set;

/* Throws unless the n polynomials from `first` on form such a set. */
tri_sparse_set tri_sparse_set_at(const tri_system *system, size_t first, size_t n);

#endif
