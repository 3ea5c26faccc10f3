/* The multiplication by a linear form t in the quotient algebra, applied to linear forms on that
 * algebra. The algebra has the staircase for its basis, and its dimension is the `degree`. */

#ifndef TRI_GROEBNER_MULTIPLICATION_H
#define TRI_GROEBNER_MULTIPLICATION_H

#include "groebner/elimination.h"
#include "groebner/equations.h"

/* It holds no coefficients, and serves any prime and any t in the same variables. The targets are
 * t b for each b of the staircase, and then the variables. */
typedef struct {
    size_t degree, variables;
    const bool *in_form;
    tri_macaulay matrix;
} tri_multiplication;

/* `home` is not the scratch. */
tri_multiplication tri_multiplication_make(tri_arena *home, const tri_basis *B,
                                           tri_staircase staircase, const int64_t *form);

/* Writes t into its room in the pool. */
void tri_multiplication_set_form(const tri_field *F, tri_coeff *pool, const tri_multiplication *T,
                                 const int64_t *form);

/* Room for a block of linear forms (groebner/sparse.h), in the scratch memory. Its first `degree`
 * vectors are their values on the staircase. */
tri_coeff *tri_multiplication_block(const tri_field *F, const tri_multiplication *T);

/* The block `out` gets the forms a -> u(t a) for the forms u of the block `forms`, and in the
 * vectors that follow, the values of the u at the variables. */
void tri_multiplication_apply(const tri_field *F, tri_coeff *out, tri_coeff *forms,
                              const tri_multiplication *T, const tri_coeff *pool);

/* Before so many steps of one vector, it may pay to replace the chains of reducers by the normal
 * forms of the targets. If so, this changes T and the pool to ones in the scratch memory. */
void tri_multiplication_condense(const tri_field *F, tri_multiplication *T, const tri_coeff **pool,
                                 size_t steps);

/* The square matrix whose row b is the normal form of t b. */
void tri_multiplication_matrix(const tri_field *F, tri_coeff *out, const tri_multiplication *T,
                               const tri_coeff *pool);

#endif
