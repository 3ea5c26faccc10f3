/* Polynomials in x, which stand for vertical lines: over Q for p = 0, and otherwise over F_p, with
 * integers for coefficients. This is where the two fields differ, and FLINT does the work. */

#ifndef REFERENCE_LINES_H
#define REFERENCE_LINES_H

#include "reference/nonsingular.h"

/* Brings the coefficients into [0, p). */
void ref_line_reduce(uint64_t p, fmpq_poly_t a);

/* a mod P, and 1/a mod P, for a monic P. */
void ref_line_rem(uint64_t p, fmpq_poly_t out, const fmpq_poly_t a, const fmpq_poly_t P);
void ref_line_inverse(uint64_t p, fmpq_poly_t out, const fmpq_poly_t a, const fmpq_poly_t P);

/* As rows, the monic irreducible factors of the resultant of the cofactors of f and g. Every
 * isolated solution lies over one of them. */
ref_curve ref_lines_of_solutions(uint64_t p, ref_curve f, ref_curve g);

#endif
