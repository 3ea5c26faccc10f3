#include "multimod/simultaneous.h"

#include <flint/fmpz_lll.h>
#include <flint/fmpz_mat.h>

#include "core/context.h"
#include "multimod/reconstruct.h"

static void clear_matrix(void *matrix)
{
    fmpz_mat_clear(matrix);
}

bool tri_common_denominator(tri_ctx *ctx, fmpz_t denominator, const fmpz *residues, size_t m,
                            const fmpz_t modulus)
{
    TRI_SCOPE(ctx);
    const slong last = (slong)m;
    fmpz_mat_struct *basis = TRI_NEW(&ctx->scratch, fmpz_mat_struct, 1);
    fmpz_mat_init(basis, last + 1, last + 1);
    tri_defer(&ctx->scratch, clear_matrix, basis);
    for (slong i = 0; i < last; i++) {
        fmpz_set(fmpz_mat_entry(basis, i, i), modulus);
        fmpz_smod(fmpz_mat_entry(basis, last, i), residues + i, modulus);
    }
    fmpz_one(fmpz_mat_entry(basis, last, last));

    fmpz_lll_t parameters;
    fmpz_lll_context_init(parameters, 0.75, 0.55, Z_BASIS, APPROX);
    fmpz_lll(basis, NULL, parameters);
    fmpz_abs(denominator, fmpz_mat_entry(basis, 0, last));
    const size_t bits = tri_integers_bits(fmpz_mat_entry(basis, 0, 0), m + 1);
    return !fmpz_is_zero(denominator) &&
           bits * (m + 1) + TRI_RECONSTRUCTION_MARGIN <= fmpz_bits(modulus) * m;
}
