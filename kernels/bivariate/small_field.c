/* Subresultants over a field with too few points. They are determinants, so they may be computed
 * over Z, on the residues in (-p/2, p/2], and then reduced. That takes some d log(d p) / 25 primes
 * q_i of 50 bits, each with its own fast transforms.
 *
 * The integers themselves are never formed. With M the product of the primes and y_i the residue
 * divided by M / q_i, an integer below M / 4 in size is M (sum y_i / q_i - r), where r is that sum
 * rounded to the nearest (Montgomery and Silverman's explicit Chinese remaindering). */

#include "bivariate/curves.h"
#include "bivariate/interpolation.h"
#include "compose/small_primes.h"

/* The residues of least absolute value. */
static tri_integer_bipoly lifted(const tri_field *F, tri_bipoly f)
{
    fmpz *at = tri_integers(&F->ctx->scratch, f.nx * f.ny);
    for (size_t i = 0; i < f.nx * f.ny; i++) {
        const uint64_t a = tri_get(F, f.at, i);
        fmpz_set_si(at + i, a <= F->p / 2 ? (slong)a : -(slong)(F->p - a));
    }
    return (tri_integer_bipoly){at, f.nx, f.ny};
}

void tri_chain_over_integers(const tri_field *F, tri_coeff *out, const tri_chain_problem *P)
{
    tri_arena *scratch = &F->ctx->scratch;
    TRI_SCOPE(F->ctx);
    const tri_chain_request *R = &P->request;
    const tri_curves curves = {lifted(F, P->f), lifted(F, P->g)};
    const double bits = tri_curves_hadamard(F->ctx, &curves, R->q - R->from, R->p - R->from) + 3;
    const size_t count = (size_t)(bits / (TRI_WIDE_PRIMES - 1)) + 1,
                 n = tri_chain_row(R, R->to) * P->length;
    uint64_t *primes = TRI_NEW(scratch, uint64_t, count);
    tri_primes stream = tri_primes_make(TRI_WIDE_PRIMES, tri_ceil_log2(TRI_MAX_LENGTH), NULL);
    for (size_t i = 0; i < count; i++)
        primes[i] = tri_primes_next(&stream);

    double *sums = TRI_NEW(scratch, double, n);
    memset(sums, 0, n * sizeof *sums);
    tri_vec_zero(F, out, n);
    for (size_t i = 0; i < count; i++) {
        TRI_SCOPE(F->ctx);
        const tri_field *Q = tri_field_make(scratch, primes[i]);
        tri_chain_problem image = *P;
        image.f = tri_integer_bipoly_mod(Q, curves.f);
        image.g = tri_integer_bipoly_mod(Q, curves.g);
        tri_coeff *y = tri_scratch(Q, n);
        tri_chain_solve(Q, y, &image);
        tri_vec_scale(Q, y, y, tri_inv(Q, tri_product_but(Q, primes, count, i)), n);

        const uint64_t weight = tri_product_but(F, primes, count, i);
        const double inverse = 1 / (double)Q->p;
        for (size_t k = 0; k < n; k++) {
            sums[k] += (double)tri_get(Q, y, k) * inverse;
            tri_set(F, out, k,
                    tri_reduce(F, (tri_u128)tri_get(Q, y, k) * weight + tri_get(F, out, k)));
        }
    }
    const uint64_t M = tri_product_but(F, primes, count, count);
    for (size_t k = 0; k < n; k++)
        tri_set(F, out, k,
                tri_sub(F, tri_get(F, out, k), tri_mul(F, (uint64_t)(sums[k] + 0.5), M)));
}
