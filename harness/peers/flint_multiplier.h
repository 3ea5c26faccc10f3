/* FLINT's fastest product for each shape of factors.
 *
 * _nmod_poly_mul does not always find it: it enters fft_small late, and takes two primes where p
 * itself would do. So the first product of each shape tries every entry point that may win. */

#ifndef HARNESS_PEERS_FLINT_MULTIPLIER_H
#define HARNESS_PEERS_FLINT_MULTIPLIER_H

#include "harness/peers/fft_small.h"

typedef struct flint_multiplier flint_multiplier;

flint_multiplier *flint_multiplier_new(tri_arena *home, uint64_t p);

/* The factors may come in any order. The slice starts at 0 unless TRI_FLINT_HAS_MULMID. */
void flint_multiply(flint_multiplier *M, uint64_t *out, word_slice s);

/* The same as a word_arithmetic.mullow. */
void flint_fastest_mullow(void *multiplier, uint64_t *out, size_t n, const uint64_t *a, size_t na,
                          const uint64_t *b, size_t nb);

/* The entry points, one by one. */
typedef enum {
    FLINT_OWN_CHOICE,
    FLINT_CLASSICAL,
    FLINT_KS2,
    FLINT_KS4,
    FLINT_FFT_SMALL,
    FLINT_KEPT_ROOTS,
    FLINT_ENTRIES
} flint_entry;

/* Those that are tried for a slice, as bits; and the product by one of them. */
unsigned flint_entries(const flint_multiplier *M, const word_slice *s);
void flint_multiply_by(flint_multiplier *M, flint_entry entry, uint64_t *out, const word_slice *s);

#endif
