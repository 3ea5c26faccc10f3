/* Fulton's algorithm for the intersection multiplicity at the origin, on power series in x.
 *
 * Taking a multiple of f from g does not change it, and can make g divisible by y. Then
 * I(f, y h) = I(f, y) + I(f, h), and I(f, y) is the order of f(x, 0). A multiplicity of at most b
 * depends only on the terms of degree up to b. */

#include "solve/small_field/extension.h"

/* The rows are the coefficients of the powers of y. */
typedef struct {
    fq_nmod_poly_struct *row;
    size_t rows;
} curve;

/* f(X + x, Y + y) mod X^precision, in `rows` rows. */
static curve translated(const tri_extension *K, tri_bipoly f, size_t rows, const fq_nmod_t x,
                        const fq_nmod_t y, slong precision)
{
    const tri_field *F = K->F;
    const curve C = {tri_extension_polys(K, rows), rows};
    TRI_SCOPE(F->ctx);
    fq_nmod_poly_struct *power = tri_extension_polys(K, 2), *linear = power + 1;
    fq_nmod_struct *c = tri_extension_element(K, (tri_span){f.at, 0});
    fq_nmod_poly_one(power, K->ctx);
    fq_nmod_poly_gen(linear, K->ctx);
    fq_nmod_poly_set_coeff(linear, 0, x, K->ctx);
    for (size_t i = 0; i < f.nx; i++) {
        for (size_t j = 0; j < f.ny; j++) {
            fq_nmod_set_ui(c, tri_get(F, f.at, i + f.nx * j), K->ctx);
            fq_nmod_poly_scalar_addmul_fq_nmod(C.row + j, power, c, K->ctx);
        }
        fq_nmod_poly_mullow(power, power, linear, precision, K->ctx);
    }
    for (size_t done = 0; done + 1 < f.ny && done < (size_t)precision; done++)
        for (size_t j = f.ny - 1; j > done; j--)
            fq_nmod_poly_scalar_addmul_fq_nmod(C.row + j - 1, C.row + j, y, K->ctx);
    return C;
}

/* The order of the curve on y = 0, or the precision if that is less. */
static slong order(const tri_extension *K, curve C, slong precision)
{
    for (slong i = 0; i < FLINT_MIN(precision, C.row->length); i++)
        if (!fq_nmod_is_zero(C.row->coeffs + i, K->ctx))
            return i;
    return precision;
}

/* g = (g - q f) / y, where f has the order `least` on y = 0, and g no less. */
static void eliminate(const tri_extension *K, curve f, curve g, slong least, slong precision)
{
    TRI_SCOPE(K->F->ctx);
    fq_nmod_poly_struct *q = tri_extension_polys(K, 2), *term = q + 1;
    fq_nmod_poly_shift_right(q, g.row, least, K->ctx);
    fq_nmod_poly_shift_right(term, f.row, least, K->ctx);
    fq_nmod_poly_inv_series_newton(term, term, precision - least, K->ctx);
    fq_nmod_poly_mullow(q, q, term, precision - least, K->ctx);
    for (size_t j = 1; j < g.rows; j++) {
        fq_nmod_poly_mullow(term, q, f.row + j, precision, K->ctx);
        fq_nmod_poly_sub(g.row + j - 1, g.row + j, term, K->ctx);
    }
    fq_nmod_poly_zero(g.row + g.rows - 1, K->ctx);
}

size_t tri_intersection_multiplicity(const tri_extension *K, tri_bipoly f, tri_bipoly g,
                                     const fq_nmod_t x, const fq_nmod_t y, size_t bound)
{
    TRI_SCOPE(K->F->ctx);
    const size_t rows = tri_max(f.ny, g.ny);
    slong precision = (slong)bound + 1;
    const curve C[2] = {translated(K, f, rows, x, y, precision),
                        translated(K, g, rows, x, y, precision)};
    for (;;) {
        const slong orders[2] = {order(K, C[0], precision), order(K, C[1], precision)};
        const int lower = orders[1] < orders[0];
        if (!orders[lower])
            return bound + 1 - (size_t)precision;
        eliminate(K, C[lower], C[!lower], orders[lower], precision);
        precision -= orders[lower];
    }
}
