/* Coefficients: fractions over Q, and integers in [0, p) over F_p. */

#ifndef TRI_TEXT_NUMBER_H
#define TRI_TEXT_NUMBER_H

#include "poly/sparse.h"
#include "text/scan.h"

/* The exact value of the current token, a TRI_NUMBER. */
void tri_number_read(const tri_ring *R, fmpq_t c, const tri_scanner *in);

/* log2 of numerator times denominator; 0 for zero, and over F_p. */
double tri_number_bits(const tri_ring *R, const fmpq_t c);

/* In place. Those with a place throw there: past the limit, or on a division by zero. */
void tri_number_neg(const tri_ring *R, fmpq_t c);
void tri_number_mul(tri_ctx *ctx, tri_place place, const tri_ring *R, fmpq_t c, const fmpq_t b);
void tri_number_pow(tri_ctx *ctx, tri_place place, const tri_ring *R, fmpq_t c, int64_t exponent);

#endif
