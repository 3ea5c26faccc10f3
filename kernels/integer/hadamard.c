#include "integer/hadamard.h"

#include <math.h>

#include "integer/arithmetic.h"

/* The squared length is the sum of the f_j(x) f_j(1/x), over the coefficients f_j of the powers of
 * y. Most of its terms cancel, so it is expanded before absolute values are taken. It is symmetric,
 * and square[k] is its coefficient of both x^k and x^-k. */
double tri_hadamard_row_bits(tri_ctx *ctx, tri_integer_bipoly f)
{
    TRI_SCOPE(ctx);
    fmpz *reversed = tri_integers(&ctx->scratch, 3 * f.nx + 1);
    fmpz *product = reversed + f.nx, *square = product + f.nx, *bound = square + f.nx;
    for (const fmpz *row = f.at; row < f.at + f.nx * f.ny; row += f.nx) {
        slong n = (slong)f.nx;
        FMPZ_VEC_NORM(row, n);
        if (!n)
            continue;
        tri_checkpoint(ctx);
        _fmpz_poly_reverse(reversed, row, n, n);
        tri_fmpz_vec_mullow(product, row, n, reversed, n, n);
        for (slong k = 0; k < n; k++)
            fmpz_add(square + k, square + k, product + n - 1 - k);
    }
    for (size_t k = 0; k < f.nx; k++) {
        fmpz_abs(square + k, square + k);
        fmpz_addmul_ui(bound, square + k, k ? 2 : 1);
    }
    return fmpz_dlog(bound) / log(4);
}
