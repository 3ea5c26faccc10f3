/* R has a degree below n = deg P deg Q + 1 in T. So Kronecker's substitution S = T^n loses nothing,
 * and leaves one resultant of two curves over Z. */

#include "separate/generic_resultant.h"

#include "bivariate/integer_resultant.h"
#include "bivariate/reduction.h"
#include "integer/arithmetic.h"

static size_t coefficient_bits(const tri_sparse *f)
{
    return tri_integers_bits(f->rational->zpoly->coeffs, (size_t)f->rational->zpoly->length);
}

/* The coefficients of P(T - S Y, Y) sum to less than 2^(tau + deg P + 2) in size. */
const char *tri_generic_resultant_obstacle(const tri_ring *R, const tri_sparse pair[2])
{
    const size_t d = tri_total_degree(R, pair), e = tri_total_degree(R, pair + 1), n = d * e + 1;
    const size_t bits =
        e * (coefficient_bits(pair) + d + 2) + d * (coefficient_bits(pair + 1) + e + 2);
    return bits > ((uint64_t)1 << 31) / (n * n)
               ? "the resultant in two variables may pass the limit of 2^31 bits"
               : NULL;
}

/* f(T - S Y, Y) at S = T^n, in the scratch memory. */
static tri_integer_bipoly shear(tri_ctx *ctx, const tri_ring *R, const tri_sparse *f, size_t n)
{
    const size_t ny = tri_total_degree(R, f) + 1, nx = (ny - 1) * n + 1;
    fmpz *at = tri_integers(&ctx->scratch, nx * ny);
    for (size_t term = 0; term < tri_sparse_length(R, f); term++) {
        uint64_t e[2];
        tri_sparse_exponents(R, e, f, term);
        /* The next term of (T - S Y)^e[0] trades a T for S Y. */
        const size_t step = n - 1 + nx;
        fmpz *c = at + e[0] + nx * e[1];
        fmpz_set(c, f->rational->zpoly->coeffs + term);
        for (size_t k = 0; k < e[0]; k++, c += step) {
            fmpz_mul_si(c + step, c, -(slong)(e[0] - k));
            fmpz_divexact_ui(c + step, c + step, k + 1);
        }
    }
    return (tri_integer_bipoly){at, nx, ny};
}

/* Multiplies by the polynomial whose coefficients are every n-th of the `length` at `c`. */
static void multiply_by_column(tri_ctx *ctx, fmpz_poly_t product, const fmpz *c, size_t length,
                               size_t n)
{
    TRI_SCOPE(ctx);
    fmpz_poly_struct *column = tri_integer_polys(&ctx->scratch, 1);
    for (size_t j = 0; j * n < length; j++)
        fmpz_poly_set_coeff_fmpz(column, (slong)j, c + j * n);
    tri_fmpz_poly_mul(product, product, column);
}

tri_generic_resultant tri_generic_resultant_make(tri_ctx *ctx, const tri_ring *R,
                                                 const tri_sparse pair[2])
{
    const size_t d = tri_total_degree(R, pair), e = tri_total_degree(R, pair + 1), n = d * e + 1;
    const tri_curves sheared = {shear(ctx, R, pair, n), shear(ctx, R, pair + 1, n)};
    fmpz_poly_struct *packed = tri_integer_polys(&ctx->scratch, 2), *leads = packed + 1;
    tri_integer_resultant(ctx, packed, &sheared, TRI_RESULTANT_AUTO);

    const size_t length = (size_t)packed->length, ny = (length + n - 1) / n;
    size_t nx = 1;
    for (size_t k = 0; k < length; k++)
        if (!fmpz_is_zero(packed->coeffs + k))
            nx = tri_max(nx, k % n + 1);
    fmpz *at = tri_integers(&ctx->scratch, nx * ny);
    for (size_t k = 0; k < length; k++)
        if (k % n < nx)
            fmpz_swap(at + k % n + nx * (k / n), packed->coeffs + k);

    fmpz_poly_one(leads);
    multiply_by_column(ctx, leads, sheared.f.at + sheared.f.nx * d, sheared.f.nx, n);
    multiply_by_column(ctx, leads, sheared.g.at + sheared.g.nx * e, sheared.g.nx, n);
    multiply_by_column(ctx, leads, at + nx - 1, nx * (ny - 1) + 1, nx);
    return (tri_generic_resultant){.ring = R,
                                   .pair = pair,
                                   .d = tri_max(tri_max(d, e), 2),
                                   .tau =
                                       tri_max(coefficient_bits(pair), coefficient_bits(pair + 1)),
                                   .R = {at, nx, ny},
                                   .leads = leads};
}
