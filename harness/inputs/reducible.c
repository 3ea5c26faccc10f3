#include "harness/inputs/reducible.h"

#include "harness/inputs/sets.h"
#include "harness/inputs/spans.h"
#include "harness/oracle/oracle.h"
#include "tower/gcd.h"

/* A monic polynomial over a tower of this dimension. */
static word_array draw_monic(problem *q, size_t dim, size_t degree)
{
    word_array g = {problem_words(q, (degree + 1) * dim), (degree + 1) * dim};
    problem_fill(q, g.at, degree * dim);
    g.at[degree * dim] = 1;
    return g;
}

/* Overwrites the tail of T's top polynomial by that of a product, and returns its first factor. */
static word_array plant_product(problem *q, ref_tower T, uint64_t *tail, bool powers)
{
    const ref_tower below = ref_tower_below(T);
    const size_t dim = ref_tower_dim(below), d = T.degrees[below.variables];
    word_array product = draw_monic(q, dim, 0), first = {0};
    for (size_t done = 0; done < d;) {
        const size_t degree = 1 + tri_random_below(&q->random, (d - done + 1) / 2);
        const word_array g = draw_monic(q, dim, degree);
        first = done ? first : g;
        do {
            done += degree;
            word_array next = {problem_words(q, (done + 1) * dim), (done + 1) * dim};
            oracle_mul_slice(q, below, next.at, 0, done + 1, product, g);
            product = next;
        } while (powers && done + degree <= d && tri_random_below(&q->random, 4));
    }
    memcpy(tail, product.at, d * dim * sizeof *tail);
    return first;
}

/* Keeps the powers X^k with k = d mod p. Returns X if that divides the result, and else nothing. */
static word_array plant_inseparable(problem *q, uint64_t *tail, size_t dim, size_t d)
{
    for (size_t k = 0; k < d; k++)
        if ((d - k) % q->p)
            memset(tail + k * dim, 0, dim * sizeof *tail);
    word_array x = {problem_words(q, 2 * dim), d % q->p ? 2 * dim : 0};
    x.at[dim] = 1;
    return x;
}

planted_factors reducible_tower_generate(problem *q)
{
    const uint64_t shape = spec_number(&q->spec, "shape");
    problem_tower_generate(q, spec_value(&q->spec, "d")->count);
    planted_factors factors = {0};
    ref_tower T = problem_tower(q);
    const size_t variables = T.variables;
    for (size_t i = 0; shape >= SHAPE_FACTORED && i < variables; i++) {
        T.variables = i + 1;
        const size_t d = T.degrees[i], dim = ref_tower_dim(T);
        const word_array g = shape == SHAPE_INSEPARABLE
                                 ? plant_inseparable(q, q->in[i].at, dim / d, d)
                                 : plant_product(q, T, q->in[i].at, shape == SHAPE_POWERS);
        if (g.length && g.length <= dim)
            factors.element[factors.count++] = g;
    }
    return factors;
}

void plant_zero_divisor(problem *q, const planted_factors *factors, ref_tower T, uint64_t *a,
                        size_t length)
{
    const size_t dim = ref_tower_dim(T);
    size_t usable = 0;
    while (usable < factors->count && factors->element[usable].length <= dim)
        usable++;
    if (!usable)
        return;
    const word_array g = factors->element[tri_random_below(&q->random, usable)];
    word_array element = {problem_words(q, dim), dim}, copy = {problem_words(q, length), length};
    memcpy(element.at, g.at, g.length * sizeof *g.at);
    memcpy(copy.at, a, length * sizeof *a);
    oracle_mul_slice(q, T, a, 0, length / dim, copy, element);
}

static tri_coeff *in_scratch(const tri_field *F, word_array a)
{
    return coeffs_of(&F->ctx->scratch, F, a.at, a.length);
}

void redraw_until_unit(problem *q, word_array a)
{
    enum { TRIES = 32 };
    TRI_SCOPE(q->F->ctx);
    const tri_tower *T = tower_for_kernels(q->F, problem_tower(q));
    tri_coeff *element = in_scratch(q->F, a);
    for (int tries = 0; tries < TRIES; tries++) {
        if (tri_tower_invert(T, element, element, TRI_GCD_AUTO))
            return;
        tri_vec_random(q->F, element, a.length, &q->random);
        tri_vec_to_words(q->F, a.at, element, a.length);
    }
    for (size_t i = 0; i < a.length; i++)
        a.at[i] = i == 0;
}

const char *peer_euclid_obstacle(const problem *q, ref_tower T, word_array a, word_array b)
{
    const tri_field *F = q->F;
    TRI_SCOPE(F->ctx);
    const tri_tower *R = tower_for_kernels(q->F, T);
    const tri_span A = tri_tower_span_of(R, in_scratch(F, a), a.length / R->dim);
    const tri_span B = tri_tower_span_of(R, in_scratch(F, b), b.length / R->dim);
    const bool met = tri_tower_gcd(R, A, B, TRI_GCD_AUTO).zero_divisor ||
                     (A.length == B.length && tri_tower_gcd(R, B, A, TRI_GCD_AUTO).zero_divisor);
    return met ? "Euclid's algorithm meets a zero divisor, and the peer needs a field" : NULL;
}
