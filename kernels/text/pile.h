/* A long sum or product, taken in a balanced tree so that its cost is not quadratic.
 *
 * As in a binary counter, two partial results are joined when they hold equally many operands.
 *
 * A nest, such as a Horner form, is a chain of maps f -> A f + B. Its operands are pairs (A, B),
 * innermost first, and are joined by composition. The innermost has A = 0, so the result is (0, the
 * value). */

#ifndef TRI_TEXT_PILE_H
#define TRI_TEXT_PILE_H

#include "poly/sparse.h"
#include "text/scan.h"

typedef struct {
    const tri_ring *R;
    const tri_scanner *in; /* where a passed limit is reported */
    enum { TRI_SUM, TRI_PRODUCT, TRI_NEST } kind;
    size_t operands, height;
    tri_sparse *partial;
} tri_pile;

/* An empty pile. It takes scratch memory with its first operand. */
tri_pile tri_pile_make(const tri_ring *R, const tri_scanner *in, int kind);

/* Takes the operand, and leaves zero in its place. */
void tri_pile_push(tri_pile *pile, tri_sparse *operand);

/* Moves the result of one operand or more into `out`, which is zero, and empties the pile. */
void tri_pile_finish(tri_pile *pile, tri_sparse *out);

#endif
