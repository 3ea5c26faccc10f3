/* A square matrix by which many rows are multiplied, one after another. Most rows of a
 * multiplication matrix are a single monomial or little more; only the others go through the matrix
 * product. */

#ifndef TRI_GROEBNER_OPERATOR_H
#define TRI_GROEBNER_OPERATOR_H

#include "field/matrix.h"

typedef struct tri_operator tri_operator;

/* From D rows of D entries, in the scratch memory. */
const tri_operator *tri_operator_make(const tri_field *F, const tri_coeff *entries, size_t D);

/* out = row times the matrix, for distinct arrays. */
void tri_operator_apply(const tri_operator *T, tri_coeff *out, const tri_coeff *row);

#endif
