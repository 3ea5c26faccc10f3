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
#include "multimod/driver.h"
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
    enum { HALVINGS = 5 }; /* a weight that is slightly too large costs only a few more primes */
    for (int halvings = 1; halvings <= HALVINGS; halvings++)
        if (is_heavy_enough(K, below, W->weight - ldexp(first, -halvings)))
            W->weight -= ldexp(first, -halvings);
    return W;
}

typedef struct {
    const tri_number_field *K;
    const fmpq_poly_struct *g, *const *dividends;
    size_t count, starts[3]; /* of the quotients, which lie end to end */
    tri_driver *driver;
    const tri_primes *primes;
    tri_fractions quotients; /* a candidate, while it is checked */
} trial;

/* Bounds the integers of the head comment. */
static double height_of_error(const trial *t)
{
    const weights *W = weights_of(t->K);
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
    return rounded_up(size + 2 * W->scale) + 1;
}

/* The tower, g and the dividends over one field. */
typedef struct {
    const tri_tower *T;
    tri_span g, a[2];
} reduced_trial;

static bool reduce(reduced_trial *R, const tri_field *F, const trial *t)
{
    R->T = tri_number_field_mod(F, t->K);
    for (size_t i = 0; i <= t->count; i++) {
        const fmpq_poly_struct *a = i < t->count ? t->dividends[i] : t->g;
        const size_t n = tri_number_length(t->K, a);
        const tri_span image = {tri_number_mod(F, a, n * t->K->dim), n};
        if (!image.at)
            return false;
        *(i < t->count ? R->a + i : &R->g) = image;
    }
    return R->T;
}

/* The quotients. A remainder proves that g does not divide, and gives the empty shape. */
static bool quotients_image(tri_image *image, const void *data)
{
    const trial *t = data;
    const tri_field *F = image->F;
    reduced_trial R;
    if (!reduce(&R, F, t))
        return false;
    tri_coeff *quotients = tri_scratch(F, t->starts[t->count]);
    image->entries = quotients;
    image->shape = tri_shape_make(&F->ctx->scratch, 1);
    for (size_t i = 0; i < t->count; i++) {
        const tri_tower_division division =
            tri_tower_divide(R.T, tri_tower_span_of(R.T, R.a[i].at, R.a[i].length), R.g);
        if (division.remainder.length)
            return true;
        tri_vec_resize(F, tri_at(F, quotients, t->starts[i]), t->starts[i + 1] - t->starts[i],
                       division.quotient.at, division.quotient.length * R.T->dim);
    }
    tri_shape_append(&image->shape, (tri_block){t->starts[t->count], 1, 0});
    return true;
}

/* One entry, which is 0 if each dividend is g times its candidate quotient, and otherwise 1. */
static bool error_image(tri_image *image, const void *data)
{
    const trial *t = data;
    const tri_field *F = image->F;
    reduced_trial R;
    tri_coeff *error = tri_scratch(F, 1), *quotients = tri_scratch(F, t->quotients.n);
    if (!reduce(&R, F, t) || !tri_fractions_mod(F, quotients, t->quotients))
        return false;
    bool equal = true;
    for (size_t i = 0, dim = R.T->dim; equal && i < t->count; i++) {
        tri_coeff *product = tri_scratch(F, R.a[i].length * dim);
        tri_tower_mul_slice(R.T, product, 0, R.a[i].length, R.g.at, R.g.length,
                            tri_at(F, quotients, t->starts[i]),
                            (t->starts[i + 1] - t->starts[i]) / dim);
        equal = tri_vec_equal(F, product, R.a[i].at, R.a[i].length * dim);
    }
    tri_set(F, error, 0, !equal);
    image->entries = error;
    return true;
}

/* The primes that gave the candidate count towards the bound. */
static bool are_quotients(const tri_candidate *candidate, const void *data)
{
    trial t = *(const trial *)data;
    if (!candidate->shape.count)
        return true;
    TRI_SCOPE(t.K->ctx);
    t.quotients = *candidate->block;
    const double lacking = height_of_error(&t) - (double)(fmpz_bits(candidate->modulus) - 1);
    const tri_problem problem = {&t, "primes of the proof", (size_t)t.g->length,
                                 .image = error_image};
    tri_primes further = *t.primes;
    return lacking <= 0 ||
           fmpz_is_zero(tri_multimod_integers(t.driver, &problem, &further, 1, lacking));
}

bool tri_number_divides(const tri_number_field *K, const fmpq_poly_t g,
                        const fmpq_poly_struct *const *dividends, size_t count, tri_primes *primes)
{
    const size_t m = tri_number_length(K, g);
    if (m == 1)
        return true;
    TRI_SCOPE(K->ctx);
    tri_driver driver = tri_driver_make(K->ctx);
    trial t = {K, g, dividends, count, .driver = &driver, .primes = primes};
    for (size_t i = 0; i < count; i++) {
        const size_t n = tri_number_length(K, dividends[i]);
        t.starts[i + 1] = t.starts[i] + (n < m ? 0 : n - m + 1) * K->dim;
    }
    const tri_problem problem = {&t, "primes of the quotients", (size_t)g->length, quotients_image,
                                 .prove = are_quotients};
    tri_candidate found;
    tri_multimod(&found, &driver, &problem, primes, NULL);
    return found.shape.count;
}
