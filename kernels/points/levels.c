#include "points/levels.h"

#include "integer/arithmetic.h"
#include "multimod/driver.h"
#include "poly/gcd.h"

/* A table that threads share without a lock. A thread takes a free entry and fills it. It sets the
 * coordinate last, which is SIZE_MAX until then. Two threads may find one level at the same time;
 * that only wastes an entry. */
struct tri_levels {
    const tri_integer_points *component;
    size_t room;
    atomic_size_t taken, *coordinate;
    fmpq *value;
    fmpz_poly_struct *factor;
};

tri_levels *tri_levels_make(tri_arena *home, const tri_integer_points *component, size_t room)
{
    tri_levels *L = TRI_NEW(home, tri_levels, 1);
    *L = (tri_levels){component,
                      room,
                      0,
                      TRI_NEW(home, atomic_size_t, room),
                      tri_rationals(home, room),
                      tri_integer_polys(home, room)};
    for (size_t k = 0; k < room; k++)
        atomic_init(L->coordinate + k, SIZE_MAX);
    return L;
}

typedef struct {
    tri_ctx *ctx;
    const fmpz_poly_struct *U, *other;
} pair;

static bool gcd_image(tri_image *image, const void *data)
{
    const pair *P = data;
    const tri_field *F = image->F;
    const tri_span U = tri_integer_poly_mod(F, P->U);
    if (U.length != (size_t)P->U->length)
        return false;
    const tri_span gcd =
        tri_span_monic(F, tri_gcd(F, U, tri_integer_poly_mod(F, P->other), TRI_GCD_AUTO));
    image->shape = tri_shape_make(&F->ctx->scratch, 1);
    if (gcd.length > 1)
        tri_shape_append(&image->shape, (tri_block){gcd.length - 1, 1, 0});
    image->entries = gcd.at;
    return true;
}

static void set_candidate(fmpz_poly_t out, const tri_candidate *candidate)
{
    fmpz_poly_one(out);
    if (!candidate->shape.count)
        return;
    const tri_fractions tail = *candidate->block;
    fmpz_poly_set_coeff_fmpz(out, (slong)tail.n, tail.denominator);
    for (size_t k = 0; k < tail.n; k++)
        fmpz_poly_set_coeff_fmpz(out, (slong)k, tail.numerators + k);
    fmpz_poly_primitive_part(out, out);
}

/* No prime shows a GCD of too low a degree, so a common factor of that degree is the greatest. */
static bool divides_both(const tri_candidate *candidate, const void *data)
{
    const pair *P = data;
    TRI_SCOPE(P->ctx);
    fmpz_poly_struct *factor = tri_integer_polys(&P->ctx->scratch, 2), *quotient = factor + 1;
    set_candidate(factor, candidate);
    return factor->length == 1 || (tri_fmpz_poly_divides(quotient, P->U, factor) &&
                                   tri_fmpz_poly_divides(quotient, P->other, factor));
}

/* The factor is mostly far shorter than U, and rational reconstruction pays only for its length. */
static void find_factor(tri_ctx *ctx, fmpz_poly_t out, const tri_integer_points *C, size_t i,
                        const fmpq_t value)
{
    TRI_SCOPE(ctx);
    fmpz_poly_struct *other = tri_integer_polys(&ctx->scratch, 1);
    fmpz_poly_scalar_mul_fmpz(other, C->N + i, fmpq_denref(value));
    fmpz_poly_scalar_submul_fmpz(other, C->D, fmpq_numref(value));
    if (fmpz_poly_is_zero(other)) {
        fmpz_poly_set(out, C->U);
        return;
    }
    const tri_problem problem = {&(pair){ctx, C->U, other}, "primes",       .image = gcd_image,
                                 .prove = divides_both,     .graded = true, .alone = true};
    tri_driver driver = tri_driver_make(ctx);
    tri_primes primes = tri_driver_primes(&driver, (size_t)C->U->length);
    tri_candidate found;
    tri_multimod(&found, &driver, &problem, &primes, NULL);
    set_candidate(out, &found);
}

const fmpz_poly_struct *tri_level(tri_ctx *ctx, tri_levels *L, size_t i, const fmpq_t value)
{
    for (size_t k = 0, known = tri_min(atomic_load(&L->taken), L->room); k < known; k++)
        if (atomic_load(L->coordinate + k) == i && fmpq_equal(L->value + k, value))
            return L->factor + k;

    fmpz_poly_struct *factor = tri_integer_polys(&ctx->scratch, 1);
    find_factor(ctx, factor, L->component, i, value);
    const size_t k = atomic_fetch_add(&L->taken, 1);
    if (k < L->room) {
        fmpq_set(L->value + k, value);
        fmpz_poly_set(L->factor + k, factor);
        atomic_store(L->coordinate + k, i);
    }
    return factor;
}
