/* The primes go up to Hadamard's bound. One that lowers a degree in y is refused, and all others
 * give the image of the resultant. */

#include "bivariate/integer_resultant.h"

#include "multimod/driver.h"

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
    return (size_t)tri_curves_hadamard(ctx, &(tri_curves){f, g}, g.ny - 1, f.ny - 1) + 2;
}

typedef struct {
    tri_curves curves; /* trimmed */
    tri_resultant_method method;
} elimination;

static bool resultant_image(tri_image *image, const void *data)
{
    const elimination *E = data;
    const tri_field *F = image->F;
    const tri_bipoly f = tri_integer_bipoly_mod(F, E->curves.f);
    const tri_bipoly g = tri_integer_bipoly_mod(F, E->curves.g);
    if (tri_bipoly_trim(F, f).ny < f.ny || tri_bipoly_trim(F, g).ny < g.ny)
        return false;
    const tri_span resultant = tri_bipoly_resultant(F, f, g, E->method);
    tri_coeff *entries = tri_scratch(F, image->shape.entries);
    tri_vec_resize(F, entries, image->shape.entries, resultant.at, resultant.length);
    image->entries = entries;
    return true;
}

static const void *shorten(tri_ctx *ctx, const fmpz_t modulus, const void *data)
{
    const elimination *E = data;
    elimination *copy = TRI_NEW(&ctx->scratch, elimination, 1);
    *copy = (elimination){tri_curves_shorten(ctx, &E->curves, modulus), E->method};
    return copy;
}

void tri_integer_resultant(tri_ctx *ctx, fmpz_poly_t out, const tri_curves *curves,
                           tri_resultant_method method)
{
    TRI_SCOPE(ctx);
    const tri_integer_bipoly f = trim(curves->f), g = trim(curves->g);
    fmpz_poly_zero(out);
    if (!f.ny || !g.ny)
        return;
    const size_t n =
        1 + tri_min(tri_curves_bezout(curves), (g.ny - 1) * (f.nx - 1) + (f.ny - 1) * (g.nx - 1));
    const elimination E = {{f, g}, method};
    const tri_problem problem = {&E, "primes", n / 2, resultant_image, .shorten = shorten};
    tri_driver driver = tri_driver_make(ctx);
    tri_primes primes = tri_curves_primes(curves, TRI_WIDE_PRIMES, NULL);
    fmpz *found = tri_multimod_integers(&driver, &problem, &primes, n,
                                        tri_curves_hadamard(ctx, &E.curves, g.ny - 1, f.ny - 1));
    fmpz_poly_fit_length(out, (slong)n);
    _fmpz_vec_swap(out->coeffs, found, (slong)n);
    _fmpz_poly_set_length(out, (slong)n);
    _fmpz_poly_normalise(out);
}
