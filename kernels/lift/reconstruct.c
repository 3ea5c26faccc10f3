/* Each residue is multiplied by the denominator so far. Most are then small integers, and only the
 * others need a half-GCD, which finds a further factor of the denominator. */

#include "lift/reconstruct.h"

bool tri_reconstruct(tri_ctx *ctx, tri_fractions out, const fmpz *residues, const fmpz_t modulus)
{
    TRI_SCOPE(ctx);
    fmpz *height = tri_integers(&ctx->scratch, 3), *room = height + 1, *scaled = height + 2;
    fmpz *factors = tri_integers(&ctx->scratch, out.n); /* 0 where an entry brought none */
    fmpz_fdiv_q_2exp(height, modulus, TRI_RECONSTRUCTION_MARGIN);
    fmpz_sqrt(height, height);

    fmpz_one(out.denominator);
    for (size_t i = 0; i < out.n; i++) {
        fmpz *numerator = out.numerators + i;
        fmpz_mul(scaled, residues + i, out.denominator);
        fmpz_smod(numerator, scaled, modulus);
        if (fmpz_bits(numerator) + fmpz_bits(out.denominator) + TRI_RECONSTRUCTION_MARGIN <=
            fmpz_bits(modulus))
            continue;
        fmpz_mod(scaled, numerator, modulus);
        fmpz_fdiv_q(room, height, out.denominator);
        if (fmpz_is_zero(room) ||
            !_fmpq_reconstruct_fmpz_2(numerator, factors + i, scaled, modulus, height, room))
            return false;
        fmpz_mul(out.denominator, out.denominator, factors + i);
    }

    /* An entry lacks the factors that were found after it. */
    fmpz *later = scaled;
    fmpz_one(later);
    for (size_t i = out.n; i--;) {
        fmpz_mul(out.numerators + i, out.numerators + i, later);
        if (!fmpz_is_zero(factors + i))
            fmpz_mul(later, later, factors + i);
    }
    return true;
}
