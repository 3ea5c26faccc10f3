/* The resultant R(T, S) in Y of P(T - S Y, Y) and Q(T - S Y, Y), over Z (Bouzidi et al., equations
 * 1 and 2). L_P(S) and L_Q(S) are their leading coefficients in Y, and L_R(S) that of R in T.
 *
 * Where L_P(a) L_Q(a) is not zero, the roots of R(T, a) are the values of x + a y at the solutions
 * (Lemma 8). Some such form separates them, so there are at most deg_T R solutions. That is at most
 * Bezout's number, and is reached just when all solutions are simple. */

#ifndef TRI_SEPARATE_GENERIC_RESULTANT_H
#define TRI_SEPARATE_GENERIC_RESULTANT_H

#include "bivariate/curves.h"
#include "poly/sparse.h"

typedef struct {
    const tri_ring *ring;
    const tri_sparse *pair;  /* P and Q, which are taken primitive */
    size_t d, tau;           /* bounds on their total degrees and bit lengths; d >= 2 */
    tri_integer_bipoly R;    /* a row for each power of S; nx = deg_T R + 1 */
    fmpz_poly_struct *leads; /* L_P L_Q L_R */
} tri_generic_resultant;

/* NULL, or why R is too large to be computed. */
const char *tri_generic_resultant_obstacle(const tri_ring *R, const tri_sparse pair[2]);

/* For two coprime equations over Q that are not constant. It lies in the scratch memory. */
tri_generic_resultant tri_generic_resultant_make(tri_ctx *ctx, const tri_ring *R,
                                                 const tri_sparse pair[2]);

#endif
