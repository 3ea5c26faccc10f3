#include "harness/inputs/space.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { SMALL_BEZOUT = 27, SMALL_VARIABLES = 5, LARGE_PRIME = 1 << 15, MOST_SOLUTIONS = 1 << 20 };

static system_family family_of(const spec *s)
{
    return (system_family)spec_number(s, "family");
}

bool is_in_space(const spec *s)
{
    return spec_number(s, "n") > 2 || family_of(s) >= FAMILY_KATSURA;
}

static double factorial(size_t n)
{
    return round(tgamma((double)n + 1));
}

static double bezout_number(const spec *s)
{
    const size_t n = spec_number(s, "n");
    switch (family_of(s)) {
    case FAMILY_KATSURA:
        return pow(2, (double)n - 1);
    case FAMILY_ECO:
        return 2 * pow(3, (double)n - 2);
    case FAMILY_NOON:
        return pow(3, (double)n);
    case FAMILY_CYCLIC:
        return factorial(n);
    case FAMILY_REIMER:
        return factorial(n + 1);
    default:
        return pow((double)spec_number(s, "d"), (double)n);
    }
}

bool space_is_small(const spec *s)
{
    return spec_number(s, "n") <= SMALL_VARIABLES && bezout_number(s) <= SMALL_BEZOUT;
}

/* Reimer's count has been observed for these sizes, and is not proved for all. */
static double known_degree(const spec *s)
{
    static const unsigned cyclic[] = {[2] = 2, [3] = 6, [5] = 70, [6] = 156, [7] = 924};
    const size_t n = spec_number(s, "n");
    switch (family_of(s)) {
    case FAMILY_ECO:
        return pow(2, (double)n - 2);
    case FAMILY_NOON:
        return bezout_number(s) - 2 * (double)n;
    case FAMILY_CYCLIC:
        return n < sizeof cyclic / sizeof *cyclic ? cyclic[n] : 0;
    case FAMILY_REIMER:
        return n <= 8 ? factorial((n + 2) / 2) * factorial((n + 3) / 2) : 0;
    default:
        return bezout_number(s);
    }
}

size_t space_known_degree(const spec *s)
{
    const bool planted = family_of(s) == FAMILY_GRID || family_of(s) == FAMILY_PLANTED;
    const bool lucky = planted || !spec_prime(s) || spec_prime(s) > LARGE_PRIME;
    return lucky && known_degree(s) <= MOST_SOLUTIONS ? (size_t)known_degree(s) : 0;
}

const char *space_obstacle(const spec *s)
{
    if (!is_in_space(s))
        return NULL;
    const system_family family = family_of(s);
    if (family == FAMILY_SINGULAR || family == FAMILY_CHEBYSHEV || family == FAMILY_SPARSE)
        return "this family has two variables";
    if (!spec_value(s, "n")->given)
        return "this family needs n, its number of variables";
    if (known_degree(s) > MOST_SOLUTIONS)
        return "the system has more than 2^20 solutions";
    if (!space_is_small(s) && !space_known_degree(s))
        return "the number of solutions is not known, so that no answer could be checked";
    return NULL;
}

typedef struct {
    problem *q;
    size_t n, d, bits;
    fmpz_mpoly_ctx_t ring;
    fmpz_mpoly_struct *f; /* the equations, and then as many more as room */
    fmpz *c;
} builder;

enum { NONE = TRI_MAX_UNKNOWNS };

/* The exponent of variable i, in FLINT's order. */
static ulong *power(const builder *b, ulong *exponents, size_t i)
{
    return exponents + b->n - 1 - i;
}

/* Adds c times the product of three variables, of which any may be NONE. */
static void add_term(builder *b, size_t row, slong c, size_t i, size_t j, size_t k)
{
    ulong exponents[TRI_MAX_UNKNOWNS] = {0};
    const size_t factors[] = {i, j, k};
    for (size_t t = 0; t < 3; t++)
        if (factors[t] != NONE)
            ++*power(b, exponents, factors[t]);
    fmpz_mpoly_push_term_si_ui(b->f + row, c, exponents, b->ring);
}

static void add_constant(builder *b, size_t row, slong c)
{
    add_term(b, row, c, NONE, NONE, NONE);
}

/* With u_i = x_|i|: the u_i add up to 1, and the u_i u_(m-i) to u_m. */
static void katsura(builder *b)
{
    const long n = (long)b->n;
    add_constant(b, 0, -1);
    for (long i = 1 - n; i < n; i++)
        add_term(b, 0, 1, (size_t)labs(i), NONE, NONE);
    for (long m = 0; m < n - 1; m++) {
        add_term(b, (size_t)m + 1, -1, (size_t)m, NONE, NONE);
        for (long i = m + 1 - n; i < n; i++)
            add_term(b, (size_t)m + 1, 1, (size_t)labs(i), (size_t)labs(m - i), NONE);
    }
}

/* Morgan's model of an economy. */
static void eco(builder *b)
{
    const size_t last = b->n - 1;
    add_constant(b, last, 1);
    for (size_t k = 0; k < last; k++) {
        add_term(b, last, 1, k, NONE, NONE);
        add_constant(b, k, -(slong)k - 1);
        add_term(b, k, 1, k, last, NONE);
        for (size_t i = 0; i + k + 1 < last; i++)
            add_term(b, k, 1, i, i + k + 1, last);
    }
}

/* Noonburg's neural network. */
static void noon(builder *b)
{
    for (size_t i = 0; i < b->n; i++) {
        add_constant(b, i, 10);
        add_term(b, i, -11, i, NONE, NONE);
        for (size_t j = 0; j < b->n; j++)
            if (j != i)
                add_term(b, i, 10, i, j, j);
    }
}

/* The sums of the products of k neighbours on a circle vanish, and the product of all is 1. */
static void cyclic(builder *b)
{
    for (size_t k = 1; k <= b->n; k++)
        for (size_t i = 0; i < (k < b->n ? b->n : 1); i++) {
            ulong exponents[TRI_MAX_UNKNOWNS] = {0};
            for (size_t j = 0; j < k; j++)
                *power(b, exponents, (i + j) % b->n) = 1;
            fmpz_mpoly_push_term_si_ui(b->f + k - 1, 1, exponents, b->ring);
        }
    add_constant(b, b->n - 1, -1);
}

/* The alternating power sums of the degrees 2 to n + 1 are 1/2. */
static void reimer(builder *b)
{
    for (size_t k = 0; k < b->n; k++) {
        add_constant(b, k, -1);
        for (size_t i = 0; i < b->n; i++) {
            ulong exponents[TRI_MAX_UNKNOWNS] = {0};
            *power(b, exponents, i) = k + 2;
            fmpz_mpoly_push_term_si_ui(b->f + k, i % 2 ? -2 : 2, exponents, b->ring);
        }
    }
}

/* Adds the terms that have these exponents before variable i, and at most `left` in the others. */
static void add_dense(builder *b, size_t row, ulong *exponents, size_t i, size_t left)
{
    if (i == b->n) {
        draw_integer(b->c, &b->q->random, b->bits);
        fmpz_mpoly_push_term_fmpz_ui(b->f + row, b->c, exponents, b->ring);
        return;
    }
    for (exponents[i] = 0; exponents[i] <= left; exponents[i]++)
        add_dense(b, row, exponents, i + 1, left - exponents[i]);
}

static void dense(builder *b)
{
    for (size_t row = 0; row < b->n; row++)
        add_dense(b, row, (ulong[TRI_MAX_UNKNOWNS]){0}, 0, b->d);
}

/* Equation i is a product of d parallel hyperplanes, u_i = x_i + sum of shear[i][j] x_j over j < i.
 * That is invertible over Z, so the solutions are integers, and stay distinct modulo p. */
static void plant(builder *b, system_problem *made, bool disguised)
{
    problem *q = b->q;
    const size_t n = b->n;
    slong *shear = TRI_NEW(q->home, slong, n * n);
    pencil *planes = TRI_NEW(q->home, pencil, n);
    fmpz_mpoly_struct *u = b->f + n;
    made->planted_count = 1;
    for (size_t i = 0; i < n; i++) {
        for (size_t j = 0; j <= i; j++) {
            shear[i * n + j] = j == i      ? 1
                               : disguised ? (slong)tri_random_below(&q->random, 7) - 3
                                           : 0;
            add_term(b, n + i, shear[i * n + j], j, NONE, NONE);
        }
        fmpz_mpoly_sort_terms(u + i, b->ring);
        fmpz_mpoly_combine_like_terms(u + i, b->ring);
        planes[i] = draw_pencil(q, b->f + i, u + i, b->ring, disguised);
        made->planted_count *= planes[i].count;
    }
    for (size_t i = 1; disguised && i < n; i++) /* the ideal stays the same */
        fmpz_mpoly_add(b->f + i - 1, b->f + i - 1, b->f + i, b->ring);

    made->planted = TRI_NEW(q->home, planted_point, made->planted_count);
    for (size_t k = 0; k < made->planted_count; k++) {
        planted_point point = {1, tri_integers(q->home, n)};
        for (size_t i = 0, rest = k; i < n; rest /= planes[i++].count) {
            point.multiplicity *= planes[i].times[rest % planes[i].count];
            fmpz_set(point.at + i, planes[i].at + rest % planes[i].count);
            for (size_t j = 0; j < i; j++)
                fmpz_submul(point.at + i, point.at + j, &(fmpz){shear[i * n + j]});
        }
        made->planted[k] = point;
    }
}

static void clear_builder(void *object)
{
    builder *b = object;
    for (size_t i = 0; i < 2 * b->n; i++)
        fmpz_mpoly_clear(b->f + i, b->ring);
    fmpz_mpoly_ctx_clear(b->ring);
}

static const char *const *numbered_names(tri_arena *home, size_t n)
{
    enum { LENGTH = 24 };
    char **names = TRI_NEW(home, char *, n);
    for (size_t i = 0; i < n; i++)
        snprintf(names[i] = TRI_NEW(home, char, LENGTH), LENGTH, "x%zu", i + 1);
    return (const char *const *)names;
}

void space_generate(problem *q)
{
    static void (*const draw[])(builder *) = {
        [FAMILY_DENSE] = dense, [FAMILY_KATSURA] = katsura, [FAMILY_ECO] = eco,
        [FAMILY_NOON] = noon,   [FAMILY_CYCLIC] = cyclic,   [FAMILY_REIMER] = reimer};
    const size_t n = spec_number(&q->spec, "n");
    builder *b = TRI_NEW(q->home, builder, 1);
    *b = (builder){q,
                   n,
                   spec_number(&q->spec, "d"),
                   spec_number(&q->spec, "bits"),
                   .f = TRI_NEW(q->home, fmpz_mpoly_struct, 2 * n),
                   .c = tri_integers(q->home, 1)};
    fmpz_mpoly_ctx_init(b->ring, (slong)n, ORD_LEX);
    for (size_t i = 0; i < 2 * n; i++)
        fmpz_mpoly_init(b->f + i, b->ring);
    tri_defer(q->home, clear_builder, b);

    system_problem *made = q->data = TRI_NEW(q->home, system_problem, 1);
    *made = (system_problem){tri_ring_make(q->home, q->p, n, numbered_names(q->home, n)),
                             .over_z = b->f, .ring_over_z = b->ring};
    const system_family family = family_of(&q->spec);
    if (draw[family])
        draw[family](b);
    else
        plant(b, made, family == FAMILY_PLANTED);
    for (size_t i = 0; i < n; i++) {
        fmpz_mpoly_sort_terms(b->f + i, b->ring);
        fmpz_mpoly_combine_like_terms(b->f + i, b->ring);
    }
    made->pair = system_for_kernels(q->home, made);
}
