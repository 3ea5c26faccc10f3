/* How large an expression can become, known without expanding it.
 *
 * Degrees and terms are upper bounds that count on no cancellation. Bits are an estimate: what a
 * sum gains by its common denominator shows only in the expansion. */

#ifndef TRI_TEXT_EXTENT_H
#define TRI_TEXT_EXTENT_H

#include "poly/sparse.h"
#include "text/limits.h"
#include "text/place.h"

typedef struct {
    uint64_t *degrees, total_degree; /* they saturate at UINT64_MAX */
    size_t variables;
    double terms;
    double bits, all_bits; /* of the largest coefficient, and of them all; 0 over F_p */
} tri_extent;

/* The extent of zero. */
tri_extent tri_extent_make(tri_arena *home, const tri_ring *R);

/* Makes it the extent of so many constant terms, whose bits are not yet counted. */
void tri_extent_reset(const tri_ring *R, tri_extent *a, double terms);

/* In place. */
void tri_extent_add(const tri_ring *R, tri_extent *a, const tri_extent *b);
void tri_extent_mul(const tri_ring *R, tri_extent *a, const tri_extent *b);
void tri_extent_pow(const tri_ring *R, tri_extent *a, uint64_t exponent);
void tri_extent_mul_variable(tri_extent *a, size_t variable, uint64_t exponent);

/* Follows the last addition of a sum. */
void tri_extent_close_sum(const tri_ring *R, tri_extent *a);

/* Raises the bits to those of the expanded sum. */
void tri_extent_correct(const tri_ring *R, tri_extent *a, const tri_sparse *expanded);

/* Bits of memory, exponents included. */
double tri_extent_size(const tri_extent *a);

/* These throw TRI_TOO_LARGE past a limit. */
void tri_check_extent(tri_ctx *ctx, tri_place place, const tri_extent *a, uint64_t max_degree);
void tri_check_coefficient(tri_ctx *ctx, tri_place place, double bits);
void tri_check_denominator(tri_ctx *ctx, tri_place place, const fmpz_t common, double terms);
void tri_check_size(tri_ctx *ctx, tri_place place, double bits);

#endif
