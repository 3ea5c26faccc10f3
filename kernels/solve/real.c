/* From the real roots t of each component to boxes: each coordinate is a quotient of two
 * enclosures, and t is refined until that is narrow enough. */

#include "solve/real.h"

#include <stdlib.h>

#include "poly/span.h"
#include "solve/local.h"
#include "solve/real_roots.h"

/* A fraction of up to 128 + 128 bits stands out at this relative precision. */
enum { RECOGNITION_BITS = 300, RECOGNITION_MARGIN = 32 };

typedef struct {
    tri_ctx *ctx;
    const tri_component *component;
    tri_root *root;
    tri_real_solution box;
    slong bits;     /* to which the box is rounded */
    fmpq *bound[2]; /* for each coordinate its low and high bound, as tight as is known */
    bool zero_ruled_out[2];
    bool crowded;
} point;

static bool is_exact(const point *P, int i)
{
    return fmpq_equal(P->bound[i], P->bound[i] + 1);
}

static void set_exact(point *P, int i, const fmpq_t value)
{
    fmpq_set(P->bound[i] + 1, value);
    fmpq_set(P->bound[i], P->bound[i] + 1);
}

/* A rational root is a root modulo each prime that does not divide the leading coefficient. */
static bool may_have_rational_roots(tri_ctx *ctx, const fmpz_poly_t f)
{
    for (uint64_t p = 2; p < 100; p = n_nextprime(p, 1)) {
        TRI_SCOPE(ctx);
        const tri_field *F = tri_field_make(&ctx->scratch, p);
        tri_coeff *image = tri_scratch(F, (size_t)f->length);
        tri_integers_mod(F, image, f->coeffs, (size_t)f->length);
        const tri_span reduced = tri_span_of(F, image, (size_t)f->length);
        uint64_t x = 0;
        while (x < p && tri_span_evaluate(F, reduced, x))
            x++;
        if (x == p && reduced.length == (size_t)f->length)
            return false;
    }
    return true;
}

/* A rational root times the leading coefficient is an integer. */
static void try_rational_root(point *P)
{
    TRI_SCOPE(P->ctx);
    const tri_component *C = P->component;
    const fmpz *lead = fmpz_poly_lead(C->polynomial);
    fmpq *t = tri_rationals(&P->ctx->scratch, 4), *high = t + 1, *value = t + 2, *divisor = t + 3;
    tri_root_refine(P->ctx, P->root, C->polynomial, (slong)fmpz_bits(lead));
    tri_dyadic(t, P->root->low, -P->root->exponent);
    tri_dyadic(high, P->root->high, -P->root->exponent);
    fmpz_abs(fmpq_denref(value), lead);
    fmpz_mul(fmpq_numref(value), fmpq_numref(t), fmpq_denref(value));
    fmpz_cdiv_q(fmpq_numref(value), fmpq_numref(value), fmpq_denref(t));
    fmpq_set_fmpz_frac(t, fmpq_numref(value), fmpq_denref(value));
    fmpq_zero(value);
    if (fmpq_cmp(t, high) > 0)
        return;
    fmpz_poly_evaluate_fmpq(value, C->polynomial, t);
    if (!fmpq_is_zero(value))
        return;
    fmpz_poly_evaluate_fmpq(divisor, C->denominator, t);
    for (int i = 0; i < 2; i++) {
        fmpz_poly_evaluate_fmpq(value, C->numerators + i, t);
        fmpq_div(value, value, divisor);
        set_exact(P, i, value);
    }
}

/* The coordinate is a / b if t is a root of b numerator - a denominator, and so of its GCD with the
 * polynomial; which has no other root in the interval. */
static bool try_fraction(point *P, int i, const fmpq_t candidate)
{
    TRI_SCOPE(P->ctx);
    const tri_component *C = P->component;
    fmpz_poly_struct *h = tri_integer_polys(&P->ctx->scratch, 1);
    fmpz_poly_scalar_mul_fmpz(h, C->numerators + i, fmpq_denref(candidate));
    fmpz_poly_scalar_submul_fmpz(h, C->denominator, fmpq_numref(candidate));
    fmpz_poly_gcd(h, h, C->polynomial);
    tri_local value = tri_local_make(&P->ctx->scratch);
    slong precision = P->root->precision;
    if (tri_local_value(&value, h, P->root->low, -P->root->exponent, 1, &precision) ==
        tri_local_value(&value, h, P->root->high, -P->root->exponent, 1, &precision))
        return false;
    set_exact(P, i, candidate);
    return true;
}

/* Bounds on f over the root's interval; rounding widens them by at most 2^-bits, or by their own
 * width. Returns whether they exclude zero. */
static bool enclose(const point *P, fmpq bound[2], const fmpz_poly_t f, slong bits)
{
    TRI_SCOPE(P->ctx);
    tri_arena *scratch = &P->ctx->scratch;
    tri_interval I = {P->root->low, tri_integers(scratch, 1), -P->root->exponent};
    fmpz_sub(I.width, P->root->high, P->root->low);
    tri_local local = tri_local_make(scratch);
    fmpz *centre = tri_integers(scratch, 3), *radius = centre + 1, *term = centre + 2;
    for (slong precision = P->root->precision;; precision += precision / 2) {
        tri_local_expand(&local, f, I, precision);
        fmpz_poly_get_coeff_fmpz(centre, local.g, 0);
        fmpz_zero(radius);
        for (slong j = 1; j < local.g->length; j++) {
            fmpz_abs(term, local.g->coeffs + j);
            fmpz_add(radius, radius, term);
        }
        if (fmpz_cmp_ui(radius, local.error) >= 0 || tri_local_accuracy(&local) > bits)
            break;
    }
    fmpz_add_ui(radius, radius, local.error);
    fmpz_sub(term, centre, radius);
    tri_dyadic(bound, term, -local.unit);
    fmpz_add(term, centre, radius);
    tri_dyadic(bound + 1, term, -local.unit);
    return fmpz_cmpabs(centre, radius) > 0;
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

/* Bounds on a / b, where neither's hold zero. */
static void divide(fmpq out[2], const fmpq a[2], const fmpq b[2])
{
    const int a_negative = fmpq_sgn(a) < 0, b_negative = fmpq_sgn(b) < 0;
    fmpq_div(out, a + b_negative, b + !a_negative);
    fmpq_div(out + 1, a + !b_negative, b + a_negative);
}

/* Makes coordinate i exact, or right to this many bits. */
static void narrow(point *P, int i, slong bits)
{
    TRI_SCOPE(P->ctx);
    const tri_component *C = P->component;
    fmpq *a = tri_rationals(&P->ctx->scratch, 5), *b = a + 2, *zero = a + 4;
    for (slong lacking = 0, blind = bits; !is_exact(P, i);) {
        if (fmpq_sgn(P->bound[i]) == fmpq_sgn(P->bound[i] + 1))
            lacking = bits - relative_bits(P->ctx, P->bound[i]);
        else
            lacking = blind, blind *= 2;
        if (lacking <= 0)
            return;
        tri_root_refine(P->ctx, P->root, C->polynomial,
                        lacking + RECOGNITION_MARGIN - tri_root_width_bits(P->root));
        if (fmpz_equal(P->root->low, P->root->high)) {
            try_rational_root(P);
        } else if (!enclose(P, a, C->numerators + i, bits + 8)) {
            P->zero_ruled_out[i] = P->zero_ruled_out[i] || !try_fraction(P, i, zero);
        } else if (enclose(P, b, C->denominator, bits + 8)) {
            divide(P->bound[i], a, b);
        }
    }
}

static void recognise(point *P, int i)
{
    TRI_SCOPE(P->ctx);
    narrow(P, i, RECOGNITION_BITS);
    if (is_exact(P, i))
        return;
    fmpq *simplest = tri_rationals(&P->ctx->scratch, 1);
    fmpq_simplest_between(simplest, P->bound[i], P->bound[i] + 1);
    if (fmpz_bits(fmpq_numref(simplest)) + fmpz_bits(fmpq_denref(simplest)) <
        RECOGNITION_BITS - RECOGNITION_MARGIN)
        try_fraction(P, i, simplest);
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
static void make_box(point *P)
{
    for (int i = 0; i < 2; i++) {
        narrow(P, i, P->bits + 3);
        fmpq_set(P->box.low + i, P->bound[i]);
        fmpq_set(P->box.high + i, P->bound[i] + 1);
        if (is_exact(P, i))
            continue;
        const slong scale = P->bits + 4 - magnitude(P->bound[i]);
        round_to(P->box.low + i, P->bound[i], scale, false);
        round_to(P->box.high + i, P->bound[i] + 1, scale, true);
    }
}

static int by_x(const void *a, const void *b)
{
    return fmpq_cmp(((const point *)a)->box.low, ((const point *)b)->box.low);
}

static int by_y(const void *a, const void *b)
{
    return fmpq_cmp(((const point *)a)->box.low + 1, ((const point *)b)->box.low + 1);
}

/* Sorts the points into columns that overlap in x, and each by y. Marks the boxes that meet, and
 * returns whether there are any. */
static bool sort_and_mark(point *points, size_t n)
{
    bool any = false;
    qsort(points, n, sizeof *points, by_x);
    for (size_t start = 0, end = 0; start < n; start = end) {
        for (const fmpq *right = points[end].box.high;
             end < n && fmpq_cmp(points[end].box.low, right) <= 0; end++)
            right = fmpq_cmp(points[end].box.high, right) > 0 ? points[end].box.high : right;
        qsort(points + start, end - start, sizeof *points, by_y);
        for (point *a = points + start; a < points + end; a++)
            for (point *b = a + 1;
                 b < points + end && fmpq_cmp(b->box.low + 1, a->box.high + 1) <= 0; b++)
                if (fmpq_cmp(a->box.low, b->box.high) <= 0 &&
                    fmpq_cmp(b->box.low, a->box.high) <= 0)
                    any = a->crowded = b->crowded = true;
    }
    return any;
}

/* Appends the real points of a component. */
static point *add_points(tri_arena *home, point *P, const tri_component *C, size_t bits)
{
    tri_root *roots;
    const size_t count = tri_real_roots(home, &roots, C->polynomial);
    const bool rational = count && may_have_rational_roots(home->ctx, C->polynomial);
    for (size_t k = 0; k < count; k++, P++) {
        fmpq *ends = tri_rationals(home, 8);
        *P = (point){.ctx = home->ctx,
                     .component = C,
                     .root = roots + k,
                     .box = {C->multiplicity, ends, ends + 2},
                     .bits = (slong)bits,
                     .bound = {ends + 4, ends + 6}};
        for (int i = 0; i < 2; i++)
            if (!fmpz_poly_is_zero(C->numerators + i))
                fmpq_one(P->bound[i] + 1); /* ends of unlike signs mean that nothing is known */
        if (rational)
            try_rational_root(P);
        recognise(P, 0);
        recognise(P, 1);
        make_box(P);
    }
    return P;
}

size_t tri_real_solutions(tri_arena *home, tri_real_solution **boxes, const tri_parametrisation *P,
                          size_t bits)
{
    size_t most = 0;
    for (size_t i = 0; i < P->count; i++)
        most += (size_t)P->component[i].polynomial->length;
    point *points = TRI_NEW(home, point, most), *end = points;
    for (size_t i = 0; i < P->count; i++)
        end = add_points(home, end, &P->component[i], bits);

    /* Distinct points come apart in the end. */
    const size_t count = (size_t)(end - points);
    while (sort_and_mark(points, count)) {
        for (point *crowded = points; crowded < end; crowded++) {
            if (crowded->crowded) {
                crowded->bits = 2 * crowded->bits + 1;
                crowded->crowded = false;
                make_box(crowded);
            }
        }
    }
    *boxes = TRI_NEW(home, tri_real_solution, count);
    for (size_t i = 0; i < count; i++)
        (*boxes)[i] = points[i].box;
    return count;
}
