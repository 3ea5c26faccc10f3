/* The judge of the non-singular solutions of two curves over F_p(t), on FLINT's finite fields. */

#ifndef REFERENCE_FUNCTION_FIELD_H
#define REFERENCE_FUNCTION_FIELD_H

#include <stddef.h>
#include <stdint.h>

/* `count` polynomials in t, of nt coefficients each. */
typedef struct {
    const uint64_t *at;
    size_t nt, count;
} ref_rows;

/* Set i has the bidegree (m, n) = (degrees[2 i], degrees[2 i + 1]). Its fractions are those of U
 * without its leading 1, then of y^0, ..., y^(n-1) in N. The last row is their denominator. */
typedef struct {
    size_t sets;
    const uint64_t *degrees;
    ref_rows fractions;
} ref_function_form;

/* NULL if the form is in lowest terms, and is the answer modulo the irreducible polynomial `place`;
 * otherwise what is wrong. The coefficient of x^i y^j in a curve is its row i + nx j. */
const char *ref_function_form_fault(uint64_t p, ref_rows place, const ref_rows curves[2], size_t nx,
                                    ref_function_form form);

#endif
