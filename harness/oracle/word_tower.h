/* Towers on a peer's univariate arithmetic: Rem and MulTrunc of Li, Moreno Maza and Schost, with
 * Kronecker substitution and precomputed series inverses. This stands in where a peer has no entry
 * point. The layout is that of tower/tower.h, on plain words; no arithmetic is the kernels'. */

#ifndef HARNESS_ORACLE_WORD_TOWER_H
#define HARNESS_ORACLE_WORD_TOWER_H

#include "core/arena.h"
#include "reference/tower.h"

typedef struct {
    void *state;

    /* The n lowest coefficients of a b, where 1 <= na, nb <= n < na + nb. */
    void (*mullow)(void *state, uint64_t *out, size_t n, const uint64_t *a, size_t na,
                   const uint64_t *b, size_t nb);

    /* Optional: 2 d_1 - 1 coefficients modulo T_1, where d_1 >= 2. */
    void (*rem)(void *state, uint64_t *out, const uint64_t *a);
} word_arithmetic;

typedef struct word_tower word_tower;

/* The tower points to the tails, and works in the scratch memory of the arena's context. */
const word_tower *word_tower_make(tri_arena *home, ref_tower set, word_arithmetic arithmetic);

/* The normal forms of `count` unreduced elements. */
void word_tower_rem(const word_tower *T, uint64_t *out, const uint64_t *a, size_t count);

/* a b mod Y^n, for polynomials over T of any lengths. */
void word_tower_mullow(const word_tower *T, uint64_t *out, size_t n, const uint64_t *a, size_t na,
                       const uint64_t *b, size_t nb);

/* 1/a mod Y^n, where a(0) = 1. */
void word_tower_inv_series(const word_tower *T, uint64_t *out, size_t n, const uint64_t *a,
                           size_t na);

#endif
