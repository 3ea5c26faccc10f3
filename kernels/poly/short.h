/* The classical algorithms for short polynomials, where to set up vectors costs more than the work.
 *
 * They take no scratch memory and throw nothing. No operand is longer than TRI_SHORT; those of a
 * division are the quotient and the divisor. */

#ifndef TRI_POLY_SHORT_H
#define TRI_POLY_SHORT_H

#include "poly/divide.h"
#include "poly/mul.h"
#include "poly/span.h"

enum { TRI_SHORT = 128 };

/* Whether the cut-offs choose them, where n is the length of the longest operand. */
bool tri_mul_is_short(const tri_field *F, size_t n);
bool tri_division_is_short(const tri_field *F, size_t n);
bool tri_inv_series_is_short(const tri_field *F, size_t n);
bool tri_euclid_is_short(const tri_field *F, size_t n);

tri_slicer tri_mul_slice_packed;
tri_series_inverter tri_inv_series_packed;
tri_divider tri_divrem_packed;

/* The GCD is monic, or zero. `out` has room for the longer operand, and the length is returned. */
size_t tri_gcd_short(const tri_field *F, tri_coeff *out, tri_span a, tri_span b);
uint64_t tri_resultant_short(const tri_field *F, tri_span a, tri_span b);

/* The kernels themselves work on words of 64 bits whatever p is, as FLINT's arrays are. Outputs do
 * not overlap inputs. */
typedef struct {
    const uint64_t *at;
    size_t length;
} tri_words;

/* With several coefficients in a word, where p is small enough (poly/packed.c). The first two give
 * n coefficients. A division gives a.length: the remainder, and above it the quotient. */
void tri_words_mullow(const tri_field *F, uint64_t *out, size_t n, tri_words a, tri_words b);
void tri_words_inv_series(const tri_field *F, uint64_t *out, size_t n, tri_words a);
void tri_words_divrem(const tri_field *F, uint64_t *out, tri_words a, tri_words b);

/* How many words they make of n coefficients. */
size_t tri_packed_length(const tri_field *F, size_t n);

/* By pseudo-remainders (poly/short_euclid.c), for a prime p and operands without zeros on top. */
size_t tri_words_gcd(const tri_field *F, uint64_t *out, tri_words a, tri_words b);
uint64_t tri_words_resultant(const tri_field *F, tri_words a, tri_words b);

/* floor((2^64 - 1) / p), the quotient of Barrett's reduction. */
static inline uint64_t tri_barrett_quotient(const tri_field *F)
{
    return (uint64_t)1 << F->shift | F->reciprocal >> (64 - F->shift);
}

/* x w mod p in [0, 2p), for any word x, where w.quotient is 2^64 w / p to within 1 from below. */
static inline uint64_t tri_mul_shoup(uint64_t x, tri_fixed w, uint64_t p)
{
    return x * w.value - (uint64_t)((tri_u128)x * w.quotient >> 64) * p;
}

#endif
