/* Products of transforms that stop at whole vectors, for a back end with BLOCK_PRODUCTS.
 *
 * A value is then a polynomial modulo x^LANES - r. Its product by the schoolbook method is reduced
 * only once, and costs less than the levels within vectors of three transforms. It costs more than
 * those of two, so stored spectra go all the way down. */

#ifndef TRI_TRANSFORM_BLOCKS_H
#define TRI_TRANSFORM_BLOCKS_H

#include "transform/butterflies.h"

/* Blocks go in batches, as a load waits for long if it straddles two stores that are under way. */
enum { BATCH = 16 * LANES };

TRI_INLINE vec stored_form(const word *loose, const modulus *m)
{
    return v_finish(v_tighten(v_load(loose), m), m);
}

/* a <- a b, for the first n words of a transform. The blocks of pair k have
 * r = w[k] and r = -w[k]. */
static void multiply_blocks(const tri_field *P, word *a, const word *b, size_t n)
{
    const tree t = tree_of(P, &P->roots->forward, LANES);
    const modulus m = modulus_of(P);
    word windows[2 * BATCH] __attribute__((aligned(64))), factors[BATCH];
    for (size_t start = 0; start < n; start += BATCH) {
        const size_t count = tri_min(BATCH, n - start);
        for (size_t pair = 0; pair < count; pair += PAIR) {
            const fixed w = root(&t, (start + pair) / PAIR);
            TRI_UNROLL
            for (size_t k = 0; k < PAIR; k += LANES) {
                const size_t i = pair + k;
                const vec x = stored_form(a + start + i, &m);
                const vec wrapped = v_mul_fixed(k ? v_sub(v_broadcast(0), x, &m) : x, w, &m);
                v_store(windows + 2 * i, v_finish(wrapped, &m));
                v_store(windows + 2 * i + LANES, x);
                v_store(factors + i, stored_form(b + start + i, &m));
            }
        }
        for (size_t i = 0; i < count; i += LANES)
            v_store(a + start + i, v_block_product(windows + 2 * i, factors + i, &m));
    }
}

#endif
