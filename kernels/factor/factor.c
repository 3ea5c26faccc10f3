/* Factoring in three stages: by multiplicity (poly/squarefree.h), by degree, and then at random
 * among factors of one degree. */

#include "factor/factor.h"

#include <stdlib.h>

#include "factor/frobenius.h"
#include "factor/stages.h"
#include "poly/gcd.h"
#include "poly/squarefree.h"

/* Up to this value of p times the length, roots are found by trial. */
enum { MOST_TRIAL_STEPS = 128 };

/* The context's random stream is copied, and does not advance. So a repeated call takes the same
 * time and memory. */
static tri_factoring start(const tri_field *F, size_t degree)
{
    return (tri_factoring){.F = F,
                           .found.at = TRI_NEW(&F->ctx->scratch, tri_prime_power, degree),
                           .room = tri_scratch(F, 2 * degree),
                           .multiplicity = 1,
                           .random = F->ctx->random};
}

void tri_add_factor(tri_factoring *work, tri_span f)
{
    TRI_ASSERT(f.length >= 2 && tri_span_lead(work->F, f) == 1);
    tri_vec_copy(work->F, work->room, f.at, f.length);
    work->found.at[work->found.count++] =
        (tri_prime_power){{work->room, f.length}, work->multiplicity};
    work->room = tri_at(work->F, work->room, f.length);
}

/* A factor with what a comparison needs. The key is its coefficient below the top, or its root. */
typedef struct {
    const tri_field *F;
    tri_prime_power power;
    uint64_t key;
} keyed_factor;

static int compare(const void *first, const void *second)
{
    const keyed_factor *a = first, *b = second;
    const tri_span f = a->power.base, g = b->power.base;
    if (f.length != g.length)
        return f.length < g.length ? -1 : 1;
    uint64_t x = a->key, y = b->key;
    for (size_t i = f.length - 2; x == y && i--;) {
        x = tri_get(a->F, f.at, i);
        y = tri_get(a->F, g.at, i);
    }
    return (x > y) - (x < y);
}

static tri_prime_powers sorted(const tri_field *F, tri_prime_powers list, bool by_root)
{
    TRI_SCOPE(F->ctx);
    keyed_factor *keyed = TRI_NEW(&F->ctx->scratch, keyed_factor, list.count);
    for (size_t i = 0; i < list.count; i++) {
        const tri_span f = list.at[i].base;
        keyed[i] = (keyed_factor){
            F, list.at[i], by_root ? tri_root_of_linear(F, f) : tri_get(F, f.at, f.length - 2)};
    }
    qsort(keyed, list.count, sizeof *keyed, compare);
    for (size_t i = 0; i < list.count; i++)
        list.at[i] = keyed[i].power;
    return list;
}

tri_prime_powers tri_factor(const tri_field *F, tri_span a, tri_degree_method method)
{
    TRI_ASSERT(tri_span_lead(F, a));
    tri_factoring work = start(F, a.length - 1);
    TRI_SCOPE(F->ctx);
    const tri_factors_by_multiplicity parts = tri_squarefree_decomposition(F, a);
    for (size_t i = 0; i < parts.count; i++) {
        work.multiplicity = parts.multiplicity[i];
        tri_split_distinct_degrees(&work, parts.factor[i], method);
    }
    return sorted(F, work.found, false);
}

/* Divides by x - r for each r in turn, for as long as that leaves no remainder. */
static void try_every_element(tri_factoring *work, tri_span a)
{
    const tri_field *F = work->F;
    tri_coeff *f = tri_scratch(F, a.length), *next = tri_scratch(F, a.length);
    tri_coeff *linear = tri_scratch(F, 2);
    tri_vec_copy(F, f, a.at, a.length);
    tri_set(F, linear, 1, 1);
    size_t length = a.length;
    for (uint64_t r = 0; r < F->p; r++) {
        for (work->multiplicity = 0; length > 1; work->multiplicity++, length--) {
            /* The steps of Horner's rule are the quotient, above the remainder. */
            uint64_t value = 0;
            for (size_t i = length; i--;)
                tri_set(F, next, i, value = tri_reduce(F, value * r + tri_get(F, f, i)));
            if (value)
                break;
            tri_coeff *quotient = tri_at(F, next, 1);
            next = f;
            f = quotient;
        }
        tri_set(F, linear, 0, tri_neg(F, r));
        if (work->multiplicity)
            tri_add_factor(work, (tri_span){linear, 2});
    }
}

/* The distinct linear factors make up gcd(a, x^p - x). The multiplicities are looked for only if
 * one of those factors divides the cofactor too. */
tri_prime_powers tri_linear_factors(const tri_field *F, tri_span a, tri_linear_method method)
{
    TRI_ASSERT(tri_span_lead(F, a));
    tri_factoring work = start(F, a.length - 1);
    if (a.length == 1)
        return work.found;
    TRI_SCOPE(F->ctx);
    if (method == TRI_LINEAR_AUTO && F->p <= MOST_TRIAL_STEPS / a.length) {
        try_every_element(&work, a);
        return work.found;
    }
    a = tri_span_monic(F, a);
    const tri_tower *T = tri_quotient_ring(F, a);
    tri_coeff *difference = tri_frobenius_image(T);
    tri_vec_sub(F, difference, difference, tri_residue_of_x(T), T->dim);
    const tri_span linear = tri_gcd(F, a, tri_residue_span(T, difference), TRI_GCD_AUTO);

    if (tri_gcd(F, tri_span_quotient(F, a, linear), linear, TRI_GCD_AUTO).length == 1) {
        tri_split_linear(&work, linear, method);
    } else {
        const tri_factors_by_multiplicity parts = tri_squarefree_decomposition(F, a);
        for (size_t i = 0; i < parts.count; i++) {
            work.multiplicity = parts.multiplicity[i];
            tri_split_linear(&work, tri_gcd(F, parts.factor[i], linear, TRI_GCD_AUTO), method);
        }
    }
    return sorted(F, work.found, true);
}
