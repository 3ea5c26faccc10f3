/* Splitting and merging univariate representations.
 *
 * Merging is Chinese remaindering, once the two polynomials are coprime. A root that they share is
 * moved by a fixed step, again and again, until it reaches a value that is free. It would pass all
 * p values, and fewer than p are taken, so this ends. The paper's Lemma 3 draws linear forms
 * instead, until one is lucky. */

#include "decompose/univariate.h"

#include "poly/gcd.h"
#include "poly/mul.h"

tri_univariate tri_univariate_new(const tri_field *F, tri_span P, size_t carried, size_t variables)
{
    TRI_ASSERT(tri_span_lead(F, P) == 1);
    const size_t size = (carried + variables) * (P.length - 1);
    const tri_univariate V = {P, carried, variables, tri_scratch(F, size)};
    tri_vec_zero(F, V.rows, size);
    return V;
}

tri_univariate tri_univariate_room(const tri_field *F, size_t degree, size_t rows)
{
    return (tri_univariate){.P.at = tri_scratch(F, degree + 1),
                            .rows = tri_scratch(F, rows * degree)};
}

void tri_univariate_assign(const tri_field *F, tri_univariate *room, tri_univariate V)
{
    tri_vec_copy(F, (tri_coeff *)room->P.at, V.P.at, V.P.length);
    tri_vec_copy(F, room->rows, V.rows, tri_univariate_rows(V) * tri_univariate_degree(V));
    *room = (tri_univariate){{room->P.at, V.P.length}, V.carried, V.variables, room->rows};
}

static void set_row(const tri_field *F, tri_univariate V, size_t i, tri_span a)
{
    tri_vec_copy(F, tri_univariate_row(F, V, i), a.at, a.length);
}

tri_univariate tri_restrict(const tri_field *F, tri_univariate V, tri_span factor)
{
    TRI_ASSERT(tri_span_lead(F, factor) == 1 && factor.length <= V.P.length);
    if (factor.length == V.P.length)
        return V;
    const tri_univariate W = tri_univariate_new(F, factor, V.carried, V.variables);
    for (size_t i = 0; factor.length > 1 && i < tri_univariate_rows(V); i++) {
        TRI_SCOPE(F->ctx);
        set_row(F, W, i, tri_span_remainder(F, tri_univariate_span(F, V, i), factor));
    }
    return W;
}

tri_halves tri_split(const tri_field *F, tri_univariate V, tri_span function)
{
    const tri_span common = tri_gcd(F, V.P, function, TRI_GCD_AUTO);
    return (tri_halves){tri_restrict(F, V, common),
                        tri_restrict(F, V, tri_span_quotient(F, V.P, common))};
}

/* In place, a(t - c) for n <= p coefficients: with those of a times k!, it is a product by the
 * series of exp(-c t). */
static void translate(const tri_field *F, tri_coeff *a, size_t count, size_t n, uint64_t c)
{
    TRI_SCOPE(F->ctx);
    tri_coeff *factorials = tri_scratch(F, n), *inverses = tri_scratch(F, n);
    tri_coeff *series = tri_scratch(F, n), *weighted = tri_scratch(F, n);
    for (uint64_t k = 0, factorial = 1, power = 1; k < n; k++) {
        tri_set(F, factorials, k, factorial);
        tri_set(F, weighted, k, power);
        factorial = tri_mul(F, factorial, k + 1);
        power = tri_mul(F, power, tri_neg(F, c));
    }
    tri_vec_inv(F, inverses, factorials, n);
    tri_vec_mul(F, weighted, weighted, inverses, n);
    tri_vec_reverse(F, series, weighted, n);
    for (; count--; a = tri_at(F, a, n)) {
        tri_vec_mul(F, weighted, a, factorials, n);
        tri_mul_slice(F, a, n - 1, n, weighted, n, series, n);
        tri_vec_mul(F, a, a, inverses, n);
    }
}

/* For coprime polynomials, where `inverse` is 1 / V.P modulo W.P. */
static tri_univariate combine(const tri_field *F, tri_univariate V, tri_univariate W,
                              tri_span inverse)
{
    const tri_univariate both =
        tri_univariate_new(F, tri_span_mul(F, V.P, W.P), V.carried, V.variables);
    for (size_t i = 0; i < tri_univariate_rows(V); i++) {
        TRI_SCOPE(F->ctx);
        const tri_span a = tri_univariate_span(F, V, i);
        tri_span gap = tri_span_sub(F, tri_univariate_span(F, W, i), tri_span_remainder(F, a, W.P));
        gap = tri_span_remainder(F, tri_span_mul(F, gap, inverse), W.P);
        set_row(F, both, i, tri_span_add(F, a, tri_span_mul(F, gap, V.P)));
    }
    return both;
}

/* Moves to `merged` those of the waiting points whose t it does not have yet. */
static void merge_where_coprime(const tri_field *F, tri_univariate *merged, tri_univariate *waiting)
{
    TRI_SCOPE(F->ctx);
    tri_coeff *inverse = tri_scratch(F, tri_univariate_degree(*waiting));
    const tri_span taken = tri_invmod(F, inverse, merged->P, waiting->P, TRI_GCD_AUTO);
    if (taken.length == waiting->P.length)
        return;
    const tri_univariate W = tri_restrict(F, *waiting, tri_span_quotient(F, waiting->P, taken));
    if (taken.length > 1)
        tri_invmod(F, inverse, merged->P, W.P, TRI_GCD_AUTO);
    tri_univariate_assign(F, merged,
                          combine(F, *merged, W, tri_span_of(F, inverse, W.P.length - 1)));
    tri_univariate_assign(F, waiting, tri_restrict(F, *waiting, taken));
}

tri_univariate tri_merge(const tri_field *F, const tri_univariate *sets, size_t count)
{
    TRI_ASSERT(count >= 1);
    if (count == 1)
        return *sets;
    size_t degree = 0;
    for (size_t i = 0; i < count; i++)
        degree += tri_univariate_degree(sets[i]);
    const size_t rows = tri_univariate_rows(*sets);
    tri_univariate merged = tri_univariate_room(F, degree, rows);

    TRI_SCOPE(F->ctx);
    tri_univariate waiting = tri_univariate_room(F, degree, rows);
    tri_univariate_assign(F, &merged, tri_merge(F, sets, count / 2));
    tri_univariate_assign(F, &waiting, tri_merge(F, sets + count / 2, count - count / 2));
    const uint64_t step = 1 + tri_random_below(&F->ctx->random, F->p - 1);
    for (bool first = true; tri_univariate_degree(waiting); first = false) {
        if (!first) {
            translate(F, (tri_coeff *)waiting.P.at, 1, waiting.P.length, step);
            translate(F, waiting.rows, rows, tri_univariate_degree(waiting), step);
        }
        merge_where_coprime(F, &merged, &waiting);
    }
    return merged;
}
