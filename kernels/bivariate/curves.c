#include "bivariate/curves.h"

#include "core/parallel.h"
#include "integer/hadamard.h"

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

double tri_curves_hadamard(tri_ctx *ctx, const tri_curves *curves, size_t f_rows, size_t g_rows)
{
    return (double)f_rows * tri_hadamard_row_bits(ctx, curves->f) +
           (double)g_rows * tri_hadamard_row_bits(ctx, curves->g);
}

typedef struct {
    fmpz *out;
    const fmpz *in, *modulus;
} shortening;

static void shorten(tri_ctx *worker, size_t from, size_t to, void *data)
{
    const shortening *S = data;
    for (size_t i = from; i < to; i++) {
        tri_checkpoint(worker);
        fmpz_smod(S->out + i, S->in + i, S->modulus);
        if (fmpz_is_zero(S->out + i) && !fmpz_is_zero(S->in + i))
            fmpz_set(S->out + i, S->modulus);
    }
}

static tri_integer_bipoly shortened(tri_ctx *ctx, tri_integer_bipoly f, const fmpz_t modulus)
{
    const size_t n = f.nx * f.ny;
    if (tri_integers_bits(f.at, n) < fmpz_bits(modulus))
        return f;
    shortening S = {tri_integers(&ctx->scratch, n), f.at, modulus};
    tri_parallel_ranges(ctx, n, n / 2 * tri_integer_work(modulus), shorten, &S);
    return (tri_integer_bipoly){S.out, f.nx, f.ny};
}

tri_curves tri_curves_shorten(tri_ctx *ctx, const tri_curves *curves, const fmpz_t modulus)
{
    return (tri_curves){shortened(ctx, curves->f, modulus), shortened(ctx, curves->g, modulus)};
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
    enum { FEWEST_ROOTS = 1 << 14 }; /* with fewer, the field follows other cut-offs */
    const size_t roots = tri_max(2 * tri_curves_bezout(curves) + 2, FEWEST_ROOTS);
    return tri_primes_make(bits, tri_ceil_log2(roots), random);
}
