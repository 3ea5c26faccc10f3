/* The real solutions in stages, each shared among the threads: the roots t of the components; those
 * that are rational; a box for each; and narrower ones where boxes meet. */

#include "solve/real.h"

#include <stdlib.h>

#include "core/parallel.h"
#include "poly/span.h"
#include "solve/real_point.h"

enum {
    LONG_COMPONENT = 48,   /* a longer one has the threads to itself while it is isolated */
    SHORT_DENOMINATOR = 16 /* bits, of the rational roots that are sought first */
};

typedef struct {
    const tri_parametrisation *P;
    tri_root_list **roots;  /* of each component */
    tri_real_point *points; /* component by component, until they are sorted */
    size_t *first;          /* the first point of each component, and then their number */
    bool *rational;         /* whether a component may have rational roots yet to be found */
} solver;

static void isolate_short(tri_ctx *ctx, size_t i, void *data)
{
    const solver *S = data;
    if (S->P->component[i].polynomial->length <= LONG_COMPONENT)
        tri_real_roots(ctx, S->roots[i], S->P->component[i].polynomial);
}

static void isolate(tri_arena *home, solver *S)
{
    size_t work = 0;
    for (size_t i = 0; i < S->P->count; i++) {
        const fmpz_poly_struct *f = S->P->component[i].polynomial;
        S->roots[i] = tri_root_list_make(home, f);
        if (f->length > LONG_COMPONENT)
            tri_real_roots(home->ctx, S->roots[i], f);
        else
            work += (size_t)f->length * 20000;
    }
    tri_parallel_for_work(home->ctx, S->P->count, work, isolate_short, S);
}

static void try_short_fraction(tri_ctx *ctx, size_t k, void *data)
{
    tri_real_point_try_rational(ctx, ((solver *)data)->points + k, SHORT_DENOMINATOR);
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

/* Longer denominators are sought, at the precision of the leading coefficient, only if the
 * component without the roots that were found may still have a rational one. */
static void rule_out_fractions(tri_ctx *ctx, size_t i, void *data)
{
    const solver *S = data;
    const fmpz_poly_struct *f = S->P->component[i].polynomial;
    fmpq *found = TRI_NEW(&ctx->scratch, fmpq, S->roots[i]->count);
    size_t count = 0;
    for (size_t k = S->first[i]; k < S->first[i + 1]; k++)
        if (S->points[k].is_rational)
            found[count++] = *S->points[k].t;
    S->rational[i] = false;
    if (count == S->roots[i]->count || fmpz_bits(fmpz_poly_lead(f)) <= 2 * SHORT_DENOMINATOR)
        return;
    if (count) {
        fmpz_poly_struct *rest = tri_integer_polys(&ctx->scratch, 1);
        fmpz_poly_product_roots_fmpq_vec(rest, found, (slong)count);
        fmpz_poly_div(rest, f, rest);
        f = rest;
    }
    S->rational[i] = may_have_rational_roots(ctx, f);
}

static void first_box(tri_ctx *ctx, size_t k, void *data)
{
    const solver *S = data;
    tri_real_point *point = S->points + k;
    if (S->rational[point->component - S->P->component])
        tri_real_point_try_rational(ctx, point,
                                    (slong)fmpz_bits(fmpz_poly_lead(point->component->polynomial)));
    tri_real_point_recognise(ctx, point);
    tri_real_point_box(ctx, point);
}

static void narrower_box(tri_ctx *ctx, size_t k, void *data)
{
    tri_real_point *point = ((solver *)data)->points + k;
    if (point->crowded) {
        point->bits = 2 * point->bits + 1;
        point->crowded = false;
        tri_real_point_box(ctx, point);
    }
}

static int by_x(const void *a, const void *b)
{
    return fmpq_cmp(((const tri_real_point *)a)->box.low, ((const tri_real_point *)b)->box.low);
}

static int by_y(const void *a, const void *b)
{
    return fmpq_cmp(((const tri_real_point *)a)->box.low + 1,
                    ((const tri_real_point *)b)->box.low + 1);
}

/* Sorts the points into columns that overlap in x, and each by y. Marks the boxes that meet, and
 * returns whether there are any. */
static bool sort_and_mark(tri_real_point *points, size_t n)
{
    bool any = false;
    qsort(points, n, sizeof *points, by_x);
    for (size_t start = 0, end = 0; start < n; start = end) {
        for (const fmpq *right = points[end].box.high;
             end < n && fmpq_cmp(points[end].box.low, right) <= 0; end++)
            right = fmpq_cmp(points[end].box.high, right) > 0 ? points[end].box.high : right;
        qsort(points + start, end - start, sizeof *points, by_y);
        for (tri_real_point *a = points + start; a < points + end; a++)
            for (tri_real_point *b = a + 1;
                 b < points + end && fmpq_cmp(b->box.low + 1, a->box.high + 1) <= 0; b++)
                if (fmpq_cmp(a->box.low, b->box.high) <= 0 &&
                    fmpq_cmp(b->box.low, a->box.high) <= 0)
                    any = a->crowded = b->crowded = true;
    }
    return any;
}

size_t tri_real_solutions(tri_arena *home, tri_real_solution **boxes, const tri_parametrisation *P,
                          size_t bits)
{
    tri_ctx *ctx = home->ctx;
    solver S = {.P = P,
                .roots = TRI_NEW(home, tri_root_list *, P->count),
                .first = TRI_NEW(home, size_t, P->count + 1),
                .rational = TRI_NEW(home, bool, P->count)};
    isolate(home, &S);
    size_t count = 0, terms = 0;
    for (size_t i = 0; i < P->count; i++) {
        S.first[i] = count;
        count += S.roots[i]->count;
        terms += S.roots[i]->count * (size_t)(P->component[i].polynomial->length + 20);
    }
    S.first[P->count] = count;
    S.points = TRI_NEW(home, tri_real_point, count);
    for (size_t i = 0; i < P->count; i++)
        for (size_t k = 0; k < S.roots[i]->count; k++)
            S.points[S.first[i] + k] =
                tri_real_point_make(home, P, i, S.roots[i]->at + k, (slong)bits);

    tri_parallel_for_work(ctx, count, terms * 500, try_short_fraction, &S);
    tri_parallel_for_work(ctx, P->count, terms * 100, rule_out_fractions, &S);
    tri_parallel_for_work(ctx, count, terms * (4000 + 10 * bits), first_box, &S);
    /* Distinct points come apart in the end. */
    while (sort_and_mark(S.points, count))
        tri_parallel_for_work(ctx, count, terms * 1000, narrower_box, &S);

    *boxes = TRI_NEW(home, tri_real_solution, count);
    for (size_t k = 0; k < count; k++)
        (*boxes)[k] = S.points[k].box;
    return count;
}
