#include "multimod/reconstruct.h"

#include "core/parallel.h"

static bool is_short(const fmpz_t a, const fmpz_t modulus)
{
    return fmpz_bits(a) + TRI_RECONSTRUCTION_MARGIN <= fmpz_bits(modulus);
}

/* Whether the scale and all the residues are short integers already. */
static bool is_cleared(tri_fractions out, const fmpz *residues, const fmpz_t scale,
                       const fmpz_t modulus)
{
    fmpz_smod(out.denominator, scale, modulus);
    bool cleared = is_short(out.denominator, modulus);
    for (size_t i = 0; cleared && i < out.n; i++) {
        fmpz_smod(out.numerators + i, residues + i, modulus);
        cleared = is_short(out.numerators + i, modulus);
    }
    if (cleared && fmpz_sgn(out.denominator) < 0) {
        _fmpz_vec_neg(out.numerators, out.numerators, (slong)out.n);
        fmpz_neg(out.denominator, out.denominator);
    }
    return cleared;
}

typedef struct {
    fmpz *out;
    const fmpz *residues, *weight, *modulus;
} weighing;

static void weigh_entries(tri_ctx *worker, size_t from, size_t to, void *data)
{
    const weighing *W = data;
    for (size_t i = from; i < to; i++) {
        tri_checkpoint(worker);
        fmpz_mul(W->out + i, W->residues + i, W->weight);
        fmpz_smod(W->out + i, W->out + i, W->modulus);
    }
}

/* Weighs the last of the first `left` entries, and returns how many are then left. Other threads
 * weigh the next ones with the present denominator. The more entries it has served, the further
 * ahead they work. */
static size_t weigh_next(tri_ctx *ctx, weighing W, size_t left, size_t served)
{
    size_t count = tri_min(left, 2 * served + 1);
    const size_t work = count * tri_integer_work(W.modulus);
    count = tri_threads_for(ctx, work) > 1 ? count : 1;
    W.out += left - count;
    W.residues += left - count;
    tri_parallel_ranges(ctx, count, work, weigh_entries, &W);
    return left - count;
}

/* Replaces an entry by its numerator, and sets the factor that it brings to the denominator. It is
 * expected to be about as long as the longest before it. The other bits of the modulus are shared
 * evenly between the numerator and the factor. */
static bool find_factor(tri_ctx *ctx, fmpz_t entry, fmpz_t factor, size_t longest,
                        const fmpz_t modulus)
{
    if (longest + TRI_RECONSTRUCTION_MARGIN + 2 > fmpz_bits(modulus))
        return false;
    TRI_SCOPE(ctx);
    fmpz *residue = tri_integers(&ctx->scratch, 3), *above = residue + 1, *below = residue + 2;
    fmpz_setbit(below, (fmpz_bits(modulus) - TRI_RECONSTRUCTION_MARGIN - longest) / 2);
    fmpz_mul_2exp(above, below, longest);
    fmpz_mod(residue, entry, modulus);
    return _fmpq_reconstruct_fmpz_2(entry, factor, residue, modulus, above, below);
}

bool tri_reconstruct(tri_ctx *ctx, tri_fractions out, const fmpz *residues, const fmpz *scale,
                     const fmpz_t modulus)
{
    TRI_SCOPE(ctx);
    fmpz *factors = tri_integers(&ctx->scratch, out.n + 1), *weight = factors + out.n;
    fmpz_one(weight);
    if (out.n && scale && !fmpz_is_one(scale)) {
        if (is_cleared(out, residues, scale, modulus))
            return true;
        fmpz_invmod(weight, scale, modulus);
    }

    const weighing W = {out.numerators, residues, weight, modulus};
    for (size_t i = out.n, weighed = i, changed = i, longest = 1; i--;) {
        if (i < weighed)
            weighed = weigh_next(ctx, W, i + 1, changed - i - 1);
        if (!is_short(out.numerators + i, modulus)) {
            if (!find_factor(ctx, out.numerators + i, factors + i, longest, modulus))
                return false;
            fmpz_mul(weight, weight, factors + i);
            fmpz_mod(weight, weight, modulus);
            longest += fmpz_bits(factors + i) - 1;
            weighed = changed = i;
        }
        longest = tri_max(longest, fmpz_bits(out.numerators + i));
    }

    /* Each numerator still lacks the factors that were found after it. */
    fmpz_one(out.denominator);
    for (size_t i = 0; i < out.n; i++) {
        fmpz_mul(out.numerators + i, out.numerators + i, out.denominator);
        if (!fmpz_is_zero(factors + i))
            fmpz_mul(out.denominator, out.denominator, factors + i);
    }
    return true;
}
