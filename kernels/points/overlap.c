/* The shared points D lie at the roots of the GCD of the two U. With C.U = D.U H, they are points
 * of C exactly when D.U divides C.N - D.N H; the quotient is then the N of the rest of C.
 *
 * D is carried from the primes. None of them shows too small a GCD, so the divisions that take a
 * candidate out of both components also prove it. */

#include "points/overlap.h"

#include "core/parallel.h"
#include "integer/arithmetic.h"
#include "poly/gcd.h"

/* How far the divisions in one component came. */
typedef enum { NO_FACTOR, OTHER_POINTS, REMOVED } removal;

typedef struct {
    tri_ctx *ctx;
    const tri_rational_component *pair;
    const fmpz *scale; /* a multiple of the denominator of D.U, which mostly clears that of D.N */

    /* The last candidate, and what it leaves of each component. */
    tri_rational_component D;
    fmpq_poly_struct *H, *N;
    removal outcome[2];
} overlap;

/* The GCD over F, in the scratch memory. `whole` is the image of the first component. */
static bool common_roots(tri_span *G, tri_modular_component *whole, const tri_field *F,
                         const tri_rational_component pair[2])
{
    tri_modular_component other;
    if (!tri_component_mod(whole, F, pair[0]) || !tri_component_mod(&other, F, pair[1]))
        return false;
    *G = tri_gcd(F, whole->U, other.U, TRI_GCD_AUTO);
    return true;
}

/* D.N = C.N / H modulo D.U, for the first component C. */
static bool overlap_image(const void *problem, const tri_field *F, tri_modular_points *points,
                          uint64_t *scale)
{
    const overlap *O = problem;
    tri_modular_component *D = TRI_NEW(&F->ctx->scratch, tri_modular_component, 1), C;
    *D = (tri_modular_component){.multiplicity = 1};
    if (!common_roots(&D->U, &C, F, O->pair))
        return false;
    *points = (tri_modular_points){D->U.length > 1, D};
    *scale = tri_integer_mod(F, O->scale);
    return !points->count ||
           tri_divide_modulo(&D->N, F, C.N, tri_span_quotient(F, C.U, D->U), D->U);
}

static void remove_from(tri_ctx *worker, size_t i, void *data)
{
    (void)worker;
    overlap *O = data;
    fmpq_poly_struct *H = O->H + i, *N = O->N + i;
    O->outcome[i] = NO_FACTOR;
    if (!tri_fmpq_poly_divides(H, O->pair[i].U, O->D.U))
        return;
    tri_fmpq_poly_mul(N, O->D.N, H);
    fmpq_poly_sub(N, O->pair[i].N, N);
    O->outcome[i] = tri_fmpq_poly_divides(N, N, O->D.U) ? REMOVED : OTHER_POINTS;
}

/* Whether D.U is a common factor, with the points that one of the components has there. */
static bool is_overlap(overlap *O, tri_rational_component D)
{
    O->D = D;
    const size_t work = (size_t)D.U->length * 20 * tri_integer_work(O->pair->U->den);
    tri_parallel_for_work(O->ctx, 2, work, remove_from, O);
    return O->outcome[0] != NO_FACTOR && O->outcome[1] != NO_FACTOR &&
           (O->outcome[0] == REMOVED || O->outcome[1] == REMOVED);
}

static bool overlap_proof(const void *problem, tri_rational_points candidate)
{
    return !candidate.count || is_overlap((overlap *)problem, *candidate.component);
}

/* Returns whether the U have a common root. */
static bool carry_overlap(overlap *O, tri_solver *solver)
{
    TRI_SCOPE(O->ctx);
    fmpz *scale = tri_integers(&O->ctx->scratch, 1);
    fmpz_gcd(scale, O->pair[0].U->den, O->pair[1].U->den);
    O->scale = scale;
    const size_t n = (size_t)FLINT_MAX(O->pair[0].U->length, O->pair[1].U->length);
    const tri_passage passage = {
        solver, O, "primes of shared points", overlap_image, overlap_proof, .degree = n};
    for (tri_primes primes = tri_solver_primes(solver, n);;) {
        TRI_SCOPE(O->ctx);
        const tri_field *F = tri_field_make(&O->ctx->scratch, tri_primes_next(&primes));
        tri_modular_points first;
        tri_rational_points found = {0};
        uint64_t factor;
        if (overlap_image(O, F, &first, &factor) &&
            (!first.count || tri_remainder_points(&found, &passage, &primes, F, first, factor)))
            return found.count;
    }
}

/* Small components mostly lie apart, or one within the other; that takes no further prime. */
static bool find_overlap(overlap *O, tri_solver *solver, const tri_field *F)
{
    TRI_SCOPE(O->ctx);
    tri_span G;
    if (common_roots(&G, &(tri_modular_component){0}, F, O->pair)) {
        if (G.length == 1)
            return false;
        for (int i = 0; i < 2; i++)
            if (G.length == (size_t)O->pair[i].U->length && is_overlap(O, O->pair[i]))
                return true;
    }
    return carry_overlap(O, solver);
}

tri_meeting tri_take_overlap(tri_rational_component *shared, tri_solver *solver, const tri_field *F,
                             const tri_rational_component pair[2])
{
    TRI_SCOPE(solver->ctx);
    fmpq_poly_struct *rests = tri_rational_polys(&solver->ctx->scratch, 4);
    overlap O = {solver->ctx, pair, .H = rests, .N = rests + 2};
    if (!find_overlap(&O, solver, F))
        return TRI_DISJOINT;
    if (O.outcome[0] != O.outcome[1])
        return TRI_CLASH;

    fmpq_poly_struct *U = tri_rational_polys(solver->home, 2), *N = U + 1;
    fmpq_poly_swap(U, O.D.U);
    fmpq_poly_swap(N, O.D.N);
    *shared = (tri_rational_component){pair[0].multiplicity + pair[1].multiplicity, U, N};
    for (int i = 0; i < 2; i++) {
        fmpq_poly_swap(pair[i].U, O.H + i);
        fmpq_poly_swap(pair[i].N, O.N + i);
    }
    return TRI_OVERLAP;
}
