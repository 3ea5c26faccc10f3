/* Complete transforms on the vector layer: a block of a node of the tree (transform/roots.h)
 * becomes its residues at all the leaves below, and back.
 *
 * Two levels go at a time, depth first until a block fits the first-level cache, and nothing is
 * bit-reversed. The last levels lie within vectors: two vectors exchange lanes before each, and
 * are left so, since products do not mind the order. Forward butterflies take and leave loose
 * values; inverse ones take and leave tight values, and double them (Harvey 2014).
 *
 * In doubles, with p < 2^50 as the unit, a product is at most 5/8. A forward pass tightens once,
 * so it leaves at most 1/2 + 2 (5/8) < 2; an inverse pass adds at most four values below 1. */

#ifndef TRI_TRANSFORM_BUTTERFLIES_H
#define TRI_TRANSFORM_BUTTERFLIES_H

#include "field/lanes.h"
#include "transform/roots.h"

enum { CACHED_WORDS = 8192 / sizeof(word), PAIR = 2 * LANES };

typedef struct {
    const tri_field *F;
    const word *values, *quotients; /* the roots, or their inverses */
    size_t leaf; /* 1; or the words of a row, when all columns are transformed at once */
} tree;

static inline tree tree_of(const tri_field *F, const tri_root_table *roots, size_t leaf)
{
    return (tree){F, roots->values, roots->quotients, leaf};
}

TRI_INLINE fixed root(const tree *t, size_t node)
{
    return v_fixed((tri_fixed){t->values[node], t->quotients[node]});
}

TRI_INLINE vec times_root(vec a, fixed w, bool is_one, const modulus *m)
{
    return is_one ? v_tighten(a, m) : v_mul_fixed(a, w, m);
}

/* (a, b) <- (a + b, a - b) */
TRI_INLINE void add_sub(vec *a, vec *b, const modulus *m)
{
    vec sum = v_add(*a, *b, m);
    *b = v_sub(*a, *b, m);
    *a = sum;
}

/* One level, on the first n words of each half. */

static inline void forward_radix2(const tree *t, word *x, size_t half, size_t node, size_t n)
{
    const modulus m = modulus_of(t->F);
    const fixed w = root(t, node);
    for (word *end = x + n; x < end; x += LANES) {
        vec a = v_tighten(v_load(x), &m), b = v_mul_fixed(v_load(x + half), w, &m);
        add_sub(&a, &b, &m);
        v_store(x, a);
        v_store(x + half, b);
    }
}

static inline void inverse_radix2(const tree *t, word *x, size_t half, size_t node, size_t n)
{
    const modulus m = modulus_of(t->F);
    const fixed w = root(t, node);
    for (word *end = x + n; x < end; x += LANES) {
        vec a = v_load(x), b = v_load(x + half);
        add_sub(&a, &b, &m);
        v_store(x, v_tighten(a, &m));
        v_store(x + half, v_mul_fixed(b, w, &m));
    }
}

/* Two levels of one block. At node 0, three of the four roots are 1. */

TRI_INLINE void forward_block(const tree *t, word *x, size_t quarter, size_t node, bool first,
                              const modulus *m)
{
    const fixed w = root(t, node), left = root(t, 2 * node), right = root(t, 2 * node + 1);
    for (word *end = x + quarter; x < end; x += LANES) {
        vec d = times_root(v_load(x + 3 * quarter), w, first, m);
        vec c = times_root(v_load(x + 2 * quarter), w, first, m);
        vec b = v_ease(v_load(x + quarter), m), a = v_tighten(v_load(x), m);
        add_sub(&b, &d, m);
        add_sub(&a, &c, m);
        b = times_root(b, left, first, m);
        d = v_mul_fixed(d, right, m);
        a = v_ease(a, m);
        c = v_ease(c, m);
        add_sub(&a, &b, m);
        add_sub(&c, &d, m);
        v_store(x, a);
        v_store(x + quarter, b);
        v_store(x + 2 * quarter, c);
        v_store(x + 3 * quarter, d);
    }
}

TRI_INLINE void inverse_block(const tree *t, word *x, size_t quarter, size_t node, bool first,
                              const modulus *m)
{
    const fixed w = root(t, node), left = root(t, 2 * node), right = root(t, 2 * node + 1);
    for (word *end = x + quarter; x < end; x += LANES) {
        vec a = v_load(x), b = v_load(x + quarter);
        vec c = v_load(x + 2 * quarter), d = v_load(x + 3 * quarter);
        add_sub(&a, &b, m);
        add_sub(&c, &d, m);
        b = times_root(b, left, first, m);
        d = v_mul_fixed(d, right, m);
        a = v_ease(a, m);
        c = v_ease(c, m);
        add_sub(&a, &c, m);
        add_sub(&b, &d, m);
        v_store(x, v_tighten(a, m));
        v_store(x + quarter, v_tighten(b, m));
        v_store(x + 2 * quarter, times_root(c, w, first, m));
        v_store(x + 3 * quarter, times_root(d, w, first, m));
    }
}

/* Two levels of `blocks` consecutive blocks, from the given node on. */

static void forward_radix4(const tree *shared, word *x, size_t size, size_t node, size_t blocks)
{
    const tree t = *shared;
    const modulus m = modulus_of(t.F);
    if (node == 0)
        forward_block(&t, x, size / 4, 0, true, &m);
    for (size_t i = node == 0; i < blocks; i++)
        forward_block(&t, x + i * size, size / 4, node + i, false, &m);
}

static void inverse_radix4(const tree *shared, word *x, size_t size, size_t node, size_t blocks)
{
    const tree t = *shared;
    const modulus m = modulus_of(t.F);
    if (node == 0)
        inverse_block(&t, x, size / 4, 0, true, &m);
    for (size_t i = node == 0; i < blocks; i++)
        inverse_block(&t, x + i * size, size / 4, node + i, false, &m);
}

/* The levels within vectors, for a few pairs side by side, since each is one long chain. */

enum { LANE_LEVELS = __builtin_ctz(LANES), CHAINS = 4 };

TRI_INLINE fixed lane_roots(const tree *t, size_t pair, int level)
{
    size_t node = pair << (level + 1);
    return v_fixed_spread(t->values + node, t->quotients + node, LANES >> (level + 1));
}

TRI_INLINE void forward_pairs(const tree *t, word *x, size_t pair, size_t chains, const modulus *m)
{
    vec a[CHAINS], b[CHAINS];
    TRI_UNROLL
    for (size_t i = 0; i < chains; i++)
        a[i] = v_load(x + i * PAIR), b[i] = v_load(x + i * PAIR + LANES);
    TRI_UNROLL
    for (int level = 0; level < LANE_LEVELS; level++) {
        TRI_UNROLL
        for (size_t i = 0; i < chains; i++) {
            v_exchange(&a[i], &b[i], LANES >> (level + 1));
            b[i] = v_mul_fixed(b[i], lane_roots(t, pair + i, level), m);
            a[i] = level ? v_ease(a[i], m) : v_tighten(a[i], m);
            add_sub(&a[i], &b[i], m);
        }
    }
    TRI_UNROLL
    for (size_t i = 0; i < chains; i++)
        v_store(x + i * PAIR, a[i]), v_store(x + i * PAIR + LANES, b[i]);
}

TRI_INLINE void inverse_pairs(const tree *t, word *x, size_t pair, size_t chains, const modulus *m)
{
    vec a[CHAINS], b[CHAINS];
    TRI_UNROLL
    for (size_t i = 0; i < chains; i++)
        a[i] = v_load(x + i * PAIR), b[i] = v_load(x + i * PAIR + LANES);
    TRI_UNROLL
    for (int level = LANE_LEVELS - 1; level >= 0; level--) {
        TRI_UNROLL
        for (size_t i = 0; i < chains; i++) {
            add_sub(&a[i], &b[i], m);
            b[i] = v_mul_fixed(b[i], lane_roots(t, pair + i, level), m);
            a[i] = level ? v_ease(a[i], m) : v_tighten(a[i], m);
            v_exchange(&a[i], &b[i], LANES >> (level + 1));
        }
    }
    TRI_UNROLL
    for (size_t i = 0; i < chains; i++)
        v_store(x + i * PAIR, a[i]), v_store(x + i * PAIR + LANES, b[i]);
}

static void forward_lanes(const tree *shared, word *x, size_t pair, size_t pairs)
{
    const tree t = *shared;
    const modulus m = modulus_of(t.F);
    for (; pairs >= CHAINS; pairs -= CHAINS, pair += CHAINS, x += (size_t)CHAINS * PAIR)
        forward_pairs(&t, x, pair, CHAINS, &m);
    for (; pairs; pairs--, pair++, x += PAIR)
        forward_pairs(&t, x, pair, 1, &m);
}

static void inverse_lanes(const tree *shared, word *x, size_t pair, size_t pairs)
{
    const tree t = *shared;
    const modulus m = modulus_of(t.F);
    for (; pairs >= CHAINS; pairs -= CHAINS, pair += CHAINS, x += (size_t)CHAINS * PAIR)
        inverse_pairs(&t, x, pair, CHAINS, &m);
    for (; pairs; pairs--, pair++, x += PAIR)
        inverse_pairs(&t, x, pair, 1, &m);
}

/* The levels of a block of `size` words that pair whole vectors. */
static inline unsigned vector_levels(const tree *t, size_t size)
{
    return (unsigned)(__builtin_ctzll(size) - __builtin_ctzll(tri_max(t->leaf, LANES)));
}

/* `size` is a power of two times the leaf, and at least a PAIR when the leaf is 1. */
static void fft(const tree *t, word *x, size_t size, size_t node)
{
    unsigned levels = vector_levels(t, size), level = levels % 2;
    if (size > CACHED_WORDS && levels > 2) {
        forward_radix4(t, x, size, node, 1);
        for (size_t i = 0; i < 4; i++)
            fft(t, x + i * (size / 4), size / 4, 4 * node + i);
        return;
    }
    if (level)
        forward_radix2(t, x, size / 2, node, size / 2);
    for (; level < levels; level += 2)
        forward_radix4(t, x, size >> level, node << level, (size_t)1 << level);
    if (LANES > 1 && t->leaf == 1)
        forward_lanes(t, x, node * (size / PAIR), size / PAIR);
}

static void inverse_fft(const tree *t, word *x, size_t size, size_t node)
{
    unsigned level = vector_levels(t, size);
    if (size > CACHED_WORDS && level > 2) {
        for (size_t i = 0; i < 4; i++)
            inverse_fft(t, x + i * (size / 4), size / 4, 4 * node + i);
        inverse_radix4(t, x, size, node, 1);
        return;
    }
    if (LANES > 1 && t->leaf == 1)
        inverse_lanes(t, x, node * (size / PAIR), size / PAIR);
    while (level >= 2) {
        level -= 2;
        inverse_radix4(t, x, size >> level, node << level, (size_t)1 << level);
    }
    if (level)
        inverse_radix2(t, x, size / 2, node, size / 2);
}

#endif
