/* A polynomial over Z on a short interval, as a Taylor model: a few coefficients of few bits, and a
 * bound on the rest.
 *
 * The expansion g(u) = f(low + width u) is kept in fixed point. Its coefficients fall off quickly,
 * and those below the unit are dropped: so the degree follows from the precision, whatever that of
 * f. */

#ifndef TRI_ROOTS_LOCAL_H
#define TRI_ROOTS_LOCAL_H

#include "integer/integers.h"

/* [low, low + width] 2^-scale, with width >= 0. */
typedef struct {
    fmpz *low, *width;
    slong scale;
} tri_interval;

tri_interval tri_interval_make(tri_arena *home);

/* The true expansion is (g + e) 2^unit, where the absolute values of the coefficients of e add up
 * to at most `error`. So |e| <= error and |e'| <= deg(f) error on [0, 1]. */
typedef struct {
    fmpz_poly_struct *g;
    slong unit;
    ulong error;
} tri_local;

static inline tri_local tri_local_make(tri_arena *home)
{
    return (tri_local){tri_integer_polys(home, 1), 0, 0};
}

/* With a unit `precision` bits below the largest term of f on the interval, which is not
 * the point 0. */
void tri_local_expand(tri_ctx *ctx, tri_local *out, const fmpz_poly_t f, tri_interval I,
                      slong precision);

/* That unit, and the number of terms of f, from the constant on, that may reach it. */
typedef struct {
    slong unit, count;
} tri_terms;

tri_terms tri_local_terms(const fmpz_poly_t f, tri_interval I, slong precision);

/* The expansion on the lower or the upper half. */
void tri_local_half(tri_ctx *ctx, tri_local *out, const tri_local *whole, bool upper);

/* How many bits of the largest coefficient lie above the error. */
slong tri_local_accuracy(const tri_local *local);

/* The least k for which the coefficients of g 2^unit are below 2^k. */
slong tri_local_size(const tri_local *local);

/* For f not zero. */
bool tri_is_root(const fmpz_poly_t f, const fmpq_t x);

/* The exact sign of f(x 2^-scale). If that is not zero, `value` gets an expansion of width 0 with
 * an accuracy of at least `bits`. *precision is where the search starts, and where it ended. */
int tri_local_value(tri_ctx *ctx, tri_local *value, const fmpz_poly_t f, const fmpz_t x,
                    slong scale, slong bits, slong *precision);

/* a 2^shift, rounded towards zero. */
void tri_integer_shift(fmpz_t out, const fmpz_t a, slong shift);

/* x 2^-scale */
void tri_dyadic(fmpq_t out, const fmpz_t x, slong scale);

#endif
