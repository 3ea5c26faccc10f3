/* Rational reconstruction of a vector whose entries share most of their denominator. */

#ifndef TRI_MULTIMOD_RECONSTRUCT_H
#define TRI_MULTIMOD_RECONSTRUCT_H

#include "integer/integers.h"

/* Bits of the modulus that a fraction must leave unused, so that few wrong ones are found. */
enum { TRI_RECONSTRUCTION_MARGIN = 16 };

/* Looks for fractions with these out.n residues, of either sign, and gives up at the first entry
 * that has none; `out` is then undefined. It needs a modulus past 2^MARGIN times the square of the
 * height of `out`, or for integers the height itself. What it finds is a candidate, for the caller
 * to check: an entry is wrong about once in 2^MARGIN. `out` does not overlap the residues. */
bool tri_reconstruct(tri_ctx *ctx, tri_fractions out, const fmpz *residues, const fmpz_t modulus);

/* Each numerator is over the product of the factors up to its own, where 0 stands for none. Brings
 * them over the product of all. */
void tri_apply_later_factors(tri_ctx *ctx, fmpz *numerators, const fmpz *factors, size_t n);

#endif
