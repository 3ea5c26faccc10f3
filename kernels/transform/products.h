/* Products of values.
 *
 * Where the back end has BLOCK_PRODUCTS, transforms stop at whole vectors, and a value is a
 * polynomial modulo x^LANES - r. Its product by the schoolbook method is reduced only once, and
 * costs less than the levels within vectors that it spares. */

#ifndef TRI_TRANSFORM_PRODUCTS_H
#define TRI_TRANSFORM_PRODUCTS_H

#include "transform/butterflies.h"

TRI_INLINE void put_product(word *out, vec product, bool add, const modulus *m)
{
    v_store(out, add ? v_tighten(v_add(v_load(out), product, m), m) : product);
}

#ifdef BLOCK_PRODUCTS

enum { LEAF = LANES };

/* Blocks go in batches, as a load waits for long if it straddles two stores that are under way. */
enum { BATCH = 16 * LANES };

TRI_INLINE vec stored_form(const word *loose, const modulus *m)
{
    return v_finish(v_tighten(v_load(loose), m), m);
}

/* out = a b, or out += a b, for the first n words of a transform. The blocks of pair k have
 * r = w[k] and r = -w[k]. */
TRI_INLINE void multiply_values(const tri_field *P, word *out, const word *a, const word *b,
                                size_t n, bool add)
{
    const tree t = tree_of(P, &P->roots->forward, LEAF);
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
            put_product(out + start + i, v_block_product(windows + 2 * i, factors + i, &m), add,
                        &m);
    }
}

#else

enum { LEAF = 1 };

/* out = a b, or out += a b, for n values. */
TRI_INLINE void multiply_values(const tri_field *P, word *out, const word *a, const word *b,
                                size_t n, bool add)
{
    const modulus m = modulus_of(P);
    for (size_t i = 0; i < n; i += LANES)
        put_product(out + i, v_mul(v_load(a + i), v_load(b + i), &m), add, &m);
}

#endif

#endif
