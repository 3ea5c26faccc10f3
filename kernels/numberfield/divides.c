/* Trial division over a tower on Q, without arithmetic on large numbers.
 *
 * The quotient q is reconstructed from divisions modulo primes. Then a = g q is checked modulo
 * further primes, one product each, until their product passes a bound on the height of a - g q.
 *
 * The bound. Give X_i a weight w_i >= 1, and let |f| be the sum over the terms of f of their
 * absolute values at the weights. If |T_i - X_i^d_i| <= w_i^d_i for each i, no step of a reduction
 * raises |f|, so the normal form of a - g q has a norm of at most |a| + |g| |q|. With
 * S_i = S_(i-1) s_i^(d_i - 1) and s_i = S_(i-1) den(T_i), the set is integral in the s_i X_i, and
 * so is S_n^2 den(a) den(g) den(q) (a - g q). */

#include <math.h>

#include "field/vec.h"
#include "multimod/images.h"
#include "numberfield/gcd.h"
#include "tower/gcd.h"

/* Sizes are logarithms to the base 2. This margin covers their rounding. */
static double rounded_up(double size)
{
    return size + 0x1p-20 * (1 + fabs(size));
}

static double size_of(const fmpz_t a)
{
    slong exponent;
    const double mantissa = fabs(fmpz_get_d_2exp(&exponent, a));
    return (double)exponent + log2(mantissa);
}

static double size_of_sum(double a, double b)
{
    const double larger = fmax(a, b);
    return isinf(fmin(a, b)) ? larger : larger + log2(1 + exp2(fmin(a, b) - larger));
}

typedef struct weights {
    const struct weights *below; /* NULL for Q */
    size_t dim;
    double weight, scale; /* the sizes of w_n and S_n */
} weights;

/* Of the elements in n integers, at this weight for the variable above them. */
static double norm(const weights *W, const fmpz *a, size_t n, double weight)
{
    double sum = -INFINITY;
    for (size_t i = 0, e = 0; i < n; i += W->dim, e++) {
        const double size =
            W->below ? norm(W->below, a + i, tri_min(W->dim, n - i), W->weight) : size_of(a + i);
        sum = size_of_sum(sum, size + (double)e * weight);
    }
    return sum;
}

static bool is_heavy_enough(const tri_number_field *K, const weights *below, double weight)
{
    const double size = norm(below, K->tail->coeffs, (size_t)K->tail->length, weight);
    return isinf(size) || rounded_up(size) - size_of(K->tail->den) <= (double)K->degree * weight;
}

/* The weights are found by bisection. */
static const weights *weights_of(const tri_number_field *K)
{
    weights *W = TRI_NEW(&K->ctx->scratch, weights, 1);
    *W = (weights){.dim = K->dim};
    if (!K->below)
        return W;
    const weights *below = W->below = weights_of(K->below);
    W->scale = below->scale + (double)(K->degree - 1) * (below->scale + size_of(K->tail->den));
    for (W->weight = 2; !is_heavy_enough(K, below, W->weight);)
        W->weight *= 2;
    const double first = W->weight;
    for (int halvings = 1; halvings <= 5; halvings++)
        if (is_heavy_enough(K, below, W->weight - ldexp(first, -halvings)))
            W->weight -= ldexp(first, -halvings);
    return W;
}

typedef struct {
    const tri_number_field *K;
    const fmpq_poly_struct *g, *const *dividends;
    size_t count, starts[3]; /* of the quotients, which lie end to end */
    tri_fractions quotients;
} trial;

static size_t bits_needed(const trial *t, const weights *W)
{
    const double g = norm(W, t->g->coeffs, (size_t)t->g->length, 0);
    const double below_product = size_of(t->g->den) + size_of(t->quotients.denominator);
    double size = 0;
    for (size_t i = 0; i < t->count; i++) {
        const fmpq_poly_struct *a = t->dividends[i];
        const double q =
            norm(W, t->quotients.numerators + t->starts[i], t->starts[i + 1] - t->starts[i], 0);
        size = fmax(size, size_of_sum(norm(W, a->coeffs, (size_t)a->length, 0) + below_product,
                                      g + q + size_of(a->den)));
    }
    return (size_t)rounded_up(size + 2 * W->scale) + 2;
}

typedef enum { BAD_PRIME, INEXACT, CONFIRMED, DIVIDED } outcome;

/* Confirms the candidates for the quotients, if there are any; or else divides. Either way the
 * images of the quotients are added. */
static outcome try_prime(const trial *t, const tri_field *F, tri_images *images, bool candidates)
{
    const size_t dim = t->K->dim, m = tri_number_length(t->K, t->g);
    const tri_tower *T = tri_number_field_mod(F, t->K);
    const tri_coeff *g = tri_number_mod(F, t->g, m * dim);
    if (!T || !g)
        return BAD_PRIME;
    tri_coeff *quotients = tri_scratch(F, t->quotients.n);
    candidates = candidates && tri_fractions_mod(F, quotients, t->quotients);
    for (size_t i = 0; i < t->count; i++) {
        TRI_SCOPE(F->ctx);
        const size_t n = tri_number_length(t->K, t->dividends[i]);
        const size_t size = t->starts[i + 1] - t->starts[i];
        tri_coeff *a = tri_number_mod(F, t->dividends[i], n * dim);
        tri_coeff *q = tri_at(F, quotients, t->starts[i]), *product = tri_scratch(F, n * dim);
        if (!a)
            return BAD_PRIME;
        if (candidates) {
            tri_tower_mul_slice(T, product, 0, n, g, m, q, size / dim);
            if (tri_vec_equal(F, product, a, n * dim))
                continue;
            candidates = false;
        }
        const tri_tower_division division =
            tri_tower_divide(T, tri_tower_span_of(T, a, n), (tri_tower_span){g, m});
        if (division.remainder.length)
            return INEXACT;
        tri_vec_resize(F, q, size, division.quotient.at, division.quotient.length * dim);
    }
    tri_images_add(images, F, quotients);
    return candidates ? CONFIRMED : DIVIDED;
}

bool tri_number_divides(const tri_number_field *K, const fmpq_poly_t g,
                        const fmpq_poly_struct *const *dividends, size_t count, tri_primes *primes)
{
    const size_t m = tri_number_length(K, g);
    if (m == 1)
        return true;
    TRI_SCOPE(K->ctx);
    tri_arena *scratch = &K->ctx->scratch;
    trial t = {.K = K, .g = g, .dividends = dividends, .count = count};
    for (size_t i = 0; i < count; i++) {
        const size_t n = tri_number_length(K, dividends[i]);
        t.starts[i + 1] = t.starts[i] + (n < m ? 0 : n - m + 1) * K->dim;
    }
    t.quotients = tri_fractions_make(scratch, t.starts[count]);
    tri_images *images = tri_images_make(scratch, t.quotients.n);
    const weights *W = weights_of(K);

    size_t needed = 0; /* while there are no candidates */
    while (!needed || fmpz_bits(images->modulus) < needed) {
        TRI_SCOPE(K->ctx);
        const outcome result =
            try_prime(&t, tri_field_make(scratch, tri_primes_next(primes)), images, needed);
        if (result == INEXACT)
            return false;
        if (result == DIVIDED)
            needed = tri_images_reconstruct(images, t.quotients) ? bits_needed(&t, W) : 0;
    }
    return true;
}
