/* Products by transforms, over any field: the layer that the algorithms use.
 *
 * A plan fixes the points, and the primes: p itself if it has the roots of unity, or else
 * transform primes (transform/crt.h). The spectrum of a polynomial is its values there. Spectra
 * may be stored, multiplied in pairs, and the products added up; only such a sum may be
 * transformed back. To subtract a product, negate a factor before its transform. */

#ifndef TRI_TRANSFORM_SPECTRUM_H
#define TRI_TRANSFORM_SPECTRUM_H

#include "transform/kernels.h"

typedef struct {
    const tri_field *F;
    tri_transform_extent extent;
    unsigned primes;
    const tri_field *prime[TRI_TRANSFORM_PRIMES];
    bool narrow; /* tri_convolve puts the narrow prime in the place of the first */
} tri_plan;

typedef struct tri_spectrum tri_spectrum;

/* In all plans, `terms` bounds the products of two coefficients that add up in one of the result.
 */

/* The TFT, for results of at most `length` coefficients. */
tri_plan tri_plan_truncated(const tri_field *F, size_t length, size_t terms);

/* The FFT, for results modulo x^N - 1, where N = extent.size is a power of two and at least
 * `length`. Factors may be longer than N; mind `terms` then. */
tri_plan tri_plan_cyclic(const tri_field *F, size_t length, size_t terms);

/* The cheaper of these for the coefficients from, ..., from + count - 1 of a result that has
 * `length` coefficients; from + count <= length. */
tri_plan tri_plan_slice(const tri_field *F, size_t length, size_t from, size_t count, size_t terms);

/* tri_plan_truncated, with primes that also have roots of unity of the given order. */
tri_plan tri_plan_with_roots(const tri_field *F, size_t length, size_t terms, size_t order);

/* Room for a spectrum. */
tri_spectrum *tri_spectrum_new(tri_arena *home, const tri_plan *plan);

void tri_forward(const tri_plan *plan, tri_spectrum *out, const tri_coeff *a, size_t na);

/* Both of the above. */
tri_spectrum *tri_spectrum_of(tri_arena *home, const tri_plan *plan, const tri_coeff *a, size_t na);

/* The spectrum for `plan`, from that for a plan with the same primes and no fewer points. */
void tri_spectrum_restrict(const tri_plan *plan, tri_spectrum *out, const tri_plan *longer,
                           const tri_spectrum *a);

/* out = a b, where out may be a or b; and out += a b, where out holds products. */
void tri_spectrum_mul(const tri_plan *plan, tri_spectrum *out, const tri_spectrum *a,
                      const tri_spectrum *b);
void tri_spectrum_addmul(const tri_plan *plan, tri_spectrum *out, const tri_spectrum *a,
                         const tri_spectrum *b);

/* The coefficients from, ..., from + count - 1 <= extent.length - 1 of a sum of products, whose
 * spectrum is lost. */
void tri_inverse(const tri_plan *plan, tri_coeff *out, size_t from, size_t count,
                 tri_spectrum *products);

/* Those coefficients of a b, one prime at a time, in little memory. Here the output may overlap
 * the factors. */
void tri_convolve(const tri_plan *plan, tri_coeff *out, size_t from, size_t count,
                  const tri_coeff *a, size_t na, const tri_coeff *b, size_t nb);
void tri_convolve_stored(const tri_plan *plan, tri_coeff *out, size_t from, size_t count,
                         const tri_coeff *a, size_t na, const tri_spectrum *b);

static inline bool tri_plan_is_direct(const tri_plan *plan)
{
    return plan->prime[0] == plan->F;
}

#endif
