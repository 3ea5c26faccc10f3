/* The one road from F_p to Q (docs/algorithms/multimodular.md).
 *
 * A problem says how to find its answer modulo a prime, and how to know that the answer over Q is
 * right: by a bound, by a proof, or by a count of the primes that could mislead a random check. The
 * driver does the rest. It takes primes, shares them among threads and ranks, sorts the images by
 * shape, combines them, reconstructs fractions, checks them, and reports its progress. What it
 * finds does not depend on the number of threads or ranks. */

#ifndef TRI_MULTIMOD_DRIVER_H
#define TRI_MULTIMOD_DRIVER_H

#include "field/primes.h"
#include "multimod/shape.h"
#include "trikern_system.h"

/* What the problems of one call share. Members after the first three may be zero. */
typedef struct {
    tri_ctx *ctx;
    tri_arena *home; /* for what passes from one problem to the next; not the scratch */
    tri_random random;
    bool certify; /* a proof is wanted, wherever there is one */

    /* Takes the place of the context's hook. `total` is 0 where it is not known. */
    void (*progress)(void *listener, tri_solve_stage stage, const char *unit, size_t done,
                     size_t total);
    void *listener;

    /* For tests: distinct primes below 2^62, with which the streams of tri_driver_primes begin. */
    const uint64_t *primes;
    size_t prime_count;

    size_t checks; /* how many candidates have been tried at random primes */
    bool proving;  /* a proof is running, so progress is reported under its stage */
    bool probable; /* such a candidate has passed, so the answer is not proved */
} tri_driver;

/* For a call without options. It has no home. */
static inline tri_driver tri_driver_make(tri_ctx *ctx)
{
    return (tri_driver){ctx, .random = {tri_random_word(&ctx->random)}};
}

/* A random stream of primes of 50 bits, with the roots of unity for polynomials of this degree. */
tri_primes tri_driver_primes(tri_driver *driver, size_t degree);

enum { TRI_PRIME_POOL_BITS = 43 }; /* there are more than 2^43 primes of 50 bits */

/* One of those, each with the same chance. */
uint64_t tri_random_prime(tri_random *random);

void tri_driver_report(const tri_driver *driver, tri_solve_stage stage, const char *unit,
                       size_t done, size_t total);

/* Each function gets `data`. All but `image` may be NULL, and the numbers after `degree` zero. */
typedef struct {
    const void *data;
    const char *unit; /* what its primes are called in reports */
    size_t degree;    /* about how many points lie behind an image, which gives its cost */

    /* Sets the entries over image->F, in the scratch memory, or returns false to refuse the prime.
     * On entry the scale is 1, and the shape is one that an earlier prime has shown, or empty. The
     * function replaces the shape if this prime shows another. It runs as a task of
     * core/parallel.h. */
    bool (*image)(tri_image *image, const void *data);

    /* If the shape is sure to be the true one, sets a common denominator, and returns log2 of a
     * modulus that determines the numerators. Otherwise returns 0. */
    double (*bound)(fmpz_t denominator, tri_shape shape, const void *data);

    /* Without `bound`, and if not 0: residues are wanted, modulo an integer of so many bits. */
    double modulus_bits;

    /* A copy of the data in the scratch memory, with its long integers reduced. It keeps the time
     * softly linear in their length, where a bound asks for thousands of primes. */
    const void *(*shorten)(tri_ctx *ctx, const fmpz_t modulus, const void *data);

    /* Whether a candidate, whose shape some prime has shown, is right. */
    bool (*prove)(const tri_candidate *candidate, const void *data);

    /* The random check, if there is a better one than to compare with an image: whether the
     * candidate is right modulo this prime. */
    bool (*agrees)(const tri_field *F, const tri_candidate *candidate, const void *data);

    /* At most misleading[0] + misleading[1] c primes of 50 bits agree with a wrong candidate whose
     * entries have c bits. If both are zero, each candidate goes to `prove`. If that is NULL too,
     * the first candidate is returned unchecked. */
    double misleading[2];

    bool early;  /* look for candidates before the bound too */
    bool graded; /* each entry may add a factor to the denominator (multimod/reconstruct.h) */

    /* If not 0, the driver gives up after so many primes, or once it has refused most. */
    size_t most_primes;

    size_t work; /* the instructions of one image, where `degree` does not tell */
    bool alone;  /* other threads and ranks may not be at this problem, so no prime is shared */
} tri_problem;

/* Finds the answer, in the scratch memory; false if it gives up. `first`, unless NULL, is an image
 * that the caller has made already. The stream moves on by the primes that were used. */
bool tri_multimod(tri_candidate *answer, tri_driver *driver, const tri_problem *problem,
                  tri_primes *primes, const tri_image *first);

/* The same for n integers of at most 2^bits in size. Only `image` and `shorten` are called. */
fmpz *tri_multimod_integers(tri_driver *driver, const tri_problem *problem, tri_primes *primes,
                            size_t n, double bits);

/* Makes the image modulo p in the scratch memory, unless the prime is refused. */
bool tri_image_modulo(tri_image *image, tri_ctx *ctx, const tri_problem *problem, uint64_t p,
                      tri_shape expected);

typedef enum {
    TRI_CONFIRMED,
    TRI_REFUTED,
    TRI_OTHER_SHAPE /* refuted by a prime that shows another shape */
} tri_verdict;

/* Checks a candidate, by its proof or at random primes. All random checks of one driver together
 * confirm a wrong candidate with a chance below 2^-40. */
tri_verdict tri_confirm(tri_driver *driver, const tri_problem *problem, tri_candidate *candidate);

#endif
