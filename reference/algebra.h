/* Finite algebras as vector spaces, for the references that work by linear algebra. */

#ifndef REFERENCE_ALGEBRA_H
#define REFERENCE_ALGEBRA_H

#include <stdbool.h>

#include "reference/tower.h"

/* A product of towers, whose elements lie end to end; without any, dim copies of the field. */
typedef struct {
    uint64_t p;
    size_t dim, count;
    const ref_tower *factors;
} ref_algebra;

/* a = a b, where b may be a. */
void ref_algebra_mul(ref_algebra R, uint64_t *a, const uint64_t *b);

/* The vectors that were added, and an echelon form of them. */
typedef struct {
    ref_algebra R;
    size_t count;
    uint64_t *vectors, *echelon;
} ref_basis;

ref_basis ref_basis_new(ref_algebra R);
void ref_basis_free(ref_basis B);

/* Adds v, unless it depends on the others: then `weights`, if not NULL, gets the B->count
 * coefficients that express it, and the answer is false. */
bool ref_basis_add(ref_basis *B, const uint64_t *v, uint64_t *weights);

/* Receives the sets of a decomposition. The inverse is NULL where there is none. */
typedef struct {
    void (*take)(void *state, ref_tower set, const uint64_t *inverse);
    void *state;
} ref_sink;

/* Hands over the triangular set of the given degrees that the n elements X satisfy where the
 * idempotent e is 1, and `inverse` as an element modulo that set. */
void ref_emit_set(ref_sink sink, ref_algebra R, const uint64_t *e, const uint64_t *X, size_t n,
                  const size_t *degrees, const uint64_t *inverse);

#endif
