/* Resultants and subresultants in y, by evaluation and interpolation in x, over any prime field.
 *
 * Let f and g have the true degrees p and q in y. For k < min(p, q), S_k is the sum over j <= k
 * of y^j times the determinant of the rows y^(q-k-1) f, ..., f, y^(p-k-1) g, ..., g in the columns
 * y^(p+q-k-1), ..., y^(k+1), y^j. Its coefficient of y^k is the principal one, and S_0 is the
 * resultant. Results lie in the scratch memory, as in poly/span.h. */

#ifndef TRI_BIVARIATE_SUBRESULTANTS_H
#define TRI_BIVARIATE_SUBRESULTANTS_H

#include "bivariate/bipoly.h"

typedef enum {
    TRI_RESULTANT_AUTO,
    TRI_RESULTANT_LANES,    /* Euclid's algorithm, with another point in each lane */
    TRI_RESULTANT_HALF_GCD, /* point by point */
} tri_resultant_method;

/* Zero if f or g is; f^q if p = 0, and g^p if q = 0. */
tri_span tri_bipoly_resultant(const tri_field *F, tri_bipoly f, tri_bipoly g,
                              tri_resultant_method method);

/* out[k - from] = S_k, with k + 1 rows, for from <= k < to <= min(p, q). One pass gives them all:
 * beyond that, each row costs an interpolation. */
void tri_subresultants(const tri_field *F, tri_bipoly *out, size_t from, size_t to, tri_bipoly f,
                       tri_bipoly g, tri_resultant_method method);

/* Row k - from is the principal coefficient of S_k. */
tri_bipoly tri_principal_subresultants(const tri_field *F, size_t from, size_t to, tri_bipoly f,
                                       tri_bipoly g, tri_resultant_method method);

#endif
