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
    const fmpz *residues, *multiplier, *modulus;
} scaling;

static void scale_entries(tri_ctx *worker, size_t from, size_t to, void *data)
{
    const scaling *W = data;
    for (size_t i = from; i < to; i++) {
        tri_checkpoint(worker);
        fmpz_mul(W->out + i, W->residues + i, W->multiplier);
        fmpz_smod(W->out + i, W->out + i, W->modulus);
    }
}

/* Multiplies the last of the first `left` entries by the denominator so far, and returns how many
 * are then left. Other threads do the same to the next entries, which is wasted if the denominator
 * changes. So the more entries it has `served` unchanged, the further ahead they work. */
static size_t scale_next(tri_ctx *ctx, scaling W, size_t left, size_t served)
{
    size_t count = tri_min(left, 2 * served + 1);
    const size_t work = count * tri_integer_work(W.modulus);
    count = tri_threads_for(ctx, work) > 1 ? count : 1;
    W.out += left - count;
    W.residues += left - count;
    tri_parallel_ranges(ctx, count, work, scale_entries, &W);
    return left - count;
}

/* Reconstructs an entry as a fraction: the entry becomes its numerator, and `factor` its
 * denominator. We expect the fraction to have about `longest` bits before the point, like the
 * entries before it. The other bits of the modulus are shared evenly between the numerator and the
 * factor. */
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

/* Reconstructs the residues times the multiplier, where fractions are expected to have about
 * `longest` bits. Both are updated as the denominator grows. */
static bool reconstruct_row(tri_ctx *ctx, tri_fractions out, const fmpz *residues,
                            fmpz_t multiplier, size_t *longest, const fmpz_t modulus)
{
    TRI_SCOPE(ctx);
    fmpz *factors = tri_integers(&ctx->scratch, out.n);
    const scaling W = {out.numerators, residues, multiplier, modulus};
    for (size_t i = out.n, scaled = i, changed = i; i--;) {
        if (i < scaled)
            scaled = scale_next(ctx, W, i + 1, changed - i - 1);
        if (!is_short(out.numerators + i, modulus)) {
            if (!find_factor(ctx, out.numerators + i, factors + i, *longest, modulus))
                return false;
            fmpz_mul(multiplier, multiplier, factors + i);
            fmpz_mod(multiplier, multiplier, modulus);
            *longest += fmpz_bits(factors + i) - 1;
            scaled = changed = i;
        }
        *longest = tri_max(*longest, fmpz_bits(out.numerators + i));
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

bool tri_reconstruct_rows(tri_ctx *ctx, tri_fractions out, const fmpz *residues, const fmpz *scale,
                          const fmpz_t modulus, size_t rows, size_t length)
{
    TRI_SCOPE(ctx);
    fmpz *own = tri_integers(&ctx->scratch, rows + 3); /* the further denominator of each row */
    fmpz *multiplier = own + rows, *copy = multiplier + 1, *common = copy + 1;
    fmpz_one(multiplier);
    if (out.n && scale && !fmpz_is_one(scale)) {
        if (is_cleared(out, residues, scale, modulus))
            return true;
        fmpz_invmod(multiplier, scale, modulus);
    }
    size_t longest = 1;
    const size_t start = rows * length;
    const tri_fractions rest = {out.numerators + start, out.denominator, out.n - start};
    if (!reconstruct_row(ctx, rest, residues + start, multiplier, &longest, modulus))
        return false;

    fmpz_one(common);
    for (size_t k = rows; k--;) {
        const tri_fractions row = {out.numerators + k * length, own + k, length};
        fmpz_set(copy, multiplier);
        if (!reconstruct_row(ctx, row, residues + k * length, copy, &(size_t){longest}, modulus))
            return false;
        fmpz_lcm(common, common, own + k);
    }
    if (fmpz_is_one(common))
        return true;
    for (size_t k = 0; k < rows; k++, tri_checkpoint(ctx)) {
        fmpz *row = out.numerators + k * length;
        fmpz_divexact(copy, common, own + k);
        _fmpz_vec_scalar_mul_fmpz(row, row, (slong)length, copy);
    }
    _fmpz_vec_scalar_mul_fmpz(rest.numerators, rest.numerators, (slong)rest.n, common);
    fmpz_mul(out.denominator, out.denominator, common);
    return true;
}

bool tri_reconstruct(tri_ctx *ctx, tri_fractions out, const fmpz *residues, const fmpz *scale,
                     const fmpz_t modulus)
{
    return tri_reconstruct_rows(ctx, out, residues, scale, modulus, 0, 0);
}
