/* The ring Z / p^N, for any prime p below 2^62. */

#ifndef TRI_ADIC_PADIC_H
#define TRI_ADIC_PADIC_H

#include "adic/normal_form.h"
#include "bivariate/curves.h"

const tri_adic *tri_padic_make(tri_arena *home, const tri_field *F, size_t precision);

/* Fills `out` with the digits of integers that are not negative, modulo p^out.digits. */
void tri_padic_from_integers(const tri_field *F, tri_digits out, const fmpz *a);

/* The integers in [0, p^a.digits) with these digits. */
void tri_padic_to_integers(const tri_field *F, fmpz *out, tri_digits a);

/* The least precision whose modulus has more than so many bits. */
size_t tri_padic_precision(const tri_field *F, size_t bits);

/* All the digits of f, in the scratch memory. */
tri_adic_bipoly tri_padic_bipoly(const tri_field *F, tri_integer_bipoly f);

#endif
