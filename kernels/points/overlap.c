/* The shared points S lie at the roots of the GCD of the two U. Write S.U = g A for a primitive A,
 * and let C.U = A H for a component C. By Gauss's lemma, H is integral. Then
 *
 *     C.N / C.U - S.N / S.U = (g C.N - S.N H) / (g A H),
 *
 * and S lies in C exactly when A divides that numerator. The quotient is the N of the rest of C,
 * whose U is g H.
 *
 * The driver finds S from its images modulo primes. Reduction modulo p can only raise the degree of
 * a GCD. So if a candidate divides both components, it is the whole overlap. */

#include "points/overlap.h"

#include "core/parallel.h"
#include "integer/arithmetic.h"
#include "poly/gcd.h"

/* How far the divisions in one component came. */
typedef enum { NO_FACTOR, OTHER_POINTS, REMOVED } removal;

/* The last candidate, and what it leaves of each component. */
typedef struct {
    tri_integer_points S, rest[2];
    removal outcome[2];
} division;

typedef struct {
    tri_arena *home;
    const tri_integer_points *pair;
    fmpz *scale; /* a multiple of the denominator of S.U, which mostly clears that of S.N */
    division *last;
} overlap;

/* The GCD over F, in the scratch memory. `whole` is the image of the first component. */
static bool common_roots(tri_span *G, tri_points *whole, const tri_field *F,
                         const tri_integer_points pair[2])
{
    if (!tri_integer_mod(F, fmpz_poly_lead(pair[1].U)) || !tri_integer_points_mod(whole, F, *pair))
        return false;
    *G = tri_gcd(F, whole->U, tri_integer_poly_mod(F, pair[1].U), TRI_GCD_AUTO);
    return true;
}

static bool overlap_image(tri_image *image, const void *data)
{
    const overlap *O = data;
    tri_points whole, S;
    tri_span G;
    if (!common_roots(&G, &whole, image->F, O->pair) ||
        !tri_points_restrict(&S, image->F, whole, G))
        return false;
    tri_set_image_of_points(image, (tri_components){G.length > 1, &S});
    image->scale = tri_integer_mod(image->F, O->scale);
    return true;
}

static removal remove_points(tri_ctx *ctx, tri_integer_points rest, tri_integer_points C,
                             tri_integer_points S)
{
    fmpz_poly_struct *A = tri_integer_polys(&ctx->scratch, 1);
    fmpz *g = tri_integers(&ctx->scratch, 1);
    fmpz_poly_content(g, S.U);
    fmpz_poly_scalar_divexact_fmpz(A, S.U, g);
    if (!tri_fmpz_poly_divides(rest.U, C.U, A))
        return NO_FACTOR;
    for (size_t i = 0; i < C.coordinates; i++) {
        tri_fmpz_poly_mul(rest.N + i, S.N + i, rest.U);
        fmpz_poly_neg(rest.N + i, rest.N + i);
        fmpz_poly_scalar_addmul_fmpz(rest.N + i, C.N + i, g);
        if (!tri_fmpz_poly_divides(rest.N + i, rest.N + i, A))
            return OTHER_POINTS;
    }
    fmpz_poly_scalar_mul_fmpz(rest.U, rest.U, g);
    tri_integer_points_normalise(ctx, rest);
    return REMOVED;
}

static void remove_from(tri_ctx *worker, size_t i, void *data)
{
    const overlap *O = data;
    O->last->outcome[i] = remove_points(worker, O->last->rest[i], O->pair[i], O->last->S);
}

/* Whether S.U is a common factor, with the points that one of the components has there. */
static bool is_overlap(overlap O, tri_integer_points S)
{
    enum { PRODUCTS_FOR_A_COEFFICIENT = 20 };
    O.last->S = S;
    const size_t work = (size_t)S.U->length * PRODUCTS_FOR_A_COEFFICIENT *
                        tri_integer_work(fmpz_poly_lead(O.pair->U));
    tri_parallel_for_work(O.home->ctx, 2, work, remove_from, &O);
    const removal *outcome = O.last->outcome;
    return outcome[0] != NO_FACTOR && outcome[1] != NO_FACTOR &&
           (outcome[0] == REMOVED || outcome[1] == REMOVED);
}

static bool overlap_proof(const tri_candidate *candidate, const void *data)
{
    const overlap *O = data;
    return !candidate->shape.count ||
           is_overlap(*O, *tri_points_of_candidate(O->home, candidate).at);
}

/* Whether the components share a root. Most are disjoint, or one lies within the other. The given
 * prime shows those two cases, and only the others go to the driver. */
static bool find_overlap(overlap O, tri_driver *driver, const tri_field *F)
{
    TRI_SCOPE(driver->ctx);
    tri_span G;
    if (common_roots(&G, &(tri_points){0}, F, O.pair)) {
        if (G.length == 1)
            return false;
        for (int i = 0; i < 2; i++)
            if (G.length == (size_t)O.pair[i].U->length && is_overlap(O, O.pair[i]))
                return true;
    }

    O.scale = tri_integers(&driver->ctx->scratch, 1);
    fmpz_gcd(O.scale, fmpz_poly_lead(O.pair[0].U), fmpz_poly_lead(O.pair[1].U));
    const size_t n = (size_t)FLINT_MAX(O.pair[0].U->length, O.pair[1].U->length);
    const tri_problem problem = {
        &O, "primes of shared points", n, overlap_image, .prove = overlap_proof, .graded = true};
    tri_primes primes = tri_driver_primes(driver, n);
    tri_candidate found;
    tri_multimod(&found, driver, &problem, &primes, NULL);
    return found.shape.count;
}

static void swap_points(tri_integer_points a, tri_integer_points b)
{
    for (size_t i = 0; i < a.coordinates + 2; i++)
        fmpz_poly_swap(a.D + i, b.D + i);
}

tri_meeting tri_take_overlap(tri_integer_points *shared, tri_driver *driver, const tri_field *F,
                             const tri_integer_points pair[2])
{
    TRI_SCOPE(driver->ctx);
    tri_arena *home = tri_arena_within(&driver->ctx->scratch);
    const size_t n = pair->coordinates;
    division last = {.rest = {tri_integer_points_make(&driver->ctx->scratch, 0, n),
                              tri_integer_points_make(&driver->ctx->scratch, 0, n)}};
    if (!find_overlap((overlap){home, pair, .last = &last}, driver, F))
        return TRI_DISJOINT;
    if (last.outcome[0] != last.outcome[1])
        return TRI_CLASH;

    *shared = tri_integer_points_make(driver->home, pair[0].multiplicity + pair[1].multiplicity, n);
    swap_points(*shared, last.S);
    for (int i = 0; i < 2; i++)
        swap_points(pair[i], last.rest[i]);
    return TRI_OVERLAP;
}
