/* Linear systems J x = r with an n by n matrix over (Z / p^N)[t] / U, by Dixon's lifting in halves.
 *
 * To find 2k digits of x, we find k of them, take J times those from r, divide by p^k, and find k
 * more. The recursion ends at a low precision, where the inverse of J is known. So a system costs
 * n remainders at each level, where an inverse at the full precision would cost n^2.
 *
 * Newton's iteration only adds digits to J and U. Hence a level, once made, serves all later steps.
 */

#ifndef TRI_ADIC_SYSTEM_LINEAR_H
#define TRI_ADIC_SYSTEM_LINEAR_H

#include "adic/modulus.h"

/* A matrix by rows, as spectra for U->whole. An entry that is zero has no values. */
typedef struct {
    const tri_adic_modulus *U;
    const tri_adic_spectrum *entry;
} tri_stored_matrix;

typedef struct tri_linear_level {
    tri_stored_matrix J;
    const struct tri_linear_level *above;
} tri_linear_level;

typedef struct {
    tri_arena *home; /* is not the scratch */
    size_t n;
    tri_stored_matrix inverse;

    /* J at rising precisions, from that of the inverse on. */
    const tri_linear_level *lowest;
    tri_linear_level *highest;
} tri_linear_solver;

/* In these two, U and its ring last as long as `home`. J has n^2 entries, by rows; one that is zero
 * may have no digits, and those that share their digits share a spectrum too.
 *
 * The first takes U and J modulo p, with U = t^degree + tail. It is false if J is singular at a
 * root of U, and otherwise with the small chance that adic/system/inverse.h gives. */
bool tri_linear_solver_start(tri_linear_solver *S, tri_arena *home, const tri_adic_modulus *U,
                             tri_digits tail, const tri_digits *J, size_t n);
void tri_linear_solver_raise(tri_linear_solver *S, const tri_adic_modulus *U, const tri_digits *J);

static inline size_t tri_linear_solver_precision(const tri_linear_solver *S)
{
    return S->highest->J.U->R->precision;
}

/* U at the lowest level that has so many digits. */
const tri_adic_modulus *tri_linear_solver_modulus(const tri_linear_solver *S, size_t digits);

/* Fills the n polynomials x, which all have the same number of digits, and no more than the solver.
 * They do not overlap r. */
void tri_linear_solve(const tri_linear_solver *S, const tri_digits *x, const tri_digits *r);

#endif
