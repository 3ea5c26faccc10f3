/* Polynomials over Z / p^N. An array of n coefficients is given by their digits to the base p:
 * digit j of coefficient i is at [j n + i]. */

#ifndef REFERENCE_PADIC_H
#define REFERENCE_PADIC_H

#include <stddef.h>
#include <stdint.h>

/* U = x^m + u and V = y^n + v, where v has n rows of m coefficients. */
typedef struct {
    uint64_t p;
    size_t precision, m, n;
    const uint64_t *u, *v;
} ref_padic_set;

/* a b mod U, for m coefficients each. */
void ref_padic_mulmod(ref_padic_set T, uint64_t *out, const uint64_t *a, const uint64_t *b);

/* The normal form of plus - minus, which have ny rows of nx coefficients. */
void ref_padic_normal_form(ref_padic_set T, uint64_t *out, const uint64_t *plus,
                           const uint64_t *minus, size_t nx, size_t ny);

#endif
