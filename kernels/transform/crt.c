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

const tri_field *tri_narrow_prime(const tri_field *F)
{
    tri_ctx *ctx = F->ctx;
    if (!ctx->narrow_prime)
        ctx->narrow_prime = tri_field_make(&ctx->lasting, TRI_NARROW_PRIME);
    return ctx->narrow_prime;
}

/* Rounding is covered by taking the smallest prime, less a little, for each. */
static unsigned primes_after(uint64_t first, const tri_field *F, size_t terms)
{
    const double margin = 1 - 0x1p-40, top = (double)(F->p - 1);
    double largest = top * top * (double)terms, modulus = (double)first * margin;
    unsigned primes = 0;
    for (; modulus <= largest; primes++)
        modulus *= (double)transform_primes[0] * margin;
    return primes;
}

unsigned tri_crt_primes(const tri_field *F, size_t terms)
{
    return 1 + primes_after(transform_primes[0], F, terms);
}

bool tri_crt_narrow_suffices(const tri_field *F, size_t terms)
{
    return 1 + primes_after(TRI_NARROW_PRIME, F, terms) == tri_crt_primes(F, terms);
}

static tri_crt crt_from(const tri_field *F, const tri_field *target, const tri_field *first)
{
    tri_crt crt = {.target = target};
    uint64_t weight = target ? 1 : tri_reduce(F, (tri_u128)1 << 64);
    for (unsigned i = 0; i < TRI_TRANSFORM_PRIMES; i++) {
        const tri_field *P = crt.prime[i] = i ? tri_transform_prime(F->ctx, i) : first;
        for (unsigned j = 0; j < i; j++)
            crt.inverse[i][j] = tri_fix(P, tri_inv(P, crt.prime[j]->p));
        crt.weight[i] = tri_fix(target ? target : F, weight);
        weight = tri_mul(F, weight, P->p);
    }
    return crt;
}

void tri_crt_reserve(const tri_field *F)
{
    if (F->crt)
        return;
    const tri_field *target = F->p >> 50 ? NULL : tri_field_make_wide(F->tables, F->p);
    tri_crt *crt = TRI_NEW(F->tables, tri_crt, 2);
    crt[0] = crt_from(F, target, tri_transform_prime(F->ctx, 0));
    crt[1] = crt_from(F, target, tri_field_make_wide(F->tables, TRI_NARROW_PRIME));
    ((tri_field *)F)->crt = crt;
}

static const tri_crt_kernels *kernels(const tri_field *F)
{
    tri_crt_reserve(F);
    return tri_crt_table[F->crt->prime[0]->backend];
}

/* Words below 2^30 are tight modulo the narrow prime as they are. */
const tri_coeff *tri_crt_narrow(const tri_field *F, const tri_coeff *a, size_t n)
{
    if (F->word_log == 2)
        return a;
    const tri_field *Q = tri_narrow_prime(F);
    tri_coeff *narrow = tri_scratch(Q, tri_round_up(n, Q->lanes));
    kernels(F)->narrow(F, (uint32_t *)narrow, (const uint64_t *)a, n);
    return narrow;
}

void tri_crt_widen(const tri_field *F, uint64_t *out, const tri_coeff *a, size_t n)
{
    kernels(F)->widen(out, (const uint32_t *)a, n);
}

void tri_crt_combine(const tri_field *F, tri_coeff *out, uint64_t *residues, size_t stride,
                     unsigned primes, size_t n)
{
    tri_crt_reserve(F);
    kernels(F)->combine(F, &F->crt[0], out, residues, stride, primes, n);
}

void tri_crt_combine_narrow(const tri_field *F, tri_coeff *out, uint64_t *residues, size_t stride,
                            unsigned primes, size_t n)
{
    tri_crt_reserve(F);
    kernels(F)->combine(F, &F->crt[1], out, residues, stride, primes, n);
}
