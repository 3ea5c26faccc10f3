/* A coordinate is a quotient of two enclosures over the interval of t, but for one that follows
 * from the form. The interval is refined until all are narrow enough. All bounds are dyadic, unless
 * they are exact.
 *
 * Given the equations, the quotients need only a few bits, for which t fits in a word. Newton's
 * method goes on from there, wherever it contracts. */

#include "points/real_point.h"

#include "roots/local.h"

enum {
    RECOGNITION_BITS = 280, /* a fraction of 256 bits stands out at this relative precision */
    LONGEST_FRACTION = 256,
    SHORT_BITS = 64, /* the usual precision of a box */
    BOX_GUARD = 3,   /* bits that the bounds have beyond the box */
    START_BITS = 56, /* of t, before Newton's method */
    GUARD_BITS = 28  /* that a coordinate is expected to lose against t */
};

typedef tri_real_point point;

point tri_real_point_make(tri_arena *home, const tri_real_component *shared, tri_root *root,
                          slong bits)
{
    const tri_integer_points *component = shared->points;
    const size_t n = component->coordinates;
    fmpq *ends = tri_rationals(home, 4 * n + 1);
    point P = {.component = component,
               .shared = shared,
               .root = root,
               .box = {component->multiplicity, ends, ends + n},
               .bits = bits,
               .bound = (fmpq(*)[2])(ends + 2 * n),
               .t = ends + 4 * n,
               .zero_ruled_out = TRI_NEW(home, bool, n)};
    while (!shared->form[P.derived])
        P.derived++;
    for (size_t i = 0; i < n; i++) {
        P.zero_ruled_out[i] = false;
        if (!fmpz_poly_is_zero(component->N + i))
            fmpq_one(P.bound[i] + 1); /* ends of unlike signs mean that nothing is known */
    }
    return P;
}

static bool is_exact(const point *P, size_t i)
{
    return fmpq_equal(P->bound[i], P->bound[i] + 1);
}

static void set_exact(point *P, size_t i, const fmpq_t value)
{
    fmpq_set(P->bound[i] + 1, value);
    fmpq_set(P->bound[i], P->bound[i] + 1);
}

/* Bounds on the derived coordinate, from those on t and on the others. */
static void derive(tri_ctx *ctx, point *P, const fmpq_t t_low, const fmpq_t t_high)
{
    fmpq *out = P->bound[P->derived], *term = tri_rationals(&ctx->scratch, 1);
    const fmpz divisor = P->shared->form[P->derived];
    for (int side = 0; side < 2; side++) {
        fmpq_set(out + side, side ? t_high : t_low);
        for (size_t i = P->derived + 1; i < P->component->coordinates; i++) {
            fmpq_mul_si(term, P->bound[i] + (side != (P->shared->form[i] > 0)), P->shared->form[i]);
            fmpq_sub(out + side, out + side, term);
        }
        if (divisor != 1)
            fmpq_div_fmpz(out + side, out + side, &divisor);
    }
    if (divisor < 0)
        fmpq_swap(out, out + 1);
}

static void root_bounds(fmpq t[2], const tri_root *root)
{
    tri_dyadic(t, root->low, -root->exponent);
    tri_dyadic(t + 1, root->high, -root->exponent);
}

static void set_rational(tri_ctx *ctx, point *P)
{
    const tri_integer_points *C = P->component;
    fmpq *value = tri_rationals(&ctx->scratch, 2), *divisor = value + 1;
    fmpz_poly_evaluate_fmpq(divisor, C->D, P->t);
    for (size_t i = 0; i < C->coordinates; i++)
        if (i != P->derived) {
            fmpz_poly_evaluate_fmpq(value, C->N + i, P->t);
            fmpq_div(value, value, divisor);
            set_exact(P, i, value);
        }
    derive(ctx, P, P->t, P->t);
    P->kind = TRI_RATIONAL_ROOT;
}

/* A rational root times the leading coefficient is an integer, so a narrow enough interval leaves
 * one candidate. In a wider one the simplest fraction is tried. */
void tri_real_point_try_rational(tri_ctx *ctx, point *P, bool surely)
{
    if (P->kind != TRI_UNDECIDED_ROOT)
        return;
    TRI_SCOPE(ctx);
    const fmpz_poly_struct *f = P->component->U;
    const slong lead_bits = (slong)fmpz_bits(fmpz_poly_lead(f));
    fmpq *ends = tri_rationals(&ctx->scratch, 2);
    if (surely || lead_bits <= SHORT_BITS) {
        tri_root_refine(ctx, P->root, f, lead_bits);
        root_bounds(ends, P->root);
        fmpz *numerator = fmpq_numref(P->t), *denominator = fmpq_denref(P->t);
        fmpz_abs(denominator, fmpz_poly_lead(f));
        fmpz_mul(numerator, fmpq_numref(ends), denominator);
        fmpz_cdiv_q(numerator, numerator, fmpq_denref(ends));
        fmpq_canonicalise(P->t);
        P->kind = TRI_IRRATIONAL_ROOT;
    } else {
        tri_root_refine_relative(ctx, P->root, f, SHORT_BITS + BOX_GUARD + GUARD_BITS);
        root_bounds(ends, P->root);
        fmpq_simplest_between(P->t, ends, ends + 1);
    }
    if (tri_root_is_exact(P->root) || (fmpq_cmp(P->t, ends + 1) <= 0 && tri_is_root(f, P->t)))
        set_rational(ctx, P);
}

/* The coordinate has this value if t is a root of its level. That divides U, and so has no other
 * root in the interval. */
static bool try_fraction(tri_ctx *ctx, point *P, size_t i, const fmpq_t candidate)
{
    TRI_SCOPE(ctx);
    const fmpz_poly_struct *h = tri_level(ctx, P->shared->levels, i, candidate);
    tri_local value = tri_local_make(&ctx->scratch);
    slong precision = P->root->precision;
    if (tri_local_value(ctx, &value, h, P->root->low, -P->root->exponent, 1, &precision) ==
        tri_local_value(ctx, &value, h, P->root->high, -P->root->exponent, 1, &precision))
        return false;
    set_exact(P, i, candidate);
    return true;
}

/* (centre + [-radius, radius]) 2^unit */
typedef struct {
    fmpz *centre, *radius;
    slong unit;
} ball;

/* A ball in the scratch around f over the root's interval. Rounding widens it by at most 2^-bits of
 * itself, or by its own radius. Returns whether it excludes zero. */
static bool enclose(tri_ctx *ctx, ball *B, const tri_root *root, const fmpz_poly_t f, slong bits)
{
    fmpz *numbers = tri_integers(&ctx->scratch, 3);
    *B = (ball){numbers, numbers + 1, 0};
    const tri_interval I = {(fmpz *)root->low, numbers + 2, -root->exponent};
    fmpz_sub(I.width, root->high, root->low);
    tri_local local = tri_local_make(&ctx->scratch);
    for (slong precision = root->precision + 8;; precision += precision / 2) {
        tri_local_expand(ctx, &local, f, I, precision);
        fmpz_zero(B->radius);
        for (const fmpz *c = local.g->coeffs + 1; c < local.g->coeffs + local.g->length; c++)
            (fmpz_sgn(c) < 0 ? fmpz_sub : fmpz_add)(B->radius, B->radius, c);
        if (fmpz_cmp_ui(B->radius, local.error) >= 0 || tri_local_accuracy(&local) > bits)
            break;
    }
    fmpz_poly_get_coeff_fmpz(B->centre, local.g, 0);
    fmpz_add_ui(B->radius, B->radius, local.error);
    B->unit = local.unit;
    return fmpz_cmpabs(B->centre, B->radius) > 0;
}

/* Bounds on a / b, where b excludes zero, rounded outwards to about this many bits. */
static void divide(tri_ctx *ctx, fmpq out[2], ball a, ball b, slong bits)
{
    fmpz *top = tri_integers(&ctx->scratch, 3), *bottom = top + 1, *size = top + 2;
    if (fmpz_sgn(b.centre) < 0) {
        fmpz_neg(a.centre, a.centre);
        fmpz_neg(size, b.centre);
        b.centre = size;
    }
    const slong shift =
        FLINT_MAX(0, bits + (slong)fmpz_bits(b.centre) - (slong)fmpz_bits(a.centre));
    for (int side = 0; side < 2; side++) {
        (side ? fmpz_add : fmpz_sub)(top, a.centre, a.radius);
        ((fmpz_sgn(top) > 0) == side ? fmpz_sub : fmpz_add)(bottom, b.centre, b.radius);
        fmpz_mul_2exp(top, top, (ulong)shift);
        (side ? fmpz_cdiv_q : fmpz_fdiv_q)(top, top, bottom);
        tri_dyadic(out + side, top, shift + b.unit - a.unit);
    }
}

static bool excludes_zero(const fmpq bound[2])
{
    return fmpq_sgn(bound) == fmpq_sgn(bound + 1);
}

/* Decides it exactly, and once. A coordinate that is zero becomes exact. */
static bool is_not_zero(tri_ctx *ctx, point *P, size_t i)
{
    if (!P->zero_ruled_out[i])
        P->zero_ruled_out[i] = !try_fraction(ctx, P, i, tri_rationals(&ctx->scratch, 1));
    return P->zero_ruled_out[i];
}

/* An interval in the scratch around that of the root, whose ends have at most so many bits. */
static const tri_root *widened(tri_ctx *ctx, const tri_root *root, slong bits)
{
    const slong excess = (slong)fmpz_bits(root->high) - bits;
    if (excess <= 0)
        return root;
    fmpz *ends = tri_integers(&ctx->scratch, 2);
    fmpz_fdiv_q_2exp(ends, root->low, (ulong)excess);
    fmpz_cdiv_q_2exp(ends + 1, root->high, (ulong)excess);
    tri_root *wide = TRI_NEW(&ctx->scratch, tri_root, 1);
    *wide = (tri_root){{ends[0]},
                       {ends[1]},
                       root->exponent + excess,
                       .precision = FLINT_MAX(root->precision - excess, bits)};
    return wide;
}

/* Refines t to this relative precision, and bounds the coordinates anew. */
static void update(tri_ctx *ctx, point *P, slong bits)
{
    TRI_SCOPE(ctx);
    const tri_integer_points *C = P->component;
    fmpq *t = tri_rationals(&ctx->scratch, 2);
    tri_root_refine_relative(ctx, P->root, C->U, bits);
    root_bounds(t, P->root);
    if (tri_root_is_exact(P->root)) {
        fmpq_set(P->t, t);
        set_rational(ctx, P);
        return;
    }
    const tri_root *root = bits == START_BITS ? widened(ctx, P->root, START_BITS + 3) : P->root;
    ball a, b = {0};
    for (size_t i = 0; i < C->coordinates; i++) {
        if (i == P->derived || is_exact(P, i))
            continue;
        if (!b.centre && !enclose(ctx, &b, root, C->D, bits))
            return;
        if (enclose(ctx, &a, root, C->N + i, bits) || is_not_zero(ctx, P, i))
            divide(ctx, P->bound[i], a, b, bits + 4);
    }
    if (!is_exact(P, P->derived)) {
        derive(ctx, P, t, t + 1);
        if (!excludes_zero(P->bound[P->derived]))
            is_not_zero(ctx, P, P->derived);
    }
}

/* log2 |x|, to within 1. */
static slong magnitude(const fmpq_t x)
{
    return (slong)fmpz_bits(fmpq_numref(x)) - (slong)fmpz_bits(fmpq_denref(x));
}

/* A lower bound on log2 (|x| / width), for bounds that exclude zero. */
static slong relative_bits(tri_ctx *ctx, const fmpq bound[2])
{
    TRI_SCOPE(ctx);
    fmpq *width = tri_rationals(&ctx->scratch, 1);
    fmpq_sub(width, bound + 1, bound);
    return FLINT_MIN(magnitude(bound), magnitude(bound + 1)) - magnitude(width) - 2;
}

/* Makes all coordinates right to this many bits, or none. */
static bool narrow_by_newton(tri_ctx *ctx, point *P, slong bits)
{
    slong known = bits;
    for (size_t i = 0; i < P->component->coordinates; i++) {
        if (!excludes_zero(P->bound[i]))
            return false;
        if (!is_exact(P, i))
            known = FLINT_MIN(known, relative_bits(ctx, P->bound[i]));
    }
    return tri_real_newton(ctx, P->bound, P->shared->equations, known, bits + BOX_GUARD);
}

/* Makes coordinate i exact, or right to this many bits. */
static void narrow(tri_ctx *ctx, point *P, size_t i, slong bits)
{
    while (!is_exact(P, i)) {
        const slong lacking = excludes_zero(P->bound[i]) ? bits - relative_bits(ctx, P->bound[i])
                                                         : FLINT_MAX(bits, P->t_bits);
        if (lacking <= 0 || (P->shared->equations && narrow_by_newton(ctx, P, bits)))
            return;
        if (!P->shared->equations)
            P->t_bits += lacking + GUARD_BITS;
        else
            P->t_bits += P->t_bits ? FLINT_MIN(lacking + GUARD_BITS, 2 * P->t_bits) : START_BITS;
        update(ctx, P, P->t_bits);
    }
}

/* If the other terms of the form are exact, this one is too, or is irrational like t. */
void tri_real_point_recognise(tri_ctx *ctx, point *P, size_t i)
{
    bool follows_t = P->shared->form[i];
    for (size_t j = 0; j < P->component->coordinates; j++)
        follows_t &= j == i || !P->shared->form[j] || is_exact(P, j);
    if (follows_t)
        return;
    narrow(ctx, P, i, FLINT_MAX(RECOGNITION_BITS, P->bits + BOX_GUARD));
    if (is_exact(P, i))
        return;
    TRI_SCOPE(ctx);
    fmpq *simplest = tri_rationals(&ctx->scratch, 1);
    fmpq_simplest_between(simplest, P->bound[i], P->bound[i] + 1);
    if (fmpz_bits(fmpq_numref(simplest)) + fmpz_bits(fmpq_denref(simplest)) <= LONGEST_FRACTION)
        try_fraction(ctx, P, i, simplest);
}

/* To a multiple of 2^-scale, downwards or upwards. */
static void round_to(fmpq_t out, const fmpq_t x, slong scale, bool up)
{
    fmpz_t multiple;
    fmpz_init(multiple);
    (scale >= 0 ? fmpq_mul_2exp : fmpq_div_2exp)(out, x, (ulong)FLINT_ABS(scale));
    (up ? fmpz_cdiv_q : fmpz_fdiv_q)(multiple, fmpq_numref(out), fmpq_denref(out));
    tri_dyadic(out, multiple, scale);
    fmpz_clear(multiple);
}

/* The bounds take a quarter of the width that is allowed, and each rounding another. */
void tri_real_point_box(tri_ctx *ctx, point *P)
{
    for (size_t i = 0; i < P->component->coordinates; i++) {
        narrow(ctx, P, i, P->bits + BOX_GUARD);
        fmpq_set(P->box.low + i, P->bound[i]);
        fmpq_set(P->box.high + i, P->bound[i] + 1);
        if (is_exact(P, i))
            continue;
        const slong scale = P->bits + 4 - magnitude(P->bound[i]);
        round_to(P->box.low + i, P->bound[i], scale, false);
        round_to(P->box.high + i, P->bound[i] + 1, scale, true);
    }
}
