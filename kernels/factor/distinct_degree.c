/* Distinct-degree factoring, one degree at a time or by baby steps and giant steps (Kaltofen and
 * Shoup 1998; Shoup 1995).
 *
 * Write h_i for x^(p^i) mod f. An irreducible polynomial divides h_j - h_i exactly if its degree
 * divides j - i. So with the baby steps h_0, ..., h_(l-1) and the giant step H = h_(k+l), the
 * product of the H - h_i holds all factors with degrees in the interval (k, k + l]. Once those up
 * to k are gone, what is left of f is irreducible if its degree is below 2 (k + 1). */

#include <math.h>

#include "factor/frobenius.h"
#include "factor/interval.h"
#include "factor/stages.h"
#include "poly/gcd.h"

enum { PLAIN, KALTOFEN_SHOUP };
TRI_CUTOFF(factor_rule, .name = "factor", .choices = "plain kaltofen-shoup", .range = {4, 256},
           .fallback = "plain 24 kaltofen-shoup", .probe = "factor/auto/n:{x}", .stage = 11,
           .summary = "distinct-degree factoring, by the degree");

enum { PRODUCTS, PATERSON_STOCKMEYER };
TRI_CUTOFF(interval_rule, .name = "interval", .choices = "products paterson-stockmeyer",
           .range = {32, 1024}, .fallback = "products 300 paterson-stockmeyer",
           .probe = "factor/kaltofen-shoup/n:{x}", .stage = 10,
           .summary = "the interval products of distinct-degree factoring, by the degree");

/* The baby steps have at most about this many coefficients in all. */
enum { LARGEST_TABLE = 1 << 25 };

/* Whether f, which has no factor of a degree up to `done`, may still have two factors. */
static bool may_split(tri_span f, size_t done)
{
    return f.length > 2 * (done + 1);
}

static void add_unless_constant(tri_factoring *work, tri_span f)
{
    if (f.length > 1)
        tri_add_factor(work, f);
}

/* Returns gcd(f, a), and divides f by it. */
static tri_span take_gcd(const tri_field *F, tri_span *f, tri_span a)
{
    const tri_span gcd = tri_gcd(F, *f, a, TRI_GCD_AUTO);
    if (gcd.length > 1)
        *f = tri_span_quotient(F, *f, gcd);
    return gcd;
}

static void one_degree_at_a_time(tri_factoring *work, tri_span f, tri_span x_to_p)
{
    const tri_field *F = work->F;
    const tri_tower *T = tri_quotient_ring(F, f);
    tri_coeff *h = tri_residue_of(T, x_to_p), *left = tri_scratch(F, f.length);
    const tri_frobenius map = tri_frobenius_make(T, h, 1, 1 + T->dim / 3);
    for (size_t done = 1; may_split(f, done); done++) {
        TRI_SCOPE(F->ctx);
        tri_frobenius_apply(&map, h, h, 1);
        const tri_span difference =
            tri_span_sub(F, tri_residue_span(T, h), tri_span_monomial(F, 1, 1));
        tri_split_equal_degrees(work, take_gcd(F, &f, difference), done + 1, x_to_p);
        tri_vec_copy(F, left, f.at, f.length);
        f.at = left;
    }
    add_unless_constant(work, f);
}

/* The state of the search. The elements are reduced modulo a multiple of f, of the degree `dim`. */
typedef struct {
    tri_factoring *work;
    tri_coeff *f;
    size_t length, done; /* f has no factor of a degree up to `done` */
    size_t l, dim;
    tri_coeff *h; /* h_0, ..., h_l, and then h_done */
    tri_coeff *P; /* the polynomial of factor/interval.h, or NULL */
} search;

static tri_span remaining(const search *S)
{
    return (tri_span){S->f, S->length};
}

/* Factors g, which has the degrees of the interval (low, low + l]. H is h_(low+l). */
static void split_interval(const search *S, const tri_tower *T, tri_span g, const tri_coeff *H,
                           size_t low)
{
    const tri_field *F = T->F;
    TRI_SCOPE(F->ctx);
    tri_coeff *left = tri_scratch(F, g.length), *difference = tri_scratch(F, T->dim);
    for (size_t d = low + 1; d <= low + S->l && may_split(g, d - 1); d++) {
        TRI_SCOPE(F->ctx);
        tri_vec_sub(F, difference, H, tri_tower_at(T, S->h, low + S->l - d), T->dim);
        tri_split_equal_degrees(S->work, take_gcd(F, &g, tri_residue_span(T, difference)), d,
                                tri_residue_span(T, tri_tower_at(T, S->h, 1)));
        tri_vec_copy(F, left, g.at, g.length);
        g.at = left;
    }
    add_unless_constant(S->work, g);
}

/* Searches `count` intervals, which share one long GCD. The first of all needs no giant step. */
static void search_intervals(search *S, const tri_interval_table *interval,
                             const tri_frobenius *giant, size_t count)
{
    const tri_tower *T = interval->T;
    const tri_field *F = T->F;
    TRI_SCOPE(F->ctx);
    tri_coeff *H = tri_scratch(F, count * T->dim), *products = tri_scratch(F, count * T->dim);
    tri_coeff *all = tri_scratch(F, T->dim), *last = tri_tower_at(T, S->h, S->l + 1);
    for (size_t j = 0; j < count; j++) {
        if (giant)
            tri_frobenius_apply(giant, last, last, 1);
        tri_vec_copy(F, tri_tower_at(T, H, j), last, T->dim);
        tri_interval_product(interval, tri_tower_at(T, products, j), last);
        if (j)
            tri_tower_mulmod(T, all, all, tri_tower_at(T, products, j));
        else
            tri_vec_copy(F, all, products, T->dim);
    }

    tri_span f = remaining(S), found = take_gcd(F, &f, tri_residue_span(T, all));
    tri_vec_copy(F, S->f, f.at, S->length = f.length);
    for (size_t j = 0; j < count && found.length > 1; j++) {
        const size_t low = S->done + j * S->l;
        tri_span g = found;
        if (j + 1 < count && may_split(found, low))
            g = take_gcd(F, &found, tri_residue_span(T, tri_tower_at(T, products, j)));
        else
            found.length = 1;
        split_interval(S, T, g, tri_tower_at(T, H, j), low);
    }
    S->done += count * S->l;
    tri_report_progress(F->ctx, "degrees", tri_min(S->done, S->length / 2), S->length / 2);
}

static size_t intervals_left(const search *S)
{
    return tri_ceil_div((S->length - 1) / 2 - S->done, S->l);
}

/* In place, from `count` elements of `dim` coefficients to elements of T. */
static void reduce_all(const tri_tower *T, tri_coeff *elements, size_t count, size_t dim)
{
    for (size_t i = 0; T->dim < dim && i < count; i++)
        tri_residue(T, tri_tower_at(T, elements, i),
                    tri_span_of(T->F, tri_at(T->F, elements, i * dim), dim));
}

/* New tables cost as much as several intervals, so they wait until f has lost a good part of its
 * degree. */
static bool goes_on_modulo(const search *S, const tri_tower *T)
{
    return may_split(remaining(S), S->done) && 10 * S->length > 7 * T->dim;
}

/* Makes the tables for the present f, and takes giant steps until it is done or much shorter. */
static void take_giant_steps(search *S)
{
    const tri_field *F = S->work->F;
    TRI_SCOPE(F->ctx);
    const tri_tower *T = tri_quotient_ring(F, remaining(S));
    reduce_all(T, S->h, S->l + 2, S->dim);
    reduce_all(T, S->P, S->P ? S->l + 1 : 0, S->dim);
    S->dim = T->dim;
    const tri_interval_table interval = tri_interval_table_make(T, S->h, S->P, S->l);
    if (!S->done)
        search_intervals(S, &interval, NULL, 1);
    if (!goes_on_modulo(S, T))
        return;

    /* On average the search ends, or f shrinks, about half way. The longer f is, the more a GCD
     * costs beside an interval, and the more intervals share one. */
    const tri_frobenius giant =
        tri_frobenius_make(T, tri_tower_at(T, S->h, S->l), S->l, 1 + intervals_left(S) / 2);
    while (goes_on_modulo(S, T))
        search_intervals(S, &interval, &giant, tri_min(1 + S->l / 12, intervals_left(S)));
}

/* Fills in the baby steps and P. A random f of the degree n needs the degrees up to about n / 3, so
 * l = sqrt(n / 3) balances the two kinds of steps. Baby steps that are mere powers are cheaper. */
static search start_search(tri_factoring *work, tri_span f, tri_span x_to_p)
{
    enum { SMALL_PRIME = 64 };
    const tri_field *F = work->F;
    const size_t n = f.length - 1;
    const size_t balanced = (size_t)sqrt((double)n / (F->p < SMALL_PRIME ? 1.5 : 3));
    const size_t l = 1 + tri_min(balanced, LARGEST_TABLE / n);
    search S = {work, tri_scratch(F, n + 1), n + 1, 0, l, n, tri_scratch(F, (l + 2) * n), NULL};
    if (tri_choose(F, &interval_rule, n, 0) == PATERSON_STOCKMEYER)
        S.P = tri_scratch(F, (l + 1) * n);
    tri_vec_copy(F, S.f, f.at, f.length);

    TRI_SCOPE(F->ctx);
    const tri_tower *T = tri_quotient_ring(F, f);
    tri_residue(T, S.h, tri_span_monomial(F, 1, 1));
    tri_residue(T, tri_tower_at(T, S.h, 1), x_to_p);
    const tri_frobenius baby = tri_frobenius_make(T, tri_tower_at(T, S.h, 1), 1, l);
    for (size_t i = 1; i < l; i++)
        tri_frobenius_apply(&baby, tri_tower_at(T, S.h, i + 1), tri_tower_at(T, S.h, i), 1);
    tri_vec_copy(F, tri_tower_at(T, S.h, l + 1), tri_tower_at(T, S.h, l), n);
    if (S.P)
        tri_interval_polynomial(T, S.P, S.h, l);
    return S;
}

static void kaltofen_shoup(tri_factoring *work, tri_span f, tri_span x_to_p)
{
    search S = start_search(work, f, x_to_p);
    while (may_split(remaining(&S), S.done))
        take_giant_steps(&S);
    add_unless_constant(work, remaining(&S));
}

/* Linear factors go first. They are common, and a polynomial that splits then needs no table. */
void tri_split_distinct_degrees(tri_factoring *work, tri_span f, tri_degree_method method)
{
    const tri_field *F = work->F;
    if (!may_split(f, 0)) {
        add_unless_constant(work, f);
        return;
    }
    TRI_SCOPE(F->ctx);
    const tri_tower *T = tri_quotient_ring(F, f);
    const tri_span x_to_p = tri_residue_span(T, tri_frobenius_image(T));
    tri_split_linear(work, take_gcd(F, &f, tri_span_sub(F, x_to_p, tri_span_monomial(F, 1, 1))),
                     TRI_LINEAR_AUTO);
    const bool plain = method == TRI_DEGREES_AUTO
                           ? tri_choose(F, &factor_rule, f.length - 1, 0) == PLAIN
                           : method == TRI_DEGREES_PLAIN;
    if (may_split(f, 1))
        (plain ? one_degree_at_a_time : kaltofen_shoup)(work, f, x_to_p);
    else
        add_unless_constant(work, f);
}
