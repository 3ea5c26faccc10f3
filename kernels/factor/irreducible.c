/* The test for irreducibility. Write h_i for x^(p^i) mod f, and n for the degree of f.
 *
 * Most polynomials have a small factor, so those are looked for first (Ben-Or 1981). Then f is
 * irreducible exactly if h_n = x, and h_(n/q) - x is coprime to f for each prime q of n (Rabin
 * 1980). These h take O(log n) compositions each, as h_(i+j) = h_i(h_j). */

#include "factor/frobenius.h"
#include "factor/stages.h"
#include "poly/gcd.h"

static bool is_unit(const tri_tower *T, const tri_coeff *a)
{
    TRI_SCOPE(T->F->ctx);
    const tri_span f = {T->tail, T->dim + 1};
    return tri_gcd(T->F, f, tri_residue_span(T, a), TRI_GCD_AUTO).length == 1;
}

/* Whether f has a factor of a degree up to `most`. One GCD serves the degrees from one power of two
 * to the next. */
static bool has_small_factor(const tri_tower *T, const tri_coeff *x_to_p, size_t most)
{
    const tri_field *F = T->F;
    TRI_SCOPE(F->ctx);
    tri_coeff *x = tri_residue_of_x(T), *h = tri_residue_of(T, tri_residue_span(T, x_to_p));
    tri_coeff *product = tri_scratch(F, T->dim), *difference = tri_scratch(F, T->dim);
    tri_vec_sub(F, product, h, x, T->dim);
    if (!is_unit(T, product))
        return true;
    if (most == 1)
        return false;
    const tri_frobenius map = tri_frobenius_make(T, x_to_p, 1, most / 2);
    for (size_t d = 2; d <= most; d++) {
        tri_frobenius_apply(&map, h, h, 1);
        tri_vec_sub(F, difference, h, x, T->dim);
        tri_tower_mulmod(T, product, product, difference);
        if ((d == most || d == tri_ceil_pow2(d)) && !is_unit(T, product))
            return true;
    }
    return false;
}

/* h_e for each of `count` exponents e >= 1, of which the first is the largest. They go through
 * their bits together, so that one table for h_(2^i) serves them all, and its own doubling. */
static tri_coeff *iterate_frobenius(const tri_tower *T, const tri_coeff *x_to_p,
                                    const size_t *exponents, size_t count)
{
    const tri_field *F = T->F;
    tri_coeff *h = tri_scratch(F, count * T->dim);
    tri_coeff *image = tri_residue_of(T, tri_residue_span(T, x_to_p));
    for (size_t k = 1; k <= exponents[0]; k *= 2) {
        TRI_SCOPE(F->ctx);
        const bool doubles = 2 * k <= exponents[0];
        size_t uses = doubles;
        for (size_t j = 0; j < count; j++)
            uses += exponents[j] & k && exponents[j] % k;
        const tri_frobenius map = uses ? tri_frobenius_make(T, image, k, uses) : (tri_frobenius){0};
        for (size_t j = 0; j < count; j++) {
            if (exponents[j] & k && exponents[j] % k)
                tri_frobenius_apply(&map, tri_tower_at(T, h, j), tri_tower_at(T, h, j), 1);
            else if (exponents[j] & k)
                tri_vec_copy(F, tri_tower_at(T, h, j), image, T->dim);
        }
        if (doubles)
            tri_frobenius_apply(&map, image, image, 1);
    }
    return h;
}

static bool passes_rabin(const tri_tower *T, const tri_coeff *x_to_p)
{
    const tri_field *F = T->F;
    const size_t n = T->dim;
    size_t exponents[64] = {n}, count = 1;
    for (size_t rest = n; rest > 1;) {
        const size_t q = tri_least_prime_factor(rest);
        exponents[count++] = n / q;
        while (rest % q == 0)
            rest /= q;
    }
    tri_coeff *h = iterate_frobenius(T, x_to_p, exponents, count), *x = tri_residue_of_x(T);
    if (!tri_vec_equal(F, h, x, n))
        return false;
    for (size_t j = 1; j < count; j++) {
        tri_vec_sub(F, h, tri_tower_at(T, h, j), x, n);
        if (!is_unit(T, h))
            return false;
    }
    return true;
}

/* In a tiny field, trying every element is far quicker than any work modulo f. Most polynomials
 * have a root. */
static bool has_evident_root(const tri_field *F, tri_span f)
{
    enum { LARGEST_FIELD = 17 };
    if (!tri_get(F, f.at, 0))
        return true;
    if (F->p > LARGEST_FIELD)
        return false;

    /* Where x != 0, x^(p-1) = 1. So the coefficients may be added up p - 1 places apart. */
    uint64_t sums[LARGEST_FIELD];
    const size_t period = F->p - 1, length = tri_min(period, f.length);
    for (size_t k = 0; k < length; k++) {
        uint64_t sum = 0;
        for (size_t i = k; i < f.length; i += period)
            sum += tri_get(F, f.at, i);
        sums[k] = sum;
    }
    for (uint64_t x = 1; x < F->p; x++) {
        uint64_t value = 0;
        for (size_t k = length; k--;)
            value = tri_reduce(F, value * x + sums[k]);
        if (!value)
            return true;
    }
    return false;
}

bool tri_is_irreducible(const tri_field *F, tri_span a)
{
    if (a.length <= 2)
        return a.length == 2;
    if (has_evident_root(F, a))
        return false;
    TRI_SCOPE(F->ctx);
    const tri_tower *T = tri_quotient_ring(F, tri_span_monic(F, a));
    const tri_coeff *x_to_p = tri_frobenius_image(T);
    const size_t half = T->dim / 2, small = tri_min(half, 2 * (size_t)tri_bit_length(T->dim));
    return !has_small_factor(T, x_to_p, small) && (small == half || passes_rabin(T, x_to_p));
}
