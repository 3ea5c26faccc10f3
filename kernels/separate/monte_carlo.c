/* A separating form by Monte Carlo (docs/algorithms/separating-forms.md). The solutions are counted
 * modulo primes (Bouzidi et al., Algorithm 2). The form is the first whose resultant has as many
 * distinct roots, modulo the prime that has shown the most.
 *
 * No prime that keeps the sequence shows more solutions than Q has, and a lucky one shows them all.
 * So the answer is wrong only if all primes were unlucky. Those divide an integer below 2^Xi
 * (separate/lucky_prime.h), hence at most Xi / 49 of the primes of 50 bits are. */

#include <math.h>

#include "bivariate/reduction.h"
#include "bivariate/shear.h"
#include "multimod/driver.h"
#include "poly/squarefree.h"
#include "separate/lucky_prime.h"
#include "separate/separating_form.h"

typedef struct {
    const tri_ring *ring;
    const tri_sparse *pair;
    size_t d; /* the greater total degree */
} curves;

typedef struct {
    bool usable;      /* the sequence over Z has this image */
    size_t solutions; /* if they were asked for */
    size_t values;    /* of the form, at the solutions */
} sheared_image;

static sheared_image image_of(const tri_field *F, const curves *C, int64_t a, bool counts)
{
    TRI_SCOPE(F->ctx);
    const tri_sheared_pair sheared = tri_shear_pair(&F->ctx->scratch, C->ring, C->pair, a);
    tri_subresultant_sequence sequence;
    if (!tri_pair_subresultants(&sequence, F, &sheared))
        return (sheared_image){false};
    return (sheared_image){true, counts ? tri_count_solutions(&sequence) : 0,
                           tri_squarefree_part(F, sequence.resultant).length - 1};
}

/* Replaces `best` if the prime shows more solutions, or is the first to show a number. Unless it is
 * unlucky, one of the first 2d + 1 shears makes both leading coefficients constant, and is usable.
 * Once one is, all but a few forms separate. */
static void try_prime(tri_separation *best, bool *found, const curves *C, uint64_t p)
{
    tri_ctx *ctx = C->ring->ctx;
    TRI_SCOPE(ctx);
    const tri_field *F = tri_field_make(&ctx->scratch, p);
    tri_report_progress(ctx, "primes", best->primes++, 0);
    const sheared_image unsheared = image_of(F, C, 0, true);
    sheared_image counted = unsheared;
    for (size_t a = 1; !counted.usable && a <= 2 * C->d; a++)
        counted = image_of(F, C, (int64_t)a, true);
    if (!counted.usable || (*found && counted.solutions <= best->distinct))
        return;

    size_t attempt = 0;
    for (sheared_image image = unsheared; !image.usable || image.values != counted.solutions;) {
        tri_report_progress(ctx, "forms", ++attempt, 0);
        image = image_of(F, C, tri_form_candidate(attempt), false);
    }
    *best = (tri_separation){tri_form_candidate(attempt), counted.solutions, best->primes};
    *found = true;
}

/* How many random primes are all unlucky with a chance below 2^-40. */
static size_t primes_needed(const curves *C)
{
    enum { CERTAINTY_BITS = 40 };
    size_t tau = 0;
    for (const tri_sparse *f = C->pair; f < C->pair + 2; f++)
        tau = tri_max(tau, (size_t)FLINT_ABS(fmpz_mpoly_max_bits(f->rational->zpoly)));
    const double unlucky = (double)tri_unlucky_bound(tri_max(C->d, 2), tau) / (TRI_WIDE_PRIMES - 1);
    const double bits_gained = TRI_PRIME_POOL_BITS - log2(unlucky);
    if (bits_gained < 1)
        tri_throw(C->ring->ctx,
                  tri_fail(C->ring->ctx, TRI_TOO_LARGE,
                           "the curves are so large that half of all primes may be unlucky"));
    return (size_t)(CERTAINTY_BITS / bits_gained) + 1;
}

/* The first prime has the roots of unity for a quick resultant. It is not uniform, so the bound
 * does not count it; but if it shows Bezout's number of solutions, no other is needed. */
tri_separation tri_separate_at_random(tri_ctx *ctx, const tri_ring *R, const tri_sparse pair[2],
                                      uint64_t seed)
{
    const size_t d = tri_total_degree(R, pair), e = tri_total_degree(R, pair + 1);
    const curves C = {R, pair, tri_max(d, e)};
    tri_driver driver = {ctx, .random = {seed}};
    tri_primes quick = tri_driver_primes(&driver, d * e);
    tri_separation best = {0};
    bool found = false;
    try_prime(&best, &found, &C, tri_primes_next(&quick));
    while (!found || (best.distinct < d * e && best.primes <= primes_needed(&C)))
        try_prime(&best, &found, &C, tri_random_prime(&driver.random));
    return best;
}
