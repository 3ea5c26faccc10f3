/* When FLINT's product of integer polynomials can be trusted.
 *
 * Its Schönhage-Strassen product works modulo 2^N + 1, with N at least bits(a) + bits(b) +
 * ceil(log2 n) + 1, where n is the length of the shorter operand. Up to FLINT 3.6, it takes a
 * coefficient below -(1 - 2^-63) 2^(N-1) for a positive one. Only a sum of n products that are all
 * nearly as large as their lengths allow comes so far. So the product is right unless every
 * coefficient of one operand begins with a long run of ones: see docs/developing/flint.md. */

#ifndef TRI_POLY_FLINT_PRODUCTS_H
#define TRI_POLY_FLINT_PRODUCTS_H

#include "core/flint_compat.h"

#include <flint/fmpz.h>

#include <math.h>
#include <stdbool.h>

/* Whether each of the n integers begins with 16 ones. A wrong product needs 63 - log2 n of them.
 * On other input this nearly always returns at the first integer. */
static inline bool tri_all_below_powers_of_two(const fmpz *a, slong n)
{
    for (slong i = 0, exponent; i < n; i++)
        if (fabs(fmpz_get_d_2exp(&exponent, a + i)) < 1 - 0x1p-16)
            return false;
    return true;
}

#endif
