#include "multimod/driver.h"

#include "multimod/graded.h"
#include "multimod/supply.h"

tri_primes tri_solver_primes(tri_solver *solver, size_t degree)
{
    tri_primes primes =
        tri_primes_make(TRI_WIDE_PRIMES, (unsigned)FLINT_BIT_COUNT(degree) + 2, &solver->random);
    tri_primes_force(&primes, solver->options->primes, solver->options->prime_count);
    return primes;
}

void tri_solver_report(const tri_solver *solver, tri_solve_stage stage, const char *unit,
                       size_t done, size_t total)
{
    if (solver->options->progress)
        solver->options->progress(solver->options->listener, stage, unit, done, total);
}

/* Whether the candidate holds modulo a prime of 50 bits, each of which is equally likely. */
static bool holds_at_random_prime(const tri_passage *passage, tri_rational_points candidate)
{
    tri_solver *solver = passage->solver;
    TRI_SCOPE(solver->ctx);
    uint64_t p, scale = 1;
    do
        p = tri_random_word(&solver->random) >> 14 | (uint64_t)1 << 49 | 1;
    while (!n_is_prime(p));
    const tri_field *F = tri_field_make(&solver->ctx->scratch, p);

    tri_modular_points truth;
    if (!passage->image(passage->problem, F, &truth, &scale) || truth.count != candidate.count)
        return false;
    for (size_t i = 0; i < truth.count; i++) {
        tri_modular_component C;
        if (!tri_component_mod(&C, F, candidate.component[i]) ||
            C.multiplicity != truth.component[i].multiplicity ||
            !tri_span_equal(F, C.U, truth.component[i].U) ||
            !tri_span_equal(F, C.N, truth.component[i].N))
            return false;
    }
    return true;
}

bool tri_confirm(const tri_passage *passage, tri_rational_points candidate)
{
    /* There are over 2^43 primes of 50 bits. A proof costs little up to this n h. */
    enum { POOL_BITS = 43, LEAST_GAIN = 4, CHEAP_PROOF = 1 << 14 };
    tri_solver *solver = passage->solver;
    tri_solver_report(solver, TRI_STAGE_CHECK, "checks", solver->checks, 0);
    size_t bits = 0;
    for (size_t i = 0; i < candidate.count; i++)
        bits = tri_max(bits, tri_component_bits(candidate.component[i]));

    /* Fewer than 2^misleading of them let a wrong candidate pass. */
    const size_t n = passage->degree;
    const size_t misleading = FLINT_BIT_COUNT(n * (passage->height + bits + FLINT_BIT_COUNT(n)));
    if (solver->options->certify || n * passage->height <= CHEAP_PROOF ||
        misleading + LEAST_GAIN > POOL_BITS)
        return passage->prove(passage->problem, candidate);

    /* The j-th check may err with the chance 2^-41 / j^2. */
    const size_t wanted = 41 + 2 * FLINT_BIT_COUNT(solver->checks);
    solver->checks++;
    for (size_t gained = 0; gained < wanted; gained += POOL_BITS - misleading)
        if (!holds_at_random_prime(passage, candidate))
            return false;
    solver->proved = false;
    return true;
}

/* The images of the primes that show the same degrees and multiplicities. Those of an unlucky
 * prime thus spoil no others. */
typedef struct family {
    struct family *next;
    tri_graded_images images;
} family;

static bool have_one_shape(tri_modular_points a, tri_modular_points b)
{
    if (a.count != b.count)
        return false;
    for (size_t i = 0; i < a.count; i++)
        if (a.component[i].multiplicity != b.component[i].multiplicity ||
            a.component[i].U.length != b.component[i].U.length)
            return false;
    return true;
}

static family *family_of(family **families, tri_arena *home, tri_modular_points points)
{
    for (family *known = *families; known; known = known->next)
        if (have_one_shape(known->images.shape, points))
            return known;
    family *added = TRI_NEW(home, family, 1);
    *added = (family){*families, tri_graded_make(home, points)};
    *families = added;
    return added;
}

/* Adds an image to its family, and tries for a candidate there. */
static bool completes(tri_rational_points *points, const tri_passage *passage, family *kin,
                      const tri_field *F, const tri_coeff *vector)
{
    tri_graded_add(&kin->images, F, vector);
    return tri_graded_reconstruct(points, passage->solver->home, &kin->images) &&
           (!passage->prove || tri_confirm(passage, *points));
}

/* An unchecked passage need not end by itself. */
static size_t most_primes(const tri_passage *passage)
{
    enum { SPARE = 16 };
    const size_t bits = 2 * (passage->height + passage->degree);
    return passage->prove ? SIZE_MAX : bits / (TRI_WIDE_PRIMES - 1) + SPARE;
}

/* The family of the last prime, for which the next ones are made ahead. */
typedef struct {
    const tri_passage *passage;
    family *kin;
} expectation;

static const tri_coeff *expected_image(const tri_field *F, const void *data)
{
    const expectation *E = data;
    tri_modular_points image;
    uint64_t scale = 1;
    if (!E->passage->image(E->passage->problem, F, &image, &scale) ||
        !have_one_shape(image, E->kin->images.shape))
        return NULL;
    return tri_points_vector(F, image, scale);
}

bool tri_remainder_points(tri_rational_points *points, const tri_passage *passage,
                          tri_primes *primes, const tri_field *F, tri_modular_points first,
                          uint64_t scale)
{
    tri_ctx *ctx = F->ctx;
    TRI_SCOPE(ctx);
    tri_arena *store = tri_arena_within(&ctx->scratch);
    family *families = NULL;
    expectation E = {passage, family_of(&families, store, first)};
    tri_supply supply =
        tri_supply_make(store, primes, E.kin->images.whole->n, passage->degree, expected_image, &E);
    const tri_coeff *vector = tri_points_vector(F, first, scale);
    for (size_t taken = 0, refused = 0; refused <= taken && taken < most_primes(passage);) {
        TRI_SCOPE(ctx);
        if (taken) {
            tri_solver_report(passage->solver, TRI_STAGE_PRIMES, passage->unit, taken, 0);
            vector = tri_supply_next(&supply, &F, 1, SIZE_MAX);
        }
        if (!vector) {
            tri_modular_points image;
            scale = 1;
            if (!passage->image(passage->problem, F, &image, &scale)) {
                refused++;
                continue;
            }
            E.kin = family_of(&families, store, image);
            tri_supply_restart(&supply, E.kin->images.whole->n);
            vector = tri_points_vector(F, image, scale);
        }
        tri_solver_report(passage->solver, TRI_STAGE_REMAINDERING, "primes combined", ++taken, 0);
        if (completes(points, passage, E.kin, F, vector))
            return true;
    }
    return false;
}
