#include "bivariate/generic_shape.h"

#include <math.h>

#include "integer/arithmetic.h"

/* The form of top degree, at x = 1. */
static void top_form(fmpz_poly_t form, tri_integer_bipoly f, size_t degree)
{
    for (size_t j = 0; j < f.ny && j <= degree; j++)
        if (degree - j < f.nx)
            fmpz_poly_set_coeff_fmpz(form, (slong)j, f.at + degree - j + f.nx * j);
}

void tri_generic_denominator(tri_ctx *ctx, fmpz_t c, const tri_curves *curves)
{
    TRI_SCOPE(ctx);
    fmpz_poly_struct *form = tri_integer_polys(&ctx->scratch, 2);
    const size_t degree[] = {tri_integer_bipoly_degree(curves->f),
                             tri_integer_bipoly_degree(curves->g)};
    top_form(form, curves->f, degree[0]);
    top_form(form + 1, curves->g, degree[1]);
    fmpz_poly_resultant(c, form, form + 1);

    /* One form may fall short of its degree in y; each step costs the other's leading coefficient.
     */
    for (int i = 0; i < 2; i++)
        for (size_t length = (size_t)form[i].length; length <= degree[i]; length++)
            fmpz_mul(c, c, fmpz_poly_lead(form + 1 - i));
    fmpz_abs(c, c);
}

/* log2 of a bound on the length of a row of Sylvester's matrix, on the circle |x| = 1. Its square
 * is the sum of the f_j(x) f_j(1/x), in which most terms cancel. */
static double row_bits(tri_ctx *ctx, tri_integer_bipoly f)
{
    TRI_SCOPE(ctx);
    const slong n = (slong)f.nx;
    fmpz *reversed = tri_integers(&ctx->scratch, 3 * f.nx + 1);
    fmpz *product = reversed + n, *square = product + n, *bound = square + n;
    for (const fmpz *row = f.at; row < f.at + f.nx * f.ny; row += n) {
        _fmpz_poly_reverse(reversed, row, n, n);
        tri_fmpz_vec_mullow(product, row, n, reversed, n, n);
        _fmpz_vec_add(square, square, product, n);
    }

    /* The other half is the mirror image. */
    for (slong i = 0; i < n; i++) {
        fmpz_abs(square + i, square + i);
        fmpz_addmul_ui(bound, square + i, i < n - 1 ? 2 : 1);
    }
    return fmpz_dlog(bound) / log(4);
}

/* Hadamard's inequality bounds the determinant on the circle, and so its coefficients. The
 * derivative in a is a sum over the d + e rows, in which f gives way to -y f_x; by Bernstein's
 * inequality that row is at most d times as long. One more bit covers the rounding. */
size_t tri_generic_height(tri_ctx *ctx, const tri_curves *curves)
{
    const double d = (double)tri_integer_bipoly_degree(curves->f);
    const double e = (double)tri_integer_bipoly_degree(curves->g);
    return (size_t)(e * row_bits(ctx, curves->f) + d * row_bits(ctx, curves->g) + log2(2 * d * e)) +
           2;
}
