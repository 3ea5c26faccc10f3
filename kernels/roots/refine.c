/* Quadratic interval refinement (Abbott 2006).
 *
 * The interval is cut into N = 2^refinement_bits cells, and the secant through the ends predicts
 * the cell of the root. Two signs check that. After a success the refinement factor N is squared;
 * after a failure it falls to its square root, down to plain bisection. */

#include "roots/local.h"
#include "roots/real_roots.h"

/* Bits of precision beyond those that cancel, so that a value has a sign at the first attempt. */
enum { GUARD_BITS = 12 };

typedef struct {
    tri_ctx *ctx;
    tri_root *root;
    const fmpz_poly_struct *f;
    tri_local end[2], trial; /* f at the low and the high end, and at a point between */
    int low_sign;
    slong precision; /* of the next value */
    slong term_bits; /* log2 of the largest term in the last value */
    fmpz *x, *cell, *cell_width;
} refinement;

static int evaluate(refinement *R, tri_local *value, const fmpz_t x)
{
    slong precision = R->precision;
    const int sign = tri_local_value(R->ctx, value, R->f, x, -R->root->exponent, 1, &precision);
    R->term_bits = value->unit + precision;
    return sign;
}

/* The larger of the values at the ends tells how many bits cancel at this width. */
static void note_precision(refinement *R)
{
    const slong size = FLINT_MAX(tri_local_size(R->end), tri_local_size(R->end + 1));
    R->root->precision = FLINT_MAX(R->term_bits - size, 0) +
                         (slong)tri_bit_length((uint64_t)R->f->length) + GUARD_BITS;
}

/* Moves the end that has the sign of f(x) to x, and returns which that was. */
static int cut_at(refinement *R, const fmpz_t x)
{
    const int sign = evaluate(R, &R->trial, x), side = sign != R->low_sign;
    if (!sign || !side)
        fmpz_set(R->root->low, x);
    if (side)
        fmpz_set(R->root->high, x);
    const tri_local old = R->end[side];
    R->end[side] = R->trial;
    R->trial = old;
    return side;
}

/* Sets R->cell to the inner border of two cells that is nearest to the zero of the secant. That
 * zero lies at the fraction f(low) / (f(low) - f(high)) of the interval. */
static void predict_by_secant(refinement *R, slong bits)
{
    const slong unit = FLINT_MIN(R->end[0].unit, R->end[1].unit);
    fmpz *sum = R->x;
    fmpz_mul_2exp(R->cell, R->end[0].g->coeffs, (ulong)(R->end[0].unit - unit));
    fmpz_mul_2exp(sum, R->end[1].g->coeffs, (ulong)(R->end[1].unit - unit));
    fmpz_sub(sum, R->cell, sum);
    fmpz_mul_2exp(R->cell, R->cell, (ulong)bits + 1);
    fmpz_fdiv_q(R->cell, R->cell, sum);
    fmpz_add_ui(R->cell, R->cell, 1);
    fmpz_fdiv_q_2exp(R->cell, R->cell, 1);
    if (fmpz_is_zero(R->cell))
        fmpz_one(R->cell);
    else if ((slong)fmpz_bits(R->cell) > bits)
        fmpz_sub_ui(R->cell, R->cell, 1);
}

/* Cuts at the predicted border, and then one cell further towards the root. Returns whether the
 * interval became one cell. */
static bool refine_once(refinement *R, slong bits)
{
    tri_root *root = R->root;
    predict_by_secant(R, bits);
    /* Cells of a power of two keep the ends short. */
    fmpz_sub(R->cell_width, root->high, root->low);
    const slong step_bits = (slong)fmpz_bits(R->cell_width) - 1 - bits,
                finer = FLINT_MAX(0, -step_bits);
    fmpz_mul(R->x, R->cell_width, R->cell);
    tri_integer_shift(R->x, R->x, finer - bits);
    fmpz_mul_2exp(root->low, root->low, (ulong)finer);
    fmpz_mul_2exp(root->high, root->high, (ulong)finer);
    root->exponent -= finer;
    fmpz_add(R->x, R->x, root->low);
    fmpz_one(R->cell_width);
    fmpz_mul_2exp(R->cell_width, R->cell_width, (ulong)(step_bits + finer));

    const int side = cut_at(R, R->x);
    (side ? fmpz_sub : fmpz_add)(R->x, R->x, R->cell_width);
    if (fmpz_cmp(R->x, root->low) <= 0 || fmpz_cmp(R->x, root->high) >= 0)
        return true;
    return cut_at(R, R->x) != side;
}

slong tri_root_width_bits(const tri_root *root)
{
    fmpz_t width;
    fmpz_init(width);
    fmpz_sub(width, root->high, root->low);
    fmpz_sub_ui(width, width, 1);
    const slong bits = (slong)fmpz_bits(width) + root->exponent;
    fmpz_clear(width);
    return bits;
}

static bool is_narrow(const tri_root *root, slong bits)
{
    return tri_root_is_exact(root) || tri_root_width_bits(root) <= -bits;
}

/* Steps that gain b, 2b, 4b, ... bits add up to b, 3b, 7b, ... Returns the largest b up to `most`
 * with which they end just at the bits that are lacking, so that no precision is wasted. */
static slong first_step(slong lacking, slong most)
{
    slong bits = lacking;
    for (slong parts = 3; bits > most; parts = 2 * parts + 1)
        bits = (lacking + parts - 1) / parts;
    return bits;
}

void tri_root_refine(tri_ctx *ctx, tri_root *root, const fmpz_poly_t f, slong bits)
{
    if (is_narrow(root, bits))
        return;
    TRI_SCOPE(ctx);
    tri_arena *scratch = &ctx->scratch;
    fmpz *numbers = tri_integers(scratch, 3);
    refinement R = {.ctx = ctx,
                    .root = root,
                    .f = f,
                    .end = {tri_local_make(scratch), tri_local_make(scratch)},
                    .trial = tri_local_make(scratch),
                    .x = numbers,
                    .cell = numbers + 1,
                    .cell_width = numbers + 2};
    R.precision = root->precision + root->refinement_bits;
    R.low_sign = evaluate(&R, &R.end[0], root->low);
    evaluate(&R, &R.end[1], root->high);
    for (note_precision(&R); !is_narrow(root, bits); note_precision(&R)) {
        const slong lacking = bits + tri_root_width_bits(root),
                    gain = first_step(lacking, root->refinement_bits);
        /* The new values are smaller by this gain, and must be accurate enough
         * to predict the next step. */
        R.precision =
            root->precision + gain + FLINT_MIN(lacking - gain, root->refinement_bits + gain);
        root->refinement_bits =
            refine_once(&R, gain) ? root->refinement_bits + gain : FLINT_MAX(1, gain / 2);
    }
}

void tri_root_refine_relative(tri_ctx *ctx, tri_root *root, const fmpz_poly_t f, slong bits)
{
    const slong size = (slong)tri_min(fmpz_bits(root->low), fmpz_bits(root->high));
    tri_root_refine(ctx, root, f, bits + 1 - size - root->exponent);
}
