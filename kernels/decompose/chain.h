/* From a triangular set to a univariate representation, with the changes of basis (Poteaux and
 * Schost 2013, Lemma 4). */

#ifndef TRI_DECOMPOSE_CHAIN_H
#define TRI_DECOMPOSE_CHAIN_H

#include "decompose/univariate.h"

/* A triangular set as for tri_tower_make, without the precomputation and the limits of a tower. */
typedef struct {
    size_t variables, dim;
    const size_t *degrees;
    const tri_coeff *const *tails;
} tri_triangular;

/* In scratch; the tails are shared. */
tri_triangular tri_triangular_of(const tri_tower *T);

/* An isomorphism between the elements modulo T and F[t] / P. */
typedef struct tri_chain tri_chain;

/* In scratch, for p > T.dim; NULL if and only if T is not radical. `uses` is how many elements are
 * expected to pass, either way. */
const tri_chain *tri_chain_make(const tri_field *F, tri_triangular T, size_t uses);

tri_span tri_chain_polynomial(const tri_chain *chain);

/* The paper's Psi and Phi, in place, on `count` elements that lie end to end. */
void tri_chain_to_univariate(const tri_chain *chain, tri_coeff *elements, size_t count);
void tri_chain_to_triangular(const tri_chain *chain, tri_coeff *elements, size_t count);

/* The points of T. Coordinate i is the variable order[i]; the carried rows are zero. */
tri_univariate tri_chain_points(const tri_chain *chain, const size_t *order, size_t carried);

#endif
