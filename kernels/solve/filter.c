/* Over F_p, the points at which an equation h vanishes are the roots of gcd(U, h(x(t), y(t))). Over
 * Q, the driver finds that GCD from its images. Reduction modulo p can add zeros of h, but never
 * loses any. So a proof has only to show that h does vanish at the candidate's points. */

#include "solve/filter.h"

#include "integer/arithmetic.h"
#include "poly/gcd.h"
#include "solve/plane/certify.h"
#include "solve/plane/problem.h"

/* Some equations. A point passes if all vanish there; or, without `keep_zeros`, if one does not. */
typedef struct {
    const tri_integer_bipoly *h;
    size_t count;
    bool keep_zeros;
} filter;

static filter filter_make(tri_arena *home, const tri_ring *R, const tri_sparse *const *polys,
                          size_t count, int64_t a, bool keep_zeros)
{
    tri_integer_bipoly *h = TRI_NEW(home, tri_integer_bipoly, count);
    for (size_t i = 0; i < count; i++)
        h[i] = tri_shear(home, R, polys[i], a);
    return (filter){h, count, keep_zeros};
}

/* h(x, y) mod U: each row from the powers of x, and Horner's rule in y. */
static tri_span evaluate(const tri_field *F, tri_bipoly h, const tri_span at[2], tri_span U)
{
    const size_t n = U.length - 1;
    tri_coeff *value = tri_scratch(F, n);
    TRI_SCOPE(F->ctx);
    tri_span *powers = TRI_NEW(&F->ctx->scratch, tri_span, h.nx);
    powers[0] = tri_span_monomial(F, 1, 0);
    for (size_t i = 1; i < h.nx; i++)
        powers[i] = tri_span_remainder(F, tri_span_mul(F, powers[i - 1], at[0]), U);

    tri_vec_zero(F, value, n);
    for (size_t j = h.ny; j--;) {
        TRI_SCOPE(F->ctx);
        const tri_span shifted =
            tri_span_remainder(F, tri_span_mul(F, tri_span_of(F, value, n), at[1]), U);
        tri_vec_resize(F, value, n, shifted.at, shifted.length);
        const tri_span row = tri_bipoly_row(F, h, j);
        for (size_t i = 0; i < row.length; i++)
            tri_vec_addmul(F, value, powers[i].at, tri_get(F, row.at, i), powers[i].length);
    }
    return tri_span_of(F, value, n);
}

/* Keeps the points of P that pass; false if its U is not squarefree. If it has one coordinate, then
 * t stands for x. */
static bool filter_points(const tri_field *F, filter S, tri_points *P)
{
    const tri_span *values = tri_points_values(F, *P);
    if (!values)
        return false;
    tri_span at[] = {P->coordinates == 2 ? values[0] : tri_span_monomial(F, 1, 1),
                     values[P->coordinates - 1]};
    tri_span zeros = P->U;
    for (size_t i = 0; i < S.count && zeros.length > 1; i++) {
        const tri_span value = evaluate(F, tri_integer_bipoly_mod(F, S.h[i]), at, zeros);
        zeros = tri_gcd(F, zeros, value, TRI_GCD_AUTO);
        for (size_t k = 0; k < 2; k++)
            at[k] = tri_span_remainder(F, at[k], zeros);
    }
    const tri_span kept = S.keep_zeros ? zeros : tri_span_quotient(F, P->U, zeros);
    if (kept.length < P->U.length)
        *P = tri_points_of_values(F, P->multiplicity, kept, values, P->coordinates);
    return true;
}

static void filter_modular(tri_arena *home, const tri_field *F, filter S, tri_components *points)
{
    size_t kept = 0;
    for (size_t i = 0; i < points->count; i++) {
        TRI_SCOPE(F->ctx);
        tri_points P = points->at[i];
        if (filter_points(F, S, &P) && P.U.length > 1)
            points->at[kept++] = tri_points_keep(home, F, P);
    }
    points->count = kept;
}

void tri_filter_modular(tri_arena *home, const tri_field *F, tri_components *points,
                        const tri_ring *R, const tri_reduced_system *reduction)
{
    TRI_SCOPE(F->ctx);
    tri_arena *scratch = &F->ctx->scratch;
    if (reduction->further_count)
        filter_modular(
            home, F, filter_make(scratch, R, reduction->further, reduction->further_count, 0, true),
            points);
    if (reduction->curve)
        filter_modular(home, F, filter_make(scratch, R, &reduction->curve, 1, 0, false), points);
}

typedef struct {
    tri_ctx *ctx;
    filter S;
    tri_integer_points whole;
} filtering;

/* If all points stay, nothing has to be reconstructed: that is told by a block without entries. */
static bool keeps_all(tri_shape shape)
{
    return shape.count && !shape.entries;
}

/* The image of the points that pass. The leading coefficient of the whole U would clear their
 * denominators. But it is mostly far longer than they are, so we do not use it as a scale. */
static bool part_image(tri_image *image, const void *data)
{
    const filtering *P = data;
    tri_points part;
    if (!tri_integer_points_mod(&part, image->F, P->whole) || !filter_points(image->F, P->S, &part))
        return false;
    const size_t count = part.U.length > 1;
    if (part.U.length == (size_t)P->whole.U->length)
        part.U = tri_span_monomial(image->F, 1, 0);
    tri_set_image_of_points(image, (tri_components){count, &part});
    return true;
}

static bool all_vanish(const filtering *P, tri_integer_points C, const fmpz_poly_t U)
{
    fmpz_poly_struct *A = tri_integer_polys(&P->ctx->scratch, 1);
    fmpz_poly_primitive_part(A, U);
    for (size_t i = 0; i < P->S.count && A->length > 1; i++)
        if (!tri_vanishes_exactly(P->ctx, P->S.h[i], C, A))
            return false;
    return true;
}

/* A prime that shows no zero proves that there is none. */
static bool shows_no_zero(const filtering *P, tri_shape shape)
{
    return P->S.keep_zeros ? !shape.count : keeps_all(shape);
}

static bool part_proof(const tri_candidate *candidate, const void *data)
{
    const filtering *P = data;
    TRI_SCOPE(P->ctx);
    if (!candidate->shape.entries)
        return shows_no_zero(P, candidate->shape) || all_vanish(P, P->whole, P->whole.U);

    const tri_integer_points part = *tri_points_of_candidate(&P->ctx->scratch, candidate).at;
    fmpz_poly_struct *A = tri_integer_polys(&P->ctx->scratch, 2), *others = A + 1;
    fmpz_poly_primitive_part(A, part.U);
    return tri_fmpz_poly_divides(others, P->whole.U, A) &&
           tri_same_coordinates(P->ctx, P->whole, part, A) &&
           (P->S.keep_zeros ? all_vanish(P, part, A) : all_vanish(P, P->whole, others));
}

/* Bounds the length of the values that tri_vanishes_exactly computes. */
static size_t value_bits(const filtering *P)
{
    const size_t point =
        2 * (tri_integer_points_bits(P->whole) + FLINT_BIT_COUNT((ulong)P->whole.U->length));
    size_t most = 0;
    for (size_t i = 0; i < P->S.count; i++) {
        const tri_integer_bipoly h = P->S.h[i];
        most = tri_max(most, (h.nx + h.ny) * point + tri_integers_bits(h.at, h.nx * h.ny));
    }
    return most;
}

/* The points that pass, as no component or one. */
static tri_integer_components filter_component(tri_driver *driver, filter S,
                                               tri_integer_points *whole)
{
    TRI_SCOPE(driver->ctx);
    const filtering P = {driver->ctx, S, *whole};
    const size_t n = tri_integer_points_degree(*whole);
    tri_problem problem = {&P,         "primes of the filter", n,
                           part_image, .prove = part_proof,    .graded = true};
    tri_primes primes = tri_driver_primes(driver, n + 1);
    tri_image first;
    while (!tri_image_modulo(&first, P.ctx, &problem, tri_primes_next(&primes), (tri_shape){0}))
        continue;
    if (!shows_no_zero(&P, first.shape))
        tri_count_misleading_primes(&problem, n, (double)value_bits(&P));
    tri_candidate found;
    tri_multimod(&found, driver, &problem, &primes, &first);
    return keeps_all(found.shape) ? (tri_integer_components){1, whole}
                                  : tri_points_of_candidate(driver->home, &found);
}

static void filter_rational(tri_driver *driver, filter S, tri_integer_components *points)
{
    size_t kept = 0;
    for (size_t i = 0; i < points->count; i++) {
        const tri_integer_components part = filter_component(driver, S, points->at + i);
        if (part.count)
            points->at[kept++] = *part.at;
    }
    points->count = kept;
}

void tri_filter_rational(tri_driver *driver, tri_integer_components *points, int64_t a,
                         const tri_ring *R, const tri_reduced_system *reduction)
{
    TRI_SCOPE(driver->ctx);
    tri_arena *scratch = &driver->ctx->scratch;
    if (reduction->further_count)
        filter_rational(
            driver, filter_make(scratch, R, reduction->further, reduction->further_count, a, true),
            points);
    if (reduction->curve)
        filter_rational(driver, filter_make(scratch, R, &reduction->curve, 1, a, false), points);
}
