/* Dense linear algebra on the matrix product: reduced echelon forms. */

#ifndef TRI_GROEBNER_ECHELON_H
#define TRI_GROEBNER_ECHELON_H

#include "field/matrix.h"
#include "field/vec.h"

/* The pivot of a row is its last entry that is not zero, since columns rise. That entry is -1, and
 * the other rows have 0 there; so a row reads "pivot = the rest", and reducing by it is an
 * addition. The rows are in the order of their arrival, and `origin` says which arrivals they were:
 * each one that does not depend on those before it. */
typedef struct {
    tri_coeff *rows;
    size_t columns, rank, arrived;
    uint32_t *pivot, *origin;
} tri_echelon;

/* With room for so many rows, in the scratch memory. */
tri_echelon tri_echelon_make(const tri_field *F, size_t room, size_t columns);

static inline tri_coeff *tri_echelon_row(const tri_field *F, const tri_echelon *E, size_t i)
{
    return tri_at(F, E->rows, i * E->columns);
}

/* Takes in the `count` rows that have been written from row E->rank on. */
void tri_echelon_extend(const tri_field *F, tri_echelon *E, size_t count);

/* Clears the pivot columns of `count` other rows, which lie end to end. */
void tri_echelon_reduce(const tri_field *F, const tri_echelon *E, tri_coeff *rows, size_t count);

/* tri_matrix_mul_packed, with the rows shared among the threads. */
void tri_matrix_mul_shared(const tri_field *F, tri_coeff *out, size_t out_stride, tri_matrix a,
                           const tri_packed_matrix *b, bool add_to_out);

#endif
