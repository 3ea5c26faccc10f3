/* One variable. A polynomial is an array and a length, lowest coefficient first; the top
 * coefficients may be zero, and the length may be 0. */

#ifndef REFERENCE_POLY_H
#define REFERENCE_POLY_H

#include "reference/field.h"

/* The length without the zeros on top. */
static inline size_t ref_poly_length(const uint64_t *a, size_t na)
{
    while (na && !a[na - 1])
        na--;
    return na;
}

uint64_t ref_poly_evaluate(uint64_t p, const uint64_t *a, size_t na, uint64_t x);

/* The coefficients from, ..., from + count - 1 of a b, be they past its degree. */
void ref_poly_mul_slice(uint64_t p, uint64_t *out, size_t from, size_t count, const uint64_t *a,
                        size_t na, const uint64_t *b, size_t nb);

/* The na + nb - 1 coefficients of a b; none if a factor has none. */
void ref_poly_mul(uint64_t p, uint64_t *out, const uint64_t *a, size_t na, const uint64_t *b,
                  size_t nb);

/* a = q b + r, where b[nb-1] is not zero. q gets max(0, na - nb + 1) coefficients, r nb - 1. */
void ref_poly_divrem(uint64_t p, uint64_t *q, uint64_t *r, const uint64_t *a, size_t na,
                     const uint64_t *b, size_t nb);

/* 1/a mod x^n, where a[0] is not zero. */
void ref_poly_inv_series(uint64_t p, uint64_t *out, size_t n, const uint64_t *a, size_t na);

#endif
