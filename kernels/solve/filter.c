/* Over F_p, the points of U at which h vanishes are the roots of gcd(U, h(x(t), y(t))). Over Q that
 * GCD is carried from the primes. None of them shows too few zeros, so a proof has only to show
 * that h does vanish where it seems to. */

#include "solve/filter.h"

#include "integer/arithmetic.h"
#include "poly/gcd.h"
#include "solve/plane/certify.h"

/* The points (x, y) at the roots of U. */
typedef struct {
    tri_span U, x, y;
} coordinates;

/* Some equations, and which side of their common zeros to keep. */
typedef struct {
    const tri_integer_bipoly *h;
    size_t count;
    bool keep_zeros;
} sieve;

static sieve sieve_make(tri_arena *home, const tri_ring *R, const tri_sparse *const *polys,
                        size_t count, int64_t a, bool keep_zeros)
{
    tri_integer_bipoly *h = TRI_NEW(home, tri_integer_bipoly, count);
    for (size_t i = 0; i < count; i++)
        h[i] = tri_shear(home, R, polys[i], a);
    return (sieve){h, count, keep_zeros};
}

/* h(x, y) mod U: each row from the powers of x, and Horner's rule in y. */
static tri_span evaluate(const tri_field *F, tri_bipoly h, coordinates at)
{
    const size_t n = at.U.length - 1;
    tri_coeff *value = tri_scratch(F, n);
    TRI_SCOPE(F->ctx);
    tri_span *powers = TRI_NEW(&F->ctx->scratch, tri_span, h.nx);
    powers[0] = tri_span_monomial(F, 1, 0);
    for (size_t i = 1; i < h.nx; i++)
        powers[i] = tri_span_remainder(F, tri_span_mul(F, powers[i - 1], at.x), at.U);

    tri_vec_zero(F, value, n);
    for (size_t j = h.ny; j--;) {
        TRI_SCOPE(F->ctx);
        const tri_span shifted =
            tri_span_remainder(F, tri_span_mul(F, tri_span_of(F, value, n), at.y), at.U);
        tri_vec_resize(F, value, n, shifted.at, shifted.length);
        const tri_span row = tri_bipoly_row(F, h, j);
        for (size_t i = 0; i < row.length; i++)
            tri_vec_addmul(F, value, powers[i].at, tri_get(F, row.at, i), powers[i].length);
    }
    return tri_span_of(F, value, n);
}

static coordinates restricted(const tri_field *F, coordinates at, tri_span factor)
{
    return (coordinates){factor, tri_span_remainder(F, at.x, factor),
                         tri_span_remainder(F, at.y, factor)};
}

/* at.U is monic. */
static coordinates sift(const tri_field *F, sieve S, coordinates at)
{
    coordinates zeros = at;
    for (size_t i = 0; i < S.count && zeros.U.length > 1; i++) {
        const tri_span value = evaluate(F, tri_integer_bipoly_mod(F, S.h[i]), zeros);
        zeros = restricted(F, zeros, tri_gcd(F, zeros.U, value, TRI_GCD_AUTO));
    }
    return S.keep_zeros ? zeros : restricted(F, at, tri_span_quotient(F, at.U, zeros.U));
}

static void sift_modular(const tri_field *F, sieve S, tri_parametrisation *points)
{
    size_t kept = 0;
    for (size_t i = 0; i < points->count; i++) {
        TRI_SCOPE(F->ctx);
        const tri_component C = points->component[i];
        const tri_span D = tri_integer_poly_mod(F, C.denominator);
        coordinates at = {.U = tri_span_monic(F, tri_integer_poly_mod(F, C.polynomial))};
        tri_divide_modulo(&at.x, F, tri_integer_poly_mod(F, C.numerators), D, at.U);
        tri_divide_modulo(&at.y, F, tri_integer_poly_mod(F, C.numerators + 1), D, at.U);
        at = sift(F, S, at);
        if (at.U.length == 1)
            continue;
        tri_integer_poly_of_span(C.polynomial, F, at.U);
        fmpz_poly_one(C.denominator);
        tri_integer_poly_of_span(C.numerators, F, at.x);
        tri_integer_poly_of_span(C.numerators + 1, F, at.y);
        points->component[kept++] = C;
    }
    points->count = kept;
}

void tri_filter_modular(const tri_field *F, tri_parametrisation *points, const tri_ring *R,
                        const tri_reduced_system *reduction)
{
    TRI_SCOPE(F->ctx);
    tri_arena *scratch = &F->ctx->scratch;
    if (reduction->further_count)
        sift_modular(F,
                     sieve_make(scratch, R, reduction->further, reduction->further_count, 0, true),
                     points);
    if (reduction->curve)
        sift_modular(F, sieve_make(scratch, R, &reduction->curve, 1, 0, false), points);
}

typedef struct {
    tri_ctx *ctx;
    sieve S;
    tri_rational_component whole;
} sifting;

/* The primitive U of the whole has a leading coefficient that clears the denominators of any part.
 * But a part is mostly small, so no scale is set. */
// NOLINTNEXTLINE(readability-non-const-parameter): the signature is that of tri_passage.
static bool part_image(const void *problem, const tri_field *F, tri_modular_points *points,
                       uint64_t *scale)
{
    (void)scale;
    const sifting *P = problem;
    tri_modular_component *C = TRI_NEW(&F->ctx->scratch, tri_modular_component, 1);
    if (!tri_component_mod(C, F, P->whole))
        return false;
    coordinates at = {.U = C->U, .x = tri_span_monomial(F, 1, 1)};
    if (!tri_divide_modulo(&at.y, F, C->N, tri_span_derivative(F, C->U), C->U))
        return false;
    at = sift(F, P->S, at);
    C->U = at.U;
    C->N = tri_span_remainder(F, tri_span_mul(F, at.y, tri_span_derivative(F, at.U)), at.U);
    *points = (tri_modular_points){at.U.length > 1, C};
    return true;
}

static bool all_vanish(const sifting *P, tri_integer_component C, const fmpz_poly_t A)
{
    for (size_t i = 0; i < P->S.count && A->length > 1; i++)
        if (!tri_vanishes_exactly(P->ctx, P->S.h[i], C, A))
            return false;
    return true;
}

static bool part_proof(const void *problem, tri_rational_points candidate)
{
    const sifting *P = problem;
    tri_arena *scratch = &P->ctx->scratch;
    TRI_SCOPE(P->ctx);
    const tri_integer_component whole = tri_clear_denominators(scratch, P->whole);
    if (!candidate.count)
        return P->S.keep_zeros || all_vanish(P, whole, whole.U);

    const tri_integer_component part = tri_clear_denominators(scratch, *candidate.component);
    fmpz_poly_struct *others = tri_integer_polys(scratch, 2), *negated = others + 1;
    fmpz_poly_neg(negated, part.numerator);
    return tri_fmpz_poly_divides(others, whole.U, part.U) &&
           tri_divides_combination(P->ctx, part.U, whole.numerator, part.denominator, negated,
                                   whole.denominator) &&
           (P->S.keep_zeros ? all_vanish(P, part, part.U) : all_vanish(P, whole, others));
}

/* Bounds the length of the values that tri_vanishes_exactly computes. */
static size_t value_bits(const sifting *P)
{
    const size_t point =
        2 * (tri_component_bits(P->whole) + FLINT_BIT_COUNT((ulong)P->whole.U->length));
    size_t most = 0;
    for (size_t i = 0; i < P->S.count; i++) {
        const tri_integer_bipoly h = P->S.h[i];
        most = tri_max(most, (h.nx + h.ny) * point + tri_integers_bits(h.at, h.nx * h.ny));
    }
    return most;
}

/* One attempt, which starts with the next prime. */
static bool attempt_part(tri_rational_points *part, tri_solver *solver, const sifting *P,
                         tri_primes *primes)
{
    TRI_SCOPE(P->ctx);
    const size_t n = (size_t)P->whole.U->length - 1;
    const tri_passage passage = {.solver = solver,
                                 .problem = P,
                                 .unit = "primes of the filter",
                                 .image = part_image,
                                 .prove = part_proof,
                                 .degree = n,
                                 .height = value_bits(P)};
    const tri_field *F = tri_field_make(&P->ctx->scratch, tri_primes_next(primes));
    tri_modular_points image;
    if (!part_image(P, F, &image, NULL))
        return false;
    const size_t kept = image.component->U.length - 1;
    if (kept && kept < n)
        return tri_remainder_points(part, &passage, primes, F, image, 1);

    /* All or nothing stays; if the prime shows no zero, there is none. */
    *part = (tri_rational_points){image.count, TRI_NEW(solver->home, tri_rational_component, 1)};
    *part->component = P->whole;
    return (kept == 0) == P->S.keep_zeros || tri_confirm(&passage, *part);
}

static void sift_rational(tri_solver *solver, sieve S, tri_rational_points *points)
{
    size_t kept = 0;
    for (size_t i = 0; i < points->count; i++) {
        const sifting P = {solver->ctx, S, points->component[i]};
        tri_primes primes = tri_solver_primes(solver, (size_t)P.whole.U->length);
        tri_rational_points part;
        while (!attempt_part(&part, solver, &P, &primes))
            continue;
        if (part.count)
            points->component[kept++] = *part.component;
    }
    points->count = kept;
}

void tri_filter_rational(tri_solver *solver, tri_rational_points *points, int64_t a,
                         const tri_ring *R, const tri_reduced_system *reduction)
{
    TRI_SCOPE(solver->ctx);
    tri_arena *scratch = &solver->ctx->scratch;
    if (reduction->further_count)
        sift_rational(solver,
                      sieve_make(scratch, R, reduction->further, reduction->further_count, a, true),
                      points);
    if (reduction->curve)
        sift_rational(solver, sieve_make(scratch, R, &reduction->curve, 1, a, false), points);
}
