/* The non-singular solutions of two curves, in exact arithmetic on FLINT's rationals. */

#ifndef REFERENCE_NONSINGULAR_H
#define REFERENCE_NONSINGULAR_H

#include <gmp.h>
#include <stdbool.h>

#include <flint/fmpq_poly.h>
#include <flint/fmpz.h>

#include "reference/field.h"

/* The coefficient of y^j is row[j], a polynomial in x. The top row is not zero. */
typedef struct {
    fmpq_poly_struct *row;
    size_t length;
} ref_curve;

/* Rows of zeros, to be written. */
ref_curve ref_curve_zeros(size_t length);

/* From integers, where that of x^i y^j is at[i + nx j]. */
ref_curve ref_curve_of(const fmpz *at, size_t nx, size_t ny);
void ref_curve_free(ref_curve f);

/* The vertical lines that have n solutions are x = the roots of U, and the solutions on them are
 * the roots of N = U' V, where V is monic of degree n. */
typedef struct {
    fmpq_poly_t U;
    ref_curve N;
} ref_set;

/* Over Q for p = 0, and otherwise over F_p. Entry n has the set of degree n in y, for 0 < n <
 * count; U is 1 if that is empty. */
typedef struct {
    ref_set *set;
    size_t count;
} ref_sets;

ref_sets ref_nonsingular(uint64_t p, ref_curve f, ref_curve g);
void ref_sets_free(ref_sets sets);

/* Divides the rows by the top one, modulo p and U: from N to V. */
void ref_curve_make_monic(uint64_t p, ref_curve f, const fmpq_poly_t U);

#endif
