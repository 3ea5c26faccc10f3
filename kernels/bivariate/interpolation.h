/* Subresultants in y, from their values at enough points x. */

#ifndef TRI_BIVARIATE_INTERPOLATION_H
#define TRI_BIVARIATE_INTERPOLATION_H

#include "bivariate/bipoly.h"
#include "bivariate/chain.h"

typedef struct {
    tri_chain_request request;
    tri_chain_method *method;
    tri_bipoly f, g; /* trimmed, with p >= q >= 1 */
    size_t length;   /* bounds that of each wanted coefficient */
} tri_chain_problem;

/* Writes the wanted coefficients as rows of `length`. The points are roots of unity if the field
 * has enough, and otherwise any elements. If it has too few of those too, this calls
 * tri_chain_over_integers. */
void tri_chain_solve(const tri_field *F, tri_coeff *out, const tri_chain_problem *P);

/* The same for any field, through large primes. */
void tri_chain_over_integers(const tri_field *F, tri_coeff *out, const tri_chain_problem *P);

#endif
