/* The sigma-decomposition modulo p (Mehrabi and Schost 2016, sections 5 and 6).
 *
 * Write P_k for the k-th derivative of P in y. At a solution of multiplicity M, let m be least such
 * that H_m is not zero there, for H one of the two curves. Then H_(m-1) = 0 is smooth, and the
 * graph of a series y = J(x). Along it, let n be the least order of vanishing of a K_a with a < m,
 * for K one of the curves. The deflation lemma says that m n <= M. The solution is a simple one of
 *
 *     H_(m-1)(x, J) = 0,    (d/dx)^(n-1) K_a(x, J) = 0.
 *
 * The paper has series in xi modulo (C(x), xi^n). For a squarefree C, these are the polynomials
 * modulo C^n, with the coefficients s^(k) / k! mod C; here they always stay in that form. */

#ifndef TRI_SOLVE_DEFLATION_SIGMA_H
#define TRI_SOLVE_DEFLATION_SIGMA_H

#include "bivariate/curves.h"
#include "points/points.h"

/* H and K are 0 for f, and 1 for g. Ties go to the least a, then to H = f and K = H. */
typedef struct {
    size_t m, H, n, a, K;
} tri_signature;

/* The solutions (x, J(x)) at the roots of C, with J known modulo C^n. */
typedef struct {
    tri_signature sigma;
    tri_span C, J;
} tri_sigma_class;

typedef struct {
    size_t count;
    tri_sigma_class *part;
} tri_sigma_classes;

/* The k-th derivative in y of f (which = 0) or g, in the scratch memory. It has at least a row. */
tri_integer_bipoly tri_curve_derivative(tri_ctx *ctx, const tri_curves *curves, size_t which,
                                        size_t k);

/* Splits solutions (x, N / U') of the curves, all of one multiplicity, by their signatures. The
 * classes lie in the scratch memory. There are none if p does not exceed the multiplicity, or if
 * the points break the deflation lemma, and so are not what they are said to be. */
tri_sigma_classes tri_sigma_decomposition(const tri_field *F, const tri_curves *curves,
                                          tri_points points);

#endif
