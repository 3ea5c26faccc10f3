/* Hadamard's inequality bounds the determinant where |x| = 1, and so its coefficients (Goldstein
 * and Graham).
 *
 * A prime that lowers a degree in y is passed over. All others give the image of the resultant. */

#include "bivariate/integer_resultant.h"

#include "multimod/images.h"
#include "multimod/supply.h"

static tri_integer_bipoly trim(tri_integer_bipoly f)
{
    while (f.ny && _fmpz_vec_is_zero(f.at + (f.ny - 1) * f.nx, (slong)f.nx))
        f.ny--;
    return f;
}

size_t tri_integer_resultant_bits(tri_ctx *ctx, const tri_curves *curves)
{
    const tri_integer_bipoly f = trim(curves->f), g = trim(curves->g);
    if (!f.ny || !g.ny)
        return 0;
    const size_t doubled =
        (g.ny - 1) * tri_squared_row_bits(ctx, f) + (f.ny - 1) * tri_squared_row_bits(ctx, g);
    return doubled / 2 + 1;
}

typedef struct {
    tri_integer_bipoly f, g; /* trimmed */
    tri_resultant_method method;
    size_t length;
} problem;

static const tri_coeff *image_of(const tri_field *F, const void *data)
{
    const problem *P = data;
    const tri_bipoly a = tri_integer_bipoly_mod(F, P->f), b = tri_integer_bipoly_mod(F, P->g);
    if (tri_bipoly_trim(F, a).ny < P->f.ny || tri_bipoly_trim(F, b).ny < P->g.ny)
        return NULL;
    const tri_span resultant = tri_bipoly_resultant(F, a, b, P->method);
    tri_coeff *image = tri_scratch(F, P->length);
    tri_vec_resize(F, image, P->length, resultant.at, resultant.length);
    return image;
}

void tri_integer_resultant(tri_ctx *ctx, fmpz_poly_t out, const tri_curves *curves,
                           tri_resultant_method method)
{
    TRI_SCOPE(ctx);
    const tri_integer_bipoly f = trim(curves->f), g = trim(curves->g);
    fmpz_poly_zero(out);
    if (!f.ny || !g.ny)
        return;
    const size_t bits = tri_integer_resultant_bits(ctx, curves);
    const size_t n =
        1 + tri_min(tri_curves_bezout(curves), (g.ny - 1) * (f.nx - 1) + (f.ny - 1) * (g.nx - 1));
    tri_images *images = tri_images_make(&ctx->scratch, n);
    tri_primes primes = tri_curves_primes(curves, TRI_WIDE_PRIMES, NULL);
    const problem P = {f, g, method, n};
    tri_supply supply = tri_supply_make(&ctx->scratch, &primes, n, n / 2, image_of, &P);
    for (size_t known; (known = fmpz_bits(images->modulus)) < bits + 2;) {
        TRI_SCOPE(ctx);
        const size_t left = tri_supply_needs(&supply, known, bits + 2);
        const tri_field *F;
        const tri_coeff *image = tri_supply_next(&supply, &F, left, left);
        if (image)
            tri_images_add(images, F, image);
    }
    fmpz_poly_fit_length(out, (slong)n);
    tri_images_combine(images, out->coeffs);
    _fmpz_poly_set_length(out, (slong)n);
    _fmpz_poly_normalise(out);
}
