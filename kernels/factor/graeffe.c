/* Roots by the tangent Graeffe transform (Grenet, van der Hoeven and Lecerf 2015).
 *
 * Let p - 1 = r s, with r a power of two. The Graeffe transform squares the roots of a polynomial,
 * so log r of them take each root alpha != 0 to beta = alpha^r, an s-th root of unity. One product
 * gives the values at all of those, and so finds the beta.
 *
 * To get alpha back, we transform f(x + e) = f + e f', where e^2 = 0. Its roots become
 * beta - e r beta / alpha. So if the result is A + e r B, and beta is a simple root of A, then
 * alpha = beta A'(beta) / B(beta). With s >= 2 deg f and a random shift of x, most beta are simple.
 * The other roots are left to a further round. */

#include "factor/stages.h"
#include "poly/mul.h"
#include "poly/stored.h"
#include "poly/tree.h"

enum { SPLIT, GRAEFFE };
TRI_CUTOFF(roots_rule, .name = "roots", .choices = "split graeffe", .range = {4, 512},
           .fallback = "split 8 graeffe", .probe = "roots/auto/n:{x}", .stage = 10,
           .summary = "the roots of a polynomial, by its degree, where the prime suits both");

/* The s for a degree: p - 1 halved for as long as that leaves two values for each root. */
static uint64_t order_for(uint64_t p, size_t degree)
{
    uint64_t s = p - 1;
    while (s % 2 == 0 && s >= 4 * degree)
        s /= 2;
    return s;
}

/* With many more values than roots, the evaluation costs more than splitting would. The shift
 * divides by the factorials up to the degree. */
bool tri_graeffe_suits(uint64_t p, size_t degree)
{
    enum { MOST_VALUES_PER_ROOT = 48 };
    const uint64_t s = order_for(p, degree);
    return degree < p && s <= MOST_VALUES_PER_ROOT * degree && s + 2 * degree <= TRI_MAX_LENGTH;
}

/* The n <= p coefficients of f(x + c). Coefficient k times k! is the sum over j of
 * (k + j)! f_(k+j) c^j / j!, which is a product (Aho, Steiglitz and Ullman 1975). */
static void taylor_shift(const tri_field *F, tri_coeff *out, tri_span f, uint64_t c)
{
    TRI_SCOPE(F->ctx);
    const size_t n = f.length;
    tri_coeff *factorials = tri_scratch(F, n), *inverses = tri_scratch(F, n);
    uint64_t value = 1;
    for (size_t i = 0; i < n; i++) {
        value = i ? tri_mul(F, value, i) : 1;
        tri_set(F, factorials, i, value);
    }
    value = tri_inv(F, value);
    for (size_t i = n; i--; value = tri_mul(F, value, i))
        tri_set(F, inverses, i, value);

    tri_coeff *powers = tri_progression(F, 1, c, n), *reversed = tri_scratch(F, n);
    tri_vec_mul(F, powers, powers, inverses, n);
    tri_vec_reverse(F, reversed, powers, n);
    tri_vec_mul(F, factorials, factorials, f.at, n);
    tri_mul_slice(F, out, n - 1, n, factorials, n, reversed, n);
    tri_vec_mul(F, out, out, inverses, n);
}

/* a = even(x^2) + x odd(x^2), for an a of n coefficients. */
static void separate_parities(const tri_field *F, tri_coeff *even, tri_coeff *odd,
                              const tri_coeff *a, size_t n)
{
    const tri_field field = *F;
    for (size_t i = 0; i < n / 2; i++) {
        tri_set(&field, even, i, tri_get(&field, a, 2 * i));
        tri_set(&field, odd, i, tri_get(&field, a, 2 * i + 1));
    }
    if (n % 2)
        tri_set(F, even, n / 2, tri_get(F, a, n - 1));
}

/* Transforms A + e B, of n coefficients each, until the roots have the exponent r. With E and O for
 * the even and odd parts, a step gives E_A^2 - x O_A^2 and 2 (E_A E_B - x O_A O_B). The factors 2,
 * which make up r, are left out. */
static void tangent_graeffe(const tri_field *F, tri_coeff *A, tri_coeff *B, size_t n, uint64_t r)
{
    TRI_SCOPE(F->ctx);
    const tri_plan plan = tri_plan_truncated(F, n, n);
    const size_t evens = (n + 1) / 2, odds = n / 2;
    tri_coeff *even = tri_scratch(F, evens), *shifted = tri_scratch(F, odds + 1);
    tri_coeff *odd = tri_at(F, shifted, 1);
    tri_set(F, shifted, 0, 0);
    tri_spectrum *spectra[4];
    for (size_t i = 0; i < 4; i++)
        spectra[i] = tri_spectrum_new(&F->ctx->scratch, &plan);
    tri_spectrum *E = spectra[0], *minus_x_O = spectra[1], *sum = spectra[2], *term = spectra[3];

    for (; r > 1; r /= 2) {
        tri_checkpoint(F->ctx);
        separate_parities(F, even, odd, A, n);
        tri_forward(&plan, E, even, evens);
        tri_forward(&plan, term, odd, odds);
        tri_vec_neg(F, odd, odd, odds);
        tri_forward(&plan, minus_x_O, shifted, odds + 1);
        tri_spectrum_mul(&plan, sum, E, E);
        tri_spectrum_addmul(&plan, sum, term, minus_x_O);
        tri_inverse(&plan, A, 0, n, sum);

        separate_parities(F, even, odd, B, n);
        tri_forward(&plan, sum, even, evens);
        tri_forward(&plan, term, odd, odds);
        tri_spectrum_mul(&plan, sum, sum, E);
        tri_spectrum_addmul(&plan, sum, term, minus_x_O);
        tri_inverse(&plan, B, 0, n, sum);
    }
}

/* The n powers omega^(i (i-1) / 2). Those from m on follow from the first ones, because the
 * exponent at m + i is that at m, plus m i, plus that at i. */
static tri_coeff *chirp(const tri_field *F, uint64_t omega, size_t n)
{
    tri_coeff *powers = tri_scratch(F, n);
    tri_set(F, powers, 0, 1);
    for (size_t m = 1; m < n; m *= 2) {
        TRI_SCOPE(F->ctx);
        const size_t count = tri_min(m, n - m);
        const tri_coeff *factors =
            tri_progression(F, tri_pow(F, omega, m * (m - 1) / 2), tri_pow(F, omega, m), count);
        tri_vec_mul(F, tri_at(F, powers, m), powers, factors, count);
    }
    return powers;
}

/* Replaces each of `count` polynomials of n coefficients by its values at the s powers omega^k,
 * in the scratch memory. The values at omega^k all carry the factor chirp_k, because
 * omega^(i k) = chirp_(i+k) / (chirp_i chirp_k) (Bluestein 1970). */
static void evaluate_at_powers(const tri_field *F, tri_coeff **polys, size_t count, size_t n,
                               size_t s)
{
    tri_coeff *values = tri_scratch(F, count * s);
    TRI_SCOPE(F->ctx);
    const uint64_t omega = tri_root_of_unity(F, s);
    const tri_stored_factor kernel =
        tri_store_factor(&F->ctx->scratch, F, n - 1, s, n, chirp(F, omega, n + s - 1), n + s - 1);
    tri_coeff *weights = chirp(F, tri_inv(F, omega), n), *reversed = tri_scratch(F, n);
    for (size_t i = 0; i < count; i++) {
        tri_vec_mul(F, polys[i], polys[i], weights, n);
        tri_vec_reverse(F, reversed, polys[i], n);
        polys[i] = tri_at(F, values, i * s);
        tri_mul_stored(&kernel, polys[i], reversed);
    }
}

/* x a'(x), for an a of n <= p coefficients. */
static tri_coeff *x_times_derivative(const tri_field *F, const tri_coeff *a, size_t n)
{
    tri_coeff *out = tri_scratch(F, n);
    for (size_t i = 0; i < n; i++)
        tri_set(F, out, i, i);
    tri_vec_mul(F, out, out, a, n);
    return out;
}

/* One round. Writes some of the roots of f, and returns their number. */
static size_t find_most_roots(tri_factoring *work, tri_coeff *roots, tri_span f)
{
    const tri_field *F = work->F;
    TRI_SCOPE(F->ctx);
    const size_t n = f.length, s = order_for(F->p, n - 1);
    const uint64_t shift = tri_random_below(&work->random, F->p);
    tri_coeff *A = tri_scratch(F, n), *B = tri_scratch(F, n);
    taylor_shift(F, A, f, shift);
    tri_vec_resize(F, B, n, tri_at(F, x_times_derivative(F, A, n), 1), n - 1);
    tangent_graeffe(F, A, B, n, (F->p - 1) / s);

    tri_coeff *values[] = {A, x_times_derivative(F, A, n), B};
    evaluate_at_powers(F, values, 3, n, s);
    tri_coeff *denominators = tri_scratch(F, n), *inverses = tri_scratch(F, n);
    size_t count = 0;
    for (size_t k = 0; k < s; k++)
        if (!tri_get(F, values[0], k) && tri_get(F, values[1], k)) {
            tri_set(F, roots, count, tri_get(F, values[1], k));
            tri_set(F, denominators, count++, tri_get(F, values[2], k));
        }
    tri_vec_inv(F, inverses, denominators, count);
    for (size_t i = 0; i < count; i++) {
        const uint64_t alpha = tri_mul(F, tri_get(F, roots, i), tri_get(F, inverses, i));
        tri_set(F, roots, i, tri_add(F, alpha, shift));
    }
    return count;
}

static bool takes_graeffe(const tri_field *F, size_t degree, tri_linear_method method)
{
    if (degree < 2 || method == TRI_LINEAR_SPLIT || !tri_graeffe_suits(F->p, degree))
        return false;
    return method == TRI_LINEAR_GRAEFFE || tri_choose(F, &roots_rule, degree, 0) == GRAEFFE;
}

void tri_split_linear(tri_factoring *work, tri_span f, tri_linear_method method)
{
    const tri_field *F = work->F;
    TRI_SCOPE(F->ctx);
    tri_coeff *roots = tri_scratch(F, f.length), *linear = tri_scratch(F, 2);
    tri_set(F, linear, 1, 1);
    while (takes_graeffe(F, f.length - 1, method)) {
        const size_t count = find_most_roots(work, roots, f);
        for (size_t i = 0; i < count; i++) {
            tri_set(F, linear, 0, tri_neg(F, tri_get(F, roots, i)));
            tri_add_factor(work, (tri_span){linear, 2});
        }
        if (count == f.length - 1)
            return;
        if (count) {
            const tri_point_tree *found = tri_point_tree_make(&F->ctx->scratch, F, roots, count);
            f = tri_span_quotient(F, f, tri_point_tree_product(found));
        }
    }
    tri_split_equal_degrees(work, f, 1, f);
}
