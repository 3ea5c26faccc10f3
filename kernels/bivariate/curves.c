#include "bivariate/curves.h"

tri_bipoly tri_integer_bipoly_mod(const tri_field *F, tri_integer_bipoly f)
{
    tri_coeff *at = tri_scratch(F, f.nx * f.ny);
    tri_integers_mod(F, at, f.at, f.nx * f.ny);
    return (tri_bipoly){at, f.nx, f.ny};
}

size_t tri_integer_bipoly_degree(tri_integer_bipoly f)
{
    size_t degree = 0;
    for (size_t j = f.ny; j--;)
        for (size_t i = f.nx; i-- && i + j > degree;)
            if (!fmpz_is_zero(f.at + i + f.nx * j))
                degree = i + j;
    return degree;
}

size_t tri_squared_row_bits(tri_ctx *ctx, tri_integer_bipoly f)
{
    TRI_SCOPE(ctx);
    fmpz *squares = tri_integers(&ctx->scratch, 2), *norm = squares + 1;
    for (const fmpz *row = f.at; row < f.at + f.nx * f.ny; row += f.nx) {
        fmpz_zero(norm);
        for (size_t i = 0; i < f.nx; i++)
            (fmpz_sgn(row + i) < 0 ? fmpz_sub : fmpz_add)(norm, norm, row + i);
        fmpz_addmul(squares, norm, norm);
    }
    return fmpz_bits(squares);
}

size_t tri_curves_degree(const tri_curves *curves)
{
    return tri_max(tri_integer_bipoly_degree(curves->f), tri_integer_bipoly_degree(curves->g));
}

size_t tri_curves_bezout(const tri_curves *curves)
{
    return tri_integer_bipoly_degree(curves->f) * tri_integer_bipoly_degree(curves->g);
}

size_t tri_curves_bits(const tri_curves *curves)
{
    return tri_max(tri_integers_bits(curves->f.at, curves->f.nx * curves->f.ny),
                   tri_integers_bits(curves->g.at, curves->g.nx * curves->g.ny));
}

int tri_curves_choose(tri_ctx *ctx, const tri_cutoff *cutoff, const tri_curves *curves,
                      const uint64_t *primes, size_t count)
{
    TRI_SCOPE(ctx);
    const tri_kind kind = count ? tri_field_make(&ctx->scratch, *primes)->kind : TRI_KIND_FFT50;
    return tri_rule_choice(tri_ctx_rule(ctx, cutoff, kind), tri_curves_degree(curves), 0);
}

/* The longest transform is that of a product modulo the resultant. */
tri_primes tri_curves_primes(const tri_curves *curves, unsigned bits, tri_random *random)
{
    enum { FEWEST_ROOTS = 1 << 14 }; /* fewer make a field of another kind */
    const size_t roots = tri_max(2 * tri_curves_bezout(curves) + 2, FEWEST_ROOTS);
    return tri_primes_make(bits, tri_ceil_log2(roots), random);
}
