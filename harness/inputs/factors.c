#include "harness/inputs/factors.h"

#include <stdlib.h>

#include "harness/oracle/flint_words.h"
#include "harness/oracle/oracle.h"

static int rising_words(const void *first, const void *second)
{
    const uint64_t a = *(const uint64_t *)first, b = *(const uint64_t *)second;
    return (a > b) - (a < b);
}

static void draw_split(problem *q, nmod_poly_t out, size_t degree)
{
    uint64_t *roots = problem_words(q, degree);
    problem_fill(q, roots, degree);
    if (q->fill == FILL_RANDOM) {
        qsort(roots, degree, sizeof *roots, rising_words);
        for (size_t i = 1; i < degree; i++)
            roots[i] = tri_max(roots[i], roots[i - 1] + 1);
        for (size_t i = 0; i < degree; i++)
            roots[i] %= q->p;
    }
    nmod_poly_product_roots_nmod_vec(out, roots, (slong)degree);
}

static void draw_monic(problem *q, nmod_poly_t out, size_t degree)
{
    uint64_t *tail = problem_words(q, degree);
    problem_fill(q, tail, degree);
    flint_poly_set_monic(out, tail, degree);
}

/* Multiplies `product` by a part of a degree from 1 to `room`. */
static void times_equal_degrees(problem *q, nmod_poly_t product, nmod_poly_t base, size_t room)
{
    enum { HIGHEST = 24 };
    const size_t d = 1 + tri_random_below(&q->random, tri_min(1 + room / 3, HIGHEST));
    for (size_t count = 1 + tri_random_below(&q->random, room / d); count--;) {
        flint_poly_set(base, random_irreducible(q, d), d + 1);
        nmod_poly_mul(product, product, base);
    }
}

/* The same. The exponents are small, or lie around p and p^2. */
static void times_power(problem *q, nmod_poly_t product, nmod_poly_t base, size_t room)
{
    const size_t p = tri_min(q->p, room), choices[] = {1, 2, 3, p, p + 1, 2 * p, p * p};
    size_t exponent = choices[tri_random_below(&q->random, sizeof choices / sizeof *choices)];
    exponent = exponent <= room ? exponent : 1;
    const size_t degree = 1 + tri_random_below(&q->random, room / exponent);
    (tri_random_below(&q->random, 2) ? draw_monic : draw_split)(q, base, degree);
    nmod_poly_pow(base, base, exponent);
    nmod_poly_mul(product, product, base);
}

word_array factors_draw(problem *q, size_t degree, factors_shape shape)
{
    nmod_poly_struct *product = flint_polys(q->home, q->p, 2), *base = product + 1;
    nmod_poly_one(product);
    if (shape == FACTORS_RANDOM || shape == FACTORS_SPLIT)
        (shape == FACTORS_RANDOM ? draw_monic : draw_split)(q, product, degree);
    for (size_t room; (room = degree + 1 - (size_t)product->length);)
        (shape == FACTORS_EQUAL ? times_equal_degrees : times_power)(q, product, base, room);
    nmod_poly_scalar_mul_nmod(product, product, 1 + tri_random_below(&q->random, q->p - 1));
    return (word_array){product->coeffs, degree + 1};
}

word_powers word_powers_make(tri_arena *home, size_t length)
{
    return (word_powers){home, TRI_NEW(home, word_power, length), 0};
}

void word_powers_add(void *list, const uint64_t *base, size_t length, size_t multiplicity)
{
    word_powers *powers = list;
    uint64_t *copy = memcpy(TRI_NEW(powers->home, uint64_t, length), base, length * sizeof *base);
    powers->at[powers->count++] = (word_power){{copy, length}, multiplicity};
}

int factor_order(word_array a, word_array b)
{
    if (a.length != b.length)
        return a.length < b.length ? -1 : 1;
    for (size_t i = a.length; i--;)
        if (a.at[i] != b.at[i])
            return a.at[i] < b.at[i] ? -1 : 1;
    return 0;
}

static int rising_powers(const void *a, const void *b)
{
    return factor_order(((const word_power *)a)->base, ((const word_power *)b)->base);
}

void answer_of_factors(answer *a, uint64_t unit, word_powers list)
{
    qsort(list.at, list.count, sizeof *list.at, rising_powers);
    *answer_add(a, 1) = unit;
    uint64_t *multiplicities = answer_add(a, list.count);
    for (size_t i = 0; i < list.count; i++) {
        const word_array base = list.at[i].base;
        multiplicities[i] = list.at[i].multiplicity;
        memcpy(answer_add(a, base.length), base.at, base.length * sizeof *base.at);
    }
}

/* Each x - r becomes x + r, so that the order of factors is that of the roots. */
void answer_of_roots(answer *a, uint64_t p, word_powers list)
{
    size_t count = 0;
    for (size_t i = 0; i < list.count; i++)
        if (list.at[i].base.length == 2) {
            list.at[i].base.at[0] = ref_sub(p, 0, list.at[i].base.at[0]);
            list.at[count++] = list.at[i];
        }
    qsort(list.at, count, sizeof *list.at, rising_powers);
    uint64_t *roots = answer_add(a, count), *multiplicities = answer_add(a, count);
    for (size_t i = 0; i < count; i++) {
        roots[i] = list.at[i].base.at[0];
        multiplicities[i] = list.at[i].multiplicity;
    }
}
