#include "transform/crt.h"

#include "field/vec.h"

TRI_DISPATCH(tri_crt_kernels, tri_crt_table);

/* The four largest primes c 2^32 + 1 below 2^50. */
static const uint64_t transform_primes[TRI_TRANSFORM_PRIMES] = {0x3ffc100000001, 0x3ffeb00000001,
                                                                0x3ffed00000001, 0x3fff300000001};

const tri_field *tri_transform_prime(tri_ctx *ctx, unsigned i)
{
    if (!ctx->transform_primes[i])
        ctx->transform_primes[i] = tri_field_make(&ctx->lasting, transform_primes[i]);
    return ctx->transform_primes[i];
}

unsigned tri_crt_primes(const tri_field *F, size_t terms)
{
    /* Rounding is covered by taking the smallest prime, less a little, for each. */
    const double prime = (double)transform_primes[0] * (1 - 0x1p-40), top = (double)(F->p - 1);
    double largest = top * top * (double)terms, modulus = prime;
    unsigned primes = 1;
    for (; modulus <= largest; primes++)
        modulus *= prime;
    return primes;
}

static tri_crt *new_crt(const tri_field *F)
{
    tri_crt *crt = TRI_NEW(F->tables, tri_crt, 1);
    crt->target = F->p >> 50 ? NULL : tri_field_make_wide(F->tables, F->p);
    uint64_t weight = crt->target ? 1 : tri_reduce(F, (tri_u128)1 << 64);
    for (unsigned i = 0; i < TRI_TRANSFORM_PRIMES; i++) {
        const tri_field *P = crt->prime[i] = tri_transform_prime(F->ctx, i);
        for (unsigned j = 0; j < i; j++)
            crt->inverse[i][j] = tri_fix(P, tri_inv(P, transform_primes[j]));
        crt->weight[i] = tri_fix(crt->target ? crt->target : F, weight);
        weight = tri_mul(F, weight, P->p);
    }
    return crt;
}

void tri_crt_reserve(const tri_field *F)
{
    if (!F->crt)
        ((tri_field *)F)->crt = new_crt(F);
}

void tri_crt_combine(const tri_field *F, tri_coeff *out, uint64_t *residues, size_t stride,
                     unsigned primes, size_t n)
{
    tri_crt_reserve(F);
    tri_crt_table[F->crt->prime[0]->backend]->combine(F, out, residues, stride, primes, n);
}
