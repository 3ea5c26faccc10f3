/* The real line is covered by four searches in (0, 1), for x, -x, 1/x and -1/x; and by 0, 1, -1.
 * An even polynomial needs only two. */

#include "roots/real_roots.h"

#include <stdlib.h>
#include <string.h>

#include "core/parallel.h"
#include "integer/arithmetic.h"
#include "roots/local.h"
#include "roots/octaves.h"

enum { INVERSION_WORK = 400 }; /* for core/parallel.h: of two values of f, for each coefficient */

static void clear_roots(void *list)
{
    const tri_root_list *L = list;
    for (size_t i = 0; i < L->count; i++) {
        fmpz_clear(L->at[i].low);
        fmpz_clear(L->at[i].high);
    }
}

tri_root_list *tri_root_list_make(tri_arena *home, const fmpz_poly_t f)
{
    tri_root_list *L = TRI_NEW(home, tri_root_list, 1);
    *L = (tri_root_list){TRI_NEW(home, tri_root, (size_t)f->length), 0};
    memset(L->at, 0, (size_t)f->length * sizeof *L->at);
    tri_defer(home, clear_roots, L);
    return L;
}

/* Of disjoint intervals, the lower has the lower sum of its ends. */
static int by_position(const void *first, const void *second)
{
    const tri_root *pair[2] = {first, second};
    const slong exponent = FLINT_MIN(pair[0]->exponent, pair[1]->exponent);
    fmpz sum[2] = {0, 0};
    for (int i = 0; i < 2; i++) {
        fmpz_add(sum + i, pair[i]->low, pair[i]->high);
        fmpz_mul_2exp(sum + i, sum + i, (ulong)(pair[i]->exponent - exponent));
    }
    const int order = fmpz_cmp(sum, sum + 1);
    fmpz_clear(sum);
    fmpz_clear(sum + 1);
    return order;
}

static void sort(tri_root_list *L)
{
    qsort(L->at, L->count, sizeof *L->at, by_position);
}

/* The reciprocal of an exact root is no dyadic number, so that root needs an interval first. The
 * list is sorted, and holds all roots in (0, 1). The interval is a quarter of the finest unit among
 * the root and its two neighbours, and so meets neither those nor 0 or 1. */
static void widen_exact(tri_root_list *L)
{
    slong own = 0;
    for (size_t i = 0; i < L->count; i++) {
        tri_root *root = L->at + i;
        const slong before = own;
        own = root->exponent;
        if (!tri_root_is_exact(root))
            continue;
        const slong next = i + 1 < L->count ? root[1].exponent : 0;
        const slong exponent = FLINT_MIN(FLINT_MIN(before, own), next);
        fmpz_mul_2exp(root->low, root->low, (ulong)(root->exponent - exponent + 2));
        fmpz_add_ui(root->high, root->low, 1);
        fmpz_sub_ui(root->low, root->low, 1);
        root->exponent = exponent - 2;
    }
}

typedef struct {
    tri_root *roots;
    const fmpz_poly_struct *f;
} inversion;

/* The reciprocals of the ends are rounded inwards, so that the intervals stay disjoint. That may
 * leave the root outside, and is then repeated with twice the bits. The first attempt resolves a
 * sixteenth of the new width. */
static void invert(tri_ctx *ctx, size_t index, void *data)
{
    const inversion *V = data;
    tri_root *root = V->roots + index;
    fmpz *low = tri_integers(&ctx->scratch, 3), *high = low + 1, *one = low + 2;
    tri_local value = tri_local_make(&ctx->scratch);
    const slong scale = -root->exponent, width_bits = tri_root_width_bits(root) + scale;
    fmpz_swap(low, root->low);
    fmpz_swap(high, root->high);
    for (slong bits = 2 * (slong)fmpz_bits(high) - width_bits + 4;; bits *= 2) {
        fmpz_zero(one);
        fmpz_setbit(one, (ulong)bits);
        fmpz_cdiv_q(root->low, one, high);
        fmpz_fdiv_q(root->high, one, low);
        root->exponent = scale - bits;
        if (tri_local_value(ctx, &value, V->f, root->low, bits - scale, 1, &root->precision) *
                tri_local_value(ctx, &value, V->f, root->high, bits - scale, 1, &root->precision) <
            0)
            return;
    }
}

/* From the roots in (0, 1) of the reversal of f to those of f above 1. */
static void invert_all(tri_ctx *ctx, tri_root_list *L, const fmpz_poly_t f)
{
    sort(L);
    widen_exact(L);
    tri_parallel_for_work(ctx, L->count, L->count * (size_t)f->length * INVERSION_WORK, invert,
                          &(inversion){L->at, f});
}

/* Divides by x - r, and returns true, if that is a factor; r is 0, 1 or -1. */
static bool take_root(tri_ctx *ctx, tri_root_list *L, fmpz_poly_t f, slong r)
{
    TRI_SCOPE(ctx);
    fmpz *value = tri_integers(&ctx->scratch, 1);
    for (slong i = 0; i < (r ? f->length : 1); i++)
        (r < 0 && i % 2 ? fmpz_sub : fmpz_add)(value, value, f->coeffs + i);
    if (fmpz_is_zero(value)) {
        fmpz_poly_struct *factor = tri_integer_polys(&ctx->scratch, 1);
        fmpz_poly_set_coeff_si(factor, 1, 1);
        fmpz_poly_set_coeff_si(factor, 0, -r);
        tri_fmpz_poly_divexact(f, f, factor);
        tri_root *root = L->at + L->count++;
        fmpz_set_si(root->low, r);
        fmpz_set_si(root->high, r);
    }
    return fmpz_is_zero(value);
}

/* Whether x 2^exponent is 1. */
static bool is_one(const fmpz_t x, slong exponent)
{
    return (slong)fmpz_bits(x) == 1 - exponent && (slong)fmpz_val2(x) == -exponent;
}

/* Appends positive roots of f, or their negatives. An interval must not end at 1, if that is a root
 * that was taken out. */
static void append(tri_ctx *ctx, tri_root_list *out, tri_root_list *from, const fmpz_poly_t f,
                   bool negate, bool avoid_one)
{
    for (tri_root *root = from->at; root < from->at + from->count; root++) {
        while (avoid_one &&
               (is_one(root->low, root->exponent) || is_one(root->high, root->exponent)))
            tri_root_refine(ctx, root, f, 2 * FLINT_ABS(tri_root_width_bits(root)) + 1);
        tri_root *copy = out->at + out->count++;
        *copy = (tri_root){.exponent = root->exponent,
                           .refinement_bits = root->refinement_bits,
                           .precision = root->precision};
        fmpz_mul_si(copy->low, negate ? root->high : root->low, negate ? -1 : 1);
        fmpz_mul_si(copy->high, negate ? root->low : root->high, negate ? -1 : 1);
    }
}

void tri_real_roots(tri_ctx *ctx, tri_root_list *roots, const fmpz_poly_t f)
{
    TRI_SCOPE(ctx);
    /* rest[0] is f without the roots 0, 1 and -1, and rest[1] its reversal. rest[2] and rest[3]
     * are the same with -x for x. */
    fmpz_poly_struct *rest = tri_integer_polys(&ctx->scratch, 4);
    fmpz_poly_set(rest, f);
    take_root(ctx, roots, rest, 0);
    const bool has_one = take_root(ctx, roots, rest, 1),
               has_minus_one = take_root(ctx, roots, rest, -1);
    fmpz_poly_set(rest + 2, rest);
    for (slong i = 1; i < rest->length; i += 2)
        fmpz_neg(rest[2].coeffs + i, rest[2].coeffs + i);
    /* The negative roots of an even polynomial mirror the positive ones. */
    const size_t searches = fmpz_poly_equal(rest, rest + 2) ? 2 : 4;
    tri_root_list *found[4];
    for (size_t i = 0; i < searches; i++) {
        found[i] = tri_root_list_make(&ctx->scratch, rest);
        if (i % 2)
            fmpz_poly_reverse(rest + i, rest + i - 1, rest->length);
    }

    tri_roots_below_one(ctx, found, rest, searches);
    for (size_t i = 1; i < searches; i += 2)
        invert_all(ctx, found[i], rest + i - 1);
    for (size_t i = 0; i < 4; i++)
        append(ctx, roots, found[i % searches], rest + (i & 2), i >= 2,
               i < 2 ? has_one : has_minus_one);
    sort(roots);
}
