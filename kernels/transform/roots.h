/* Roots of unity, in the order in which the transforms use them.
 *
 * The transforms walk a binary tree of factors of x^N - 1. Node 0 of a level is x^n - 1; node k
 * splits into x^(n/2) - w[k], which is node 2k of the next level, and x^(n/2) + w[k]. So w[0] = 1,
 * w[2k]^2 = w[k] and w[2k+1] = w[1] w[2k]: powers of one root in bit-reversed order. The table
 * does not depend on N, and grows as needed. */

#ifndef TRI_TRANSFORM_ROOTS_H
#define TRI_TRANSFORM_ROOTS_H

#include "field/field.h"

/* Fixed factors, in words of the field's size; both arrays are readable a vector past the end. */
typedef struct {
    const void *values, *quotients;
} tri_root_table;

typedef struct tri_roots {
    size_t size; /* serves transforms up to this size */
    tri_root_table forward, inverse;
    uint64_t generator; /* of the roots whose order is a power of two */
    tri_fixed minus_one;
    tri_fixed scale[64]; /* undoes k levels of inverse butterflies and one Montgomery product */
} tri_roots;

/* The largest size of a transform over F. */
static inline size_t tri_largest_transform(const tri_field *F)
{
    return F->composite ? 1 : (F->p - 1) & -(F->p - 1);
}

void tri_roots_grow(const tri_field *F, size_t size);

/* Makes F->roots serve a power of two up to tri_largest_transform(F). */
static inline void tri_roots_reserve(const tri_field *F, size_t size)
{
    if (!F->roots || F->roots->size < size)
        tri_roots_grow(F, size);
}

#endif
