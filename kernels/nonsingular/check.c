/* The check of a candidate modulo random primes, and the bounds behind it.
 *
 * Let the curves have degrees up to d, and sums of coefficients below 2^L in size. The x of the
 * non-singular solutions P are the roots of a factor a prod (X - x_P) of the resultant of their
 * cofactors, whose Mahler measure is below 2^H for H = 2 d (2 d + L); likewise the y, with b.
 *
 * A term of an entry of the form has each x_P and y_P once at most, so a b is a denominator. An
 * unlucky prime divides a b, or (a b)^(2 d) prod J(P), or the discriminant of the distinct x_P: an
 * integer of at most 10 d^2 H bits in all. */

#include <math.h>

#include "field/vec.h"
#include "nonsingular/small_form.h"

enum { CERTAINTY_BITS = 50 };

size_t tri_small_form_height(const tri_curves *curves)
{
    const size_t d = tri_curves_degree(curves), log_terms = 2 * (size_t)tri_bit_length(d);
    const size_t H = 2 * d * (2 * d + tri_curves_bits(curves) + log_terms);
    return 2 * H + d * d + d + log_terms + 1;
}

/* log2 of the most primes of 50 bits that accept a wrong candidate. Such a prime divides the
 * difference in one entry, or is unlucky; and one that shows the generic shape gives true images.
 */
static double log_misleading_primes(const tri_curves *curves, const tri_small_form *candidate)
{
    const tri_fractions entries = candidate->entries;
    const double height = (double)tri_small_form_height(curves),
                 d = (double)tri_curves_degree(curves);
    double bits = height + 1 +
                  (double)tri_max(tri_integers_bits(entries.numerators, entries.n),
                                  fmpz_bits(entries.denominator));
    if (!tri_shape_is_generic(candidate->shape, curves))
        bits += 5 * d * d * height;
    return log2(bits / (TRI_WIDE_PRIMES - 1) + 1);
}

/* Uniform among the primes c 2^k + 1 of 50 bits. One in 18 such numbers is prime. */
static uint64_t random_prime(tri_random *random, unsigned k)
{
    const uint64_t half = (uint64_t)1 << (TRI_WIDE_PRIMES - 1 - k);
    for (;;) {
        const uint64_t p = ((half + tri_random_below(random, half)) << k) + 1;
        if (n_is_prime(p))
            return p;
    }
}

static double log_primes(unsigned k)
{
    return TRI_WIDE_PRIMES - 1 - k - log2(18);
}

static tri_form_verdict compare_modulo(tri_ctx *ctx, uint64_t p, const tri_curves *curves,
                                       const tri_small_form *candidate)
{
    TRI_SCOPE(ctx);
    const tri_field *F = tri_field_make(&ctx->scratch, p);
    const tri_prime_form form = tri_small_form_modulo(F, curves, candidate->shape);
    const int order = tri_shape_compare(form.shape, candidate->shape);
    if (order > 0)
        return TRI_FORM_UNLUCKY;
    tri_coeff *image = tri_scratch(F, candidate->entries.n);
    return !order && tri_fractions_mod(F, image, candidate->entries) &&
                   tri_vec_equal(F, image, form.entries, candidate->entries.n)
               ? TRI_FORM_CONFIRMED
               : TRI_FORM_DIFFERS;
}

tri_form_verdict tri_small_form_check(tri_ctx *ctx, const tri_curves *curves,
                                      const tri_small_form *candidate)
{
    /* Primes with roots of unity are quicker, but there are fewer to draw from. */
    enum { LEAST_GAIN = 13 };
    const double misleading = log_misleading_primes(curves, candidate);
    unsigned k = tri_curves_primes(curves, TRI_WIDE_PRIMES, NULL).roots_log;
    if (log_primes(k) - misleading < LEAST_GAIN)
        k = 1;
    const double gain = log_primes(k) - misleading;
    if (gain < 1)
        tri_throw(ctx, tri_fail(ctx, TRI_TOO_LARGE,
                                "the curves are too large for a check modulo primes"));

    tri_form_verdict verdict = TRI_FORM_CONFIRMED;
    for (int rounds = (int)ceil(CERTAINTY_BITS / gain); rounds && verdict == TRI_FORM_CONFIRMED;
         rounds--)
        verdict = compare_modulo(ctx, random_prime(&ctx->random, k), curves, candidate);
    return verdict;
}
