/* FLINT's vectorised transforms, its module fft_small.
 *
 * On x86-64 the header of that module needs AVX2, so fft_small.c is compiled for AVX2 (rules.mk).
 * Its functions are reached only through fft_small(), which asks the CPU first. */

#ifndef HARNESS_PEERS_FFT_SMALL_H
#define HARNESS_PEERS_FFT_SMALL_H

#include "core/cpu.h"
#include "harness/oracle/flint_words.h"
#include "harness/peers/resultant.h"

/* The coefficients from, ..., to - 1 of a b, where na >= nb >= 1 and from < to < na + nb. */
typedef struct {
    const uint64_t *a, *b;
    size_t na, nb, from, to;
} word_slice;

typedef struct kept_roots kept_roots;
typedef struct stored_divisor stored_divisor;

typedef struct {
    /* A product as FLINT makes it, with as many of its own primes as that takes. */
    void (*product)(uint64_t *out, const word_slice *s, nmod_t mod);

    /* The roots of unity modulo p itself, which FLINT's products build again in each call, if they
     * use them at all. NULL if p cannot serve. The other two take at least 256 points, and at most
     * as many as p has roots. */
    kept_roots *(*keep_roots)(tri_arena *home, uint64_t p);
    void (*product_with)(kept_roots *roots, uint64_t *out, const word_slice *s);
    peer_points (*points_with)(kept_roots *roots, size_t n);

    /* Division of 2 deg b - 1 coefficients by b, whose transforms are stored. NULL if b is too
     * short. `divide` returns false, and does nothing, if FLINT declines. */
    stored_divisor *(*store_divisor)(tri_arena *home, const nmod_poly_t b);
    bool (*divide)(stored_divisor *b, uint64_t *quotient, uint64_t *rest, const uint64_t *a);
} fft_small_functions;

extern const fft_small_functions fft_small_table;

/* NULL if FLINT lacks the module, or if this CPU cannot run it. */
static inline const fft_small_functions *fft_small(void)
{
#if !TRI_FLINT_HAS_FFT_SMALL
    return NULL;
#elif defined(__x86_64__)
    return tri_isa_available(TRI_ISA_AVX2) ? &fft_small_table : NULL;
#else
    return &fft_small_table;
#endif
}

enum { FFT_SMALL_LEAST_POINTS = 256 };

/* Whether p has the roots of unity for a transform of n points. */
static inline bool fft_small_has_roots(uint64_t p, size_t n)
{
    return (p - 1) % tri_ceil_pow2(tri_max(n, FFT_SMALL_LEAST_POINTS)) == 0;
}

#endif
