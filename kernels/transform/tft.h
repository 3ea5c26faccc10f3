/* The truncated Fourier transform and its inverse (van der Hoeven 2004), on the vector layer.
 *
 * Only the first n leaves below a node are computed. Its block is lo + x^h hi, with the children
 * L = lo + w hi and R = lo - w hi; any two of the four give the others. The inverse knows the first
 * n values and the coefficients from n on, so it can always finish one child, and make the
 * missing coefficients of the other. n is a whole number of leaves, and of PAIRs. */

#ifndef TRI_TRANSFORM_TFT_H
#define TRI_TRANSFORM_TFT_H

#include <string.h>

#include "transform/butterflies.h"

/* The first n words of L, in the place of lo. */
TRI_INLINE void left_child(const tree *t, word *x, size_t h, size_t node, size_t n)
{
    const modulus m = modulus_of(t->F);
    const fixed w = root(t, node);
    for (size_t i = 0; i < n; i += LANES)
        v_store(x + i,
                v_add(v_tighten(v_load(x + i), &m), v_mul_fixed(v_load(x + h + i), w, &m), &m));
}

static void tft(const tree *t, word *x, size_t size, size_t node, size_t n)
{
    const size_t h = size / 2;
    if (n == size) {
        fft(t, x, size, node);
    } else if (n > h) {
        forward_radix2(t, x, h, node, h);
        fft(t, x, h, 2 * node);
        tft(t, x + h, h, 2 * node + 1, n - h);
    } else {
        left_child(t, x, h, node, h);
        tft(t, x, h, 2 * node, n);
    }
}

/* x holds n values, then the other coefficients times the number of leaves. It gets the first n
 * coefficients times that number; the rest is lost. */
static void inverse_tft(const tree *forward, const tree *inverse, word *x, size_t size, size_t node,
                        size_t n)
{
    if (n == size) {
        inverse_fft(inverse, x, size, node);
        return;
    }
    const size_t h = size / 2;
    const modulus m = modulus_of(forward->F);
    const fixed w = root(forward, node);
    if (n >= h) {
        /* L is whole. Where hi is known, R = L - 2 w hi and 2 lo = L + R. */
        inverse_fft(inverse, x, h, 2 * node);
        for (size_t i = n - h; i < h; i += LANES) {
            vec left = v_load(x + i);
            vec right = v_tighten(v_sub(left, v_mul_fixed(v_load(x + h + i), w, &m), &m), &m);
            v_store(x + i, v_tighten(v_add(left, right, &m), &m));
            v_store(x + h + i, right);
        }
        if (n > h)
            inverse_tft(forward, inverse, x + h, h, 2 * node + 1, n - h);
        inverse_radix2(inverse, x, h, node, n - h);
    } else {
        /* hi is whole. Where lo is known, L = lo + w hi; elsewhere lo = L - w hi. */
        const fixed half = v_fixed(forward->F->half);
        for (size_t i = n; i < h; i += LANES) {
            vec twice_left = v_add(v_load(x + i), v_mul_fixed(v_load(x + h + i), w, &m), &m);
            v_store(x + i, v_mul_fixed(twice_left, half, &m));
        }
        inverse_tft(forward, inverse, x, h, 2 * node, n);
        for (size_t i = 0; i < n; i += LANES) {
            vec twice_left = v_ease(v_add(v_load(x + i), v_load(x + i), &m), &m);
            vec low = v_sub(twice_left, v_mul_fixed(v_load(x + h + i), w, &m), &m);
            v_store(x + i, v_tighten(low, &m));
        }
    }
}

/* The same two for short polynomials, whose zeros need not be stored. Where hi is zero, L = R = lo.
 * The first takes `length` coefficients; the second gives all n > size / 2 that there are. */

static inline void tft_of_short(const tree *t, word *x, size_t size, size_t node, size_t n,
                                size_t length)
{
    const size_t h = size / 2, both = length - tri_min(length, h);
    if (n == size && both) {
        memset(x + length, 0, (size - length) * sizeof(word));
        fft(t, x, size, node);
        return;
    }
    if (!both)
        memset(x + length, 0, (h - length) * sizeof(word));
    if (n > h) {
        forward_radix2(t, x, h, node, both);
        memcpy(x + h + both, x + both, (h - both) * sizeof(word));
        fft(t, x, h, 2 * node);
        tft(t, x + h, h, 2 * node + 1, n - h);
    } else {
        left_child(t, x, h, node, both);
        tft(t, x, h, 2 * node, n);
    }
}

static inline void inverse_tft_of_short(const tree *forward, const tree *inverse, word *x,
                                        size_t size, size_t node, size_t n)
{
    if (n == size) {
        inverse_fft(inverse, x, size, node);
        return;
    }
    const size_t h = size / 2;
    const modulus m = modulus_of(forward->F);
    inverse_fft(inverse, x, h, 2 * node);
    for (size_t i = n - h; i < h; i += LANES) {
        vec low = v_load(x + i);
        v_store(x + i, v_tighten(v_add(low, low, &m), &m));
        v_store(x + h + i, low);
    }
    inverse_tft(forward, inverse, x + h, h, 2 * node + 1, n - h);
    inverse_radix2(inverse, x, h, node, n - h);
}

#endif
