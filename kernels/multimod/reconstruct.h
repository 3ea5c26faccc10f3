/* Rational reconstruction of a vector whose entries share most of their denominator.
 *
 * The entries are taken from the last one down. Each is multiplied by the denominator so far. Most
 * are then small integers, and only the others need a half-GCD, which finds a further factor of the
 * denominator.
 *
 * This suits a monic polynomial of height H with the denominator c. Its leading coefficients are
 * small fractions, and each gives a factor of c. The long ones in the middle then come as integers.
 * So a modulus past max(c^2, H) is enough, and often one past H, where fractions on their own would
 * need H^2. */

#ifndef TRI_MULTIMOD_RECONSTRUCT_H
#define TRI_MULTIMOD_RECONSTRUCT_H

#include "integer/integers.h"

/* Bits of the modulus that a fraction must leave unused, so that few wrong ones are found. */
enum { TRI_RECONSTRUCTION_MARGIN = 16 };

/* Looks for out.n fractions whose multiples by `scale` have these residues. The scale is a unit, or
 * NULL for 1; if it clears the denominators, a modulus past the height of the multiples is enough.
 *
 * It gives up at the first entry that has no small fraction, and `out` is then undefined. What it
 * finds is a candidate, for the caller to check: an entry is wrong about once in 2^MARGIN. `out`
 * does not overlap the residues, which may have either sign. */
bool tri_reconstruct(tri_ctx *ctx, tri_fractions out, const fmpz *residues, const fmpz *scale,
                     const fmpz_t modulus);

/* The same, where the entries start with so many rows of this length. Each row goes on from the
 * denominator of the entries after all rows, and not from that of the next row. So the modulus need
 * not hold the factors of all rows at once. They differ for the numerators of points, if each
 * coordinate becomes infinite modulo primes of its own. */
bool tri_reconstruct_rows(tri_ctx *ctx, tri_fractions out, const fmpz *residues, const fmpz *scale,
                          const fmpz_t modulus, size_t rows, size_t length);

#endif
