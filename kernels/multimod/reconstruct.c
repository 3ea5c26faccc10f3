/* Each residue is multiplied by the denominator so far. Most are then small integers, and only the
 * others need a half-GCD, which finds a further factor of the denominator. */

#include "multimod/reconstruct.h"

#include "core/parallel.h"

typedef struct {
    fmpz *out;
    const fmpz *residues, *denominator, *modulus;
} scaling;

static void scale_entries(tri_ctx *worker, size_t from, size_t to, void *data)
{
    (void)worker;
    const scaling *S = data;
    fmpz_t product;
    fmpz_init(product);
    for (size_t i = from; i < to; i++) {
        fmpz_mul(product, S->residues + i, S->denominator);
        fmpz_smod(S->out + i, product, S->modulus);
    }
    fmpz_clear(product);
}

/* Scales entry i, and returns how far it got. Threads go on in the hope that the denominator stays,
 * the further the longer it has. */
static size_t scale_from(tri_ctx *ctx, tri_fractions out, const fmpz *residues,
                         const fmpz_t modulus, size_t i, size_t steady)
{
    scaling S = {out.numerators + i, residues + i, out.denominator, modulus};
    const size_t count = tri_min(out.n - i, 2 * steady + 1),
                 work = count * tri_integer_work(modulus);
    if (tri_threads_for(ctx, work) == 1) {
        scale_entries(ctx, 0, 1, &S);
        return i + 1;
    }
    tri_parallel_ranges(ctx, count, work, scale_entries, &S);
    return i + count;
}

void tri_apply_later_factors(tri_ctx *ctx, fmpz *numerators, const fmpz *factors, size_t n)
{
    TRI_SCOPE(ctx);
    fmpz *later = tri_integers(&ctx->scratch, 1);
    fmpz_one(later);
    for (size_t i = n; i--;) {
        fmpz_mul(numerators + i, numerators + i, later);
        if (!fmpz_is_zero(factors + i))
            fmpz_mul(later, later, factors + i);
    }
}

bool tri_reconstruct(tri_ctx *ctx, tri_fractions out, const fmpz *residues, const fmpz_t modulus)
{
    TRI_SCOPE(ctx);
    fmpz *height = tri_integers(&ctx->scratch, 3), *room = height + 1, *scaled = height + 2;
    fmpz *factors = tri_integers(&ctx->scratch, out.n); /* 0 where an entry brought none */
    fmpz_fdiv_q_2exp(height, modulus, TRI_RECONSTRUCTION_MARGIN);
    fmpz_sqrt(height, height);

    fmpz_one(out.denominator);
    for (size_t i = 0, since = 0, ready = 0; i < out.n; i++) {
        fmpz *numerator = out.numerators + i;
        if (i == ready)
            ready = scale_from(ctx, out, residues, modulus, i, i - since);
        if (fmpz_bits(numerator) + fmpz_bits(out.denominator) + TRI_RECONSTRUCTION_MARGIN <=
            fmpz_bits(modulus))
            continue;
        fmpz_mod(scaled, numerator, modulus);
        fmpz_fdiv_q(room, height, out.denominator);
        if (fmpz_is_zero(room) ||
            !_fmpq_reconstruct_fmpz_2(numerator, factors + i, scaled, modulus, height, room))
            return false;
        fmpz_mul(out.denominator, out.denominator, factors + i);
        since = ready = i + 1;
    }
    tri_apply_later_factors(ctx, out.numerators, factors, out.n);
    return true;
}
