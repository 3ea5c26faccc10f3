/* The loop over primes.
 *
 * The images that have one shape form a family. Each family is combined apart, so an unlucky prime
 * cannot spoil the others.
 *
 * Primes are taken in rounds. The threads and ranks make the images of a round ahead of time, and
 * expect the shape that the last prime showed. The images are then added one by one, in the order
 * of the stream. A round ends at the first prime that finishes the work or shows another shape. */

#include "multimod/driver.h"

#include "core/ranks.h"
#include "multimod/images.h"

enum {
    TURNS = 16,        /* images for each thread in a batch, between two reports */
    LOST_SHARE = 16,   /* images made in vain stay below this part of those that were taken */
    LEAF_PRIMES = 256, /* for fewer, to shorten the data costs more than it saves */
    FIRST_RUN = 8      /* images of a doubtful shape, before they are dropped for twice as many */
};

tri_primes tri_driver_primes(tri_driver *driver, size_t degree)
{
    tri_primes primes =
        tri_primes_make(TRI_WIDE_PRIMES, tri_bit_length(degree) + 2, &driver->random);
    tri_primes_force(&primes, driver->primes, driver->prime_count);
    return primes;
}

void tri_driver_report(const tri_driver *driver, tri_solve_stage stage, const char *unit,
                       size_t done, size_t total)
{
    if (!driver->progress) {
        tri_report_progress(driver->ctx, unit, done, total);
        return;
    }
    driver->progress(driver->listener, stage, unit, done, total);
    tri_checkpoint(driver->ctx);
}

bool tri_image_modulo(tri_image *image, tri_ctx *ctx, const tri_problem *problem, uint64_t p,
                      tri_shape expected)
{
    *image = (tri_image){tri_field_make(&ctx->scratch, p), expected, .scale = 1};
    return problem->image(image, problem->data);
}

typedef struct family {
    struct family *next;
    tri_images images;
    tri_candidate candidate;
    double bound; /* of the problem; 0 if there is none */
    fmpz *denominator;
    size_t run; /* for a doubtful shape, how many images are tried together; otherwise 0 */
} family;

typedef struct {
    tri_driver *driver;
    const tri_problem *problem;
    tri_problem shortened; /* a copy whose data are reduced modulo the present primes */
    tri_arena *store;
    family *families, *last;
    size_t taken, refused, total; /* primes; the total is an estimate, or 0 */
    bool finished, round_ended;
} loop;

static void report(const loop *L, tri_solve_stage stage)
{
    tri_driver_report(L->driver, L->driver->proving ? TRI_STAGE_CHECK : stage, L->problem->unit,
                      L->taken, L->total);
}

static family *add_family(loop *L, tri_shape shape)
{
    family *added = TRI_NEW(L->store, family, 1);
    *added = (family){L->families, tri_images_make(L->store, shape, L->problem->graded),
                      .denominator = tri_integers(L->store, 1)};
    added->candidate = tri_candidate_make(L->store, added->images.shape);
    fmpz_one(added->denominator);
    return L->families = added;
}

static family *family_of(loop *L, const tri_image *image)
{
    for (family *known = L->families; known; known = known->next)
        if (tri_shape_equal(known->images.shape, image->shape))
            return known;
    family *added = add_family(L, image->shape);
    added->run = image->doubtful ? FIRST_RUN : 0;
    added->bound = L->problem->modulus_bits;
    if (L->problem->bound)
        added->bound = L->problem->bound(added->denominator, image->shape, L->problem->data);
    return added;
}

/* A random check costs a few primes. So we look for no candidate when the bound, which is a proof,
 * is only a few primes away. A doubtful shape needs at least two images. */
static bool looks_for_candidate(const loop *L, const family *alike)
{
    enum { CHECK_BITS = 4 * TRI_WIDE_PRIMES };
    if (alike->bound)
        return L->problem->early && alike->images.bits + CHECK_BITS < alike->bound;
    return !alike->run || alike->images.count > 1;
}

static bool is_finished(const loop *L, family *alike)
{
    const tri_problem *P = L->problem;
    if (alike->bound && alike->images.bits >= alike->bound) {
        report(L, TRI_STAGE_REMAINDERING);
        tri_images_combine(&alike->images, &alike->candidate, alike->denominator);
        return alike->candidate.proved = true;
    }
    if (!looks_for_candidate(L, alike))
        return false;
    report(L, TRI_STAGE_REMAINDERING);
    return tri_images_reconstruct(&alike->images, &alike->candidate) &&
           ((!P->prove && !P->misleading[0]) ||
            tri_confirm(L->driver, P, &alike->candidate) == TRI_CONFIRMED);
}

/* Adds an image to the family of the last prime. The images of a doubtful shape may include a wrong
 * one. So when a run of them has failed, we drop it and collect one that is twice as long. */
static void add_words(loop *L, uint64_t p, const uint64_t *words)
{
    family *alike = L->last;
    if (alike->run && alike->images.count == alike->run) {
        alike->images = tri_images_make(L->store, alike->images.shape, L->problem->graded);
        alike->run *= 2;
    }
    tri_images_add(&alike->images, p, words);
    L->taken++;
    L->finished = is_finished(L, alike);
    L->round_ended |= L->finished;
}

static void add_image(loop *L, const tri_image *image)
{
    TRI_SCOPE(L->driver->ctx);
    family *alike = family_of(L, image);
    L->round_ended |= alike != L->last;
    L->last = alike;
    uint64_t *words = TRI_NEW(&L->driver->ctx->scratch, uint64_t, image->shape.entries + 1);
    tri_image_to_words(words, image);
    add_words(L, image->F->p, words);
}

static bool gives_up(const loop *L)
{
    const size_t most = L->problem->most_primes;
    return most && !(L->last && L->last->bound) && (L->refused > L->taken || L->taken >= most);
}

static tri_shape expected_shape(const loop *L)
{
    return L->last ? L->last->images.shape : (tri_shape){0};
}

static void take_prime(loop *L, uint64_t p)
{
    TRI_SCOPE(L->driver->ctx);
    tri_image image;
    if (tri_image_modulo(&image, L->driver->ctx, &L->shortened, p, expected_shape(L)))
        add_image(L, &image);
    else
        L->refused++;
}

typedef struct {
    const loop *L;
    const uint64_t *primes;
} batch;

/* A record says whether the prime shows the expected shape. If so, its image follows. */
static void make_record(tri_ctx *worker, uint64_t *record, size_t index, const void *data)
{
    const batch *B = data;
    const tri_shape expected = expected_shape(B->L);
    tri_image image;
    record[0] = tri_image_modulo(&image, worker, &B->L->shortened, B->primes[index], expected) &&
                tri_shape_equal(image.shape, expected);
    if (record[0])
        tri_image_to_words(record + 1, &image);
}

/* The instructions that one image takes, roughly: a field with its roots of unity is made, and the
 * rest is quadratic in the degree. */
static size_t image_work(const loop *L)
{
    enum { FIELD_WORK = 20000, POINT_WORK = 2000 };
    const tri_problem *P = L->problem;
    return FIELD_WORK + (P->work ? P->work : P->degree * (POINT_WORK + P->degree));
}

/* How many images to make at once, if at least `least` more will be needed. */
static size_t batch_size(const loop *L, size_t least)
{
    const tri_ctx *ctx = L->driver->ctx;
    const size_t width = tri_width(ctx), worthwhile = 2 * tri_ceil_div(ctx->grain, image_work(L));
    size_t count = tri_max(least, L->taken / LOST_SHARE);
    if (L->taken >= 4 * worthwhile)
        count = tri_max(count, worthwhile);
    count = tri_min(count, TURNS * tri_max(width, worthwhile));
    count = tri_ceil_div(tri_max(count, 1), width) * width;
    const bool shared = tri_threads_for(ctx, count * image_work(L)) > 1 || width > ctx->threads;
    return L->last && shared && !L->problem->alone ? count : 1;
}

/* This and the next two return how many of the primes they have used. */
static size_t take_batch(loop *L, const uint64_t *primes, size_t count)
{
    tri_ctx *ctx = L->driver->ctx;
    TRI_SCOPE(ctx);
    report(L, TRI_STAGE_PRIMES);
    const size_t words = expected_shape(L).entries + 2;
    const uint64_t *record =
        count > 1 ? tri_distribute(&ctx->scratch, count, words, count * image_work(L), make_record,
                                   &(batch){L, primes})
                  : NULL;
    size_t used = 0;
    for (; used < count && !L->round_ended; used++) {
        if (record && record[used * words])
            add_words(L, primes[used], record + used * words + 1);
        else
            take_prime(L, primes[used]);
        L->round_ended |= gives_up(L);
    }
    return used;
}

static size_t take_round(loop *L, const uint64_t *primes, size_t count);

static size_t take_shortened(loop *L, const uint64_t *primes, size_t count)
{
    tri_ctx *ctx = L->driver->ctx;
    TRI_SCOPE(ctx);
    fmpz *modulus = tri_integers(&ctx->scratch, 1);
    tri_multiply_primes(modulus, primes, count);
    const void *data = L->shortened.data;
    L->shortened.data = L->problem->shorten(ctx, modulus, data);
    const size_t used = take_round(L, primes, count);
    L->shortened.data = data;
    return used;
}

/* Reducing long coefficients modulo each prime in turn would take quadratic time. So a long round
 * is cut in halves, and the data are first reduced modulo the product of each half. */
static size_t take_round(loop *L, const uint64_t *primes, size_t count)
{
    const bool halves = count > LEAF_PRIMES && L->problem->shorten && L->last->bound;
    size_t used = 0;
    while (used < count && !L->round_ended) {
        const size_t left = count - used;
        used += halves ? take_shortened(L, primes + used, used ? left : count / 2)
                       : take_batch(L, primes + used, tri_min(batch_size(L, left), left));
    }
    return used;
}

/* If there is a bound, one round takes all the primes that it needs. If the answer may also show
 * early, which is rare, a round takes half as many primes as all before it. */
static void next_round(loop *L, tri_primes *primes)
{
    tri_ctx *ctx = L->driver->ctx;
    TRI_SCOPE(ctx);
    const bool bounded = L->last && L->last->bound;
    double lacking = bounded ? L->last->bound - L->last->images.bits : 0;
    const size_t needed = (size_t)(lacking / (primes->bits - 1)) + 1;
    const size_t most = !bounded            ? batch_size(L, 1)
                        : L->problem->early ? batch_size(L, L->taken / 2)
                                            : needed;
    const tri_primes start = *primes;
    uint64_t *round = TRI_NEW(&ctx->scratch, uint64_t, most);
    size_t count = 0;
    while (count < most && (!bounded || lacking > 0))
        lacking -= tri_prime_bits(round[count++] = tri_primes_next(primes));
    L->total = bounded ? L->taken + (L->problem->early ? needed : count) : 0;

    L->round_ended = false;
    size_t used = take_round(L, round, count);
    if (used < count)
        for (*primes = start; used; used--)
            tri_primes_next(primes);
}

static bool run(loop *L, tri_primes *primes)
{
    while (!L->finished && !gives_up(L))
        next_round(L, primes);
    return L->finished;
}

bool tri_multimod(tri_candidate *answer, tri_driver *driver, const tri_problem *problem,
                  tri_primes *primes, const tri_image *first)
{
    loop L = {driver, problem, *problem, .store = tri_arena_within(&driver->ctx->scratch)};
    if (first)
        add_image(&L, first);
    if (!run(&L, primes))
        return false;
    *answer = L.last->candidate;
    return true;
}

fmpz *tri_multimod_integers(tri_driver *driver, const tri_problem *problem, tri_primes *primes,
                            size_t n, double bits)
{
    loop L = {driver, problem, *problem, .store = tri_arena_within(&driver->ctx->scratch)};
    L.last = add_family(&L, (tri_shape){1, &(tri_block){n, 1, 0}, n});
    L.last->bound = bits + 1;
    run(&L, primes);
    return L.last->candidate.block->numerators;
}
