/* The real solutions in stages, each shared among the threads: the roots t of the components; those
 * that are rational; a box for each; and narrower ones where boxes meet. */

#include "points/real.h"

#include <stdlib.h>

#include "core/parallel.h"
#include "integer/arithmetic.h"
#include "points/real_point.h"
#include "roots/rational.h"
#include "trikern_system.h"

enum {
    LONG_COMPONENT = 48,  /* coefficients */
    DEGREE_PER_ROOT = 200 /* past this, GCDs cost more than the precision that they may save */
};

/* What may be rational in a component, beyond the points that are known to be. */
typedef struct {
    bool root, coordinate[TRI_MAX_UNKNOWNS];
} suspicion;

typedef struct {
    const tri_integer_components *P;
    const int64_t *form;
    tri_real_component *shared; /* of each component */
    tri_root_list **roots;      /* of each component */
    tri_real_point *points;     /* component by component, until they are sorted */
    size_t *first;              /* the first point of each component, and then their number */
    suspicion *rational;        /* of each component */
} solver;

typedef struct {
    solver *S;
    tri_task *task;
} component_loop;

static bool is_long(const solver *S, size_t i)
{
    return S->P->at[i].U->length > LONG_COMPONENT;
}

static void if_short(tri_ctx *worker, size_t i, void *data)
{
    const component_loop *loop = data;
    if (!is_long(loop->S, i))
        loop->task(worker, i, loop->S);
}

/* The short components are shared among the threads; each long one has them all. */
static void for_each_component(tri_ctx *ctx, solver *S, tri_task *task)
{
    size_t work = 0;
    for (size_t i = 0; i < S->P->count; i++) {
        TRI_SCOPE(ctx);
        if (is_long(S, i))
            task(ctx, i, S);
        else
            work += (size_t)S->P->at[i].U->length * 10000;
    }
    tri_parallel_for_work(ctx, S->P->count, work, if_short, &(component_loop){S, task});
}

static void isolate(tri_ctx *ctx, size_t i, void *data)
{
    const solver *S = data;
    tri_real_roots(ctx, S->roots[i], S->P->at[i].U);
}

static void try_short_fraction(tri_ctx *ctx, size_t k, void *data)
{
    tri_real_point_try_rational(ctx, ((solver *)data)->points + k, false);
}

/* Further fractions take far more precision than the boxes do. They are sought only if the
 * component, without the rational roots that were found, may hold some. */
static void rule_out_fractions(tri_ctx *ctx, size_t i, void *data)
{
    const solver *S = data;
    const tri_integer_points *C = S->P->at + i;
    const fmpz_poly_struct *f = C->U;
    fmpq *found = TRI_NEW(&ctx->scratch, fmpq, S->roots[i]->count);
    size_t count = 0, undecided = 0;
    for (const tri_real_point *P = S->points + S->first[i]; P < S->points + S->first[i + 1]; P++) {
        if (P->kind == TRI_RATIONAL_ROOT)
            found[count++] = *P->t;
        undecided += P->kind == TRI_UNDECIDED_ROOT;
    }
    suspicion *rational = S->rational + i;
    *rational = (suspicion){0};
    const size_t others = S->roots[i]->count - count;
    if (!others)
        return;
    if (count) {
        fmpz_poly_struct *rest = tri_integer_polys(&ctx->scratch, 1);
        tri_fmpz_poly_product_roots_fmpq_vec(rest, found, (slong)count);
        tri_fmpz_poly_divexact(rest, f, rest);
        f = rest;
    }
    rational->root = undecided && tri_may_have_rational_roots(ctx, f);
    /* A coordinate that t is a multiple of is rational only with t. */
    size_t terms = 0;
    for (size_t k = 0; k < C->coordinates; k++)
        terms += S->form[k] != 0;
    const bool precision_is_cheap =
        S->shared[i].equations || (size_t)f->length > DEGREE_PER_ROOT * others;
    for (size_t k = 0; k < C->coordinates; k++)
        rational->coordinate[k] =
            (terms > 1 || !S->form[k]) && !fmpz_poly_is_zero(C->N + k) &&
            (precision_is_cheap || tri_may_take_rational_values(ctx, f, C->N + k, C->D));
}

static void first_box(tri_ctx *ctx, size_t k, void *data)
{
    const solver *S = data;
    tri_real_point *point = S->points + k;
    const suspicion rational = S->rational[point->component - S->P->at];
    if (rational.root)
        tri_real_point_try_rational(ctx, point, true);
    for (size_t i = 0; i < point->component->coordinates; i++)
        if (rational.coordinate[i])
            tri_real_point_recognise(ctx, point, i);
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

static int by_low_end(const void *a, const void *b, void *coordinate)
{
    const size_t i = *(const size_t *)coordinate;
    return fmpq_cmp(((const tri_real_point *)a)->box.low + i,
                    ((const tri_real_point *)b)->box.low + i);
}

static bool boxes_meet(const tri_real_point *a, const tri_real_point *b)
{
    for (size_t i = 0; i < a->component->coordinates; i++)
        if (fmpq_cmp(a->box.low + i, b->box.high + i) > 0 ||
            fmpq_cmp(b->box.low + i, a->box.high + i) > 0)
            return false;
    return true;
}

/* Sorts n >= 1 points into runs that overlap in coordinate i, and each run by the later ones. Marks
 * the boxes that meet, and returns whether there are any. */
static bool sort_and_mark(tri_real_point *points, size_t n, size_t i)
{
    bool any = false;
    if (i == points->component->coordinates) {
        for (tri_real_point *a = points; a < points + n; a++)
            for (tri_real_point *b = a + 1; b < points + n; b++)
                if (boxes_meet(a, b))
                    any = a->crowded = b->crowded = true;
        return any;
    }
    qsort_r(points, n, sizeof *points, by_low_end, &i);
    for (size_t start = 0, end = 0; start < n; start = end) {
        for (const fmpq *top = points[end].box.high + i;
             end < n && fmpq_cmp(points[end].box.low + i, top) <= 0; end++)
            top = fmpq_cmp(points[end].box.high + i, top) > 0 ? points[end].box.high + i : top;
        any |= sort_and_mark(points + start, end - start, i + 1);
    }
    return any;
}

/* Newton's method serves only simple points. It is tried if a step takes fewer products than a few
 * passes over the numerators, whose products are also the longer. */
static tri_real_component share(tri_arena *home, const tri_integer_points *C, const int64_t *form,
                                size_t roots, const tri_real_equations *equations)
{
    enum { PASSES = 4, LEVELS_PER_COORDINATE = 16 };
    const size_t numerators = (C->coordinates + 1) * (size_t)C->U->length;
    const bool by_newton =
        equations && C->multiplicity <= 1 && tri_real_newton_work(equations) <= PASSES * numerators;
    const size_t room = C->coordinates * tri_min(roots, LEVELS_PER_COORDINATE);
    return (tri_real_component){C, form, tri_levels_make(home, C, room),
                                by_newton ? equations : NULL};
}

size_t tri_real_solutions(tri_arena *home, tri_real_solution **boxes, tri_integer_components points,
                          const int64_t *form, size_t bits)
{
    return tri_real_solutions_of(home, boxes, points, form, bits, NULL);
}

const tri_real_equations *tri_equations_for_boxes(tri_arena *home, const tri_ring *R,
                                                  const tri_sparse *equations, size_t count,
                                                  size_t bits)
{
    enum { HIGH_PRECISION = 256 };
    const size_t least = bits > HIGH_PRECISION ? 2 : 3;
    return R->variables < least ? NULL : tri_real_equations_make(home, R, equations, count);
}

size_t tri_real_solutions_of(tri_arena *home, tri_real_solution **boxes,
                             tri_integer_components points, const int64_t *form, size_t bits,
                             const tri_real_equations *equations)
{
    const tri_integer_components *P = &points;
    tri_ctx *ctx = home->ctx;
    solver S = {.P = P,
                .form = form,
                .shared = TRI_NEW(home, tri_real_component, P->count),
                .roots = TRI_NEW(home, tri_root_list *, P->count),
                .first = TRI_NEW(home, size_t, P->count + 1),
                .rational = TRI_NEW(home, suspicion, P->count)};
    for (size_t i = 0; i < P->count; i++)
        S.roots[i] = tri_root_list_make(home, P->at[i].U);
    for_each_component(ctx, &S, isolate);
    size_t count = 0, terms = 0;
    for (size_t i = 0; i < P->count; i++) {
        S.shared[i] = share(home, P->at + i, form, S.roots[i]->count, equations);
        S.first[i] = count;
        count += S.roots[i]->count;
        terms += S.roots[i]->count * (size_t)(P->at[i].U->length + 20);
    }
    S.first[P->count] = count;
    S.points = TRI_NEW(home, tri_real_point, count);
    for (size_t i = 0; i < P->count; i++)
        for (size_t k = 0; k < S.roots[i]->count; k++)
            S.points[S.first[i] + k] =
                tri_real_point_make(home, S.shared + i, S.roots[i]->at + k, (slong)bits);

    tri_parallel_for_work(ctx, count, terms * 2000, try_short_fraction, &S);
    for_each_component(ctx, &S, rule_out_fractions);
    tri_parallel_for_work(ctx, count, terms * (1000 + 10 * bits), first_box, &S);
    /* Distinct points come apart in the end. */
    while (count && sort_and_mark(S.points, count, 0))
        tri_parallel_for_work(ctx, count, terms * 1000, narrower_box, &S);

    *boxes = TRI_NEW(home, tri_real_solution, count);
    for (size_t k = 0; k < count; k++)
        (*boxes)[k] = S.points[k].box;
    return count;
}
