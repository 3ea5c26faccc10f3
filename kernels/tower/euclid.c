/* Euclid's algorithm over a tower, step by step. */

#include "tower/euclid.h"

tri_euclid tri_euclid_make(const tri_tower *R, size_t length, tri_gcd_method method,
                           tri_tower_factor *factor)
{
    return (tri_euclid){.R = tri_tower_essential(R),
                        .method = method,
                        .factor = factor,
                        .leads = tri_scratch(R->F, (length + 1) * R->dim)};
}

void tri_euclid_assign(const tri_tower *R, tri_euclid_poly *poly, const tri_coeff *a, size_t n)
{
    poly->length = tri_tower_span_of(R, a, n).length;
    tri_vec_copy(R->F, poly->at, a, poly->length * R->dim);
}

static tri_euclid_pair zero_pair(const tri_tower *R, size_t room)
{
    return (tri_euclid_pair){{tri_scratch(R->F, room * R->dim), 0},
                             {tri_scratch(R->F, room * R->dim), 0}};
}

tri_euclid_pair tri_euclid_pair_of(const tri_tower *R, size_t room, tri_span a, tri_span b)
{
    tri_euclid_pair pair = zero_pair(R, room);
    tri_euclid_assign(R, &pair.upper, a.at, a.length);
    tri_euclid_assign(R, &pair.lower, b.at, b.length);
    return pair;
}

tri_euclid_pair tri_euclid_unit_pair(const tri_tower *R, size_t room, bool upper)
{
    tri_euclid_pair pair = zero_pair(R, room);
    tri_euclid_poly *one = upper ? &pair.upper : &pair.lower;
    tri_vec_zero(R->F, one->at, R->dim);
    tri_set(R->F, one->at, 0, 1);
    one->length = 1;
    return pair;
}

/* The coefficient that is `depth` below the leading one. */
static const tri_coeff *from_top(const tri_tower *R, tri_euclid_poly a, size_t depth)
{
    return tri_tower_at(R, a.at, a.length - 1 - depth);
}

static const tri_coeff *note_lead(tri_euclid *E, tri_euclid_poly divisor)
{
    tri_coeff *lead = tri_tower_at(E->R, E->leads, E->lead_count++);
    tri_vec_copy(E->R->F, lead, from_top(E->R, divisor, 0), E->R->dim);
    return lead;
}

static bool invert(const tri_euclid *E, tri_coeff *out, const tri_coeff *a)
{
    return E->factor ? tri_tower_invert_or_factor(E->R, out, a, TRI_GCD_AUTO, E->factor)
                     : tri_tower_invert(E->R, out, a, TRI_GCD_AUTO);
}

/* Ends the run at the first lead that is not inverted; one of them is known to be such. */
static bool fail(tri_euclid *E)
{
    tri_coeff *inverse = tri_scratch(E->R->F, E->R->dim);
    for (size_t i = 0; !E->obstacle; i++)
        if (!invert(E, inverse, tri_tower_at(E->R, E->leads, i)))
            E->obstacle = tri_tower_at(E->R, E->leads, i);
    return false;
}

static void push(const tri_tower *R, tri_euclid_pair *pair, const tri_coeff *next, size_t n)
{
    *pair = (tri_euclid_pair){pair->lower, pair->upper};
    tri_euclid_assign(R, &pair->lower, next, n);
}

/* For a = a0 Y^(k+1) + a1 Y^k + ... and b = b0 Y^k + b1 Y^(k-1) + ..., the pseudo-remainder is
 * b0^2 a + (-a0 b0 Y + a0 b1 - a1 b0) b. These are its three factors, for k >= 1. */
static const tri_coeff *pseudo_quotient(const tri_tower *R, tri_euclid_poly a, tri_euclid_poly b)
{
    const tri_field *F = R->F;
    const size_t u = R->unreduced;
    tri_coeff *c = tri_scratch(F, 3 * R->dim), *expanded = tri_scratch(F, 4 * u);
    const tri_coeff *a0 = from_top(R, a, 0), *b0 = from_top(R, b, 0);
    const tri_coeff *left[] = {a0, a0, b0, from_top(R, a, 1)};
    const tri_coeff *right[] = {b0, from_top(R, b, 1), b0, b0};
    for (size_t i = 0; i < 4; i++)
        tri_tower_expand_slice(R->below, tri_at(F, expanded, i * u), 0, 2 * R->degree - 1, left[i],
                               R->degree, right[i], R->degree);
    tri_vec_neg(F, expanded, expanded, u);
    tri_vec_sub(F, tri_at(F, expanded, u), tri_at(F, expanded, u), tri_at(F, expanded, 3 * u), u);
    tri_tower_rem(R, c, expanded, 3);
    return c;
}

/* All pairs are laid end to end, and combined at once. The remainders come last, so that their two
 * top coefficients, which cancel, are cut off. */
static void pseudo_step(tri_euclid *E, tri_euclid_state *S)
{
    const tri_tower *R = E->R;
    const tri_field *F = R->F;
    size_t start[TRI_EUCLID_PAIRS], length[TRI_EUCLID_PAIRS], total = 0;
    for (size_t k = S->count; k--; total += length[k]) {
        const tri_euclid_pair *pair = &S->pair[k];
        start[k] = total;
        length[k] =
            k ? tri_max(pair->upper.length, pair->lower.length + 1) : pair->lower.length - 1;
    }
    tri_coeff *a = tri_scratch(F, total * R->dim), *b = tri_scratch(F, (total + 1) * R->dim);
    tri_vec_zero(F, b, R->dim);
    for (size_t k = 0; k < S->count; k++) {
        const tri_euclid_poly upper = S->pair[k].upper, lower = S->pair[k].lower;
        const size_t size = length[k] * R->dim;
        tri_vec_resize(F, tri_tower_at(R, a, start[k]), size, upper.at, upper.length * R->dim);
        tri_vec_resize(F, tri_tower_at(R, b, start[k] + 1), size, lower.at, lower.length * R->dim);
    }
    note_lead(E, S->pair->lower);
    tri_euclid_combine(R, a, pseudo_quotient(R, S->pair->upper, S->pair->lower), a, b, total);
    for (size_t k = 0; k < S->count; k++)
        push(R, &S->pair[k], tri_tower_at(R, a, start[k]), length[k]);
}

static const tri_coeff *scaled(const tri_tower *R, const tri_coeff *a, size_t n, const tri_coeff *c)
{
    tri_coeff *product = tri_scratch(R->F, n * R->dim);
    tri_tower_mul_slice(R, product, 0, n, a, n, c, 1);
    return product;
}

/* A quotient of any degree, by a true division. */
static bool division_step(tri_euclid *E, tri_euclid_state *S)
{
    const tri_tower *R = E->R;
    const tri_field *F = R->F;
    const tri_euclid_poly a = S->pair->upper, b = S->pair->lower;
    tri_coeff *inverse = tri_scratch(F, R->dim);
    if (!invert(E, inverse, from_top(R, b, 0))) {
        note_lead(E, b);
        return E->factor ? false : fail(E);
    }
    const tri_span monic = {scaled(R, b.at, b.length, inverse), b.length};
    const tri_tower_division division = tri_tower_divide(R, (tri_span){a.at, a.length}, monic);
    push(R, S->pair, division.remainder.at, division.remainder.length);

    const size_t terms = division.quotient.length;
    const tri_coeff *q = S->count > 1 ? scaled(R, division.quotient.at, terms, inverse) : NULL;
    for (size_t k = 1; k < S->count; k++) {
        const tri_euclid_poly u = S->pair[k].upper, v = S->pair[k].lower;
        const size_t n = tri_max(u.length, terms + v.length - 1);
        tri_coeff *next = tri_scratch(F, n * R->dim);
        tri_tower_mul_slice(R, next, 0, n, q, terms, v.at, v.length);
        tri_vec_neg(F, next, next, n * R->dim);
        tri_vec_add(F, next, next, u.at, u.length * R->dim);
        push(R, &S->pair[k], next, n);
    }
    return true;
}

bool tri_euclid_steps(tri_euclid *E, tri_euclid_state *S, size_t bound)
{
    const tri_euclid_pair *remainders = S->pair;
    while (remainders->lower.length > bound) {
        TRI_SCOPE(E->R->F->ctx);
        if (remainders->upper.length == remainders->lower.length + 1 &&
            remainders->lower.length > 1)
            pseudo_step(E, S);
        else if (!division_step(E, S))
            return false;
    }
    return true;
}

/* One inverse, of the product of all, tests them and gives that of the last. */
bool tri_euclid_finish(tri_euclid *E, tri_euclid_poly *last)
{
    const tri_tower *R = E->R;
    const tri_field *F = R->F;
    TRI_SCOPE(F->ctx);
    tri_coeff *others = tri_euclid_unit_pair(R, 1, true).upper.at, *all = tri_scratch(F, R->dim);
    for (size_t i = 0; i < E->lead_count; i++)
        tri_tower_mulmod(R, others, others, tri_tower_at(R, E->leads, i));
    tri_tower_mulmod(R, all, others, note_lead(E, *last));
    if (!tri_vec_length(F, all, R->dim))
        return fail(E);
    if (!invert(E, all, all))
        return E->factor ? false : fail(E);
    tri_tower_mulmod(R, all, all, others);
    tri_tower_mul_slice(R, last->at, 0, last->length, last->at, last->length, all, 1);
    return true;
}
