/* Simultaneous rational reconstruction: the common denominator of a few fractions, by lattice
 * reduction (Bright and Storjohann 2011).
 *
 * Let m fractions a_i / c have the residues r_i modulo M, with all the integers near 2^H. The
 * vectors (b, b r_1, ..., b r_m) modulo M form a lattice of determinant M^m, in which (c, a_1, ...,
 * a_m) is the shortest as soon as M passes 2^(H + H/m). One fraction on its own needs 2^(2H). */

#ifndef TRI_MULTIMOD_SIMULTANEOUS_H
#define TRI_MULTIMOD_SIMULTANEOUS_H

#include "integer/integers.h"

/* Sets a positive denominator, if some vector is clearly shorter than chance would make it. As in
 * multimod/reconstruct.h, that is a candidate. The time is about quadratic in the length of M. */
bool tri_common_denominator(tri_ctx *ctx, fmpz_t denominator, const fmpz *residues, size_t m,
                            const fmpz_t modulus);

#endif
