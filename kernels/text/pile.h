/* A long sum or product, taken in a balanced tree so that its cost is not quadratic.
 *
 * As in a binary counter, two partial results are joined when they hold equally many operands. */

#ifndef TRI_TEXT_PILE_H
#define TRI_TEXT_PILE_H

#include "poly/sparse.h"
#include "text/scan.h"

typedef struct {
    const tri_ring *R;
    const tri_scanner *in; /* where a passed limit is reported */
    enum { TRI_SUM, TRI_PRODUCT } kind;
    size_t operands, height;
    tri_sparse *partial;
} tri_pile;

/* An empty pile, in scratch memory. */
tri_pile tri_pile_make(const tri_ring *R, const tri_scanner *in, int kind);

/* Takes the operand, and leaves zero in its place. */
void tri_pile_push(tri_pile *pile, tri_sparse *operand);

/* Moves the result of one operand or more into `out`, which is zero, and empties the pile. */
void tri_pile_finish(tri_pile *pile, tri_sparse *out);

#endif
