/* The ways to reduce one level of a tower, of degree at least 2. Each sets T->rem, and puts what it
 * precomputes in T->stored. The levels below keep their own ways. */

#ifndef TRI_TOWER_REM_H
#define TRI_TOWER_REM_H

#include "tower/tower.h"

/* As in the paper. */
void tri_rem_use_plain(tri_tower *T);
void tri_rem_use_fast(tri_arena *home, tri_tower *T);

/* Those that TRI_REM_AUTO chooses between. */
void tri_rem_use_euclid(tri_arena *home, tri_tower *T);
void tri_rem_use_matrix(tri_arena *home, tri_tower *T);
void tri_rem_use_newton(tri_arena *home, tri_tower *T);

/* tri_rem_use_euclid without the stored transform of the tail, for tower/blocks.h. */
void tri_rem_use_lazy(tri_tower *T);

/* The d - 1 elements below T that are the quotient of X^d high by T_n, for as many in `high`. */
void tri_tower_quotient(const tri_tower *T, tri_coeff *out, const tri_coeff *high);

typedef struct {
    void (*spread)(const tri_tower *, tri_coeff *, const tri_coeff *, size_t);
} tri_tower_kernels;

#endif
