#include "bivariate/generic_shape.h"

#include <math.h>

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

    /* FLINT takes the true degrees in y. If one form has less than its total degree, each missing
     * degree multiplies the resultant by the other's leading coefficient. */
    for (int i = 0; i < 2; i++)
        for (size_t length = (size_t)form[i].length; length <= degree[i]; length++)
            fmpz_mul(c, c, fmpz_poly_lead(form + 1 - i));
    fmpz_abs(c, c);
}

/* Hadamard's inequality bounds the determinant on the circle, and so its coefficients. The
 * derivative in a is a sum over the d + e rows, in which f gives way to -y f_x; by Bernstein's
 * inequality that row is at most d times as long. One more bit covers the rounding. */
size_t tri_generic_height(tri_ctx *ctx, const tri_curves *curves)
{
    const size_t d = tri_integer_bipoly_degree(curves->f), e = tri_integer_bipoly_degree(curves->g);
    return (size_t)(tri_curves_hadamard(ctx, curves, e, d) + log2((double)(2 * d * e))) + 2;
}

double tri_generic_bound(tri_ctx *ctx, fmpz_t c, tri_shape shape, const tri_curves *curves)
{
    if (!tri_is_generic(shape, tri_curves_bezout(curves)))
        return 0;
    tri_generic_denominator(ctx, c, curves);
    return (double)tri_generic_height(ctx, curves) + 1;
}
