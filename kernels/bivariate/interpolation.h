/* Three ways to find enough points for the subresultants, from the quickest to the most general. */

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

/* Each writes the wanted coefficients as rows of `length`. The first two may decline. */
bool tri_chain_at_roots_of_unity(const tri_field *F, tri_coeff *out, const tri_chain_problem *P);
bool tri_chain_at_any_points(const tri_field *F, tri_coeff *out, const tri_chain_problem *P);
void tri_chain_over_integers(const tri_field *F, tri_coeff *out, const tri_chain_problem *P);

/* The first of them that serves. */
void tri_chain_solve(const tri_field *F, tri_coeff *out, const tri_chain_problem *P);

#endif
