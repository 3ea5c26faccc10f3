/* The check of a candidate at random primes. docs/algorithms/multimodular.md derives its bound. */

#include <math.h>

#include "field/vec.h"
#include "multimod/driver.h"

enum {
    CERTAINTY_BITS = 41, /* the j-th check errs with a chance below 2^-41 / j^2 */
    LEAST_GAIN = 4       /* bits of certainty from one prime, below which a proof is quicker */
};

uint64_t tri_random_prime(tri_random *random)
{
    const uint64_t least = (uint64_t)1 << (TRI_WIDE_PRIMES - 1);
    for (;;) {
        const uint64_t p = (least + tri_random_below(random, least)) | 1;
        if (n_is_prime(p))
            return p;
    }
}

static tri_verdict compare_at_random_prime(tri_driver *driver, const tri_problem *problem,
                                           const tri_candidate *candidate)
{
    TRI_SCOPE(driver->ctx);
    const uint64_t p = tri_random_prime(&driver->random);
    if (problem->agrees)
        return problem->agrees(tri_field_make(&driver->ctx->scratch, p), candidate, problem->data)
                   ? TRI_CONFIRMED
                   : TRI_REFUTED;

    tri_image truth;
    if (!tri_image_modulo(&truth, driver->ctx, problem, p, candidate->shape))
        return TRI_REFUTED;
    if (!tri_shape_equal(truth.shape, candidate->shape))
        return TRI_OTHER_SHAPE;

    const tri_field *F = truth.F;
    tri_coeff *image = tri_scratch(F, truth.shape.entries), *next = image;
    for (size_t i = 0; i < truth.shape.count; next = tri_at(F, next, candidate->block[i++].n))
        if (!tri_fractions_mod(F, next, candidate->block[i]))
            return TRI_REFUTED;
    return tri_vec_equal(F, image, truth.entries, truth.shape.entries) ? TRI_CONFIRMED
                                                                       : TRI_REFUTED;
}

tri_verdict tri_confirm(tri_driver *driver, const tri_problem *problem, tri_candidate *candidate)
{
    tri_driver_report(driver, TRI_STAGE_CHECK, "checks", driver->checks, 0);
    const double misleading =
        problem->misleading[0] + problem->misleading[1] * (double)tri_candidate_bits(candidate);
    const double gain = misleading ? TRI_PRIME_POOL_BITS - log2(fmax(misleading, 1)) : 0;
    if (problem->prove && (driver->certify || gain < LEAST_GAIN)) {
        const bool outer = driver->proving;
        driver->proving = true;
        candidate->proved = problem->prove(candidate, problem->data);
        driver->proving = outer;
        return candidate->proved ? TRI_CONFIRMED : TRI_REFUTED;
    }
    if (gain < 1)
        tri_throw(driver->ctx, tri_fail(driver->ctx, TRI_TOO_LARGE,
                                        "the input is too large for a check modulo primes"));

    const double wanted = CERTAINTY_BITS + 2 * log2((double)++driver->checks);
    for (size_t rounds = (size_t)ceil(wanted / gain); rounds; rounds--) {
        const tri_verdict verdict = compare_at_random_prime(driver, problem, candidate);
        if (verdict != TRI_CONFIRMED)
            return verdict;
    }
    driver->probable = true;
    return TRI_CONFIRMED;
}
